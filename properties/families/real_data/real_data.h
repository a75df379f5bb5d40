// Cases as real data comes about: exact figures, after arithmetic in floating point.
#pragma once

#include <hullcheck/axis_values.h>

#include <optional>

#include "families/random.h"
#include "model/request.h"

namespace hullcheck {

struct RealDataPlan {
  Arithmetic arithmetic;
  std::size_t count;  ///< About so many points or rows.
  /// All on one line but for rounding, which then decides every turn. Only a few in a thousand of
  /// these show a given fault, so they are many.
  bool is_flat = false;

  /// Large ones are rare, and come only at RapidCheck's larger sizes.
  static RealDataPlan any(Random& random, int size);
};

/// One list of points if that is the promise, and otherwise two operands. It is built for the
/// promise, and is nothing in the rare case that it has missed that.
std::optional<Request> real_data(const RealDataPlan& plan, const Promise& promise, Random& random);

/// Tries plans until one is within the promise. Throws `std::invalid_argument` if none is.
Request any_real_data(const Promise& promise, Random& random, int size,
                      std::optional<Arithmetic> arithmetic = {});

/// The same rows, divided by the lengths of their normals in floating point.
void scale_to_unit_normals(Request& request, Numbers numbers);

}  // namespace hullcheck
