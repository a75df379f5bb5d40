// Quotients of integers. Each stays in machine words where its numbers do.
#pragma once

#include "core/words.h"

namespace hull2d::detail {

inline Integer absolute(const Integer& x) { return x.sign() < 0 ? -x : x; }

/// Rounded down, for a positive `below`.
Integer floor_quotient(const Integer& above, const Integer& below);

/// Rounded up.
inline Integer ceiling_quotient(const Integer& above, const Integer& below) {
  return -floor_quotient(-above, below);
}

/// Rounded towards zero.
inline Integer cut_quotient(const Integer& above, const Integer& below) {
  return above.sign() * floor_quotient(absolute(above), below);
}

/// a·x + b·y at the corner of `r` and the counter-clockwise `s`, rounded down.
Integer floor_at_corner(const Inequality& r, const Inequality& s, const Integer& a,
                        const Integer& b);

Integer power_of_two(std::size_t exponent);

}  // namespace hull2d::detail
