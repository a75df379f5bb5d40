#include "runner/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "coverage/operation_marks.h"
#include "generators/schedule.h"
#include "support/characters.h"
#include "triage/hints.h"

namespace hullcheck {
namespace {

/// A baseline that is never right would excuse every failure.
const Subject& with_working_baseline(const Subject& subject) {
  constexpr std::uint64_t most_tries = 200;
  constexpr int most_breakdowns = 10;
  if (!subject.baseline) return subject;
  Subject baseline = subject;
  baseline.candidate = std::exchange(baseline.baseline, {});
  baseline.role = "baseline";
  const Schedule schedule(0, subject.promise);
  const std::unique_ptr<Session> session = Session::open(baseline);
  std::string cause = "it declines them all";
  int breakdowns = 0;
  for (std::uint64_t index = 0; index < most_tries && breakdowns < most_breakdowns; ++index) {
    Observed observed;
    const Verdict verdict = session->judge(request_for(baseline, schedule.at(index)), observed);
    if (!verdict && !observed.unsupported) return subject;
    if (verdict) cause = verdict->cause;
    if (verdict && verdict->sort != Sort::wrong_answer)
      breakdowns += verdict->sort == Sort::hang ? most_breakdowns : 1;
  }
  throw std::invalid_argument(
      "the baseline gets none of the simplest cases right, and so would excuse any failure: " +
      cause);
}

}  // namespace

double Outcome::declined_share() const {
  const auto declined = static_cast<double>(tally.unsupported_count());
  return declined == 0 ? 0 : declined / (declined + static_cast<double>(tally.judged));
}

Run::Run(Subject subject, RunOptions options)
    : subject_(std::move(subject)),
      options_(std::move(options)),
      known_(with_working_baseline(subject_), options_.known),
      triage_(subject_, options_.triage, known_) {
  replay(known_.mended);
  // They are no part of what was asked for.
  outcome_.tally = {};
}

Tally Run::check(const NumberedRequests& requests) {
  const StopRule stops = [&](const Failure& failure, const Tags& tags) {
    return !options_.keeps_going && !known_.cover(failure, tags);
  };
  Tally tally;
  for (std::uint64_t next = 0;
       next < requests.count && goes_on() && !has_passed(requests.deadline);) {
    JobsResult result = check_all(subject_, requests, next, options_.jobs, stops);
    next = result.end;
    tally += result.tally;
    take(std::move(result));
  }
  return tally;
}

void Run::take(JobsResult result) {
  outcome_.tally += result.tally;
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
    const std::optional<std::vector<Request>> requests = requests_for(subject_, entry);
    if (Verdict wrong = check_expectation(entry)) {
      wrong->cause = fmt::format("in the case {}, {}", entry.name, wrong->cause);
      triage_.findings.push_back(
          {.request = entry.request, .failure = *wrong, .case_name = entry.name});
    } else if (!requests) {
      outcome_.skipped_cases.push_back(entry.name);
    } else if (requests->size() > 1) {
      tally += replay_in_turn(entry, *requests);
    } else {
      lone->push_back(requests->front());
      names.push_back(entry.name);
    }
  }
  outcome_.tally += tally;
  return tally += check({.label = "corpus",
                         .count = lone->size(),
                         .at = [lone](std::uint64_t i) { return lone->at(i); },
                         .names = names});
}

Tally Run::replay_in_turn(const SavedCase& entry, const std::vector<Request>& requests) {
  Observed observed;
  const Verdict verdict = judge_afresh(subject_, requests, true, &observed);
  Tally tally;
  tally.judged = verdict || !observed.unsupported ? 1 : 0;
  tally.judged_properties = {observed.judged.begin(), observed.judged.end()};
  if (!verdict && observed.unsupported) ++tally.unsupported[*observed.unsupported];
  if (!verdict) return tally;
  hand_over({{.failure = *verdict,
              .tags = {std::string(after_others)},
              .request = [requests] { return requests.back(); },
              .history = [requests] { return std::vector(requests.begin(), requests.end() - 1); },
              .case_name = entry.name}});
  return tally;
}

void Run::hand_over(std::vector<Sighting> sightings) {
  for (Sighting& seen : sightings) {
    if (known_.cover(seen.failure, seen.tags)) {
      ++triage_.known_count;
    } else {
      waiting_.push_back(std::move(seen));
    }
  }
  if (!options_.keeps_going) settle();
}

void Run::settle() {
  for (const Sighting& seen : waiting_) {
    if (goes_on()) triage_.take(seen, waiting_);
  }
  waiting_.clear();
}

void Run::warn(const std::string& warning) {
  const auto first_line = [](std::string_view text) { return hull2d::take_line(text); };
  if (std::ranges::count(outcome_.warnings, first_line(warning), first_line) == 0)
    outcome_.warnings.push_back(warning);
}

void Run::fail(const std::string& property, const std::string& cause) {
  triage_.findings.push_back({{}, breach_of(property, cause)});
}

void Run::expect_enough_judged() {
  constexpr double percent = 100;
  const auto& declined = outcome_.tally.unsupported;
  if (outcome_.tally.judged == 0) {
    throw std::invalid_argument(
        "nothing was judged: " +
        (!declined.empty() ? "the candidate says unsupported to every case (" +
                                 hull2d::printable(declined.begin()->first) + ')'
         : outcome_.tally.of_sent.triples.none() && outcome_.tally.judged_properties.empty() &&
                 !outcome_.skipped_cases.empty()
             ? fmt::format("each case, such as {}, is outside the limits on operands, or has more "
                           "than a candidate's two",
                           outcome_.skipped_cases[0])
             : std::string("no case was given to which a chosen property applies")));
  }
  for (const std::string& mark : outcome_.tally.of_sent.marks) {
    if (mark.starts_with(operation_mark) && !outcome_.tally.of_judged.marks.contains(mark)) {
      warn(fmt::format("the candidate declines each request for {}, so that was not checked",
                       mark.substr(operation_mark.size())));
    }
  }
  const double share = outcome_.declined_share();
  const std::string too_many =
      fmt::format("the candidate declined {:.3g}% of the cases", percent * share);
  if (share > options_.max_declined.value_or(1)) {
    throw std::invalid_argument(fmt::format("{}, and --max-declined allows {:.3g}%", too_many,
                                            percent * options_.max_declined.value_or(1)));
  }
  if (!options_.max_declined && 2 * share > 1)
    warn(too_many + "; narrow the promise to what it takes, or set --max-declined");
}

Outcome Run::finish() {
  settle();
  outcome_.findings = triage_.findings;
  for (Finding& finding : outcome_.findings) finding.hints = hints_for(finding, subject_);
  outcome_.broken_properties = triage_.broken_properties;
  if (outcome_.ok()) expect_enough_judged();
  if (triage_.has_seen_a_late_answer)
    warn("one answer was late, and came in time when it was asked for again; see --timeout");
  std::ranges::copy(known_.warnings, std::back_inserter(outcome_.warnings));
  outcome_.known = known_.occurring() + triage_.known_count + outcome_.tally.failing_baseline_too;
  for (const SavedCase& saved : known_.mended) outcome_.mended.push_back(saved.name);
  outcome_.not_tried = known_.not_tried;
  outcome_.time = std::chrono::steady_clock::now() - start_;
  outcome_.start_timeout = triage_.start_timeout();
  return outcome_;
}

}  // namespace hullcheck
