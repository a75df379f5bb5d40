#include "rows/spelling.h"

#include <algorithm>

#include "rows/maps.h"

namespace hullcheck {
namespace {

/// Three normals that surround the origin, or two opposite pairs, all through the origin.
Rows star(std::size_t count, Random& random) {
  Affine turn = random_affine(random, 2);
  turn.tx = turn.ty = 0;
  if (count == 4) return turn({{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}});
  return turn({{1, 0, 0}, {0, 1, 0}, {-1, -random.between(1, 2), 0}});
}

Rows contradiction(Random& random) {
  if (random.one_in(5)) return {{0, 0, -1}};
  Rows rows{{1, 0, 0}, {0, 1, 0}, {-1, -1, -1}};
  if (random.one_in(2)) rows = {{1, 0, 0}, {-1, 0, -1}};
  return random_affine(random, 2)(rows);
}

Rows point_spelling(const oracle::Point& point, Random& random) {
  const std::size_t count = 3 + random.below(2);
  Rows rows = star(count, random);
  for (Row& row : rows) row = row_through(point, row.a, row.b);
  return rows;
}

/// Adding a multiple of the line's own equation turns a cap about its end point.
void turn_caps(Rows& rows, Random& random) {
  const auto on_line = [&](const Row& row) {
    return std::ranges::find(rows, opposite(row)) != rows.end();
  };
  const Row line = *std::ranges::find_if(rows, on_line);
  for (Row& row : rows) {
    if (!on_line(row)) row = combination(1, row, random.between(-3, 3), line);
  }
}

}  // namespace

Rows minimal_spelling(const oracle::Set& set, Random& random) {
  Rows rows = set.rows();
  if (set.kind() == Kind::empty) rows = contradiction(random);
  if (!random.one_in(4)) {
    if (set.kind() == Kind::point) rows = point_spelling(set.vertices().front(), random);
    if (set.kind() == Kind::ray || set.kind() == Kind::segment) turn_caps(rows, random);
  }
  for (Row& row : rows) {
    if (random.one_in(5)) row = combination(random.between(2, 6), row, 0, row);
  }
  if (!random.one_in(8)) random.shuffle(rows);
  return rows;
}

Rows padded(Rows rows, Random& random) {
  const Rows given = rows;
  for (std::size_t more = 1 + random.below(3 + given.size() / 2); more > 0; --more) {
    if (given.empty() || random.one_in(6)) {
      rows.push_back({0, 0, random.between(0, 2)});
      continue;
    }
    // With one row this is a duplicate. With two that meet in a vertex, it is a tangent there.
    const Row& first = random.pick(given);
    const Row& second = random.one_in(3) ? first : random.pick(given);
    const int weight = random.between(1, 3);
    Row row = combination(weight, first, random.between(0, 2), second);
    if (random.one_in(3)) row.c += random.between(1, 3);
    rows.push_back(row);
  }
  random.shuffle(rows);
  return rows;
}

oracle::Generators padded_generators(const oracle::Set& set, Random& random) {
  oracle::Generators all = set.generators();
  for (int more = all.points.empty() ? 0 : random.between(0, 3); more > 0; --more) {
    const oracle::Point p = random.pick(all.points);
    const oracle::Point q = random.pick(all.points);
    const oracle::Ray r = all.rays.empty() ? oracle::Ray{0, 0} : random.pick(all.rays);
    const oracle::Ray s = all.rays.empty() ? r : random.pick(all.rays);
    const int step = random.between(0, 1);
    all.points.push_back({(p.x + q.x) / 2 + step * r.x, (p.y + q.y) / 2 + step * r.y});
    all.rays.push_back({r.x + s.x, r.y + s.y});
  }
  random.shuffle(all.points);
  random.shuffle(all.rays);
  return all;
}

}  // namespace hullcheck
