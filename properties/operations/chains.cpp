#include "operations/chains.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "families/promises.h"
#include "judge/templates.h"
#include "model/writing.h"
#include "operations/list.h"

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

std::optional<Request> widening_within(const Promise& promise, const Rows& previous,
                                       const Rows& next) {
  Request request{as_sent({previous, next}, promise)};
  set_step(request, {"widen"});
  return fit_to(promise, request) ? std::optional(std::move(request)) : std::nullopt;
}

Failed endless(const std::string& growth, const Rows& start, const Rows& last,
               const Promise& promise) {
  return {breach_of(
      "termination",
      fmt::format("the widening of a set by itself with {} still grows after {} rounds: from "
                  "{{{}}} to {{{}}}",
                  growth, most_rounds, shown(start, {promise.numbers}),
                  shown(last, {promise.numbers})))};
}

ChainEnd follow_growth(const Rows& start, const Growth& growth, const Promise& promise,
                       const AskForSet& ask) {
  Rows current = start;
  for (int round = 0; round < most_rounds; ++round) {
    const Rows next = growth.apply(current);
    if (oracle::Set(next) == oracle::Set(current)) return Right{};
    const std::optional<Request> request = widening_within(promise, current, next);
    if (!request) return Undecided{};
    const std::optional<Description> answer = ask(*request);
    if (!answer) return Right{};
    current = rows_to_send(*answer, promise);
  }
  return endless(growth.description, start, current, promise);
}

/// The sets with `others` as their rows, and x <= bound for ever greater bounds: as many as a chain
/// takes, if the promise has room for them. The bounds are whole as far as possible.
std::vector<Rows> growing_sets(const Rows& others, const Promise& promise) {
  std::map<mpq_class, Rows> by_bound;
  for (int divisor = 1; divisor <= most_rounds; ++divisor) {
    for (int dividend = 1; std::ssize(by_bound) <= most_rounds + 1; ++dividend) {
      const mpq_class bound = mpq_class(dividend) / divisor;
      Rows rows = others;
      rows.push_back({bound.get_den(), 0, bound.get_num()});
      if (!widening_within(promise, rows, rows)) break;
      by_bound.emplace(bound, std::move(rows));
    }
  }
  std::vector<Rows> sets;
  sets.reserve(by_bound.size());
  for (auto& [bound, rows] : by_bound) sets.push_back(std::move(rows));
  return sets;
}

/// Half-planes or, if the promise has too few of them, rectangles or segments.
std::vector<Rows> fine_steps_within(const Promise& promise) {
  std::vector<Rows> longest;
  for (const Rows& others :
       {Rows{}, Rows{{-1, 0, 0}, {0, -1, 0}, {0, 1, 1}}, Rows{{-1, 0, 0}, {0, -1, 0}, {0, 1, 0}}}) {
    if (std::ssize(longest) > most_rounds) break;
    std::vector<Rows> sets = growing_sets(others, promise);
    if (sets.size() > longest.size()) longest = std::move(sets);
  }
  return longest;
}

class Chains {
 public:
  explicit Chains(Promise promise) : promise_(std::move(promise)) {}

  ChainEnd operator()(const Request& /*first*/, const Description& first_answer,
                      const AskForSet& ask);

 private:
  ChainEnd follow_fine_steps(const AskForSet& ask);

  Promise promise_;
  std::optional<std::vector<Rows>> fine_steps_;  ///< Made when they are first needed.
};

ChainEnd Chains::operator()(const Request& /*first*/, const Description& first_answer,
                            const AskForSet& ask) {
  // On its way through rows a value may be closed, which no real chain does to it.
  if (std::ranges::count(promise_.operations, "widen-chain") > 0) return Right{};
  const Rows start = rows_to_send(first_answer, promise_);
  const Rows bounds = oracle::Set(start).rows();
  if (bounds.empty() || is_trivial(bounds.front())) return Right{};
  bool has_answers = true;
  const AskForSet until_none = [&](const Request& request) {
    std::optional<Description> answer = has_answers ? ask(request) : std::nullopt;
    has_answers = answer.has_value();
    return answer;
  };
  bool has_left_the_promise = false;
  for (const Growth& growth : growths_for(bounds, promise_)) {
    ChainEnd end = follow_growth(start, growth, promise_, until_none);
    if (std::holds_alternative<Failed>(end) || !has_answers) return end;
    has_left_the_promise = has_left_the_promise || std::holds_alternative<Undecided>(end);
  }
  return has_left_the_promise ? follow_fine_steps(ask) : Right{};
}

/// The chain has stopped once its value holds the last of the sets before that is sent.
ChainEnd Chains::follow_fine_steps(const AskForSet& ask) {
  if (!fine_steps_) fine_steps_ = fine_steps_within(promise_);
  const std::vector<Rows>& steps = *fine_steps_;
  Rows current = steps.empty() ? Rows{} : steps.front();
  int rounds = 0;
  for (std::size_t i = 1; i + 1 < steps.size(); ++i) {
    const oracle::Set value(current);
    if (value.includes(oracle::Set(steps[i]))) continue;
    const oracle::Set next = oracle::Set::hull(std::array{value, oracle::Set(steps[i])});
    const std::optional<Request> request =
        widening_within(promise_, current, rows_to_send(next.rows(), promise_));
    if (!request) break;
    const std::optional<Description> answer = ask(*request);
    if (!answer || oracle::Set::of(*answer).includes(oracle::Set(steps.back()))) return Right{};
    current = rows_to_send(*answer, promise_);
    if (++rounds == most_rounds)
      return endless("its bound on x moved out a little", steps.front(), current, promise_);
  }
  return Undecided{
      fmt::format("termination cannot be decided: the widening still grows where the promise ends, "
                  "before round {}; widen the promise, or say --skip termination",
                  most_rounds)};
}

}  // namespace

FollowUp chains_within(const Promise& promise) { return Chains(promise); }

}  // namespace hullcheck
