// Rows into and out of isl.
#pragma once

#include <hullcheck/sets.h>
#include <isl/constraint.h>
#include <isl/set.h>
#include <isl/val_gmp.h>

#include <string>

namespace hullcheck {

/// In isl's notation, on the variables x and y.
inline std::string condition_of(const Rows& rows) {
  std::string text = "true";
  for (const auto& [a, b, c] : rows)
    text += " and " + a.get_str() + "*x + " + b.get_str() + "*y <= " + c.get_str();
  return text;
}

inline mpz_class taken(isl_val* value) {
  mpz_class number;
  isl_val_get_num_gmp(value, number.get_mpz_t());
  isl_val_free(value);
  return number;
}

inline isl_stat add_row(isl_constraint* constraint, void* rows) {
  const Row row{-taken(isl_constraint_get_coefficient_val(constraint, isl_dim_set, 0)),
                -taken(isl_constraint_get_coefficient_val(constraint, isl_dim_set, 1)),
                taken(isl_constraint_get_constant_val(constraint))};
  static_cast<Rows*>(rows)->push_back(row);
  if (isl_constraint_is_equality(constraint) == isl_bool_true)
    static_cast<Rows*>(rows)->push_back({-row.a, -row.b, -row.c});
  isl_constraint_free(constraint);
  return isl_stat_ok;
}

/// Frees the set.
inline Rows taken(isl_basic_set* set) {
  Rows rows;
  isl_basic_set_foreach_constraint(set, add_row, &rows);
  isl_basic_set_free(set);
  return rows;
}

}  // namespace hullcheck
