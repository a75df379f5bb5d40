#include "engine/gate.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace hullcheck {
namespace {

using State = GateFigures::State;

/// From this case on, a full run has those that aim at the situations which it has not yet met.
constexpr std::uint64_t first_aimed_case = 9'000;

/// The first cases, which are small, and then few. The stride is a prime, so that operations that
/// take turns are all met.
std::function<bool(std::uint64_t)> sample_for_planting(std::uint64_t count) {
  constexpr std::uint64_t stride = 251;
  constexpr std::uint64_t one_in = 200;
  constexpr std::uint64_t fewest = 32;
  constexpr std::uint64_t most = 64;
  return [first = std::clamp(count / one_in, fewest, most)](std::uint64_t index) {
    return index < first || index % stride == 0;
  };
}

GateFigures figures_of(const std::vector<Situation>& all, const std::set<std::size_t>& met,
                       const std::set<std::size_t>& unbuilt) {
  GateFigures figures;
  for (std::size_t place = 0; place < all.size(); ++place)
    figures.situations.emplace_back(all[place], met.contains(place)       ? State::met
                                                : unbuilt.contains(place) ? State::unbuilt
                                                                          : State::missed);
  return figures;
}

/// What the subject has declined is no fault of the generators', so all that was sent counts.
void expect_all_met(Run& run, const GateFigures& sent) {
  for (const auto& [sort, property] :
       {std::pair{Situation::Sort::triple, "triples"}, {Situation::Sort::other, "situations"}}) {
    const std::vector<std::string> missed = sent.names(sort, State::missed);
    if (!missed.empty()) run.fail(property, fmt::format("no case met {}", fmt::join(missed, "; ")));
  }
}

}  // namespace

std::vector<std::string> GateFigures::names(Situation::Sort sort, State state) const {
  std::vector<std::string> all;
  for (const auto& [situation, its_state] : situations) {
    if (situation.sort == sort && its_state == state) all.push_back(situation.name);
  }
  return all;
}

GateFigures check_gate(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed,
                       const GateLength& length) {
  constexpr std::uint64_t endless = std::uint64_t{1} << 62;
  const Deadline deadline =
      length.time ? Deadline(std::chrono::steady_clock::now() + *length.time) : Deadline::max();
  const std::uint64_t count = length.time ? endless : length.cases;
  const Subject& subject = run.subject();
  const NumberedRequest by_chance = subject.drawn(seed);
  const std::vector<Situation>& situations = subject.situations();
  const std::uint64_t corpus_cases = run.replay(corpus).judged();

  const bool is_full = count >= full_run;
  Tally tally = run.check({"gate",
                           is_full ? first_aimed_case : count,
                           by_chance,
                           Classifying::all,
                           {},
                           deadline,
                           sample_for_planting(count)});
  std::set<std::size_t> unbuilt;
  if (is_full && run.goes_on() && !has_passed(deadline)) {
    for (std::size_t place = 0; place < situations.size(); ++place) {
      if (!tally.of_sent.contains(place)) unbuilt.insert(place);
    }
    const auto the_rest = [by_chance,
                           aimed = subject.aimed_at(unbuilt, seed)](std::uint64_t index) {
      return index < aimed.first ? aimed.second(index) : by_chance(first_aimed_case + index);
    };
    tally += run.check(
        {"gate, aimed", count - first_aimed_case, the_rest, Classifying::all, {}, deadline});
    std::erase_if(unbuilt, [&](std::size_t place) { return tally.of_sent.contains(place); });
    const bool is_complete = tally.ledger.counts.sent() >= full_run || !length.time;
    if (is_complete && run.goes_on() && (run.ok() || run.keeps_going()))
      expect_all_met(run, figures_of(situations, tally.of_sent, unbuilt));
  }
  GateFigures figures = figures_of(situations, tally.of_judged, unbuilt);
  figures.seed = seed;
  figures.corpus_cases = corpus_cases;
  figures.cases = tally.judged();
  return figures;
}

}  // namespace hullcheck
