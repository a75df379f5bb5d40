#include "campaign/campaign.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <numeric>
#include <sstream>
#include <stdexcept>

#include "campaign/checksums.h"
#include "campaign/finding_folder.h"
#include "campaign/fleet.h"
#include "campaign/history.h"
#include "campaign/summary.h"
#include "process/cores.h"
#include "support/output_files.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;
using Clock = std::chrono::steady_clock;

constexpr std::uintmax_t most_seed_bytes = 2'000'000;

void copy_files(const fs::path& from, const fs::path& to) {
  fs::create_directories(to);
  for (const fs::path& file : entries(from)) {
    if (!is_damaged(file))
      fs::copy_file(file, to / file.filename(), fs::copy_options::skip_existing);
  }
}

/// The number after the last `name` in libFuzzer's log, or 0.
std::uint64_t statistic(const std::string& log, const std::string& name) {
  std::uint64_t value = 0;
  const std::size_t at = log.rfind(name);
  if (at != std::string::npos) std::istringstream(log.substr(at + name.size(), 40)) >> value;
  return value;
}

struct Throughput {
  std::uint64_t executions = 0;
  std::uint64_t judged = 0;
  std::uint64_t coverage = 0;
  double seconds = 0;

  /// Takes in the log of one job.
  void add(const std::string& log) {
    const std::uint64_t count = statistic(log, "stat::number_of_executed_units:");
    const std::uint64_t rate = statistic(log, "stat::average_exec_per_sec:");
    executions += count;
    judged += JobSummary::in(log).tally.judged();
    // Without branches to count, libFuzzer tells only the extra counters.
    coverage = std::max(coverage,
                        statistic(log, log.find(" cov:") == std::string::npos ? " ft:" : " cov:"));
    if (rate > 0) seconds += static_cast<double>(count) / static_cast<double>(rate);
  }
};

class Campaign {
 public:
  Campaign(const Options& options, Fuzzers& fuzzers)
      : options_(options),
        end_(Clock::now() + Seconds(options.seconds)),
        fuzzers_(fuzzers),
        targets_(fuzzers.targets()),
        state_(options.state, targets_),
        history_(state_.root() / "history.jsonl"),
        tallies_(targets_.size()),
        fleet_(state_.work(), options.hosts, options.jobs.value_or(core_count())) {}

  int run() {
    // Until this run has its own, an earlier report must not be taken for it.
    fs::remove(state_.root() / "report.json");
    fs::remove(state_.root() / "summary.md");
    state_.clean();
    state_.harvest(fleet_.out());
    for (const fs::path& log : entries(state_.logs())) fs::remove(log);
    if (fuzzers_.pack(state_, fleet_.kit())) {
      pack_inputs();
      fuzz();
      prune_all();
    }
    state_.clean();
    Triaged triaged = fuzzers_.triage(state_, jobs_, end_ - Seconds(1));
    const std::vector<std::string> lost = lost_work(triaged);
    triaged.ledger.faults_of_the_run += lost.size();
    const Status status = status_of(triaged.ledger, triaged.demands);
    Json report = make_report(triaged, status, lost);
    history_.add(report);
    report["totals"] = history_.totals();
    const std::string text =
        summary(report) + '\n' + last_line(status.code, triaged.ledger.counts) + '\n';
    if (status.code == Status::no_verdict) fmt::print(stderr, "no verdict: {}\n", status.why);
    // First, since a full disk must not hide a finding.
    hull2d::write_file("-", text);
    hull2d::OutputFiles files;
    files.add(state_.root() / "report.json", report_text(report));
    files.add(state_.root() / "summary.md", text);
    files.add(state_.root() / "history.jsonl", history_.text());
    files.add(state_.root() / "history.svg", history_.plot());

    files.commit();
    mark_reported(state_);
    if (status.code == Status::passed && options_.promote && options_.seeds)
      promote(*options_.seeds);
    fs::remove_all(fleet_.kit());
    return status.code;
  }

 private:
  [[nodiscard]] Seconds left() const { return end_ - Clock::now(); }

  void pack_inputs() const {
    for (const Target& target : targets_) {
      const fs::path folder = fleet_.kit() / target.name;
      copy_files(state_.corpus(target), folder);
      if (!options_.seeds) continue;
      copy_files(fs::path(*options_.seeds) / target.name, folder);
      copy_files(fs::path(*options_.seeds) / "regressions" / target.name, folder);
    }
  }

