#include "runner/gate.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "generators/schedule.h"
#include "runner/aiming.h"

namespace hullcheck {

GateFigures check_gate(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed,
                       std::uint64_t count) {
  const Subject& subject = run.subject();
  const Promise& promise = subject.promise;
  const Schedule schedule(seed, promise);
  GateFigures figures;
  figures.seed = seed;
  figures.possible = feasible_situations(promise);
  figures.corpus_cases = run.replay(corpus).judged;

  const bool is_full = count >= full_run;
  const auto by_chance = [schedule, &subject](std::uint64_t index) {
    return request_for(subject, schedule.at(index));
  };
  Tally tally = run.check({"gate", is_full ? first_aimed_case : count, by_chance, true});
  if (is_full && run.goes_on()) {
    const auto aimed = std::make_shared<AimedCases>(
        aim_at(figures.possible & ~tally.of_sent.situations, seed, promise));
    // That property exchanges the operands of every case itself.
    if (std::ranges::count(run.subject().properties, "commutativity") == 0) aimed->add_exchanged();
    const auto the_rest = [=, &subject](std::uint64_t index) {
      return index < aimed->inputs.size() ? request_for(subject, aimed->inputs[index])
                                          : by_chance(first_aimed_case + index);
    };
    tally += run.check({"gate, aimed", count - first_aimed_case, the_rest, true});
    if (promise != Promise{}) figures.unbuilt = aimed->unbuilt & ~tally.of_sent.situations;
    figures.possible &= ~figures.unbuilt;
  }
  if (is_full && run.goes_on()) {
    // What the subject has declined is no fault of the generators'.
    const std::vector<std::string> triples =
        missed_triples(tally.of_sent.listed_triples(), promise);
    if (!triples.empty())
      run.fail("triples", fmt::format("no case reached {}", fmt::join(triples, "; ")));
    const std::vector<std::string> missed = names_of(figures.possible & ~tally.of_sent.situations);
    if (!missed.empty())
      run.fail("situations", fmt::format("no case met {}", fmt::join(missed, "; ")));
  }
  figures.cases = tally.judged;
  figures.triples = tally.of_judged.listed_triples();
  figures.missed_triples = missed_triples(figures.triples, promise);
  figures.met = figures.possible & tally.of_judged.situations;
  return figures;
}

std::vector<std::string> names_of(const Situations& situations) {
  std::vector<std::string> names;
  for (const Situation& situation : listed(situations)) names.push_back(situation.name());
  return names;
}

}  // namespace hullcheck
