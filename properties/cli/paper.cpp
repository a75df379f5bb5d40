#include <fmt/format.h>

#include <algorithm>

#include "cli/ending.h"
#include "proof/cases.h"
#include "proof/solver.h"
#include "rows/enumeration.h"

namespace hullcheck::cli {
namespace {

using Hits = std::array<std::uint64_t, proof_case_slots>;

constexpr std::uint64_t draws_for_each_case = 100;

/// Checks each case's witness and inputs from its generator. Both must reach that case.
Hits sample(Run& run, const std::vector<SavedCase>& corpus, std::uint64_t seed) {
  Hits hits{};
  const std::vector<proof::Case>& cases = proof::all_cases();
  for (std::size_t i = 0; i < cases.size() && run.ok(); ++i) {
    const std::string id(cases[i].id);
    const auto try_inputs = [&](const std::string& source, std::uint64_t count, const auto& at) {
      const Tally tally = run.check({id, count, at});
      std::ranges::transform(hits, tally.proof_hits, hits.begin(), std::plus());
      if (run.ok() && tally.proof_hits.at(i) == 0) {
        run.fail("unreached", fmt::format("{} is not reached by its {}", id, source));
      }
    };
    const auto witness = std::ranges::find(corpus, witness_name(cases[i]), &SavedCase::name);
    try_inputs("corpus witness", witness == corpus.end() ? 0 : 1,
               [&](std::uint64_t /*index*/) { return witness->request; });
    try_inputs("generator", draws_for_each_case, [&](std::uint64_t index) {
      Random random((seed * proof_case_slots + i) * draws_for_each_case + index);
      return proof::generate(cases[i], random);
    });
  }
  return hits;
}

/// Every set with coefficients in -1..1, beside itself and beside every point of that grid.
Tally exhaust(Run& run) {
  const std::vector<Rows> sets = enumerate_sets(1);
  Points grid;
  for (const int x : {-1, 0, 1}) grid.insert(grid.end(), {{x, -1}, {x, 0}, {x, 1}});
  const std::size_t partners = grid.size() + 1;
  const auto pair = [=](std::uint64_t index) {
    const Rows& set = sets[index / partners];
    if (index % partners == grid.size()) return Request{{set, set}};
    return Request{{set, Generators{{grid[index % partners]}, {}}}};
  };
  return run.check({"small sets", sets.size() * partners, pair});
}

Json prove_all(Run& run) {
  Json proofs = Json::array();
  for (const proof::Theorem& theorem : proof::theorems()) {
    const std::string outcome(name(proof::prove(theorem)));
    if (outcome != "proved") run.fail("proof", theorem.id + " is " + outcome);
    proofs.push_back({{"id", theorem.id},
                      {"case", theorem.case_id},
                      {"statement", theorem.statement},
                      {"outcome", outcome}});
  }
  return proofs;
}

}  // namespace

int run_paper(const Options& options) {
  Verb verb(options, {"proof-cases"});
  Run& run = verb.run();
  const std::uint64_t seed = options.draws.seed.value_or(1);
  const Hits sampled = sample(
      run,
      read_corpus(options.draws.corpora.empty() ? own_corpus().native() : options.draws.corpora[0]),
      seed);
  const Tally small = run.ok() ? exhaust(run) : Tally{};
  const Json proofs = prove_all(run);

  Json cases = Json::array();
  constexpr std::string_view columns = "{:<29}{:<29}{:>8}{:>12}{:>8}  {}";
  say(fmt::format(columns, "case", "place", "sampled", "exhaustive", "Z3", "claim"));
  for (std::size_t i = 0; const proof::Case& entry : proof::all_cases()) {
    const auto proved = std::count_if(proofs.begin(), proofs.end(), [&](const Json& proof) {
      return proof["case"] == entry.id && proof["outcome"] == "proved";
    });
    say(fmt::format(columns, entry.id, entry.place, sampled.at(i), small.proof_hits.at(i), proved,
                    entry.claim));
    cases.push_back({{"id", entry.id},
                     {"hits", sampled.at(i) + small.proof_hits.at(i)},
                     {"sampled", sampled.at(i)},
                     {"exhaustive", small.proof_hits.at(i)},
                     {"proved", proved},
                     {"place", entry.place},
                     {"claim", entry.claim},
                     {"witness", witness_name(entry)}});
    ++i;
  }
  say(fmt::format(
      "\nsampled: hits among the witnesses, and {} inputs from each case's generator (seed {})\n"
      "exhaustive: hits among {} pairs: each set with coefficients in -1..1, beside itself and "
      "beside each point of that grid\n"
      "Z3: how many of the statements below are steps of the case, or the case for few rows; "
      "only Lemma 3.1 is proved whole\n",
      draws_for_each_case, seed, small.judged()));
  for (const Json& proof : proofs) {
    say(fmt::format("{:<22}{:<9}{}", proof.value("id", ""), proof.value("outcome", ""),
                    proof.value("statement", "")));
  }
  return finish(verb, options, {{"seed", seed}, {"cases", cases}, {"proofs", proofs}});
}

}  // namespace hullcheck::cli
