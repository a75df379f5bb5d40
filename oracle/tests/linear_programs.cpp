#include "linear_programs.h"

#include <CGAL/Gmpz.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

namespace oracle::lp {

Optimum maximize(const Rows& rows, const mpz_class& a, const mpz_class& b) {
  const auto exact = [](const mpz_class& value) { return CGAL::Gmpz(value.get_mpz_t()); };
  CGAL::Quadratic_program<CGAL::Gmpz> program(CGAL::SMALLER, false, 0, false, 0);
  int index = 0;
  for (const Row& row : rows) {
    program.set_a(0, index, exact(row.a));
    program.set_a(1, index, exact(row.b));
    program.set_b(index++, exact(row.c));
  }
  program.set_c(0, exact(-a));
  program.set_c(1, exact(-b));
  const auto solution = CGAL::solve_linear_program(program, CGAL::Gmpz());
  if (!solution.is_optimal()) return {solution.is_unbounded(), std::nullopt};
  const auto value = solution.objective_value();
  return {true,
          -mpq_class(mpz_class(value.numerator().mpz())) / mpz_class(value.denominator().mpz())};
}

bool implies(const Rows& rows, const Row& row) {
  const Optimum best = maximize(rows, row.a, row.b);
  return !best.feasible || (best.value && *best.value <= row.c);
}

}  // namespace oracle::lp
