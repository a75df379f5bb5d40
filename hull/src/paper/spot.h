// The engine's points. `mpq_class` would spend most of its time on allocating and reducing.
#pragma once

#include <hull2d/generators.h>

#include <algorithm>
#include <utility>

#include "core/arithmetic.h"
#include "core/division.h"
#include "core/new_rows.h"
#include "core/points.h"

namespace hull2d::paper {

/// The number top/bottom, where bottom > 0.
struct Fraction {
  Integer top;
  Integer bottom;

  friend bool operator<(const Fraction& f, const Fraction& g) {
    return detail::Adaptive::cross(f.top, f.bottom, g.top, g.bottom) < 0;
  }
};

using detail::absolute;

/// The point (x/w, y/w), in lowest terms and with w > 0.
class Spot {
 public:
  Spot(Integer x, Integer y, Integer w)
      : dual_(detail::primitive({std::move(w), std::move(x), std::move(y)})) {}

  [[nodiscard]] const Integer& x() const { return dual_.b; }
  [[nodiscard]] const Integer& y() const { return dual_.c; }
  [[nodiscard]] const Integer& w() const { return dual_.a; }

  [[nodiscard]] Fraction maximum_norm() const {
    return {std::max(absolute(x()), absolute(y())), w()};
  }
  [[nodiscard]] Point point() const {
    return {detail::quotient(x().to_mpz(), w().to_mpz()),
            detail::quotient(y().to_mpz(), w().to_mpz())};
  }

  friend bool operator==(const Spot& p, const Spot& q) {
    return p.x() == q.x() && p.y() == q.y() && p.w() == q.w();
  }
  friend Spot operator+(const Spot& p, const Spot& q) {
    return {p.x() * q.w() + q.x() * p.w(), p.y() * q.w() + q.y() * p.w(), p.w() * q.w()};
  }
  friend Spot operator*(const Fraction& f, const Spot& p) {
    return {f.top * p.x(), f.top * p.y(), f.bottom * p.w()};
  }

  /// The signs of p - q.
  friend int compare_x(const Spot& p, const Spot& q) {
    return detail::Adaptive::cross(p.x(), p.w(), q.x(), q.w());
  }
  friend int compare_y(const Spot& p, const Spot& q) {
    return detail::Adaptive::cross(p.y(), p.w(), q.y(), q.w());
  }

  /// Positive if the way from `p` over `q` to `r` turns left, zero if the three are on one line.
  friend int orientation(const Spot& p, const Spot& q, const Spot& r) {
    return -detail::Adaptive::side(p.dual_, q.dual_, r.dual_);
  }

 private:
  /// (w, x, y) as a row, since the tiers of arithmetic reduce rows and take their determinants.
  Inequality dual_;
};

/// Orders by x, and then by y.
inline bool is_less(const Spot& p, const Spot& q) {
  const int by_x = compare_x(p, q);
  return (by_x != 0 ? by_x : compare_y(p, q)) < 0;
}

}  // namespace hull2d::paper