  /// One process and no -fork, whose exit status would hide findings. With so many counters, the
  /// entropic schedule costs `pairs` a quarter of its executions.
  [[nodiscard]] std::string job(const Target& target, std::size_t number, const std::string& id,
                                long seconds) const {
    return fmt::format(
        "mkdir -p {0}/corpus {0}/artifacts && kit/fuzz_{1} {2} -max_total_time={3} -max_len={4} "
        "-print_final_stats=1 -print_funcs=0 -report_slow_units=1000 -entropic=0 "
        "-artifact_prefix={0}/artifacts/ {0}/corpus kit/{1} {5}>&2 >{0}/log 2>&1",
        fmt::format("out/{}/{}", target.name, id), target.name,
        shell_line(fuzzers_.flags(target, "kit", number)), seconds, target.max_length,
        campaigns_errors);
  }

  void fuzz() {
    const std::size_t slots = std::max<std::size_t>(fleet_.deploy(), 1);
    const std::size_t count = std::lcm(slots, targets_.size());
    const auto rounds = static_cast<long>(count / slots);
    // The rest is for merging and for findings. libFuzzer runs up to a second over its time.
    const Seconds fuzzing = left() - std::min(left() / 4, Seconds(120));
    const long seconds = std::max(1L, static_cast<long>(fuzzing.count()) / rounds - 1);
    const auto stamp = std::chrono::system_clock::now().time_since_epoch().count();
    const auto id = [&](std::size_t i) { return fmt::format("{}-{}", stamp, i); };

    std::vector<std::string> jobs;
    jobs.reserve(count);
    for (std::size_t i = 0; i < count; ++i)
      jobs.push_back(job(targets_[i % targets_.size()], i, id(i), seconds));
    const Seconds slack(rounds * static_cast<long>(options_.timeout + 20));
    const auto start = Clock::now();
    const auto codes = fleet_.run(jobs, Seconds(rounds * seconds) + slack, "fuzzing");
    searched_ = Clock::now() - start;
    lost_ = fleet_.losses();

    for (std::size_t i = 0; i < count; ++i) {
      const Target& target = targets_[i % targets_.size()];
      const fs::path folder = fleet_.out() / target.name / id(i);
      const std::string log = fs::exists(folder / "log") ? read_file(folder / "log") : "";
      Throughput& tally = tallies_.at(i % targets_.size());
      const std::uint64_t before = tally.executions;
      tally.add(log);
      jobs_ += JobSummary::in(log);
      if ((codes[i] == 0 && tally.executions > before) || !entries(folder / "artifacts").empty())
        continue;
      lost_.push_back(fmt::format(
          "a job of {} {}, and left no finding; see {}", target.name,
          codes[i] ? fmt::format("ended with status {}", *codes[i]) : std::string("did not end"),
          state_.logs().native()));
    }
    state_.harvest(fleet_.out());
  }

  /// Adds to `into` what brings coverage from the campaign's corpus. An input that fails goes to
  /// the inbox, though libFuzzer then still ends with status 0.
  [[nodiscard]] bool merge(const Target& target, const fs::path& into, const std::string& options,
                           Seconds limit) const {
    const fs::path kit = fs::relative(fleet_.kit(), state_.work());
    const std::string command = fmt::format(
        "cd {} && rm -f merge && ./{}/fuzz_{} {} -merge_control_file=merge {} "
        "-artifact_prefix=../inbox/{}/ {} ../corpus/{} >merge.log 2>&1",
        shell_quoted(state_.work()), kit.native(), target.name,
        shell_line(fuzzers_.flags(target, kit, 0)), options, target.name, into.native(),
        target.name);
    return run_shell(command, limit) == 0 && entries(state_.inbox(target)).empty();
  }

  /// After a failure, three quarters of the time that is left are kept for reducing it.
  void prune_all() const {
    const auto has_failed = [&](const Target& target) {
      return !entries(state_.inbox(target)).empty();
    };
    const Seconds kept = std::ranges::any_of(targets_, has_failed) ? left() * 3 / 4 : Seconds(0);
    for (const Target& target : targets_) {
      // An input that hangs would hold up the merge.
      if (!has_failed(target)) prune(target, (left() - kept) / 2);
    }
  }

