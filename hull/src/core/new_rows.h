// The constructions that need new coefficients. Every result is primitive: gcd(a, b, c) = 1.
#pragma once

#include <hull2d/generators.h>
#include <hull2d/inequality.h>

#include <cstdint>

#include "core/arithmetic.h"

namespace hull2d::detail {

/// The same half-plane in lowest terms. The normal must not be zero, here and below.
Inequality primitive(const Inequality& row);
Inequality primitive(std::int64_t a, std::int64_t b, std::int64_t c);
Inequality primitive(const Limbs& a, const Limbs& b, const Limbs& c);
/// For numbers whose gcd is known to divide `multiple`, which is not 0.
Inequality primitive(const Limbs& a, const Limbs& b, const Limbs& c, std::uint64_t multiple);

/// The row whose boundary runs from the corner of `r1` and `r2` to the different corner of `s1` and
/// `s2`, with the inside on its left. In each pair the second row is the counter-clockwise one.
Inequality bridge(const Inequality& r1, const Inequality& r2, const Inequality& s1,
                  const Inequality& s2);

/// The same for corners that are known already.
Inequality connect(const Corner<std::int64_t>& from, const Corner<std::int64_t>& to);
Inequality connect(const Corner<Integer>& from, const Corner<Integer>& to);

/// The row with the normal of `direction` whose boundary passes the corner of `r1` and `r2`.
Inequality through(const Inequality& r1, const Inequality& r2, const Inequality& direction);

}  // namespace hull2d::detail
