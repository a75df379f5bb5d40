// A family is a kind of operand with its protocol.
#pragma once

#include <functional>
#include <memory>
#include <set>
#include <span>

#include "families/lead.h"
#include "families/random.h"
#include "judge/sets.h"
#include "model/finding.h"
#include "model/reply.h"
#include "support/source.h"

namespace hullcheck {

struct Generated {
  Request request;
  std::uint64_t seed = 0;      ///< For the arguments that the library's properties need.
  bool has_its_forms = false;  ///< The signs of its zeros and the scales of its rows are chosen.
};

/// The cases of one seed, by their numbers. They grow with those.
using Drawing = std::function<Generated(std::uint64_t)>;

/// A request with the sets of its operands, those that its last step takes, and its true result.
struct Seen {
  const Request& request;
  std::span<const oracle::Set> operands;
  const oracle::Set& p;
  const oracle::Set& q;
  const oracle::Set& result;
};

/// Situations that are read from a case in one way, and are aimed at in one way.
struct SituationGroup {
  std::vector<Situation> all;
  std::function<Places(const Seen&)> met_by;
  /// Cases for as many of the wanted ones as it can build, which then leave the set. Without this,
  /// the usual cases meet them all.
  std::function<std::vector<Generated>(std::set<std::size_t>& wanted, std::uint64_t seed)> aim{};
};

using Names = std::set<std::string>;

/// For situations that go by their names.
SituationGroup group_by_names(
    const Names& all, std::function<Names(const Seen&)> met_by,
    std::function<std::vector<Generated>(Names& wanted, std::uint64_t seed)> aim);

/// Returns whether any of `met` was wanted.
bool take_from(Names& wanted, const Names& met);

/// Whom the cases are for.
struct Taker {
  /// It takes any number of operands, as rows or as points, in exact numbers.
  bool is_the_library = false;
  bool tries_both_orders = false;  ///< Of the two operands.
};

class Family {
 public:
  Family(Promise given_promise, Taker given_taker)
      : promise(std::move(given_promise)), taker(given_taker) {}
  Family(const Family&) = delete;
  Family& operator=(const Family&) = delete;
  virtual ~Family() = default;

  /// The length of a gate, unless one is given.
  [[nodiscard]] virtual std::uint64_t usual_cases() const { return full_run; }
  /// If not, requests for other operations are posed on the operands of plain hulls.
  [[nodiscard]] virtual bool poses_operations() const { return false; }
  /// Operands for a plain hull, or whole requests if it poses them. They depend on nothing but the
  /// seed, the promise and their number.
  [[nodiscard]] virtual Drawing operands(std::uint64_t seed) const = 0;
  /// Those of a plain hull that the promise does not plainly rule out.
  [[nodiscard]] virtual std::vector<SituationGroup> situations() const = 0;

  /// With operands that are much like those of `lead`, if this try gives any.
  [[nodiscard]] virtual std::optional<Request> mutated(const Lead& lead, Aim aim,
                                                       Random& random) const = 0;

  /// Writes the operands of a saved case as this family has them. Returns whether that can be done.
  virtual bool adopt(Request& request) const = 0;
  /// Gives zeros their signs, and rows their scales, unless the request `has_its_forms`.
  virtual void settle_forms(Request& request, bool has_its_forms) const = 0;

  /// Reduces a request that the usual changes would not keep within the promise, and returns
  /// whether it is one.
  virtual bool shrink(const Request& /*start*/, const std::function<bool(Request&)>& /*fails*/,
                      const std::function<bool()>& /*must_stop*/) const {
    return false;
  }

  /// Without its line break.
  [[nodiscard]] virtual std::string request_line(const Request& request) const = 0;
  /// The way back. These two throw `hull2d::InputError`.
  [[nodiscard]] virtual Request read_request(const hull2d::Source& line,
                                             const Signatures& known) const = 0;
  [[nodiscard]] virtual Reply read_reply(const std::string& line, const Request& request,
                                         Gives gives) const = 0;
  /// Whether an empty line is an answer. If not, it is skipped.
  [[nodiscard]] virtual bool takes_blank_lines() const = 0;
  /// The line that would have given `right`, in the form of `reply`.
  [[nodiscard]] virtual std::string answer_line(const Answer& right, const Reply& reply,
                                                const Request& request) const = 0;

  [[nodiscard]] virtual std::string ruling_line(const Ruling& right) const = 0;

  /// For a candidate that has not understood even a plain request: which it may have expected.
  [[nodiscard]] virtual std::optional<std::string> hint_of_protocol(
      const Failure& failure) const = 0;
  /// Limits of the promise that would have kept this reduced request from being sent.
  [[nodiscard]] virtual std::vector<std::string> hints_of_limits(const Request& /*request*/) const {
    return {};
  }

  const Promise promise;
  const Taker taker;
};

}  // namespace hullcheck
