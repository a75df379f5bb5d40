#pragma once

#include <cstddef>

#include "generators/input.h"
#include "generators/random.h"

namespace hullcheck {

/// The invertible map (x, y) -> (xx·x + xy·y + tx, yx·x + yy·y + ty) / w, where w > 0.
struct Affine {
  mpz_class xx = 1;
  mpz_class xy = 0;
  mpz_class yx = 0;
  mpz_class yy = 1;
  mpz_class tx = 0;
  mpz_class ty = 0;
  mpz_class w = 1;

  static Affine shift(const mpz_class& x, const mpz_class& y) { return {1, 0, 0, 1, x, y, 1}; }

  /// The rows of the image, one for one and in lowest terms.
  [[nodiscard]] Rows operator()(const Rows& rows) const;
};

/// Keeps axis-parallel rows axis-parallel: a turn or a reflection, and a small shift.
Affine random_symmetry(Random& random);

/// Any map, reflections included, with entries of up to `bits` bits.
Affine random_affine(Random& random, std::size_t bits);

Row lowest_terms(Row row);
Row opposite(const Row& row);
/// j·r + k·s, which `r` and `s` imply if j and k are not negative.
Row combination(const mpz_class& j, const Row& r, const mpz_class& k, const Row& s);
/// The row with the normal (a, b) that `point` saturates.
Row row_through(const oracle::Point& point, const mpz_class& a, const mpz_class& b);

}  // namespace hullcheck
