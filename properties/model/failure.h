// What went wrong on one case.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "model/breach.h"
#include "model/gravity.h"

namespace hullcheck {

struct Failure;

struct Crash {
  std::string cause{};
  /// What tells it from other crashes: the exception and the top frames of a trace from Python,
  /// Java, Node, Rust, Go or a sanitizer. Without such a trace, it is the last two lines, without
  /// numbers and paths.
  std::string signature{};
  std::string exception{};  ///< Empty without a trace.
};

/// The other ways in which a process gives no answer.
struct Breakdown {
  enum class Sort : std::uint8_t {
    hang,
    protocol,  ///< What came is no answer.
    leak,
    out_of_memory,
  };

  Sort sort;
  std::string cause{};
};

/// A failure that did not come again.
struct Flaky {
  std::string cause{};
  std::shared_ptr<const Failure> first{};  ///< Null if only its name was stored.
};

/// What went between the harness and a candidate, as it was written.
struct Exchange {
  std::string sent;
  std::optional<std::string> answered{};
  std::optional<std::string> right_answer{};  ///< In the form of the answer.
  std::vector<std::string> notes{};           ///< What the harness has assumed or rounded.
};

struct Failure {
  using What = std::variant<Breach, Crash, Breakdown, Flaky>;

  Failure() = default;
  template <std::convertible_to<What> Some>
  Failure(Some some) : what(std::move(some)) {}

  What what;
  std::string subject{};  ///< The engine's name, or `candidate`.
  std::string operation{};
  Gravity gravity{};
  bool is_at_end = false;  ///< It showed only when the process was told to end.
  std::optional<Exchange> exchange{};

  template <class Some>
  [[nodiscard]] bool is() const {
    return std::holds_alternative<Some>(what);
  }
  [[nodiscard]] bool is(Breakdown::Sort sort) const {
    return is<Breakdown>() && std::get<Breakdown>(what).sort == sort;
  }
  [[nodiscard]] bool is_a_hang() const { return is(Breakdown::Sort::hang); }

  std::string& cause();
  [[nodiscard]] const std::string& cause() const;
  /// The property, or else the sort: `crash`, `hang` and so on.
  [[nodiscard]] std::string name() const;
  /// The further properties, and what a flaky failure was at first.
  [[nodiscard]] std::vector<std::string> also_broken() const;
  /// Those and the name.
  [[nodiscard]] std::set<std::string> broken() const;

  /// The wrong answer that was seen, even if only once. It is blank if there was none.
  [[nodiscard]] const Breach& breach() const;
  /// Likewise.
  [[nodiscard]] const Crash& crash() const;
};

/// Whether a report shows the two as one: crashes in one place, or wrong answers of one operation
/// that break one property, and are of one rank.
bool are_one_fault(const Failure& one, const Failure& other);

/// Whether `reduced` still shows the fault of `found`: the place of its crash, or the order of
/// magnitude of its error.
bool keeps_the_fault(const Failure& found, const Failure& reduced);

/// Nothing if all is well.
using Verdict = std::optional<Failure>;

/// A failure whose `name` is this, and of which nothing else is known.
Failure failure_named(const std::string& name);

}  // namespace hullcheck
