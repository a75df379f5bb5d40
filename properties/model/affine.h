// Affine maps, and new rows from old ones.
#pragma once

#include "model/measures.h"

namespace hullcheck {

/// The factors of x, y and 1 in the new x, and those in the new y.
using MapLines = std::array<std::array<mpq_class, 3>, 2>;

/// The map (x, y) -> (xx·x + xy·y + tx, yx·x + yy·y + ty) / divisor, where divisor > 0. What is not
/// named is as in the identity.
struct Affine {
  mpz_class xx = 1;
  mpz_class xy = 0;
  mpz_class yx = 0;
  mpz_class yy = 1;
  mpz_class tx = 0;
  mpz_class ty = 0;
  mpz_class divisor = 1;

  static Affine of(const MapLines& lines);
  [[nodiscard]] MapLines lines() const;

  [[nodiscard]] bool is_singular() const { return xx * yy == xy * yx; }
  /// The rows of the image, one for one and in lowest terms. The map must not be singular.
  [[nodiscard]] Rows operator()(const Rows& rows) const;

  friend bool operator==(const Affine&, const Affine&) = default;
};

bool is_trivial(const Row& row);
Row lowest_terms(Row row);
Row opposite(const Row& row);
/// j·r + k·s, which `r` and `s` imply if j and k are not negative.
Row combination(const mpz_class& j, const Row& r, const mpz_class& k, const Row& s);
/// The row with the normal (a, b) that `point` saturates.
Row row_through(const oracle::Point& point, const mpz_class& a, const mpz_class& b);

}  // namespace hullcheck
