#include "generators/input.h"

#include <algorithm>

namespace hullcheck {

bool Promise::admits(const Input& input) const {
  if (!clean_operands && !max_bits) return true;
  return std::ranges::all_of(input.operands, [&](const Description& operand) {
    const Rows rows = rows_of(operand);
    if (max_bits && bit_width(rows) > *max_bits) return false;
    if (!clean_operands) return true;
    const oracle::Set set(rows);
    return set.kind() != Kind::empty && !oracle::redundancy_witness(rows, set);
  });
}

Rows rows_of(const Description& description) {
  const Rows* const rows = std::get_if<Rows>(&description);
  return rows != nullptr ? *rows : oracle::Set::of(description).rows();
}

std::size_t bit_width(const Rows& rows) {
  std::size_t bits = 0;
  for (const Row& row : rows) {
    for (const mpz_class* value : {&row.a, &row.b, &row.c}) {
      bits = std::max(bits, mpz_sizeinbase(value->get_mpz_t(), 2));
    }
  }
  return bits;
}

}  // namespace hullcheck
