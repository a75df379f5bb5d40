#include "operations/widening.h"

#include <fmt/format.h>

#include <algorithm>

#include "cases/promises.h"
#include "cases/templates.h"
#include "cases/writing.h"

namespace hullcheck {
namespace {

/// Enough for a widening that stops at each power of two in a word, on either side of zero.
constexpr int most_rounds = 200;

/// A closed form would undo some widenings, so rows stay as they were written if they can.
Rows rows_to_send(const Description& answer, const Promise& promise) {
  Rows rows = rows_of(answer);
  const oracle::Set set(rows);
  if (promise.shape && !has_shape(rows, *promise.shape)) return best_around(set, *promise.shape);
  return promise.clean_operands ? set.rows() : rows;
}

/// The rows with that `normal`, or else all, are moved out by one unit.
Rows grown(Rows rows, const std::optional<Ray>& normal) {
  for (Row& row : rows) {
    if (!normal || has_normal(row, *normal)) row.c += std::max<mpz_class>(abs(row.a), abs(row.b));
  }
  return rows;
}

}  // namespace

Verdict termination(const Description& first_answer, const Promise& promise,
                    const AskForWidening& ask) {
  Rows current = rows_to_send(first_answer, promise);
  const Rows bounds = oracle::Set(current).rows();
  if (bounds.empty() || is_trivial(bounds.front())) return {};
  // Which bound it is varies from case to case.
  const Row& chosen = bounds[bit_width(bounds) % bounds.size()];
  for (const std::optional<Ray>& normal : {std::optional(Ray{chosen.a, chosen.b}), {}}) {
    const Rows start = current;
    for (int round = 0;; ++round) {
      const Rows next = grown(current, normal);
      if (oracle::Set(next) == oracle::Set(current)) break;
      if (round == most_rounds) {
        const std::string moved = normal ? "its bound towards " + shown(*normal) : "each bound";
        return Failure{fmt::format(
            "the widening of a set by itself with {} moved out by 1 still grows after {} rounds: "
            "from {{{}}} to {{{}}}",
            moved, most_rounds, shown(start, {promise.numbers}),
            shown(current, {promise.numbers}))};
      }
      Request request{.operands = as_sent({current, next}, promise),
                      .expression = Expression{{Operation::widen}, {{}, {}}}};
      if (!fit_to(promise, request)) return {};
      const std::optional<Description> answer = ask(request);
      if (!answer) return {};
      // A set that is smaller than it should be may never get to grow.
      if (!oracle::Set::of(*answer).includes(oracle::Set(current))) return {};
      current = rows_to_send(*answer, promise);
    }
  }
  return {};
}

}  // namespace hullcheck
