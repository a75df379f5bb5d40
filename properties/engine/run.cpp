#include "engine/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>

#include "model/program.h"
#include "support/characters.h"

namespace hullcheck {

Run::Run(const Subject& subject, RunOptions options)
    : subject_(subject),
      options_(std::move(options)),
      known_(subject, options_.known.value_or(KnownFolder{})),
      triage_(subject_, options_.triage, known_.excused) {
  result_.tally.ledger += known_.replayed;
  replay(known_.mended);
}

std::uint64_t Run::seed_unless(std::optional<std::uint64_t> given) {
  const std::optional<std::uint64_t> of_snapshot = known_.excused.seed;
  if (given && of_snapshot && given != of_snapshot) {
    warn(fmt::format(
        "the snapshot of the known failures is of seed {}; for other seeds, say --baseline",
        *of_snapshot));
  }
  return given ? *given : of_snapshot ? *of_snapshot : std::random_device()();
}

Tally Run::check(const NumberedRequests& requests) {
  if (!goes_on()) return {};
  NumberedRequests in_time = requests;
  if (!options_.keeps_going) in_time.deadline = std::min(requests.deadline, looks_until_);
  JobsResult result =
      check_all(subject_, in_time,
                {.jobs = options_.jobs,
                 .excused = known_.excused,
                 .looks_on = options_.keeps_going ? std::nullopt : std::optional(looks_on_),
                 .takes_a_snapshot = options_.takes_a_snapshot});
  Tally tally = result.tally;
  take(std::move(result));
  return tally;
}

void Run::take(JobsResult result) {
  result_.tally += result.tally;
  looks_until_ = std::min(looks_until_, result.looks_until);
  if (result.start_time) triage_.note_start_time(*result.start_time);
  for (const std::string& warning : result.warnings) warn(warning);
  hand_over(std::move(result.sightings));
}

Tally Run::replay(const std::vector<SavedCase>& cases) {
  Tally tally;
  const auto lone = std::make_shared<std::vector<Request>>();
  std::vector<std::string> names;
  for (const SavedCase& entry : cases) {
    if (!goes_on()) break;
    const std::optional<std::vector<Request>> requests =
        subject_.requests_for(entry, subject_.usual_manner());
    if (Verdict wrong = subject_.check_expectation(entry)) {
      wrong->cause() = fmt::format("in the case {}, {}", entry.name, wrong->cause());
      triage_.findings.push_back(
          {.request = entry.request, .failure = *wrong, .case_name = entry.name});
      tally.ledger.enter(Failed{*wrong}, operation_of(entry.request));
      note_failure();
    } else if (!requests && entry.is_built_in) {
      result_.skipped_cases.push_back(entry.name);
    } else if (!requests) {
      tally.ledger.enter(NotSent{entry.name}, operation_of(entry.request));
    } else if (requests->size() > 1) {
      tally += replay_in_turn(entry, *requests);
    } else {
      lone->push_back(requests->front());
      names.push_back(entry.name);
    }
  }
  result_.tally += tally;
  return tally += check({.label = "corpus",
                         .count = lone->size(),
                         .at = [lone](std::uint64_t i) { return lone->at(i); },
                         .names = names});
}

Tally Run::replay_in_turn(const SavedCase& entry, const std::vector<Request>& requests) {
  Observed observed;
  const Verdict verdict =
      judge_afresh(subject_, subject_.usual_manner(), requests, true, &observed);
  const Outcome outcome = outcome_of(verdict, observed, requests, subject_, known_.excused);
  Tally tally;
  tally.ledger.enter(outcome, operation_of(entry.request));
  tally.judged_properties = {observed.judged.begin(), observed.judged.end()};
  if (const Failure* const failure = failure_in(outcome))
    tally.failures.add(key_of(requests, *failure, subject_), failure->broken());
  if (!std::holds_alternative<Failed>(outcome)) return tally;
  hand_over({{.failure = *verdict,
              .tags = {std::string(after_others)},
              .request = [requests] { return requests.back(); },
              .history = [requests] { return std::vector(requests.begin(), requests.end() - 1); },
              .case_name = entry.name}});
  return tally;
}

void Run::hand_over(std::vector<Sighting> sightings) {
  if (!sightings.empty()) note_failure();
  std::ranges::move(sightings, std::back_inserter(waiting_));
}

void Run::note_failure() {
  looks_until_ = std::min<Deadline>(looks_until_, std::chrono::steady_clock::now() + looks_on_);
}

void Run::settle() {
  constexpr std::size_t most_findings = 16;
  constexpr Seconds for_a_milder_one(2);
  // Among errors of one order of magnitude, an early case is as telling, and smaller.
  std::ranges::stable_sort(waiting_, {}, [](const Sighting& seen) {
    const Gravity& gravity = seen.failure.gravity;
    return std::pair(gravity.rank, -std::floor(std::log10(2 * gravity.weight())));
  });
  const std::size_t most = options_.keeps_going    ? SIZE_MAX
                           : looks_on_ > Seconds() ? most_findings
                                                   : 1;
  for (const Sighting& seen : waiting_) {
    if (triage_.findings.size() < most) triage_.take(seen, waiting_);
    if (!options_.keeps_going) triage_.limit_reduction(for_a_milder_one);
  }
  waiting_.clear();
}

void Run::warn(const std::string& warning) {
  const auto first_line = [](std::string_view text) { return hull2d::take_line(text); };
  if (std::ranges::count(result_.warnings, first_line(warning), first_line) == 0)
    result_.warnings.push_back(warning);
}

void Run::fail(const std::string& property, const std::string& cause) {
  triage_.findings.push_back({{}, breach_of(property, cause)});
  ++result_.tally.ledger.faults_of_the_run;
  note_failure();
}

RunResult Run::finish() {
  settle();
  result_.findings = triage_.findings;
  std::ranges::stable_sort(result_.findings, is_graver,
                           [](const Finding& one) { return one.failure.gravity; });
  for (Finding& finding : result_.findings) {
    finding.hints = subject_.hints_for(finding);
    if (options_.known && !options_.known->snapshot && !finding.request.operands.empty()) {
      finding.hints.emplace_back(
          "the known failures have no snapshot, so only their very cases are excused; if this one "
          "is "
          "old too, save them again: leave out --known, and say --keep-going --save DIR");
    }
  }
  result_.broken_properties = triage_.broken_properties;
  result_.status = status_of(result_.tally.ledger, options_.demands);
  for (const SavedCase& saved : known_.mended) result_.mended.push_back(saved.name);
  result_.not_tried = known_.not_tried;
  result_.time = std::chrono::steady_clock::now() - start_;
  result_.start_timeout = triage_.start_timeout();
  return result_;
}

}  // namespace hullcheck
