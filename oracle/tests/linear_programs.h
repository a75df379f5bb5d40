// A second opinion for the oracle's tests, from CGAL's exact simplex solver.
#pragma once

#include <oracle/oracle.h>

#include <optional>

namespace oracle::lp {

struct Optimum {
  bool feasible = false;
  std::optional<mpq_class> value;  ///< Absent if infeasible or unbounded.
};

/// Maximises a·x + b·y over `rows`.
Optimum maximize(const Rows& rows, const mpz_class& a, const mpz_class& b);

/// Whether every solution of `rows` satisfies `row`.
bool implies(const Rows& rows, const Row& row);

}  // namespace oracle::lp
