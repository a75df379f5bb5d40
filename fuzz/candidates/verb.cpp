#include "candidates/verb.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <stdexcept>

#include "campaign/campaign.h"
#include "campaign/checksums.h"
#include "candidates/findings.h"
#include "candidates/messages.h"
#include "cli/ending.h"
#include "cli/operations.h"
#include "support/output_files.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

class CandidateFuzzers final : public Fuzzers {
 public:
  /// Throws for options that make no sense, before a state folder is touched.
  explicit CandidateFuzzers(cli::Options options)
      : options_(std::move(options)), subject_(setup_for(options_)), corpus_(corpus_of(options_)) {
    if (options_.search.known) read_known_failures(*options_.search.known);
    // The jobs decide when to stop. All that they have found is sorted.
    options_.search.keep_going = true;
  }

  [[nodiscard]] std::span<const Target> targets() const override { return candidate_targets; }

  bool pack(const State& state, const fs::path& kit) override {
    Run& run = verb_.emplace(options_, std::vector<std::string>(), demands()).run();
    findings_.emplace(state, subject_, run.excused());
    // One case shows whether the candidate starts, and how long that takes.
    run.check({.label = "start", .count = 1, .at = subject_.drawn(0)});

    Orders{fs::current_path(), options_.command_line, run.excused(), findings_->still_failing()}
        .write(kit);
    const std::string name(targets().front().name);
    fs::copy_file(own_path(), kit / ("fuzz_" + name));
    fs::create_directories(kit / name);
    for (const SavedCase& saved : corpus_) {
      const std::optional<std::vector<Request>> requests = subject_.requests_for(saved);
      if (!requests && !saved.is_built_in)
        jobs_.tally.ledger.enter(NotSent{saved.name}, operation_of(saved.request));
      for (const Request& request : requests.value_or(std::vector<Request>())) {
        const std::string input = input_of(request, subject_);
        std::ofstream(kit / name / sha1(input)) << input;
      }
    }
    return run.ok();
  }

  /// The session has its own clock, and the memory that matters is the candidate's.
  [[nodiscard]] Command flags(const Target& /*target*/, const fs::path& kit,
                              std::size_t job) const override {
    Command words{std::string(kit_flag) + kit.native(), "-timeout=0", "-rss_limit_mb=0",
                  "-reload=0", "-exact_artifact_path=/dev/null"};
    constexpr std::uint64_t seeds = std::numeric_limits<int>::max();
    if (options_.draws.seed)
      words.push_back(
          fmt::format("-seed={}", (*options_.draws.seed * most_jobs + job) % seeds + 1));
    return words;
  }

  /// What is outside today's promise was not measured, and may be inside tomorrow's.
  [[nodiscard]] bool may_retire(const fs::path& input) const override {
    return request_of(read_file(input), subject_).has_value();
  }

  Triaged triage(const State& state, JobSummary jobs, Deadline deadline) override {
    jobs_.tally += jobs.tally;
    jobs_.warnings = std::move(jobs.warnings);
    constexpr Seconds least_for_reducing(3);
    Verb& verb = verb_.value();
    for (const fs::path& file : entries(state.inbox(targets().front()))) {
      // A killed run may have left one that is known by now.
      Sighting seen = read_sighting(read_file(file));
      const std::string key = key_of(std::array{seen.request()}, seen.failure, subject_);
      if (!verb.run().excused().covers(key, seen.failure))
        jobs_.sightings.push_back(std::move(seen));
    }
    // Neither such a run nor a merge has counted its failures.
    Ledger& ledger = jobs_.tally.ledger;
    ledger.counts.failed = std::max<std::uint64_t>(ledger.counts.failed, jobs_.sightings.size());
    ledger += findings_.value().replayed();
    const Seconds left = deadline - std::chrono::steady_clock::now();
    verb.run().limit_reduction(std::max(left, least_for_reducing) /
                               std::max<std::size_t>(jobs_.sightings.size(), 1));
    verb.run().take(std::move(jobs_));
    Report report = verb.conclude(Json::object());

    findings_.value().file(report);
    cli::save(report, subject_.setup, options_);
    try {
      verb.write_reports(report);
    } catch (const std::system_error& error) {
      // The findings are still to be printed.
      if (report.outcome.findings.empty()) throw;
      report.outcome.warnings.emplace_back(error.what());
    }
    const Ledger& all = report.outcome.tally.ledger;
    return {{{"findings", findings_.value().json(report)},
             {"unsupported", all.counts.declined},
             {"worst_error", report.outcome.tally.worst_error.decimal()},
             {"left_out", report.left_out},
             {"notes", summary_lines(report)}},
            all,
            demands_of(options_, demands())};
  }

 private:
  [[nodiscard]] Demands demands() const {
    return {.operations = subject_.setup.promise.operations};
  }
  cli::Options options_;
  Examinee subject_;
  std::vector<SavedCase> corpus_;

  std::optional<CandidateFindings> findings_;
  std::optional<Verb> verb_;
  JobsResult jobs_;
};

}  // namespace

int run_candidate_campaign(const cli::Options& given) {
  cli::Options options = cli::with_candidate_for_operations(given);
  if (!options.subject.candidate)
    throw std::invalid_argument("fuzz needs a --candidate; for the library, see ./run fuzz");
  if (!given.subject.candidate)
    options.command_line.insert(options.command_line.end(),
                                {"--candidate", options.subject.candidate->command});
  if (!options.dropped_operations.empty())
    options.command_line.insert(
        options.command_line.end(),
        {"--operation", fmt::to_string(fmt::join(options.promise.operations, ","))});
  CandidateFuzzers fuzzers(options);
  Options campaign;
  campaign.state = options.campaign.state;
  campaign.hosts = options.campaign.hosts;
  campaign.jobs = options.search.jobs;
  campaign.seconds = static_cast<std::uint64_t>(std::ceil(options.draws.seconds.value_or(0)));
  // A job ends only after its last request, and a large one may take many times the timeout.
  constexpr double most_timeouts = 100;
  campaign.timeout =
      static_cast<std::size_t>(std::max(options.subject.start_timeout.value_or(0),
                                        most_timeouts * options.subject.timeout.value_or(1)));
  return run_campaign(campaign, fuzzers);
}

}  // namespace hullfuzz
