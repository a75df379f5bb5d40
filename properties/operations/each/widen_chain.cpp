// The candidate widens its own value by each operand in turn. That holds them all, and stops
// growing.
#include <fmt/format.h>

#include "operations/arguments.h"
#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

/// A chain of this length must have stopped growing. So that a widening may pause at some
/// thresholds, it fails only if it grows in each of the last few stretches.
constexpr int long_chain = 120;
constexpr std::size_t stretch = 4;
constexpr std::size_t stretches = 5;

/// The rows of a chain in the round `i`.
using RowsByRound = std::function<Rows(int i)>;

/// Two bounds move in turn, and a stable row ties them together. A widening that closes its result
/// gets each back from the other for ever.
RowsByRound related_bounds(const Promise& promise, Random& random) {
  const int x = random.sign();
  const int y = promise.shape == Template::zone ? x : random.sign();
  const bool is_tied = promise.shape != Template::box;
  const bool is_bounded = random.one_in(2);
  return [=](int i) {
    Rows rows{{x, 0, i + i % 2}, {0, y, i + 1 - i % 2}};
    if (is_tied) rows.insert(rows.end(), {{x, -y, 1}, {-x, y, 1}});
    if (is_bounded) rows.insert(rows.end(), {{-x, 0, 0}, {0, -y, 0}});
    return rows;
  };
}

RowsByRound any_growth(Posing& posing) {
  constexpr std::size_t most_rows = 8;
  Random& random = posing.random;
  const Rows start = rows_of(posing.first);
  if (start.empty() || start.size() > most_rows || random.one_in(2))
    return related_bounds(posing.promise, random);
  if (!posing.promise.shape && random.one_in(4))
    return [](int i) { return Rows{{1, 0, 1}, {0, -1, 0}, {-i - 1, 1, 0}}; };
  const std::size_t stride = 1 + random.below(start.size());
  return [=](int i) {
    Rows rows = start;
    for (std::size_t k = 0; k < rows.size(); k += stride) rows[k].c += i;
    return rows;
  };
}

std::vector<Part> a_chain(Posing& posing) {
  constexpr std::size_t long_one_in = 12;
  if (posing.keeps_operands || posing.random.one_in(2)) return posing.a_set_and_a_larger();
  const RowsByRound growth = any_growth(posing);
  const int length = posing.random.one_in(long_one_in) ? long_chain : posing.random.between(3, 6);
  std::vector<Part> parts;
  parts.reserve(static_cast<std::size_t>(length));
  for (int i = 0; i < length; ++i) parts.push_back(leaf(growth(i)));
  return parts;
}

/// Asks for ever shorter beginnings of the chain.
ChainEnd stops_growing(const Request& chain, const Description& answer, const AskForSet& ask) {
  if (std::ssize(chain.operands) < long_chain) return Right{};
  Request shorter{chain.operands};
  oracle::Set later = oracle::Set::of(answer);
  for (std::size_t round = 0; round < stretches; ++round) {
    shorter.operands.resize(shorter.operands.size() - stretch);
    set_step(shorter, {chain.steps.back().operation});
    const std::optional<Description> earlier = ask(shorter);
    if (!earlier || oracle::Set::of(*earlier) == later) return Right{};
    later = oracle::Set::of(*earlier);
  }
  return Failed{breach_of(
      "termination",
      fmt::format("the value still grows: it is {{{}}} after {} sets, and {{{}}} after {}",
                  shown(later.rows()), shorter.operands.size(), shown(answer),
                  chain.operands.size()))};
}

}  // namespace

Operation widen_chain_operation() {
  return {.signature = {.name = "widen-chain", .sets = 2, .nests = false, .takes_a_chain = true},
          .property = "termination",
          .rule = SetRule{.truth = [](const Applied& a) { return a.q; },
                          .takes_any_superset = true,
                          .follow_up = [](const Promise&) { return FollowUp(stops_growing); }},
          .admits = [](const Applied& a) { return a.q.includes(a.p); },
          .operands = a_chain,
          .situations = {same_sets, first_empty, {"long", [](const Asked& a) {
                                                    return a.operands >= long_chain;
                                                  }}}};
}

}  // namespace hullcheck
