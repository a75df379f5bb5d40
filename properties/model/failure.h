// What went wrong on one case.
#pragma once

#include <oracle/distance.h>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "model/gravity.h"
#include "model/request.h"

namespace hullcheck {

enum class Sort : std::uint8_t {
  wrong_answer,
  crash,
  hang,
  protocol,  ///< What came is no answer.
  flaky,     ///< A failure did not come again.
  leak,
  out_of_memory,
};

/// What went between the harness and a candidate, as it was written.
struct Exchange {
  std::string sent;
  std::optional<std::string> answered{};
  std::optional<std::string> right_answer{};  ///< In the form of the answer.
  std::vector<std::string> notes{};           ///< What the harness has assumed or rounded.
};

struct Failure {
  std::string cause;
  std::optional<Rows> got{};
  std::optional<Rows> expected{};
  std::optional<Point> point{};
  std::optional<std::size_t> row{};            ///< Or a point of the answer, by its index.
  std::optional<oracle::Distance> distance{};  ///< How far off `point` is.
  std::optional<Ray> direction{};              ///< In which the distance grows without end.
  std::optional<Points> ring{};                ///< If the answer was one.

  Sort sort = Sort::wrong_answer;
  std::string property{};                  ///< That a wrong answer breaks.
  std::vector<std::string> also_broken{};  ///< Further properties that it breaks.
  /// How far off the answer is, for each of those properties that has a measure.
  std::map<std::string, oracle::Distance> errors{};
  std::string subject{};    ///< The engine's name, or `candidate`.
  std::string signature{};  ///< What tells this crash from others.
  std::string exception{};  ///< Of a crash that left a trace.

  std::string operation{};
  Gravity gravity{};

  bool is_at_end = false;  ///< It showed only when the process was told to end.
  std::optional<Exchange> exchange{};

  /// The property, or else the sort: `crash`, `hang` and so on.
  [[nodiscard]] std::string name() const;
  /// That name, and the further properties.
  [[nodiscard]] std::set<std::string> broken() const;
};

/// Whether a report shows the two as one: crashes in one place, or wrong answers of one operation
/// that break one property, and are of one rank.
bool are_one_fault(const Failure& one, const Failure& other);

/// Whether `reduced` still shows the fault of `found`: the place of its crash, or the order of
/// magnitude of its error.
bool keeps_the_fault(const Failure& found, const Failure& reduced);

/// Nothing if all is well.
using Verdict = std::optional<Failure>;

inline Failure breach_of(const std::string& property, const std::string& cause) {
  return {.cause = cause, .property = property};
}

inline Failure failure_of_sort(Sort sort, const std::string& cause) {
  return {.cause = cause, .sort = sort};
}

/// A failure whose `name` is this, and of which nothing else is known.
Failure failure_named(const std::string& name);

}  // namespace hullcheck
