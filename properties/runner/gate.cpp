#include "runner/gate.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "generators/schedule.h"
#include "runner/aiming.h"

namespace hullcheck {
namespace {

Marks without(Marks marks, const Marks& others) {
  std::erase_if(marks, [&](const std::string& mark) { return others.contains(mark); });
  return marks;
}

/// Situations of both sorts.
struct Goals {
  Situations pairs;
  Marks marks;

  [[nodiscard]] Goals but(const Situations& other_pairs, const Marks& other_marks) const {
    return {pairs & ~other_pairs, without(marks, other_marks)};
  }
  [[nodiscard]] Goals missed_by(const Coverage& coverage) const {
    return but(coverage.situations, coverage.marks);
  }
  [[nodiscard]] std::vector<std::string> names() const {
    std::vector<std::string> all;
    for (const Situation& situation : listed(pairs)) all.push_back(situation.name());
    all.insert(all.end(), marks.begin(), marks.end());
    return all;
  }
};

/// Cases for the `wanted` goals, of which only those without a case are left.
std::vector<Generated> aimed_cases(Goals& wanted, const Subject& subject, std::uint64_t seed) {
  std::vector<Generated> cases = aim_at(wanted.marks, seed, subject.promise);
  AimedCases aimed = aim_at(wanted.pairs, seed, subject.promise);
  wanted.pairs = aimed.unbuilt;
  // That property exchanges the operands of every case itself.
  if (std::ranges::count(subject.properties, "commutativity") == 0) aimed.add_exchanged();
  for (Input& input : aimed.inputs) cases.push_back({{std::move(input.operands)}, input.seed});
  return cases;
}

/// What the subject has declined is no fault of the generators', so all that was sent counts.
void expect_all_reached(Run& run, const Coverage& sent, const Goals& possible) {
  const std::vector<std::string> triples =
      missed_triples(sent.listed_triples(), run.subject().promise);
  if (!triples.empty())
    run.fail("triples", fmt::format("no case reached {}", fmt::join(triples, "; ")));
  const std::vector<std::string> missed = possible.missed_by(sent).names();
  if (!missed.empty())
    run.fail("situations", fmt::format("no case met {}", fmt::join(missed, "; ")));
}

}  // namespace

GateFigures check_gate(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed,
                       const GateLength& length) {
  constexpr std::uint64_t endless = std::uint64_t{1} << 62;
  const Deadline deadline =
      length.time ? Deadline(std::chrono::steady_clock::now() + *length.time) : Deadline::max();
  const std::uint64_t count = length.time ? endless : length.cases;
  const Subject& subject = run.subject();
  const Promise& promise = subject.promise;
  const auto schedule = std::make_shared<const Schedule>(seed, promise);
  GateFigures figures;
  figures.seed = seed;
  figures.corpus_cases = run.replay(corpus).judged();

  const bool is_full = count >= full_run;
  const auto by_chance = [schedule, &subject](std::uint64_t index) {
    return request_for(subject, schedule->at(index));
  };
  Tally tally =
      run.check({"gate", is_full ? first_aimed_case : count, by_chance, true, {}, deadline});
  // The library takes exact numbers, whose zero has no sign.
  Promise as_sent = promise;
  as_sent.without.negative_zero |= !subject.candidate;
  Goals possible{feasible_situations(promise), has_operations(promise)
                                                   ? feasible_operation_marks(promise)
                                                   : feasible_marks(as_sent)};
  if (is_full && run.goes_on() && !has_passed(deadline)) {
    Goals unbuilt = possible.missed_by(tally.of_sent);
    const auto aimed =
        std::make_shared<std::vector<Generated>>(aimed_cases(unbuilt, subject, seed));
    const auto the_rest = [=, &subject](std::uint64_t index) {
      return index < aimed->size() ? request_for(subject, aimed->at(index))
                                   : by_chance(first_aimed_case + index);
    };
    tally += run.check({"gate, aimed", count - first_aimed_case, the_rest, true, {}, deadline});
    if (promise != Promise{}) {
      unbuilt = unbuilt.missed_by(tally.of_sent);
      possible = possible.but(unbuilt.pairs, unbuilt.marks);
      figures.unbuilt = unbuilt.names();
    }
    const bool is_complete = tally.ledger.counts.sent() >= full_run || !length.time;
    if (is_complete && run.goes_on()) expect_all_reached(run, tally.of_sent, possible);
  }
  figures.cases = tally.judged();
  figures.triples = tally.of_judged.listed_triples();
  figures.missed_triples = missed_triples(figures.triples, promise);
  figures.pairs_possible = possible.pairs;
  figures.pairs_met = possible.pairs & tally.of_judged.situations;
  figures.missed = possible.missed_by(tally.of_judged).names();
  figures.met = possible.pairs.count() + possible.marks.size() - figures.missed.size();
  return figures;
}

}  // namespace hullcheck
