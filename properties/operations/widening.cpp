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

/// A way to make a set a little larger, for as long as it can be.
struct Growth {
  std::string description;
  std::function<Rows(const Rows&)> apply;
};

/// A closed form would undo some widenings, so rows stay as they were written if they can.
Rows rows_to_send(const Description& answer, const Promise& promise) {
  Rows rows = rows_of(answer);
  const oracle::Set set(rows);
  if (promise.shape && !has_shape(rows, *promise.shape)) return best_around(set, *promise.shape);
  return promise.clean_operands ? set.rows() : rows;
}

/// The rows with that `normal`, or else all, are moved out by one unit.
Rows moved_out(Rows rows, const std::optional<Ray>& normal) {
  for (Row& row : rows) {
    if (!normal || has_normal(row, *normal)) row.c += std::max<mpz_class>(abs(row.a), abs(row.b));
  }
  return rows;
}

/// The set gets edges of new slopes each time.
Rows with_a_point_beyond(const Rows& rows, const Ray& normal) {
  const oracle::Set set(rows);
  const std::optional<Point> furthest = set.maximizer(normal.x, normal.y);
  if (!furthest) return rows;
  Generators more = set.generators();
  more.points.push_back({furthest->x + sgn(normal.x), furthest->y + sgn(normal.y)});
  return oracle::Set(more).rows();
}

std::vector<Growth> growths_for(const Rows& bounds, const Promise& promise) {
  // Which bound it is varies from case to case.
  const Row& chosen = bounds[bit_width(bounds) % bounds.size()];
  const Ray normal{chosen.a, chosen.b};
  std::vector<Growth> all{
      {"each bound moved out by 1", [](const Rows& rows) { return moved_out(rows, {}); }},
      {"its bound towards " + shown(normal) + " moved out by 1",
       [=](const Rows& rows) { return moved_out(rows, normal); }}};
  // A right widening may take a round for each row that the point comes to see.
  constexpr std::size_t few_rows = 16;
  if (!promise.shape && bounds.size() <= few_rows) {
    all.push_back({"a point added towards " + shown(normal),
                   [=](const Rows& rows) { return with_a_point_beyond(rows, normal); }});
  }
  return all;
}

/// The set after the last round, unless it has stopped growing, or the chain cannot go on.
std::optional<Rows> still_growing(Rows current, const Growth& growth, const Promise& promise,
                                  const AskForWidening& ask) {
  for (int round = 0; round < most_rounds; ++round) {
    const Rows next = growth.apply(current);
    if (oracle::Set(next) == oracle::Set(current)) return std::nullopt;
    Request request{.operands = as_sent({current, next}, promise),
                    .expression = Expression{{Operation::widen}, {{}, {}}}};
    const std::optional<Description> answer =
        fit_to(promise, request) ? ask(request) : std::nullopt;
    // An answer that is too small is for `containment` to find.
    if (!answer || !oracle::Set::of(*answer).includes(oracle::Set(next))) return std::nullopt;
    current = rows_to_send(*answer, promise);
  }
  return current;
}

}  // namespace

Verdict termination(const Description& first_answer, const Promise& promise,
                    const AskForWidening& ask) {
  const Rows start = rows_to_send(first_answer, promise);
  const Rows bounds = oracle::Set(start).rows();
  if (bounds.empty() || is_trivial(bounds.front())) return {};
  for (const Growth& growth : growths_for(bounds, promise)) {
    if (const std::optional<Rows> last = still_growing(start, growth, promise, ask)) {
      return Failure{
          fmt::format("the widening of a set by itself with {} still grows after {} rounds: from "
                      "{{{}}} to {{{}}}",
                      growth.description, most_rounds, shown(start, {promise.numbers}),
                      shown(*last, {promise.numbers}))};
    }
  }
  return {};
}

}  // namespace hullcheck
