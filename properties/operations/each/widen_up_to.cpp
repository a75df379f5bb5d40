// Any set that holds both, and keeps each threshold that both satisfy.
#include <algorithm>

#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

Rows kept_thresholds(const Argument& argument, const oracle::Set& set) {
  Rows rows = std::get<Thresholds>(argument).rows;
  std::erase_if(rows, [&](const Row& row) { return set.point_outside(row).has_value(); });
  return rows;
}

Bounds bounds_of_widening(const Moved& moved) {
  return {moved.q.least, oracle::Set(kept_thresholds(moved.argument, moved.q.most))};
}

bool keeps_some(const Asked& asked) {
  return !is_empty(asked.q) && !kept_thresholds(asked.argument, asked.q).empty();
}

bool passes_one(const Asked& asked) {
  return kept_thresholds(asked.argument, asked.q).size() <
         kept_thresholds(asked.argument, asked.p).size();
}

}  // namespace

Operation widen_up_to_operation() {
  return {.signature = {.name = "widen-up-to", .sets = 2, .takes = Thresholds{}, .nests = false},
          .rule = SetRule{.truth = [](const Applied& a) { return a.q; },
                          .bounds = bounds_of_widening,
                          .name_of_most = "the thresholds that both operands satisfy"},
          .admits = [](const Applied& a) { return a.q.includes(a.p); },
          .operands = [](Posing& posing) { return posing.a_set_and_a_larger(); },
          .situations = {same_sets,
                         first_empty,
                         {"keeps-a-threshold", keeps_some},
                         {"passes-a-threshold", passes_one}}};
}

}  // namespace hullcheck
