#include "rows/twists.h"

#include <algorithm>

#include "rows/maps.h"

namespace hullcheck {
namespace {

struct Twisting {
  Rows& rows;
  const Rows& partner;
  const Rows& foreign;
  Random& random;
};

void mirror(const Twisting& twisting) {
  Affine symmetry = random_symmetry(twisting.random);
  if (twisting.random.one_in(2)) symmetry.tx = symmetry.ty = 0;
  twisting.rows = symmetry(twisting.partner);
}

/// At or next to the end of a machine type, or of the digits of a float or a double.
mpz_class special_number(Random& random) {
  const auto bits = random.pick<unsigned>({7, 15, 24, 31, 32, 53, 62, 63, 64});
  const int beside = random.between(-1, 1);
  return ((mpz_class(1) << bits) + beside) * random.sign();
}

/// The row touches the set, if it can, or has a special constant too.
void add_special_row(const Twisting& twisting) {
  auto& [rows, partner, foreign, random] = twisting;
  Row row{special_number(random), random.one_in(2) ? special_number(random) : random.between(-1, 1),
          abs(special_number(random))};
  if (random.one_in(2)) std::swap(row.a, row.b);
  if (const std::optional<mpq_class> top = oracle::Set(rows).maximum(row.a, row.b);
      top && random.one_in(2))
    row.c = top->get_num() / top->get_den();
  rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(random.below(rows.size() + 1)), row);
}

/// Those that leave the set as it is, or else a few that cut it.
void take_in(const Twisting& twisting) {
  const oracle::Set set(twisting.rows);
  const bool may_cut = twisting.random.one_in(2);
  for (const Row& row : twisting.foreign) {
    if (may_cut ? twisting.random.one_in(3) : !set.point_outside(row)) twisting.rows.push_back(row);
  }
}

void replace(const Twisting& twisting) { twisting.rows = twisting.foreign; }

}  // namespace

void twist(Operands& operands, const Operands& other, Random& random) {
  Pair pair{rows_of(operands.front()), rows_of(operands.back())};
  for (int left = random.between(1, 3); left > 0; --left) {
    const std::size_t side = random.below(2);
    const Rows foreign = rows_of(random.pick(other));
    const auto change =
        random.pick({mirror, mirror, add_special_row, add_special_row, take_in, replace});
    change({pair.at(side), pair.at(1 - side), foreign, random});
  }
  operands = {pair[0], pair[1]};
}

}  // namespace hullcheck
