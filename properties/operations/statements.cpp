#include "operations/statements.h"

#include <algorithm>

#include "judge/expressible.h"
#include "judge/templates.h"

namespace hullcheck {
namespace {

constexpr int small_factor = 3;
constexpr int small_constant = 9;

/// Mostly small, and sometimes at or beside the end of 32 or 64 bits.
mpz_class any_constant(Random& random) {
  constexpr std::size_t wide_one_in = 8;
  if (!random.one_in(wide_one_in)) return random.between(-small_constant, small_constant);
  const mpz_class end = mpz_class(1) << random.pick<unsigned>({31, 31, 32, 62, 63, 63, 64});
  const int sign = random.sign();
  return sign * end + random.between(-2, 1);
}

int any_factor(Random& random) {
  return random.pick({0, 0, 1, 1, -1, -1, 2, random.between(-small_factor, small_factor)});
}

Ray any_normal(const oracle::Set& set, const Promise& promise, Random& random) {
  if (promise.shape) return random.pick(normals_of(*promise.shape));
  if (set.rows().empty() || random.one_in(2)) return {any_factor(random), any_factor(random)};

  const Row& edge = random.pick(set.rows());
  const Row normal = lowest_terms({edge.a, edge.b, 0});
  return {normal.a, normal.b};
}

/// At an end of the values that the normal takes on the set, or next to it.
mpz_class constant_near(const oracle::Set& set, const Ray& normal, Random& random) {
  const int side = random.sign();
  const std::optional<mpq_class> end = set.maximum(side * normal.x, side * normal.y);
  if (!end || random.one_in(4)) return any_constant(random);
  return side * mpz_class(*end) + random.pick({0, 0, 0, 1, -1, -2});
}

}  // namespace

Condition any_condition(const oracle::Set& set, const Promise& promise, Random& random) {
  constexpr std::size_t foreign_one_in = 6;
  Ray normal = random.one_in(foreign_one_in) ? Ray{any_factor(random), any_factor(random)}
                                             : any_normal(set, promise, random);
  const int scale = random.pick({1, 1, 1, -1, 2, 3});
  normal = {scale * normal.x, scale * normal.y};
  return {{normal.x, normal.y, constant_near(set, normal, random)},
          static_cast<Relation>(random.below(relation_names.size()))};
}

Assignment any_assignment(const Promise& promise, Random& random) {
  Assignment to{random.pick({Variable::x, Variable::y}), any_factor(random), any_factor(random),
                any_constant(random), 0};
  to.high = to.low + (random.one_in(2) ? 0 : mpz_class(abs(any_constant(random))));
  if (promise.over == Over::rationals && promise.numbers == Numbers::exact && random.one_in(4)) {
    const int divisor = random.between(2, small_factor);
    *random.pick({&to.a, &to.b}) /= divisor;
  }
  return to;
}

Affine any_map_of(Template shape, Random& random) {
  const auto factor = [&] { return random.between(-1, 1); };
  Affine map;
  do {
    map = {factor(), factor(), factor(), factor(), any_constant(random), any_constant(random)};
  } while (!is_expressible(map, shape));
  return map;
}

Thresholds any_thresholds(const oracle::Set& set, const Promise& promise, Random& random) {
  Thresholds kept;
  for (int left = random.between(0, 4); left > 0; --left) {
    const Ray normal = any_normal(set, promise, random);
    const mpz_class near = constant_near(set, normal, random);
    kept.rows.push_back({normal.x, normal.y, near + random.pick({0, 0, 1, small_constant})});
  }
  return kept;
}

Operands lattice_pair(Random& random) {
  Operands pair;
  while (pair.size() < 2) {
    const int most = random.pick({2, small_factor, small_constant, 100});
    const auto any_row = [&] {
      return Row{random.between(-most, most), random.between(-most, most),
                 random.one_in(2) ? any_constant(random)
                                  : mpz_class(random.between(-most, small_constant * most))};
    };
    Rows rows{any_row()};
    if (random.one_in(2)) {
      // A line or a strip, which one more in a factor opens to a sliver.
      const Row row = rows.front();
      rows.push_back({-row.a + random.pick({0, 0, 1}), -row.b, -row.c + random.between(0, 2)});
    }
    for (int left = random.between(0, 4); left > 0; --left) rows.push_back(any_row());
    pair.emplace_back(std::move(rows));
  }
  return pair;
}

bool has_few_lattice_vertices(const Operands& operands) {
  constexpr std::size_t most_bits_in_all = 400;
  std::size_t bits = 0;
  for (const Description& operand : operands)
    bits += written_size(operand) * widths_of(operand).normals;
  return bits <= most_bits_in_all && weight(operands) <= most_bits_in_all;
}

}  // namespace hullcheck
