#include "generators/shrinking.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "generators/affine.h"

namespace hullcheck {
namespace {

using Column = mpz_class Row::*;
constexpr std::array<Column, 3> columns{&Row::a, &Row::b, &Row::c};

Rows& rows_at(Input& input, std::size_t side) { return std::get<Rows>(input.operands[side]); }

Step for_all_rows(const std::function<void(Row&)>& change) {
  return [change](Input& input) {
    for (Description& operand : input.operands)
      std::ranges::for_each(std::get<Rows>(operand), change);
  };
}

Step move_all(const Affine& map) {
  return [map](Input& input) {
    for (Description& operand : input.operands) operand = map(std::get<Rows>(operand));
  };
}

void add_drops(std::size_t side, std::size_t size, std::vector<Step>& steps) {
  for (std::size_t length = size; length > 0; length /= 2) {
    for (std::size_t first = 0; first + length <= size; first += length) {
      steps.emplace_back([=](Input& input) {
        Rows& rows = rows_at(input, side);
        const auto start = rows.begin() + static_cast<std::ptrdiff_t>(first);
        rows.erase(start, start + static_cast<std::ptrdiff_t>(length));
      });
    }
  }
  steps.emplace_back(
      [=](Input& input) { rows_at(input, side) = oracle::Set(rows_at(input, side)).rows(); });
}

/// Makes two rows the axes, and then scales each axis by a third row. That undoes any affine map.
void add_changes_of_frame(const Rows& all, std::vector<Step>& steps) {
  for (const Row& r : all) {
    for (const Row& s : all) {
      if (r.a * s.b > r.b * s.a) steps.push_back(move_all({r.a, r.b, s.a, s.b, -r.c, -s.c}));
    }
    const mpz_class a = r.a == 0 ? 1 : r.a;
    const mpz_class b = r.b == 0 ? 1 : r.b;
    const mpz_class c = r.c == 0 ? 1 : mpz_class(abs(r.c));
    for (const Affine& map :
         {Affine{a, 0, 0, b, 0, 0, c}, Affine{a, 0, 0, c, 0, 0, c}, Affine{c, 0, 0, b, 0, 0, c}}) {
      steps.push_back(move_all(map));
    }
    if (r.a != 0) steps.push_back(move_all({r.a, r.b, 0, 1, -r.c, 0}));
    if (r.b != 0) steps.push_back(move_all({1, 0, r.a, r.b, 0, -r.c}));
  }
  for (const int k : {1, -1}) {
    for (const Affine& map :
         {Affine{1, k, 0, 1}, Affine{1, 0, k, 1}, Affine::shift(k, 0), Affine::shift(0, k)}) {
      steps.push_back(move_all(map));
    }
  }
}

/// Zero, then fewer and fewer bits dropped, then only the top bit kept, then one less.
std::vector<mpz_class> smaller_numbers(const mpz_class& value) {
  if (value == 0) return {};
  std::vector<mpz_class> smaller{0, sgn(value)};
  const std::size_t bits = mpz_sizeinbase(value.get_mpz_t(), 2);
  for (std::size_t drop = bits / 2; drop > 0; drop /= 2) {
    smaller.emplace_back(value / (mpz_class(1) << drop));
  }
  smaller.emplace_back(sgn(value) * (mpz_class(1) << (bits - 1)));
  if (bits <= 8) smaller.emplace_back(value - sgn(value));
  return smaller;
}

/// Copies and opposites of `row` change with it, so that equalities and shared edges survive.
void add_smaller_numbers(const Row& row, std::vector<Step>& steps) {
  for (const Column column : columns) {
    for (const mpz_class& value : smaller_numbers(row.*column)) {
      steps.push_back(for_all_rows([row, column, value](Row& other) {
        if (other == row) {
          other.*column = value;
        } else if (other == opposite(row)) {
          other.*column = -value;
        }
      }));
    }
  }
}

auto complexity(const Input& input) {
  std::size_t as_generators = 0;
  std::size_t count = 0;
  std::size_t bits = 0;
  mpz_class total;
  for (const Description& operand : input.operands) {
    const Rows* const rows = std::get_if<Rows>(&operand);
    if (rows == nullptr) ++as_generators;
    for (std::size_t i = 0; rows != nullptr && i < rows->size(); ++i, ++count) {
      for (const Column column : columns) {
        bits += mpz_sizeinbase(((*rows)[i].*column).get_mpz_t(), 2);
        total += abs((*rows)[i].*column);
      }
    }
  }
  return std::tuple(as_generators, input.operands.size(), count, bits, total);
}

}  // namespace

std::vector<Step> shrinking_steps(const Input& input) {
  if (std::get<0>(complexity(input)) != 0) {
    return {[](Input& other) {
      for (Description& operand : other.operands) operand = rows_of(operand);
    }};
  }
  std::vector<Step> steps;
  Rows all;
  for (std::size_t side = 0; side < input.operands.size(); ++side) {
    if (input.operands.size() > 2) {
      steps.emplace_back([side](Input& other) {
        other.operands.erase(other.operands.begin() + static_cast<std::ptrdiff_t>(side));
      });
    }
    const Rows& rows = std::get<Rows>(input.operands[side]);
    add_drops(side, rows.size(), steps);
    all.insert(all.end(), rows.begin(), rows.end());
  }
  steps.push_back(move_all({}));
  for (std::size_t drop = bit_width(all) - (all.empty() ? 0 : 1); drop > 0; drop /= 2) {
    const mpz_class divisor = mpz_class(1) << drop;
    steps.push_back(for_all_rows([divisor](Row& row) {
      if (bit_width({row}) <= 4) return;
      for (const Column column : columns) row.*column /= divisor;
    }));
  }
  all.resize(std::min<std::size_t>(all.size(), 16));
  add_changes_of_frame(all, steps);
  for (const Row& row : all) add_smaller_numbers(row, steps);
  return steps;
}

bool is_simpler(const Input& input, const Input& than) {
  return complexity(input) < complexity(than);
}

}  // namespace hullcheck
