// Changes that make a case simpler.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/request.h"

namespace hullcheck {

using Simplification = std::function<void(Request&)>;
using Simplifications = std::vector<Simplification>;

/// Changes worth trying on `request`, the boldest first: drop rows, points or steps, move all
/// operands together, shrink numbers. It is sent in these `numbers`.
Simplifications simplifications(const Request& request, Numbers numbers);

/// What `simplify` makes of `request`, if that is simpler: by fewer operands, then fewer rows, then
/// shorter numbers, then fewer and smaller arguments. No chain of simpler requests is endless.
std::optional<Request> simplified(const Request& request, const Simplification& simplify,
                                  Numbers numbers);

bool is_simpler(const Request& one, const Request& other, Numbers numbers);

}  // namespace hullcheck
