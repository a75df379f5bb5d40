#include <hull2d/operations.h>

#include <algorithm>
#include <iterator>

#include "core/angles.h"
#include "fast/merge.h"
#include "operations/balanced.h"
#include "paper/hull.h"

namespace hull2d {

Polyhedron hull(const Polyhedron& p, const Polyhedron& q, Engine engine) {
  if (p.kind() == Kind::empty) return q;
  if (q.kind() == Kind::empty) return p;
  return engine == Engine::fast ? fast::hull(p, q) : paper::hull(p, q);
}

Polyhedron hull(std::span<const Polyhedron> operands, Engine engine) {
  if (operands.empty()) return Polyhedron::empty();
  return detail::balanced(
      0, operands.size(), [&](std::size_t i) { return operands[i]; },
      [&](const Polyhedron& p, const Polyhedron& q) { return hull(p, q, engine); });
}

Polyhedron intersect(const Polyhedron& p, const Polyhedron& q) {
  if (p.kind() == Kind::empty || q.kind() == Kind::empty) return Polyhedron::empty();
  const RowView r = p.inequalities();
  const RowView s = q.inequalities();
  std::vector<Inequality> rows;
  rows.reserve(r.size() + s.size());
  std::merge(r.begin(), r.end(), s.begin(), s.end(), std::back_inserter(rows), detail::angle_less);
  return Polyhedron(rows);
}

}  // namespace hull2d
