#include "engine/jobs.h"

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <new>

#include "model/failure_json.h"
#include "model/program.h"
#include "process/progress.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck {
namespace {

using Counter = std::atomic<std::uint64_t>;
static_assert(Counter::is_always_lock_free);

void lower(Counter& counter, std::uint64_t value) {
  for (std::uint64_t seen = counter; value < seen && !counter.compare_exchange_weak(seen, value);) {
  }
}

using Ticks = std::chrono::steady_clock::duration;
constexpr std::uint64_t never = UINT64_MAX;

/// What the jobs and their parent share. All else comes to the parent as events: lines of JSON,
/// each about one request.
struct SharedProgress {
  Counter next;
  Counter end;                             ///< No request from here on matters any more.
  Counter looks_until;                     ///< In ticks of the steady clock.
  std::array<Counter, most_jobs> current;  ///< For each job, so that a crash tells its request.
  std::array<Counter, proof_case_slots> proof_hits;

  [[nodiscard]] Deadline deadline() const {
    const std::uint64_t ticks = looks_until;
    return ticks == never ? Deadline::max() : Deadline(Ticks(ticks));
  }

  /// After a hang, each further one would take longer than all the looking on.
  void note_failure(std::uint64_t index, const Failure& failure, std::optional<Seconds> looks_on) {
    if (!looks_on) return;
    if (failure.is_a_hang()) looks_on = Seconds();
    if (looks_on == Seconds()) lower(end, index + 1);
    const auto until = std::chrono::steady_clock::now().time_since_epoch() +
                       std::chrono::duration_cast<Ticks>(*looks_on);
    lower(looks_until, static_cast<std::uint64_t>(until.count()));
  }
};

struct Unmap {
  void operator()(SharedProgress* shared) const { munmap(shared, sizeof(SharedProgress)); }
};

std::unique_ptr<SharedProgress, Unmap> shared_progress() {
  void* const memory = mmap(nullptr, sizeof(SharedProgress), PROT_READ | PROT_WRITE,
                            MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  return std::unique_ptr<SharedProgress, Unmap>(new (memory) SharedProgress);
}

/// Adds `met` to `so_far`, and returns what is new in it; null if nothing is.
Json news_in(const Places& met, std::vector<bool>& so_far) {
  Json news;
  for (const std::size_t place : met) {
    if (place >= so_far.size()) so_far.resize(place + 1);
    if (!so_far[place]) news.push_back(place);
    so_far[place] = true;
  }
  return news;
}

Manner manner_for(const Subject& subject, const NumberedRequests& requests) {
  Manner manner = subject.usual_manner();
  manner.classifying = requests.classifying;
  return manner;
}

/// What one case adds to the ledger and to a snapshot.
Json entry_json(const Outcome& outcome, const Request& request, const Subject& subject,
                const JobRules& rules) {
  Ledger ledger;
  ledger.enter(outcome, operation_of(request));
  Json json = to_json(ledger);
  if (const Failure* const failure = failure_in(outcome);
      failure != nullptr && rules.takes_a_snapshot)
    json.update({{"key", key_of({&request, 1}, *failure, subject)}, {"broke", failure->broken()}});
  return json;
}

/// One job, in its own process.
class Job {
 public:
  Job(const Subject& subject, const NumberedRequests& requests, const JobRules& rules,
      SharedProgress& shared)
      : subject_(subject),
        requests_(requests),
        rules_(rules),
        shared_(shared),
        session_(subject.open(manner_for(subject, requests))) {}

  /// The last line that it returns shows that it got to its end.
  std::string run(Counter& current) {
    for (current = shared_.next++; current < shared_.end; current = shared_.next++) {
      // Without looking on, all requests before the failure count, however late they are begun.
      const Deadline deadline = rules_.looks_on == Seconds()
                                    ? requests_.deadline
                                    : std::min(requests_.deadline, shared_.deadline());
      has_passed(deadline) ? lower(shared_.end, current) : check(current);
    }
    Observed observed;
    const Verdict ending = session_->close(observed);
    if (ending || observed.shared_with_baseline)
      report_outcome(requests_.at(index_), ending, observed);
    return json_line(
        {{"done", true}, {"start_time", start_time_.count()}, {"warnings", observed.warnings}});
  }

 private:
  void check(std::uint64_t index) {
    const Request request = requests_.at(index_ = index);

    const bool is_first = session_->is_fresh();
    if (is_first) history_ = {{"is_new", true}, {"more", Json::array()}};
    history_["more"].push_back(index);
    const auto start = std::chrono::steady_clock::now();
    Observed observed;
    observed.plants = requests_.plants && requests_.plants(index);
    const Verdict verdict = session_->judge(request, observed);
    if (is_first && !session_->is_fresh())
      start_time_ = std::max<Seconds>(start_time_, std::chrono::steady_clock::now() - start);

    report("sent", news_in(observed.situations, sent_));
    const Outcome outcome = report_outcome(request, verdict, observed);
    if (failure_in(outcome) != nullptr || std::holds_alternative<Right>(outcome))
      report("judged", news_in(observed.situations, judged_));
    report_observed(observed);
    if (std::holds_alternative<Right>(outcome)) {
      report_planted(request, observed.planted);
      if (observed.is_best) report(*observed.is_best ? "best" : "not best", operation_of(request));
    }
    if (!std::holds_alternative<Known>(outcome) && worst_error_ < observed.error)
      report("error", exact_text(worst_error_ = observed.error));
  }

  Outcome report_outcome(const Request& request, const Verdict& verdict, const Observed& observed) {
    Outcome outcome = outcome_of(verdict, observed, {&request, 1}, subject_, rules_.excused);
    const std::string_view operation = operation_of(request);
    // A case of which the parent hears nothing is right.
    if (!std::holds_alternative<Right>(outcome) || right_operations_.insert(operation).second)
      report("outcome", entry_json(outcome, request, subject_, rules_));
    if (const Failed* const failed = std::get_if<Failed>(&outcome))
      report_failure(request, failed->failure);
    return outcome;
  }

  void report_planted(const Request& request, std::vector<Planted> all) {
    Plantings plantings;
    for (Planted& one : all) {
      if (!std::holds_alternative<Failed>(
              outcome_of(one.verdict, {}, {&request, 1}, subject_, rules_.excused)))
        one.verdict.reset();
      plantings.enter(one, operation_of(request));
    }
    if (!all.empty()) report("planted", to_json(plantings));
  }

  void report_observed(const Observed& observed) {
    for (const std::string& property : observed.judged) {
      if (judged_properties_.insert(property).second) report("property", property);
    }
    for (std::size_t i = 0; i < proof_case_slots; ++i) {
      if (observed.proof_cases[i]) ++shared_.proof_hits.at(i);
    }
  }

  void report_failure(const Request& request, Failure failure) {
    const Tags tags = subject_.tags_of(request, failure);
    // A candidate that has never answered, such as a mistyped command, has no more to show.
    constexpr int most_without_an_answer = 50;
    const bool is_mute = start_time_ == Seconds() && subject_.has_its_own_process() &&
                         ++failures_ > most_without_an_answer;
    if (!failure.is_at_end)
      shared_.note_failure(index_, failure,
                           rules_.looks_on && is_mute ? Seconds() : rules_.looks_on);
    // Thousands of failures may come, and all but the first of a sort are only counted.
    if (!reported_sorts_.insert(failure.name() + tags.front()).second) {
      if (Breach* const breach = std::get_if<Breach>(&failure.what))
        breach->got = breach->expected = std::nullopt;
      if (failure.exchange) failure.exchange = Exchange{failure.exchange->sent};
    }
    report("failure", {{"failure", to_exact_json(failure)}, {"tags", tags}, {"history", history_}});
    history_ = {{"is_new", false}, {"more", Json::array()}};
  }

  void report(const char* what, const Json& value) const {
    if (!value.is_null())
      hull2d::write_file("-", json_line({{"index", index_}, {"what", what}, {"value", value}}));
  }

  const Subject& subject_;
  const NumberedRequests& requests_;
  const JobRules& rules_;
  SharedProgress& shared_;
  std::unique_ptr<Session> session_;
  std::uint64_t index_ = 0;
  /// The requests since the last failure was reported, and whether their process is a new one.
  Json history_;
  std::vector<bool> sent_;
  std::vector<bool> judged_;
  oracle::Distance worst_error_;
  std::set<std::string> judged_properties_;
  std::set<std::string_view> right_operations_;
  std::set<std::string> reported_sorts_;
  Seconds start_time_{};
  int failures_ = 0;
};

/// Takes in what the jobs have written.
class Collector {
 public:
  explicit Collector(const NumberedRequests& requests)
      : requests_(std::make_shared<NumberedRequests>(requests)) {}

  /// Returns whether that job got to its end.
  bool read(std::string_view lines) {
    auto history = std::make_shared<std::vector<std::uint64_t>>();
    while (!lines.empty()) {
      Json event = Json::parse(hull2d::take_line(lines), nullptr, false);
      if (!event.is_object()) continue;
      if (event.contains("done")) {
        for (const Json& warning : event["warnings"]) result_.warnings.push_back(warning);
        const Seconds start(event["start_time"].get<double>());
        if (start > result_.start_time.value_or(Seconds())) result_.start_time = start;
        return true;
      }
      if (event["what"] == "outcome") {
        enter(event["index"], event["value"]);
        continue;
      }
      if (event["what"] != "failure") {
        events_.push_back(std::move(event));
        continue;
      }
      const Json& value = event["value"];
      if (value["history"]["is_new"]) history = std::make_shared<std::vector<std::uint64_t>>();
      for (const std::uint64_t index : value["history"]["more"]) history->push_back(index);
      Sighting& seen = add(event["index"], from_exact_json(value["failure"]), value["tags"]);
      if (history->size() < 2) continue;
      seen.history = [all = requests_, history, count = history->size() - 1] {
        std::vector<Request> earlier(count);
        for (std::size_t i = 0; i < count; ++i) earlier[i] = all->at(history->at(i));
        return earlier;
      };
    }
    return false;
  }

  /// How a process ends may change the outcome of its last case, but never that of a failure.
  void enter(std::uint64_t index, const Json& entry) {
    const auto [place, is_new] = entries_.emplace(index, ledger_in(entry));
    if (!is_new && place->second.counts.failed == 0) place->second = ledger_in(entry);
    if (entry.contains("key"))
      result_.tally.failures.add(entry["key"], entry["broke"].get<std::set<std::string>>());
  }

  Sighting& add(std::uint64_t index, Failure failure, Tags tags) {
    const std::pair order(failure.is_at_end, index);
    return sightings_
        .emplace(order,
                 Sighting{.failure = std::move(failure),
                          .tags = std::move(tags),
                          .request = [all = requests_, index] { return all->at(index); },
                          .case_name = requests_->names.empty() ? "" : requests_->names[index]})
        ->second;
  }

  /// Other jobs may have run ahead of a failure that ends the run. What they saw does not count.
  JobsResult finish(const SharedProgress& shared) && {
    const std::uint64_t end = shared.end;
    for (auto& [order, seen] : sightings_) {
      if (order.second < end) result_.sightings.push_back(std::move(seen));
    }
    Ledger& ledger = result_.tally.ledger;
    for (const auto& [index, entry] : entries_) {
      if (index < end) ledger += entry;
    }
    ledger.counts.right += end - ledger.counts.sent();
    result_.looks_until = shared.deadline();
    std::ranges::copy(shared.proof_hits, result_.tally.proof_hits.begin());
    for (const Json& event : events_) {
      if (event["index"] < end) count(event["what"], event["value"], result_.tally);
    }
    return std::move(result_);
  }

 private:
  static void count(const std::string& what, const Json& value, Tally& tally) {
    if (what == "sent") tally.of_sent.merge(value.get<std::set<std::size_t>>());
    if (what == "judged") tally.of_judged.merge(value.get<std::set<std::size_t>>());
    if (what == "best" || what == "not best")
      ++tally.best_and_other[value].at(what == "best" ? 0 : 1);
    if (what == "planted") tally.ledger.plantings += plantings_in(value);
    if (what == "property") tally.judged_properties.insert(value.get<std::string>());

    if (what == "error") tally.worst_error = std::max(tally.worst_error, from_exact_text(value));
  }

  std::shared_ptr<const NumberedRequests> requests_;
  std::multimap<std::pair<bool, std::uint64_t>, Sighting> sightings_;
  std::map<std::uint64_t, Ledger> entries_;
  std::vector<Json> events_;
  JobsResult result_;
};

}  // namespace

std::map<std::string, double> Tally::precision() const {
  std::map<std::string, double> shares;
  for (const auto& [operation, counts] : best_and_other)
    shares[operation] = static_cast<double>(counts[0]) / static_cast<double>(counts[0] + counts[1]);
  return shares;
}

Tally& Tally::operator+=(const Tally& other) {
  ledger += other.ledger;
  failures.add(other.failures);
  for (const auto& [operation, counts] : other.best_and_other)
    std::ranges::transform(best_and_other[operation], counts, best_and_other[operation].begin(),
                           std::plus());
  of_judged.insert(other.of_judged.begin(), other.of_judged.end());
  of_sent.insert(other.of_sent.begin(), other.of_sent.end());
  judged_properties.insert(other.judged_properties.begin(), other.judged_properties.end());
  std::ranges::transform(proof_hits, other.proof_hits, proof_hits.begin(), std::plus());

  worst_error = std::max(worst_error, other.worst_error);
  return *this;
}

JobsResult check_all(const Subject& subject, const NumberedRequests& requests,
                     const JobRules& rules) {
  const auto shared = shared_progress();

  shared->end = requests.count;
  shared->looks_until = never;
  std::vector<std::optional<Child>> children(
      std::min({rules.jobs, most_jobs, static_cast<std::size_t>(requests.count)}));
  const auto start_job = [&](std::size_t i) {
    children[i].emplace(
        [&] { return Job(subject, requests, rules, *shared).run(shared->current.at(i)); });
  };
  for (std::size_t i = 0; i < children.size(); ++i) start_job(i);

  constexpr Seconds round(0.1);
  Collector collector(requests);
  Progress progress(requests.label, requests.count);
  for (std::size_t running = children.size(), i = 0; running > 0; i = (i + 1) % children.size()) {
    std::optional<Child>& child = children[i];
    if (!child) continue;
    if (requests.deadline == Deadline::max()) {
      progress.show(std::min<std::uint64_t>(shared->next, requests.count));
    } else {
      progress.show_every_ten_seconds(
          fmt::format("{}: {} cases", requests.label, shared->next.load()));
    }
    const std::optional<ProcessResult> ending = child->wait_for(round / running);
    if (!ending) continue;
    child.reset();
    if (!collector.read(ending->output) || !ending->succeeded()) {
      const Failure failure = failure_of_child(*ending);
      const auto index = std::min<std::uint64_t>(shared->current.at(i), requests.count - 1);
      const Request request = requests.at(index);
      const Outcome outcome = outcome_of(failure, {}, {&request, 1}, subject, rules.excused);
      collector.enter(index, entry_json(outcome, request, subject, rules));
      if (std::holds_alternative<Failed>(outcome)) {
        collector.add(index, failure, subject.tags_of(request, failure));
        shared->note_failure(index, failure, rules.looks_on);
      }
      if (shared->next < shared->end) start_job(i);
    }
    if (!child) --running;
  }
  return std::move(collector).finish(*shared);
}

}  // namespace hullcheck
