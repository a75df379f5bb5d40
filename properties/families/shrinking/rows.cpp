// Simpler rows.
#include <algorithm>
#include <array>

#include "shrinking/changes.h"

namespace hullcheck {
namespace {

using Column = mpz_class Row::*;
constexpr std::array<Column, 3> columns{&Row::a, &Row::b, &Row::c};

Simplification for_all_rows(const std::function<void(Row&)>& change) {
  return [change](Request& request) {
    for (Description& operand : request.operands)
      std::ranges::for_each(std::get<Rows>(operand), change);
  };
}

Simplification move_all(const Affine& map) {
  return [map](Request& request) {
    for (Description& operand : request.operands) operand = map(std::get<Rows>(operand));
    for (auto& [place, form] : request.forms) form.shift.reset();
  };
}

/// Makes two rows the axes, and then scales each axis by a third row. That undoes any affine map.
void add_changes_of_frame(const Rows& rows, Simplifications& all) {
  const auto add = [&](const Affine& map) { all.push_back(move_all(map)); };
  for (const Row& r : rows) {
    for (const Row& s : rows) {
      if (r.a * s.b > r.b * s.a)
        add({.xx = r.a, .xy = r.b, .yx = s.a, .yy = s.b, .tx = -r.c, .ty = -s.c});
    }
    const mpz_class a = r.a == 0 ? 1 : r.a;
    const mpz_class b = r.b == 0 ? 1 : r.b;
    const mpz_class c = r.c == 0 ? 1 : mpz_class(abs(r.c));
    add({.xx = a, .yy = b, .divisor = c});
    add({.xx = a, .yy = c, .divisor = c});
    add({.xx = c, .yy = b, .divisor = c});
    if (r.a != 0) add({.xx = r.a, .xy = r.b, .tx = -r.c});
    if (r.b != 0) add({.yx = r.a, .yy = r.b, .ty = -r.c});
  }
  for (const int k : {1, -1}) {
    for (const Affine& map : {Affine{.xy = k}, Affine{.yx = k}, Affine{.tx = k}, Affine{.ty = k}})
      add(map);
  }
}

/// Copies and opposites of `row` change with it, so that equalities and shared edges survive.
void add_smaller_numbers(const Row& row, Simplifications& all) {
  for (const Column column : columns) {
    for (const mpz_class& value : smaller_numbers(row.*column)) {
      all.push_back(for_all_rows([row, column, value](Row& other) {
        if (other == row) {
          other.*column = value;
        } else if (other == opposite(row)) {
          other.*column = -value;
        }
      }));
    }
  }
}

}  // namespace

void add_changes_of_rows(const Request& request, Simplifications& all) {
  constexpr std::size_t bits_of_a_small_row = 4;
  Rows rows;
  for (std::size_t side = 0; side < request.operands.size(); ++side) {
    all.emplace_back([=](Request& other) {
      other.operands[side] = oracle::Set::of(other.operands[side]).rows();
    });
    std::ranges::copy(std::get<Rows>(request.operands[side]), std::back_inserter(rows));
  }
  all.push_back(move_all({}));
  for (std::size_t drop = std::max<std::size_t>(bit_width(rows), 1) - 1; drop > 0; drop /= 2) {
    const mpz_class divisor = mpz_class(1) << drop;
    all.push_back(for_all_rows([divisor](Row& row) {
      if (bit_width(Rows{row}) <= bits_of_a_small_row) return;
      for (const Column column : columns) row.*column /= divisor;
    }));
  }
  rows.resize(std::min(rows.size(), most_changed_singly));
  add_changes_of_frame(rows, all);
  for (const Row& row : rows) add_smaller_numbers(row, all);
}

}  // namespace hullcheck
