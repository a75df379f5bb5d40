// A set that somebody gives as an answer, and what it is compared with.
#pragma once

#include <functional>
#include <span>

#include "judge/bounds.h"
#include "judge/rounded_rows.h"
#include "model/writing.h"

namespace hullcheck {

struct Target {
  const oracle::Set& truth;
  std::string name;  ///< For a message, such as `the true result of sum`.
  /// The operands, if the truth is their hull. A witness is then one of their own points.
  std::span<const oracle::Set> parts{};
  bool takes_any_superset = false;
  std::string name_of_most{};    ///< Unless it is empty, any set within `bounds` is right.
  bool knows_emptiness = false;  ///< No leeway decides whether the result is empty.
  Terms terms{};
  Notation notation{};  ///< In which failures show their numbers.
  /// The coordinate to which a tolerance is relative.
  std::function<mpq_class()> largest{};
  /// That of the operands alone.
  std::function<mpq_class()> extent{};
  /// Those that the operands list.
  std::function<Points()> given_points{};
  /// Unless the truth is the only right set.
  std::function<Bounds()> bounds{};

  /// What a right answer may be: the truth or the hull of its integer points, or the best set of
  /// the template around that.
  [[nodiscard]] oracle::Set right_set() const;
};

class Claim {
 public:
  /// `answer` is not `Unsupported`.
  Claim(Target given_target, Answer answer);

  [[nodiscard]] const oracle::Set& set() const { return own_set_ ? *own_set_ : target.truth; }
  /// The rows of `set`: as written, if they are, but for rounding.
  [[nodiscard]] const Rows& rows() const;
  /// A right answer holds the first, and lies in the second.
  [[nodiscard]] const oracle::Set& least() const { return bounds ? bounds->least : target.truth; }
  [[nodiscard]] const oracle::Set& most() const { return bounds ? bounds->most : target.truth; }

  /// The distance by which it may be off.
  [[nodiscard]] const mpq_class& allowed_error() const;
  [[nodiscard]] mpq_class allowed_angle() const {
    return angle_for(target.terms, target.notation.numbers);
  }

  Target target;
  Description written;  ///< A ring comes without its closing point.
  bool is_ring = false;
  std::optional<Unrounded> meant;  ///< What the written rows stand for, if rounding is allowed.
  std::optional<Bounds> bounds;

 private:
  /// Not built if the very rows of the truth are written. `verify` of large files rests on it.
  std::optional<oracle::Set> own_set_;
  mutable std::optional<mpq_class> allowed_error_;
};

}  // namespace hullcheck
