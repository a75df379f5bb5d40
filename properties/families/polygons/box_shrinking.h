#pragma once

#include <functional>

#include "model/request.h"

namespace hullcheck {

/// Calls `fails` on requests with ever shorter numbers, and goes on from each for which that is
/// true.
void shrink_boxes(const Request& request, Numbers numbers,
                  const std::function<bool(Request&)>& fails,
                  const std::function<bool()>& must_stop);

}  // namespace hullcheck
