// Queries beside the least that they could cost, and an analyser's operations beside PPL's.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <hull2d/hull2d.h>

#include <ppl.hh>

#include "bench/suite.h"
#include "bench/workloads.h"
#include "laws/convert.h"

namespace hullcheck::bench {
namespace {

namespace ppl = Parma_Polyhedra_Library;
using benchmark::DoNotOptimize;
using hull2d::Polyhedron;

constexpr std::size_t count = 512;

template <class Set>
struct Operands {
  Set p;
  Set q;
  Set joined;
};

std::vector<Operands<Polyhedron>> our_operands(std::size_t rows) {
  std::vector<Operands<Polyhedron>> all;
  for (const Pair& pair : polygons(count, rows)) {
    const Polyhedron p(to_library(pair[0]));
    const Polyhedron q(to_library(pair[1]));
    all.push_back({p, q, hull(p, q)});
  }
  return all;
}

ppl::C_Polyhedron to_ppl(const Polyhedron& set) {
  ppl::C_Polyhedron result(2);
  for (const auto& [a, b, c] : to_oracle(set.inequalities()))
    result.add_constraint(a * ppl::Variable(0) + b * ppl::Variable(1) <= c);
  result.minimized_constraints();
  result.minimized_generators();
  return result;
}

/// Meets a relation on (x, y) with one on (y, z) in three dimensions, and projects y away.
void compose_in_space(ppl::C_Polyhedron& first, const ppl::C_Polyhedron& second) {
  const ppl::Variable y(1);
  const ppl::Variable z(2);
  first.add_space_dimensions_and_embed(1);
  for (const ppl::Constraint& row : second.minimized_constraints())
    first.add_constraint(row.coefficient(ppl::Variable(0)) * y + row.coefficient(y) * z +
                             row.inhomogeneous_term() >=
                         0);
  first.remove_space_dimensions(ppl::Variables_Set(y));
}

void register_ours(const std::string& name, std::size_t rows, const auto& work) {
  register_steps(name, count, [=] {
    return [=, all = our_operands(rows)](std::size_t i) { DoNotOptimize(work(all[i])); };
  });
}

/// `theirs` changes a copy of one operand, and its result is brought to minimal rows, as ours is.
void register_both(std::string_view operation, std::size_t rows, const auto& ours,
                   const auto& theirs) {
  const std::string prefix = fmt::format("operations/{}-{:02}/", operation, rows);
  register_ours(prefix + "hull2d", rows, ours);
  register_steps(prefix + "PPL", count, [=] {
    std::vector<Operands<ppl::C_Polyhedron>> all;
    for (const auto& [p, q, joined] : our_operands(rows))
      all.push_back({to_ppl(p), to_ppl(q), to_ppl(joined)});
    return [=](std::size_t i) {
      ppl::C_Polyhedron result(all[i].p);
      theirs(result, all[i]);
      DoNotOptimize(&result.minimized_constraints());
    };
  });
}

/// The floor of a query is the time to copy its answer.
void register_query(std::string_view query, auto work) {
  const std::string prefix = fmt::format("queries/{}/", query);
  register_ours(prefix + "hull2d", 8, work);
  register_steps(prefix + "copy", count, [=] {
    std::vector<decltype(work(std::declval<const Operands<Polyhedron>&>()))> answers;
    for (const auto& operands : our_operands(8)) answers.push_back(work(operands));
    return [=](std::size_t i) {
      auto copy = answers[i];
      DoNotOptimize(copy);
    };
  });
}

void register_queries() {
  register_query("generators", [](auto& o) { return o.p.generators(); });
  register_query("maximize", [](auto& o) { return maximize(o.p, 3, -7); });
  for (const std::string name : {"includes-yes", "includes-no"}) {
    register_ours("queries/" + name + "/hull2d", 8, [yes = name.ends_with("yes")](auto& o) {
      return includes(yes ? o.joined : o.q, o.p);
    });
    register_ours("queries/" + name + "/hull", 8, [](auto& o) { return hull(o.p, o.q); });
  }
  for (const std::size_t rows : {8U, 64U, 512U}) {
    register_ours(
        fmt::format("queries/contains-{:03}/hull2d", rows), rows,
        [point = hull2d::Point{mpq_class(1, 3), 1}](auto& o) { return contains(o.p, point); });
  }
}

}  // namespace

void register_operations() {
  ppl::restore_pre_PPL_rounding();
  register_queries();
  const hull2d::AffineMap map({2, 3, 1}, {0, 1, 0});
  const ppl::Variable x(0);
  const ppl::Linear_Expression form = 2 * x + 3 * ppl::Variable(1) + 1;
  for (const std::size_t rows : {8U, 40U}) {
    register_both(
        "image", rows, [=](auto& o) { return image(o.p, map); },
        [=](auto& set, auto&) { set.affine_image(x, form); });
    register_both(
        "preimage", rows, [=](auto& o) { return preimage(o.p, map); },
        [=](auto& set, auto&) { set.affine_preimage(x, form); });
    register_both(
        "widen", rows, [](auto& o) { return widen(o.p, o.q); },
        [](auto& set, auto& o) {
          set.poly_hull_assign(o.q);
          set.H79_widening_assign(o.p);
        });
    register_both(
        "convex-union", rows, [](auto& o) { return is_union_convex(o.p, o.q); },
        [](auto& set, auto& o) { set.poly_hull_assign_if_exact(o.q); });
    register_both(
        "compose", rows, [](auto& o) { return compose(o.p, o.q); },
        [](auto& set, auto& o) { compose_in_space(set, o.q); });
    const auto alone = [&](std::string_view name, auto work) {
      register_ours(fmt::format("operations/{}-{:02}/hull2d", name, rows), rows, work);
    };
    alone("sum", [](auto& o) { return minkowski_sum(o.p, o.q); });
    register_steps(fmt::format("operations/sum-{:02}/CGAL", rows), count,
                   [=] { return sums_by_cgal(count, rows); });
    alone("difference", [](auto& o) { return minkowski_difference(o.joined, o.p); });
    alone("hull", [](auto& o) { return hull(o.p, o.q); });
    alone("area", [](auto& o) { return area(o.p); });
    register_steps(fmt::format("operations/area-{:02}/CGAL", rows), count,
                   [=] { return areas_by_cgal(count, rows); });
    alone("simplify", [=](auto& o) { return simplify_outward(o.p, rows / 2); });
    alone("round", [](auto& o) { return round_outward(o.joined, 12); });

    alone("incidence", [](auto& o) { return incidence(o.p); });
  }
}

}  // namespace hullcheck::bench
