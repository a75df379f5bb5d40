// The points that an affine map sends into the set.
#include "operations/situations.h"

namespace hullcheck {
namespace {

Bounds bounds_of_preimage(const Moved& moved) {
  const Bounds& p = moved.p;
  const auto& map = std::get<Affine>(moved.argument);
  Leeway move = moved.move;
  const oracle::Map lines = map.lines();
  if (move.is_none()) return {preimage(p.least, lines), preimage(p.most, lines)};
  const oracle::Set most = preimage(loosened(p.most.rows(), move), lines);
  if (map.is_singular()) {
    const oracle::Set reached = image(oracle::Set(Rows{}), lines);
    const Bounds met = intersection_of(p, {reached, reached}, move);
    // Some axis is stretched by at least a quarter of the bound.
    constexpr int entries = 4;
    const mpq_class stretch = stretch_of(map);
    return {preimage(met.least, lines), most,
            stretch > 0 ? mpq_class(entries * met.blur / stretch) : 0};
  }
  move.distance += p.blur;
  const Remainder rest = remainder_of(p.least, move);
  const mpq_class determinant =
      mpq_class(abs(map.xx * map.yy - map.xy * map.yx)) / (map.divisor * map.divisor);
  return {preimage(rest.set, lines), most,
          rest.is_thick ? 0 : mpq_class(move.distance * stretch_of(map) / determinant)};
}

bool misses(const Asked& asked) {
  return rank_of(asked) == 1 && !is_empty(asked.p) && is_empty(asked.result);
}

bool grazes(const Asked& asked) {
  return rank_of(asked) == 1 && asked.p.dimension() == 2 && asked.result.dimension() == 1;
}

}  // namespace

Operation preimage_operation() {
  return {.signature = {.name = "preimage", .sets = 1, .takes = Affine{}},
          .rule = SetRule{.truth =
                              [](const Applied& a) {
                                return preimage(a.p, std::get<Affine>(a.argument).lines());
                              },
                          .bounds = bounds_of_preimage},
          .situations = {by_a_translation,
                         by_a_reflection,
                         by_a_constant_map,
                         {"singular-map-misses", misses},
                         {"singular-map-grazes", grazes}}};
}

}  // namespace hullcheck
