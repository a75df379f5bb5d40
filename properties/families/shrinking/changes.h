// What the parts of the shrinker share.
#pragma once

#include "shrinking/shrinking.h"

namespace hullcheck {

/// Only so many rows or points get changes of their own. Drops bring the others within that.
inline constexpr std::size_t most_changed_singly = 16;

/// Zero, then fewer and fewer bits dropped, then only the top bit kept, then one less.
std::vector<mpz_class> smaller_numbers(const mpz_class& value);

/// The whole part, and then smaller numerators.
std::vector<mpq_class> simpler_fractions(const mpq_class& value);

/// Drops runs of the rows, points or rays of each operand, the longer first.
void add_drops(const Request& request, Simplifications& all);
/// For operands that are all rows.
void add_changes_of_rows(const Request& request, Simplifications& all);
/// For operands that are all generators.
void add_changes_of_points(const Request& request, Simplifications& all);
/// For a floating-point type.
void add_shorter_decimals(const Request& request, Numbers numbers, Simplifications& all);

/// Of the arguments of the request's own steps.
void add_changes_of_steps(const Request& request, Simplifications& all);

/// Of the steps of the library's laws.
void add_changes_of_laws(const Request& request, Simplifications& all);

}  // namespace hullcheck
