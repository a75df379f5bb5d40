// The canonical form, and the algebra of hulls.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <hullcheck/numbers.h>

#include "laws/convert.h"
#include "laws/properties.h"
#include "model/floating.h"

namespace hullcheck {
namespace {

/// The engine's hull of the first operand and the last.
Polyhedron pair_hull(const Trial& trial) {
  return trial.operands.size() == 2 ? trial.result : trial.hull(trial.p(), trial.q());
}

}  // namespace

Flaw canonical_form(Trial& trial) {
  for (std::size_t i = 0; i < trial.operands.size(); ++i) {
    const std::string what = fmt::format("operand {}", i + 1);
    if (Flaw v = expect_set(what, trial.operands[i], trial.truth.operands[i])) return v;
  }
  return expect_set("the hull", trial.result, trial.truth.result);
}

Flaw engines_agree(Trial& trial) {
  const Engine other = trial.engine == Engine::fast ? Engine::paper : Engine::fast;
  return expect_same("the other engine's hull", trial.library.hull(trial.p(), trial.q(), other),
                     pair_hull(trial));
}

Flaw commutativity(Trial& trial) {
  return expect_same("hull(B, A)", trial.hull(trial.q(), trial.p()), pair_hull(trial));
}

Flaw associativity(Trial& trial) {
  for (const Description& third : trial.given_sets()) {
    const Polyhedron r = trial.build(third);
    const Polyhedron left = trial.hull(pair_hull(trial), r);
    const Polyhedron right = trial.hull(trial.p(), trial.hull(trial.q(), r));
    if (Flaw v = expect_same("hull(A, hull(B, C))", right, left)) return v;
    const Polyhedron at_once =
        trial.library.hull_of_all(std::array{r, trial.p(), trial.q()}, trial.engine);
    if (Flaw v = expect_same("hull(C, A, B)", at_once, left)) return v;
  }
  return {};
}

Flaw idempotence(Trial& trial) {
  return expect_same("hull(A, A)", trial.hull(trial.p(), trial.p()), trial.p());
}

Flaw identity(Trial& trial) {
  for (const Description& given : trial.given_sets()) {
    if (oracle::Set::of(given).kind() != Kind::empty) continue;
    const Polyhedron none = trial.build(given);
    if (Flaw v = expect_same("hull(A, empty)", trial.hull(trial.p(), none), trial.p())) return v;
    if (Flaw v = expect_same("hull(empty, B)", trial.hull(none, trial.q()), trial.q())) return v;
  }
  return {};
}

Flaw monotonicity(Trial& trial) {
  for (const Description& cut : trial.given_sets()) {
    Rows part = trial.truth.operands.front().rows();
    std::ranges::copy(rows_of(cut), std::back_inserter(part));
    const Rows smaller = to_oracle(trial.hull(trial.build(part), trial.q()).inequalities());
    const Rows larger = to_oracle(pair_hull(trial).inequalities());
    if (const auto point = oracle::Set(smaller).point_outside(larger)) {
      return Breach{fmt::format("cutting A with {} adds {} to the hull", shown(cut), shown(*point)),
                    smaller, larger, point};
    }
  }
  return {};
}

Flaw affine_maps(Trial& trial) {
  for (const Step& step : trial.arguments) {
    const Affine* const given = std::get_if<Affine>(&step.argument);
    if (given == nullptr || given->is_singular()) continue;
    const Affine& map = *given;
    const auto image = [&](const Polyhedron& set) { return map(to_oracle(set.inequalities())); };
    const Polyhedron got = trial.hull(trial.build(image(trial.p())), trial.build(image(trial.q())));
    const oracle::Set expected(image(pair_hull(trial)));
    if (Flaw v = expect_set("the hull of the images", got, expected)) return v;
  }
  return {};
}

Flaw any_spelling(Trial& trial) {
  for (const Description& written : trial.given_sets()) {
    const oracle::Set set = oracle::Set::of(written);
    const Polyhedron value = trial.build(written);
    Flaw v = expect_set("the set", value, set);
    if (!v && set == trial.truth.operands.front()) v = expect_same("A", value, trial.p());
    if (!v) continue;
    v->cause += ", when written as " + shown(written);
    return v;
  }
  return {};
}

Flaw exact_doubles(Trial& trial) {
  for (const Step& step : trial.arguments) {
    if (!std::holds_alternative<PlainNumbers>(step.argument)) continue;
    const auto& value = std::get<PlainNumbers>(step.argument);
    const auto is_double = [](const mpq_class& one) { return holds(Numbers::doubles, one); };
    if (std::ranges::count_if(value, is_double) != 3 || value.size() != 3) continue;
    const std::array given{value[0].get_d(), value[1].get_d(), value[2].get_d()};
    const Rows expected{lowest_terms(whole_row(value[0], value[1], value[2]))};
    const Rows got{to_oracle(trial.library.from_doubles(given[0], given[1], given[2]))};
    if (got != expected)
      return Breach{fmt::format("from_doubles({}) is wrong", fmt::join(given, ", ")), got,
                    expected};
  }
  return {};
}

}  // namespace hullcheck
