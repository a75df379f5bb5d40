// What a subject has answered, and what was seen in judging that.
#pragma once

#include <bitset>
#include <functional>

#include "model/planted.h"
#include "model/situations.h"

namespace hullcheck {

struct Reply {
  enum class Form : std::uint8_t { json, numbers, indices };

  /// An `Answer` for an operation that gives a set, or that is declined.
  using Content = std::variant<Answer, Ruling>;

  Content content;
  Form form = Form::json;
  std::vector<std::string> notes{};  ///< What was assumed in reading it.

  /// Null unless the content is an `Answer` of this sort.
  template <class Sort>
  [[nodiscard]] const Sort* answer() const {
    return std::get_if<Sort>(std::get_if<Answer>(&content));
  }
};

inline constexpr std::size_t proof_case_slots = 64;

class Claim;
struct Truth;

/// What was seen in judging one case, beside its verdict.
struct Observed {
  std::vector<std::string> judged;         ///< The properties that applied.
  std::optional<std::string> unsupported;  ///< The reason for which a candidate declined.
  std::optional<std::string> undecided;    ///< Why a check could not be finished.
  Verdict shared_with_baseline;            ///< A failure that the baseline has too.
  std::vector<std::string> warnings;
  oracle::Distance error;  ///< The most by which the answer is off, in the unit of the tolerance.
  std::bitset<proof_case_slots> proof_cases;
  Places situations;
  std::optional<bool> is_best;  ///< Of a right answer on sets, whether no other is better.
  bool plants = false;          ///< Asks for `planted`, if the answer is right.
  std::vector<Planted> planted;
  /// If they are set, they are shown a candidate's answer.
  std::function<void(const Truth&, const Claim&)> sees_claim;
  std::function<void(const Truth&, const Ruling&)> sees_ruling;
};

}  // namespace hullcheck