  /// Deletes only after a whole merge, and only what that found to add nothing.
  void prune(const Target& target, Seconds limit) const {
    const fs::path kept = state_.work() / "kept";
    fs::remove_all(kept);
    fs::create_directories(kept);
    if (!merge(target, "kept", "-merge=1", limit) || entries(kept).empty()) return;
    std::vector<fs::path> spare = entries(state_.corpus(target));
    // On a full disk libFuzzer goes on, with files and a record of the merge that are cut short.
    std::istringstream record(read_file(state_.work() / "merge"));
    const auto measured = std::count(std::istream_iterator<std::string>(record), {}, "COV");
    if (measured < std::ssize(spare) || std::ranges::any_of(entries(kept), is_damaged) ||
        statistic(read_file(state_.work() / "merge.log"), "MERGE-OUTER:") != entries(kept).size()) {
      return;
    }
    for (const fs::path& file : entries(kept)) {
      const fs::path place = state_.corpus(target) / file.filename();
      fs::rename(file, place);
      std::erase(spare, place);
    }
    for (const fs::path& file : spare) {
      if (fuzzers_.may_retire(file)) fs::remove(file);
    }
  }

  /// Seeds need only reach each branch, and not each count of it, which keeps them few.
  void promote(const fs::path& seeds) const {
    const fs::path all = state_.work() / "seeds";
    fs::remove_all(all);
    std::uintmax_t bytes = 0;
    for (const Target& target : targets_) {
      copy_files(seeds / target.name, all / target.name);
      if (!merge(target, fs::path("seeds") / target.name, "-set_cover_merge=1 -use_counters=0",
                 Seconds(600))) {
        throw std::runtime_error("merging the seeds failed; none were promoted");
      }
      for (const fs::path& file : entries(all / target.name)) bytes += fs::file_size(file);
    }
    if (bytes > most_seed_bytes)
      throw std::runtime_error("the seeds would pass 2 MB; none were promoted");
    for (const Target& target : targets_) copy_files(all / target.name, seeds / target.name);
  }

  [[nodiscard]] std::vector<std::string> lost_work(const Triaged& triaged) const {
    std::vector<std::string> lost = lost_;
    std::ranges::copy(state_.lost_findings(), std::back_inserter(lost));
    const bool would_pass =
        lost.empty() && status_of(triaged.ledger, triaged.demands).code == Status::passed;
    for (std::size_t i = 0; i < targets_.size() && would_pass; ++i) {
      if (tallies_[i].judged == 0)
        lost.push_back(fmt::format("the target {} judged nothing", targets_[i].name));
    }
    return lost;
  }

  [[nodiscard]] Json make_report(const Triaged& triaged, const Status& status,
                                 const std::vector<std::string>& lost) const {
    Json open = Json::array();
    Json mended = Json::array();
    for (const Json& finding : triaged.keys["findings"])
      (finding.value("open", true) ? open : mended).push_back(finding);
    Json report = new_report(status, triaged.ledger.counts);
    report["seconds"] = std::lround(searched_.count());
    for (std::size_t i = 0; i < targets_.size(); ++i) {
      const auto& [executions, judged, coverage, seconds] = tallies_.at(i);
      const std::string_view name = targets_[i].name;
      report["targets"].push_back(
          {{"name", name},
           {"executions", executions},
           {"judged", judged},
           {"coverage", coverage},
           {"per_second", seconds > 0 ? std::lround(static_cast<double>(executions) / seconds) : 0},
           {"corpus", entries(state_.corpus(targets_[i])).size()},
           {"findings", std::count_if(open.begin(), open.end(),
                                      [&](const Json& one) { return one["target"] == name; })}});
    }
    report.update(triaged.keys);
    report["findings"] = open;
    report["mended"] = mended;
    report["lost"] = lost;
    report["dropped"] = state_.dropped();
    return report;
  }

  const Options& options_;
  Deadline end_;
  Fuzzers& fuzzers_;
  std::span<const Target> targets_;
  State state_;
  History history_;
  std::vector<Throughput> tallies_;
  Fleet fleet_;
  std::vector<std::string> lost_;
  JobSummary jobs_;
  Seconds searched_{};
};

}  // namespace

int run_campaign(const Options& options, Fuzzers& fuzzers) {
  return Campaign(options, fuzzers).run();
}

}  // namespace hullfuzz
