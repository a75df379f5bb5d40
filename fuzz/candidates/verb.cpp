#include "candidates/verb.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <stdexcept>

#include "campaign/campaign.h"
#include "campaign/checksums.h"
#include "candidates/findings.h"
#include "candidates/messages.h"
#include "cli/operations.h"
#include "cli/verb.h"
#include "support/output_files.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

class CandidateFuzzers final : public Fuzzers {
 public:
  /// Throws for options that make no sense, before a state folder is touched.
  explicit CandidateFuzzers(cli::Options options)
      : options_(std::move(options)),
        subject_(cli::subject_for(options_, cli::selection_for(options_, {}))),
        corpus_(cli::corpus_of(options_)),
        known_(options_.known ? read_known_failures(*options_.known) : std::vector<SavedCase>()) {
    // The jobs decide when to stop. All that they have found is sorted.
    options_.keep_going = true;
    options_.program = own_path().replace_filename("hullcheck");
  }

  [[nodiscard]] std::span<const Target> targets() const override { return candidate_targets; }

  bool pack(const State& state, const fs::path& kit) override {
    const std::vector<SavedCase>& open = findings_.emplace(state, subject_, known_).still_failing();
    Run& run = verb_.emplace(options_, std::vector<std::string>(), open).run();
    // One case shows whether the candidate starts, and how long that takes.
    const auto first_case = [&run](std::uint64_t index) {
      return request_for(run.subject(), Schedule(0, run.subject().promise).at(index));
    };
    run.check({.label = "start", .count = 1, .at = first_case});

    Orders orders{fs::current_path(), options_.command_line, known_};
    orders.known.insert(orders.known.end(), open.begin(), open.end());
    orders.write(kit, subject_.promise.numbers);
    const std::string name(targets().front().name);
    fs::copy_file(own_path(), kit / ("fuzz_" + name));
    fs::create_directories(kit / name);
    for (const SavedCase& saved : corpus_) {
      for (const Request& request :
           requests_for(subject_, saved).value_or(std::vector<Request>())) {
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
    if (options_.seed)
      words.push_back(fmt::format("-seed={}", (*options_.seed * most_jobs + job) % seeds + 1));
    return words;
  }

  void take_log(const std::string& log) override {
    const std::optional<JobSummary> summary = JobSummary::in(log);
    if (!summary) return;
    jobs_.tally += summary->tally;
    if (!summary->warning.empty()) jobs_.warnings.push_back(summary->warning);
    known_count_ += summary->known;
  }

  /// What is outside today's promise was not measured, and may be inside tomorrow's.
  [[nodiscard]] bool may_retire(const fs::path& input) const override {
    return request_of(read_file(input), subject_).has_value();
  }

  Json triage(const State& state, Deadline deadline) override {
    constexpr Seconds least_for_reducing(3);
    cli::Verb& verb = verb_.value();
    for (const fs::path& file : entries(state.inbox(targets().front())))
      jobs_.sightings.push_back(read_sighting(read_file(file)));
    const Seconds left = deadline - std::chrono::steady_clock::now();
    verb.run().limit_reduction(std::max(left, least_for_reducing) /
                               std::max<std::size_t>(jobs_.sightings.size(), 1));
    verb.run().take(std::move(jobs_));
    Report report = verb.conclude(Json::object());
    report.outcome.known += known_count_;
    findings_.value().file(report);
    verb.save(report);
    verb.write_reports(report);
    return {{"findings", findings_.value().json(report)},
            {"known", report.outcome.known},
            {"unsupported", report.outcome.tally.unsupported_count()},
            {"worst_error", report.outcome.tally.worst_error.decimal()},
            {"left_out", report.left_out},
            {"notes", summary_lines(report)}};
  }

 private:
  cli::Options options_;
  Subject subject_;
  std::vector<SavedCase> corpus_;
  std::vector<SavedCase> known_;
  std::optional<CandidateFindings> findings_;
  std::optional<cli::Verb> verb_;
  JobsResult jobs_;
  std::uint64_t known_count_ = 0;
};

}  // namespace

int run_candidate_campaign(const cli::Options& given) {
  cli::Options options = cli::with_candidate_for_operations(given);
  if (!options.candidate)
    throw std::invalid_argument("fuzz needs a --candidate; for the library, see ./run fuzz");
  if (!given.candidate)
    options.command_line.insert(options.command_line.end(), {"--candidate", *options.candidate});
  CandidateFuzzers fuzzers(options);
  Options campaign;
  campaign.state = options.state;
  campaign.hosts = options.hosts;
  campaign.jobs = options.jobs;
  campaign.seconds = static_cast<std::uint64_t>(std::ceil(options.seconds.value_or(0)));
  // A job ends only after its last request, and a large one may take many times the timeout.
  constexpr double most_timeouts = 100;
  campaign.timeout = static_cast<std::size_t>(
      std::max(options.start_timeout.value_or(0), most_timeouts * options.timeout.value_or(1)));
  return run_campaign(campaign, fuzzers);
}

}  // namespace hullfuzz
