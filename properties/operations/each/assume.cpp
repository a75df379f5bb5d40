// The closed hull of the points that pass a test.
#include <oracle/lattice.h>

#include "operations/situations.h"

namespace hullcheck {
namespace {

const Condition& test_of(const Applied& applied) { return std::get<Condition>(applied.argument); }

oracle::Set side_of(const oracle::Set& set, const Row& row) {
  return meet(set, oracle::Set(Rows{row}));
}

oracle::Set passing(const Applied& applied) {
  const auto& [row, relation] = test_of(applied);
  const bool has_some_under = applied.p.point_outside(opposite(row)).has_value();
  const bool has_some_over = applied.p.point_outside(row).has_value();
  switch (relation) {
    case Relation::at_most:
      return side_of(applied.p, row);
    case Relation::under:
      return has_some_under ? side_of(applied.p, row) : empty_set();
    case Relation::equal:
      return side_of(side_of(applied.p, row), opposite(row));
    case Relation::unequal:
      return has_some_under || has_some_over ? applied.p : empty_set();
  }
  return applied.p;
}

oracle::Set passing_integers(const Applied& applied) {
  const auto& [row, relation] = test_of(applied);
  if (relation == Relation::at_most || relation == Relation::equal) return passing(applied);
  const auto strictly = [&](const Row& side) {
    return integer_hull(side_of(applied.p, {side.a, side.b, side.c - 1}));
  };
  return relation == Relation::under
             ? strictly(row)
             : oracle::Set::hull(std::array{strictly(row), strictly(opposite(row))});
}

/// Under a tolerance, the test is one more operand of an intersection.
Bounds bounds_of_assumption(const Moved& moved) {
  const Bounds& p = moved.p;
  Bounds exact{passing({moved.argument, p.least, p.least}),
               passing({moved.argument, p.most, p.most}), p.blur};
  const auto& [row, relation] = std::get<Condition>(moved.argument);
  if (moved.move.is_none() || relation == Relation::unequal) return exact;
  const oracle::Set test(relation == Relation::equal ? Rows{row, opposite(row)} : Rows{row});
  Bounds met = intersection_of(p, {test, test}, moved.move);
  if (is_empty(exact.least)) met.least = exact.least;
  return met;
}

bool is_at_an_end(const Asked& asked, Relation relation) {
  const auto& [a, b, c] = test_of(asked).row;
  return test_of(asked).relation == relation &&
         (asked.p.maximum(a, b) == mpq_class(c) || asked.p.maximum(-a, -b) == mpq_class(-c));
}

bool has_a_negative_remainder(const Asked& asked) {
  const auto& [a, b, c] = test_of(asked).row;
  return (a != 0 || b != 0) && c < 0 && c % gcd(a, b) != 0;
}

bool has_a_wide_constant(const Asked& asked, std::size_t least_bits) {
  return bits_in(test_of(asked).row.c) == least_bits ||
         bits_in(test_of(asked).row.c) == least_bits + 1;
}

}  // namespace

Operation assume_operation() {
  constexpr std::size_t short_word = 31;
  constexpr std::size_t word = 63;
  return {
      .signature = {.name = "assume", .sets = 1, .takes = Condition{}},
      .rule = SetRule{.truth = passing,
                      .bounds = bounds_of_assumption,
                      .truth_over_integers = passing_integers},
      .situations = {
          {"at-most-at-an-end", [](const Asked& a) { return is_at_an_end(a, Relation::at_most); }},
          {"under-at-an-end", [](const Asked& a) { return is_at_an_end(a, Relation::under); }},
          {"equal-at-an-end", [](const Asked& a) { return is_at_an_end(a, Relation::equal); }},
          {"unequal-at-an-end", [](const Asked& a) { return is_at_an_end(a, Relation::unequal); }},
          {"negative-constant-with-a-remainder", has_a_negative_remainder},
          {"no-variable", [](const Asked& a) { return is_trivial(test_of(a).row); }},
          {"end-of-32-bits", [](const Asked& a) { return has_a_wide_constant(a, short_word); }},
          {"end-of-64-bits", [](const Asked& a) { return has_a_wide_constant(a, word); }}}};
}

}  // namespace hullcheck
