#include "coverage/operation_marks.h"

#include <fmt/format.h>
#include <oracle/distances.h>
#include <oracle/operations.h>

#include <algorithm>

#include "cases/expressions.h"
#include "cases/templates.h"

namespace hullcheck {
namespace {

/// One request. If its operation takes one set, `q` is `p`.
struct Asked {
  const Step& step;
  const Description& first_written;
  const oracle::Set& p;
  const oracle::Set& q;
  const oracle::Set& result;
};

bool has_no_point(const oracle::Set& set) { return set.dimension() < 0; }
bool are_both_filled(const Asked& asked) {
  return !has_no_point(asked.p) && !has_no_point(asked.q);
}

/// Whether `inner` sticks out of `outer`, by no more than a millionth of its size or than a unit.
bool sticks_out_by_a_hair(const oracle::Set& inner, const oracle::Set& outer) {
  constexpr int hairs = 1'000'000;
  if (has_no_point(outer) || escaping_direction(inner, outer)) return false;
  const std::optional<oracle::Excess> worst = oracle::furthest_outside(inner, outer);
  const mpq_class hair = oracle::extent(std::array{inner}) / hairs;
  return worst && !(oracle::Distance{hair * hair} < worst->distance);
}

bool sticks_out_by_a_ray(const oracle::Set& inner, const oracle::Set& outer) {
  const Points points = inner.generators().points;
  return !has_no_point(inner) && !has_no_point(outer) && escaping_direction(inner, outer) &&
         std::ranges::all_of(points, [&](const Point& point) { return outer.contains(point); });
}

bool touches_from_inside(const Asked& asked) {
  return asked.p != asked.q && asked.p.includes(asked.q) &&
         std::ranges::any_of(asked.p.rows(), [&](const Row& row) {
           return asked.q.maximum(row.a, row.b) == mpq_class(row.c);
         });
}

oracle::Set point_of(const Asked& asked) {
  return oracle::Set(Generators{{asked.step.point.value_or(Point{})}, {}});
}

/// The rows on whose lines the point lies.
std::ptrdiff_t rows_through_point(const Asked& asked) {
  const Point point = asked.step.point.value_or(Point{});
  return std::ranges::count_if(
      asked.p.rows(), [&](const Row& row) { return row.a * point.x + row.b * point.y == row.c; });
}

bool holds_point(const Asked& asked) { return asked.p.includes(point_of(asked)); }

Ray objective_of(const Asked& asked) { return asked.step.objective.value_or(Ray{}); }

bool has_a_maximum(const Asked& asked) {
  const Ray objective = objective_of(asked);
  return objective != Ray{} && asked.p.maximum(objective.x, objective.y);
}

bool is_level_with_a_row(const Asked& asked) {
  return std::ranges::any_of(asked.p.rows(),
                             [&](const Row& row) { return has_normal(row, objective_of(asked)); });
}

bool is_level_with_a_ray(const Asked& asked) {
  const Ray objective = objective_of(asked);
  return std::ranges::any_of(asked.p.rays(), [&](const Ray& ray) {
    return ray.x * objective.x + ray.y * objective.y == 0;
  });
}

Affine map_of(const Asked& asked) { return asked.step.map.value_or(Affine{}); }

int rank_of(const Asked& asked) {
  const Affine map = map_of(asked);
  if (!map.is_singular()) return 2;
  return map.xx != 0 || map.xy != 0 || map.yx != 0 || map.yy != 0 ? 1 : 0;
}

bool kills_a_ray(const Asked& asked) {
  const Affine map = map_of(asked);
  return rank_of(asked) == 1 && std::ranges::any_of(asked.p.rays(), [&](const Ray& ray) {
           return map.xx * ray.x + map.xy * ray.y == 0 && map.yx * ray.x + map.yy * ray.y == 0;
         });
}

/// The fewest of the written rows that contradict each other, if those are few and do.
std::size_t rows_that_contradict(const Asked& asked) {
  constexpr std::size_t most_looked_at = 8;
  const Rows* const rows = std::get_if<Rows>(&asked.first_written);
  if (!has_no_point(asked.p) || rows == nullptr || rows->size() > most_looked_at ||
      !has_no_point(oracle::Set(*rows)))
    return 0;
  std::size_t fewest = 3;
  for (const Row& r : *rows) {
    if (is_trivial(r) && r.c < 0) return 1;
    for (const Row& s : *rows) {
      if (has_normal(opposite(r), {s.a, s.b}) && has_no_point(oracle::Set(Rows{r, s}))) fewest = 2;
    }
  }
  return fewest;
}

struct OperationMark {
  std::vector<Operation> operations;
  std::string_view name;
  bool (*is_in)(const Asked&);
};

const std::vector<OperationMark>& operation_marks() {
  using enum Operation;
  using A = const Asked&;
  // clang-format off
  static const std::vector<OperationMark> all{
    {{hull, intersect, sum, difference, widen, includes, equal}, "same-sets", [](A a) { return are_both_filled(a) && a.p == a.q; }},
    {{hull, intersect, sum, difference, widen, includes, equal}, "first-empty", [](A a) { return has_no_point(a.p) && !has_no_point(a.q); }},
    {{hull, intersect, sum, difference, includes, equal}, "second-empty", [](A a) { return !has_no_point(a.p) && has_no_point(a.q); }},
    {{difference, widen, includes, equal}, "both-empty", [](A a) { return has_no_point(a.p) && has_no_point(a.q); }},
    {{intersect}, "apart", [](A a) { return are_both_filled(a) && has_no_point(a.result); }},
    {{intersect}, "touching-at-a-point", [](A a) { return a.p.dimension() == 2 && a.q.dimension() == 2 && a.result.dimension() == 0; }},
    {{intersect}, "touching-along-an-edge", [](A a) { return a.p.dimension() == 2 && a.q.dimension() == 2 && a.result.dimension() == 1; }},
    {{intersect}, "flat-sets-crossing", [](A a) { return a.p.dimension() == 1 && a.q.dimension() == 1 && a.result.dimension() == 0; }},
    {{intersect}, "bounded-from-unbounded", [](A a) { return !a.p.rays().empty() && !a.q.rays().empty() && a.result.dimension() == 2 && a.result.rays().empty(); }},
    {{difference}, "fits-without-room", [](A a) { return a.p.dimension() == 2 && a.result.dimension() >= 0 && a.result.dimension() < 2; }},
    {{difference}, "does-not-fit", [](A a) { return are_both_filled(a) && has_no_point(a.result) && !escaping_direction(a.q, a.p); }},
    {{difference}, "ray-leads-out", [](A a) { return are_both_filled(a) && escaping_direction(a.q, a.p); }},
    {{difference}, "loses-an-edge", [](A a) { return a.result.dimension() == 2 && !has_no_point(a.q) && a.result.rows().size() < a.p.rows().size(); }},
    {{sum, widen}, "dimension-grows", [](A a) { return are_both_filled(a) && a.result.dimension() > a.p.dimension(); }},
    {{intersect, widen, includes, equal}, "second-out-by-a-hair", [](A a) { return sticks_out_by_a_hair(a.q, a.p); }},
    {{widen, includes, equal}, "second-out-by-a-ray", [](A a) { return sticks_out_by_a_ray(a.q, a.p); }},
    {{equal}, "first-out-by-a-hair", [](A a) { return sticks_out_by_a_hair(a.p, a.q); }},
    {{equal}, "first-out-by-a-ray", [](A a) { return sticks_out_by_a_ray(a.p, a.q); }},
    {{intersect, includes, equal}, "touching-from-inside", touches_from_inside},
    {{image, preimage}, "translation", [](A a) { return is_a_translation(map_of(a)); }},
    {{image, preimage}, "reflection", [](A a) { const Affine m = map_of(a); return m.xx * m.yy < m.xy * m.yx; }},
    {{image, preimage}, "constant-map", [](A a) { return rank_of(a) == 0 && !has_no_point(a.result); }},
    {{image}, "flattens", [](A a) { return a.p.dimension() == 2 && a.result.dimension() == 1; }},
    {{image}, "kills-a-ray", kills_a_ray},
    {{image}, "kills-a-segment", [](A a) { return rank_of(a) == 1 && a.p.dimension() == 1 && a.result.dimension() == 0; }},
    {{preimage}, "singular-map-misses", [](A a) { return rank_of(a) == 1 && !has_no_point(a.p) && has_no_point(a.result); }},
    {{preimage}, "singular-map-grazes", [](A a) { return rank_of(a) == 1 && a.p.dimension() == 2 && a.result.dimension() == 1; }},
    {{is_empty}, "one-row-contradicts", [](A a) { return rows_that_contradict(a) == 1; }},
    {{is_empty}, "two-rows-contradict", [](A a) { return rows_that_contradict(a) == 2; }},
    {{is_empty}, "three-rows-contradict", [](A a) { return rows_that_contradict(a) == 3; }},
    {{contains}, "at-a-vertex", [](A a) { return holds_point(a) && a.p.dimension() == 2 && rows_through_point(a) == 2; }},
    {{contains}, "on-an-edge", [](A a) { return holds_point(a) && a.p.dimension() == 2 && rows_through_point(a) == 1; }},
    {{contains}, "inside", [](A a) { return holds_point(a) && rows_through_point(a) == 0; }},
    {{contains}, "on-a-flat-set", [](A a) { return holds_point(a) && a.p.dimension() < 2; }},
    {{contains}, "on-the-line-of-an-edge", [](A a) { return !holds_point(a) && rows_through_point(a) > 0; }},
    {{contains}, "out-by-a-hair", [](A a) { return sticks_out_by_a_hair(point_of(a), a.p); }},
    {{maximize}, "at-one-vertex", [](A a) { return has_a_maximum(a) && !is_level_with_a_row(a); }},
    {{maximize}, "level-with-an-edge", [](A a) { return has_a_maximum(a) && is_level_with_a_row(a) && !is_level_with_a_ray(a); }},
    {{maximize}, "level-with-a-ray", [](A a) { return has_a_maximum(a) && is_level_with_a_ray(a); }},
    {{maximize}, "unbounded", [](A a) { return objective_of(a) != Ray{} && a.p.dimension() >= 0 && !has_a_maximum(a); }},
    {{maximize}, "zero-objective-on-the-plane", [](A a) { return objective_of(a) == Ray{} && a.p.rows().empty(); }},
    {{maximize}, "zero-objective", [](A a) { return objective_of(a) == Ray{} && !a.p.rays().empty(); }},
  };
  // clang-format on
  return all;
}

std::string named(Operation operation, std::string_view what) {
  return fmt::format("{}: {}", name(operation), what);
}

/// Of the result or, for a question, of its first operand.
std::string of_kind(Operation operation, Kind kind) {
  return named(operation, fmt::format("{}={}", signature(operation).gives_a_set ? "result" : "set",
                                      oracle::name(kind)));
}

std::string of_nesting(Operation outer, Operation inner) {
  return named(outer, fmt::format("of-{}", name(inner)));
}

}  // namespace

Marks operation_marks_of(const Request& request, std::span<const oracle::Set> taken,
                         const oracle::Set& result) {
  const Expression expression = expression_of(request);
  const Operation operation = expression.step.operation;
  const Asked asked{expression.step, request.operands.front(), taken.front(), taken.back(), result};
  Marks found{std::string(operation_mark).append(name(operation)),
              of_kind(operation, result.kind())};
  for (const Expression& inner : expression.operands) {
    if (!is_leaf(inner)) found.insert(of_nesting(operation, inner.step.operation));
  }
  // Large cases would take long, and are not needed for these.
  constexpr std::size_t heaviest = 200;
  if (weight(request.operands) > heaviest) return found;
  for (const OperationMark& mark : operation_marks()) {
    if (std::ranges::count(mark.operations, operation) != 0 && mark.is_in(asked))
      found.insert(named(operation, mark.name));
  }
  return found;
}

Marks feasible_operation_marks(const Promise& promise) {
  const std::vector<Operation> operations = operations_of(promise);
  Marks all;
  for (const Operation operation : operations) {
    for (std::size_t kind = 0; kind < oracle::kind_count; ++kind)
      all.insert(of_kind(operation, static_cast<Kind>(kind)));
    for (const OperationMark& mark : operation_marks()) {
      if (std::ranges::count(mark.operations, operation) != 0)
        all.insert(named(operation, mark.name));
    }
    for (const Operation inner : operations) {
      if (promise.depth > 1 && operation != Operation::widen && can_be_nested(inner))
        all.insert(of_nesting(operation, inner));
    }
  }
  return all;
}

}  // namespace hullcheck
