// The new rows of a sum or a difference. Beside the core's, they would make the compiler inline
// less of what a hull needs.
#pragma once

#include <hull2d/inequality.h>

namespace hull2d::detail {

/// `row`, moved by the corner of `r1` and `r2` if `sign` is 1, or back by it if that is -1.
Inequality moved(const Inequality& row, const Inequality& r1, const Inequality& r2, int sign);

}  // namespace hull2d::detail
