// The example of a TVPI domain, on random programs: beside PPL's general polyhedra, and beside a
// run.
#include "../../hull/tests/outside/tvpi.h"
#include "laws/convert.h"

#include <gtest/gtest.h>
#include <hullcheck/gate.h>

#include <array>
#include <ppl.hh>
#include <random>

namespace tvpi {
namespace {

namespace ppl = Parma_Polyhedra_Library;

constexpr Variable variables = 4;
constexpr unsigned programs = 60;
constexpr int statements = 10;

/// A guard a·u + b·v <= c, or an assignment u := b·v + c.
struct Statement {
  bool is_guard;
  Variable u;
  Variable v;
  int a;
  int b;
  int c;
};

Statement draw(std::mt19937& random) {
  const auto within = [&](int low, int high) {
    return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1));
  };
  const bool is_guard = within(0, 3) != 0;
  const Variable u = random() % variables;
  const Variable v = (u + (is_guard ? 1 + random() % (variables - 1) : random())) % variables;
  return {is_guard, u, v, within(-3, 3), within(-3, 3), within(-4, 12)};
}

Tvpi after(const Tvpi& value, const Statement& statement) {
  const auto& [is_guard, u, v, a, b, c] = statement;
  return is_guard ? value.assuming(u, v, {a, b, c}) : value.assigning(u, b, v, c);
}

/// The same states in both domains.
struct Both {
  Tvpi ours{variables, Over::rationals};
  ppl::C_Polyhedron theirs{variables};

  void run(std::mt19937& random) {
    for (int i = 0; i < statements; ++i) {
      const Statement statement = draw(random);
      ours = after(ours, statement).closed().closed();
      const ppl::Variable u(statement.u);
      const ppl::Variable v(statement.v);
      if (statement.is_guard)
        theirs.add_constraint(statement.a * u + statement.b * v <= statement.c);
      else
        theirs.affine_image(u, statement.b * v + statement.c);
    }
  }

  [[nodiscard]] Polyhedron theirs_on(Variable u, Variable v) const {
    ppl::Variables_Set others(ppl::Variable(0), ppl::Variable(variables - 1));
    others.erase(u);
    others.erase(v);
    ppl::C_Polyhedron pair(theirs);
    pair.remove_space_dimensions(others);
    std::vector<Inequality> rows;
    for (const ppl::Constraint& row : pair.minimized_constraints()) {
      const mpz_class a = row.coefficient(ppl::Variable(0));
      const mpz_class b = row.coefficient(ppl::Variable(1));
      const mpz_class c = row.inhomogeneous_term();
      rows.push_back({mpz_class(-a), mpz_class(-b), c});
      if (row.is_equality()) rows.push_back({a, b, mpz_class(-c)});
    }
    return Polyhedron(rows);
  }
};

void for_each_pair(const auto& check) {
  for (Variable u = 0; u < variables; ++u) {
    for (Variable v = u + 1; v < variables; ++v) check(u, v);
  }
}

TEST(Tvpi, EqualsGeneralPolyhedraUpToAJoinAndHoldsThemAfterIt) {
  for (unsigned seed = 0; seed < programs; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    Both one;
    Both other;
    const auto expect_equal = [&](Variable u, Variable v) {
      EXPECT_EQ(one.ours.on(u, v), one.theirs_on(u, v));
    };
    one.run(random);
    for_each_pair(expect_equal);
    other.run(random);
    one.ours = one.ours.joining(other.ours);
    one.theirs.poly_hull_assign(other.theirs);
    for_each_pair(expect_equal);
    one.run(random);
    for_each_pair([&](Variable u, Variable v) {
      EXPECT_TRUE(includes(one.ours.on(u, v), one.theirs_on(u, v)));
    });
  }
}

TEST(Tvpi, OverTheIntegersHoldsEachStateOfARunAndKnowsMore) {
  int tighter = 0;
  for (unsigned seed = 0; seed < programs; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::array<long, variables> state{1, -2, 0, 3};
    Tvpi integers(variables, Over::integers);
    Tvpi rationals(variables, Over::rationals);
    for (int i = 0; i < statements; ++i) {
      const Statement statement = draw(random);
      const auto& [is_guard, u, v, a, b, c] = statement;
      if (is_guard && a * state[u] + b * state[v] > c) continue;
      if (!is_guard) state[u] = b * state[v] + c;
      integers = after(integers, statement);
      rationals = after(rationals, statement);
    }
    for_each_pair([&](Variable u, Variable v) {
      EXPECT_TRUE(contains(integers.on(u, v), hull2d::Point{state[u], state[v]}));
      EXPECT_TRUE(includes(rationals.on(u, v), integers.on(u, v)));
      tighter += rationals.on(u, v) != integers.on(u, v);
    });
  }
  EXPECT_GT(tighter, 0);
}

/// The gate sees the pair (x, y). Each row is told to two other variables, which are tied to those,
/// so that it comes to the pair only by composition.
hullcheck::Domain<Tvpi> pair_of_four() {
  enum : Variable { x, y, next_x, twice_y };
  const auto tied = [](const Tvpi& value) {
    return value.assigning(next_x, 1, x, 1).assigning(twice_y, 2, y, 0);
  };
  const auto meet = [](Tvpi value, std::span<const Inequality> rows) {
    for (const auto& [a, b, c] : rows)
      value = value.assuming(next_x, twice_y, {2 * a, b, 2 * (c + a)}).closed();
    return value;
  };
  return {
      .from_rows =
          [=](const hullcheck::Rows& rows) {
            return meet(tied({variables, Over::rationals}), hullcheck::to_library(rows));
          },
      .answer =
          [](const Tvpi& value) { return hullcheck::to_oracle(value.on(x, y).inequalities()); },
      .hull = [](const Tvpi& p, const Tvpi& q) { return p.joining(q); },
      .intersect = [=](const Tvpi& p, const Tvpi& q) { return meet(p, q.on(x, y).inequalities()); },
      .includes = [](const Tvpi& p, const Tvpi& q) { return p.joining(q) == p; },
      .is_empty =
          [](const Tvpi& value) { return value.on(x, twice_y).kind() == hull2d::Kind::empty; },
      .forget =
          [=](const Tvpi& value, hullcheck::Variable free) {
            return tied(free == hullcheck::Variable::x ? value.forgetting(x) : value.forgetting(y));
          }};
}

TEST(Tvpi, OnePairPassesTheGateAndFailsIfAnotherIsReadInItsPlace) {
  const hullcheck::GateOptions options{.promise = {.max_bits = 64, .max_rows = 12, .depth = 2},
                                       .seed = 1,
                                       .cases = 500,
                                       .look_on = 0};
  hullcheck::Domain<Tvpi> domain = pair_of_four();
  const hullcheck::GateResult result = hullcheck::gate(domain, options);
  EXPECT_TRUE(result.ok) << result.text;
  domain.answer = [](const Tvpi& value) {
    return hullcheck::to_oracle(value.on(2, 1).inequalities());
  };
  EXPECT_FALSE(hullcheck::gate(domain, options).ok);
}

}  // namespace
}  // namespace tvpi
