#include "rows/classifier.h"

#include "rows/seen.h"

namespace hullcheck {
namespace {

Point minus(const Point& p, const Point& q) { return {p.x - q.x, p.y - q.y}; }
mpq_class cross(const Point& u, const Point& v) { return u.x * v.y - u.y * v.x; }

bool has_fixed_directions(const Rows& rows) {
  return rows.size() <= 32 && std::ranges::all_of(rows, [](const Row& row) {
           const mpz_class most = 3 * gcd(row.a, row.b);
           return abs(row.a) <= most && abs(row.b) <= most;
         });
}

/// A conic through the corners of a quadrangle with the sides 0 to 3 is L0·L2 = ratio·L1·L3, for
/// linear functions L that vanish on those sides. No affine map changes that ratio.
Outline curve_of(const Points& vertices) {
  const auto at = [&](std::size_t i) -> const Point& {
    return vertices[i * (vertices.size() - 1) / 6];
  };
  std::array<Point, 4> sides;
  for (std::size_t i = 0; i < 4; ++i) sides.at(i) = minus(at((2 * i + 2) % 8), at(2 * i));
  const auto ratio_at = [&](std::size_t vertex) -> mpq_class {
    const auto line = [&](std::size_t i) {
      return cross(sides.at(i), minus(at(vertex), at(2 * i)));
    };
    return line(0) * line(2) / (line(1) * line(3));
  };
  const mpq_class ratio = ratio_at(3);
  for (const std::size_t other : {1U, 5U}) {
    if (abs(ratio_at(other) - ratio) * 30 > abs(ratio)) return Outline::random;
  }
  const auto& [p, q, r, s] = sides;
  const mpq_class xx = p.y * r.y - ratio * q.y * s.y;
  const mpq_class yy = p.x * r.x - ratio * q.x * s.x;
  const mpq_class xy = p.x * r.y + p.y * r.x - ratio * (q.x * s.y + q.y * s.x);
  const int discriminant = cmp(xy * xy, 4 * xx * yy);
  return discriminant == 0  ? Outline::parabola
         : discriminant < 0 ? Outline::circle
                            : Outline::random;
}

/// How far from the origin the vertices are or, if there are none, the edges.
std::vector<mpq_class> distances(const SeenOperand& operand) {
  std::vector<mpq_class> all;
  all.reserve(operand.vertices.size());
  for (const auto& [x, y] : operand.vertices) all.push_back(std::max<mpq_class>(abs(x), abs(y)));
  if (!all.empty() || operand.set.kind() == Kind::empty) return all;
  for (const auto& [a, b, c] : operand.set.rows())
    all.emplace_back(mpq_class(abs(c)) / (abs(a) + abs(b)));
  return all;
}

}  // namespace

SeenOperand::SeenOperand(const Description& description, const oracle::Set& its_set)
    : written(description), set(its_set), vertices(set.vertices()) {
  if (vertices.empty()) return;
  const auto [left, right] = std::ranges::minmax_element(vertices, {}, &Point::x);
  const auto [low, high] = std::ranges::minmax_element(vertices, {}, &Point::y);
  diameter = std::max<mpq_class>(right->x - left->x, high->y - low->y);
}

Traits shape_traits(const SeenOperand& operand) {
  const oracle::Set& set = operand.set;
  Traits traits;
  note(traits, Axis::kind, set.kind());
  const Size size = size_of_count(
      std::holds_alternative<Rows>(operand.written) ? set.rows().size() : operand.vertices.size());
  note(traits, Axis::size, size);
  if (can_be_large(set.kind()) && has_fixed_directions(set.rows())) {
    note(traits, Axis::outline, Outline::fixed);
  } else if (size != Size::minimal) {
    note(traits, Axis::outline, curve_of(operand.vertices));
  }
  const std::vector<mpq_class> all = distances(operand);
  if (all.empty()) return traits;
  const auto [nearest, furthest] = std::ranges::minmax_element(all);
  note(traits, Axis::scale, Scale::far,
       (*nearest >> scale_bits) >= std::max<mpq_class>(operand.diameter, 1));
  note(traits, Axis::scale, Scale::tiny, *furthest > 0 && (*furthest << scale_bits) <= 1);
  return traits;
}

Profile classify(const Operands& operands, std::span<const oracle::Set> sets,
                 const oracle::Set& hull, const Promise& promise) {
  const SeenOperand p(operands.front(), sets.front());
  const SeenOperand q(operands.back(), sets.back());
  return {
      {shape_traits(p) | writing_traits(p, promise), shape_traits(q) | writing_traits(q, promise)},
      pair_traits(p, q, hull)};
}

Profile classify(const Operands& operands, const Promise& promise) {
  const std::array sets{oracle::Set::of(operands.front()), oracle::Set::of(operands.back())};
  return classify(operands, sets, oracle::Set::hull(sets), promise);
}

}  // namespace hullcheck
