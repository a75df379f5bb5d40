// The example of a TVPI domain beside PPL's octagons, on one program.
#include <benchmark/benchmark.h>
#include <ppl.hh>

#include "../../hull/tests/outside/tvpi.h"
#include "bench/suite.h"

namespace hullcheck::bench {
namespace {

namespace ppl = Parma_Polyhedra_Library;
using tvpi::Tvpi;
using Octagon = ppl::Octagonal_Shape<mpq_class>;

// for (all but size = 0; v1 < size;) each of those += its stride, which is 1, 2 or 3.
constexpr tvpi::Variable variables = 20;
constexpr tvpi::Variable size = 0;
constexpr tvpi::Variable counter = 1;

int stride_of(tvpi::Variable v) { return 1 + static_cast<int>((v - counter) % 3); }

Tvpi by_tvpi() {
  Tvpi entry = Tvpi(variables, tvpi::Over::rationals).assuming(size, counter, {-1, 0, 0});
  for (tvpi::Variable v = counter; v < variables; ++v) entry = entry.assigning(v, 0, size, 0);
  return invariant(entry, [](const Tvpi& head) {
    Tvpi state = head.assuming(counter, size, {1, -1, -1});
    for (tvpi::Variable v = counter; v < variables; ++v)
      state = state.assigning(v, 1, v, stride_of(v));
    return state;
  });
}

/// With the steps of `tvpi::invariant`.
Octagon by_octagons() {
  Octagon entry(variables);
  entry.add_constraint(ppl::Variable(size) >= 0);
  for (tvpi::Variable v = counter; v < variables; ++v)
    entry.affine_image(ppl::Variable(v), ppl::Linear_Expression(0));
  const auto joined = [&](Octagon state) {
    state.add_constraint(ppl::Variable(counter) + 1 <= ppl::Variable(size));
    for (tvpi::Variable v = counter; v < variables; ++v)
      state.affine_image(ppl::Variable(v), ppl::Variable(v) + stride_of(v));
    state.upper_bound_assign(entry);
    return state;
  };
  for (Octagon head = joined(entry);;) {
    Octagon next = joined(head);
    next.upper_bound_assign(head);
    next.widening_assign(head);
    if (next == head) return joined(head);
    head = next;
  }
}

}  // namespace

void register_tvpi() {
  register_steps("operations/tvpi-20-variables/hull2d", 1,
                 [] { return [](std::size_t) { benchmark::DoNotOptimize(by_tvpi()); }; });
  register_steps("operations/tvpi-20-variables/PPL", 1,
                 [] { return [](std::size_t) { benchmark::DoNotOptimize(by_octagons()); }; });
}

}  // namespace hullcheck::bench
