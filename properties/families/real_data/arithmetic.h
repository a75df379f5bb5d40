// What programs do to exact figures in floating point.
#pragma once

#include <hullcheck/axis_values.h>
#include <hullcheck/promise.h>

#include "real_data/figures.h"

namespace hullcheck {

/// All values, each as often as it should be drawn.
const std::vector<Arithmetic>& usual_arithmetic();

/// `cloud` after such arithmetic in floats, or else in doubles. Its magnitudes may go anywhere in
/// `range`, and a little beyond.
Cloud computed(Cloud cloud, Arithmetic arithmetic, Numbers numbers, const Range& range,
               Random& random);

/// `cloud`, moved by a little or by about its own size.
Cloud moved_copy(Cloud cloud, Random& random);

/// Rounded to floats, if those are the `numbers`.
double in_type(Numbers numbers, double value);

}  // namespace hullcheck
