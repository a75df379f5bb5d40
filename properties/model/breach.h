// A wrong answer, with what shows that it is wrong.
#pragma once

#include <oracle/distance.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/request.h"

namespace hullcheck {

struct Breach {
  std::string cause;
  std::optional<Rows> got{};
  std::optional<Rows> expected{};
  std::optional<Point> point{};
  std::optional<std::size_t> row{};            ///< Or a point of the answer, by its index.
  std::optional<oracle::Distance> distance{};  ///< How far off `point` is.
  std::optional<Ray> direction{};              ///< In which the distance grows without end.
  std::optional<Points> ring{};                ///< If the answer was one.

  std::string property{};
  std::vector<std::string> also_broken{};  ///< Further properties that it breaks.
  /// How far off the answer is, for each of those properties that has a measure.
  std::map<std::string, oracle::Distance> errors{};
};

/// What a judge says: nothing for a right answer.
using Flaw = std::optional<Breach>;

inline Breach breach_of(const std::string& property, const std::string& cause) {
  return {.cause = cause, .property = property};
}

}  // namespace hullcheck
