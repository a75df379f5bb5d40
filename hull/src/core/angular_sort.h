#pragma once

#include <hull2d/inequality.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>

#include "core/angles.h"

namespace hull2d::detail {

struct KeyedRow {
  std::int64_t key;
  const Inequality* row;
};

/// A number that grows with the angle of `row`, from 0 to 4·2^44.
///
/// a / (|a| + |b|) is computed within 2^-50, and the sum below adds at most 2^-50, so the key is
/// within 1/32 of the true value before it is cut to an integer. Keys that differ by two or more
/// are therefore in the order of the angles.
inline std::int64_t angle_key(const Inequality& row) {
  double a = load<double>(row.a);
  double b = load<double>(row.b);
  if (std::isinf(std::fabs(a) + std::fabs(b))) {
    // Dropping the same low bits of both moves the quotient by less than 2^-500.
    const mp_bitcnt_t excess = std::max(row.a.bit_width(), row.b.bit_width()) - 512;
    a = mpz_class(row.a.to_mpz() >> excess).get_d();
    b = mpz_class(row.b.to_mpz() >> excess).get_d();
  }
  const double cosine = a / (std::fabs(a) + std::fabs(b));
  const double half = 2.0 * static_cast<int>(in_lower_half(row)) - 1;
  return static_cast<std::int64_t>((2 + half + half * cosine) * 0x1p44);
}

/// Sorts by angle: first by key, then exactly wherever keys are too close to tell.
template <Arithmetic A>
void sort_by_angle(std::span<KeyedRow> rows) {
  const auto exactly = [](const KeyedRow& r, const KeyedRow& s) {
    return compare_angles<A>(*r.row, *s.row) < 0;
  };
  if (std::is_sorted(rows.begin(), rows.end(), exactly)) return;

  for (KeyedRow& entry : rows) entry.key = angle_key(*entry.row);
  std::sort(rows.begin(), rows.end(),
            [](const KeyedRow& r, const KeyedRow& s) { return r.key < s.key; });
  for (auto first = rows.begin(); first != rows.end();) {
    auto last = first + 1;
    while (last != rows.end() && last->key - (last - 1)->key < 2) ++last;
    if (last - first > 1) std::sort(first, last, exactly);
    first = last;
  }
}

}  // namespace hull2d::detail
