#include "candidates/job.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cstdlib>
#include <deque>
#include <set>

#include "campaign/campaign.h"
#include "campaign/checksums.h"
#include "candidates/messages.h"
#include "candidates/search.h"
#include "cli/ending.h"
#include "cli/program.h"

#include "support/output_files.h"
#include "targets/engine.h"
#include "targets/job_summary.h"

// NOLINTNEXTLINE(readability-identifier-naming): the engine's name
extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv,
                                   int (*test)(const std::uint8_t*, std::size_t));

namespace hullfuzz {

using namespace hullcheck;
namespace fs = std::filesystem;

namespace {

/// What a job is told by libFuzzer's command line.
struct JobFlags {
  std::vector<std::string> words;

  [[nodiscard]] std::optional<std::string> value(std::string_view flag) const {
    for (const std::string& word : words) {
      if (word.starts_with(flag)) return word.substr(flag.size());
    }
    return std::nullopt;
  }
  [[nodiscard]] fs::path kit() const { return value(kit_flag).value_or(""); }
};

/// The candidate runs where the campaign was started. On a host without that folder it runs at
/// home.
ProcessBody in_folder(ProcessBody body, const fs::path& folder) {
  if (!body) return body;
  return [=, own = std::move(body)] {
    const char* const home = std::getenv("HOME");
    const bool has_moved = chdir(folder.c_str()) == 0 || (home != nullptr && chdir(home) == 0);
    return has_moved ? own() : EXIT_FAILURE;
  };
}

Setup setup_in(const cli::Options& options, const fs::path& folder) {
  Setup setup = setup_for(options);
  auto& candidate = std::get<Candidate>(setup.who);
  candidate.body = in_folder(candidate.body, folder);
  candidate.baseline = in_folder(candidate.baseline, folder);
  setup.manner.classifying = Classifying::all;
  return setup;
}

class CandidateJob {
 public:
  CandidateJob(const cli::Options& options, const JobFlags& flags, const Orders& orders)
      : artifacts_(flags.value("-artifact_prefix=").value_or("")),
        stop_file_(flags.kit() / "stop"),
        subject_(setup_in(options, orders.folder)),
        orders_(orders) {
    // A merge has no time, and must get through all of its inputs.
    const std::optional<std::string> seconds = flags.value("-max_total_time=");
    if (seconds) deadline_ = start_ + Seconds(std::stod(*seconds));
    stops_ = seconds && !options.search.keep_going;
  }

  std::size_t mutate(std::span<std::uint8_t> buffer, std::size_t size, unsigned seed) {
    if (!search_) search_.emplace(subject_, seed);
    do {
      Request request = search_->next(as_text(buffer.first(size)));
      made_ = {input_of(request, subject_), std::move(request)};
    } while (made_->first.size() > buffer.size());
    return put(made_->first, buffer);
  }

  void test(std::string_view input) {
    ++executions_;
    if (has_passed(deadline_) || (stops_ && fs::exists(stop_file_))) finish();
    Signs::raise_the_least();
    if (made_ && made_->first == input) {
      judge(made_->second, made_->first);
    } else if (const std::optional<Request> request = request_of(input, subject_)) {
      judge(*request, input_of(*request, subject_));
    }
  }

 private:
  void judge(const Request& request, const std::string& input) {
    remember(input);
    Signs signs(request, subject_.setup.terms);
    Observed observed = signs.observer();
    const Verdict verdict = session_->judge(request, observed);
    const Outcome outcome = count(request, verdict, observed);
    if (const Failed* const failed = std::get_if<Failed>(&outcome)) {
      if (!file(request, failed->failure) || !stops_) return;
      hull2d::write_file("-",
                         fmt::format("found by: {}\n", search_ ? search_->way() : "the corpus"));
      stop_all();
    } else if (!std::holds_alternative<Known>(outcome)) {
      signs.raise(observed);
      if (search_) search_->note(request, signs.errors());
    }
  }

  /// A failure may need what came before it. The oldest inputs give way, so that a file stays
  /// small.
  void remember(const std::string& input) {
    constexpr std::size_t most_bytes = std::size_t{4} << 20;
    if (session_->is_fresh()) {
      history_.clear();
      history_bytes_ = 0;
    }
    for (; history_bytes_ > most_bytes; history_.pop_front())
      history_bytes_ -= history_.front().size();
    history_bytes_ += history_.emplace_back(input).size();
  }

  Outcome count(const Request& request, const Verdict& verdict, const Observed& observed) {
    Outcome outcome = outcome_of(verdict, observed, {&request, 1}, subject_, orders_.excused);
    Tally& tally = summary_.tally;
    tally.ledger.enter(outcome, operation_of(request));
    tally.judged_properties.insert(observed.judged.begin(), observed.judged.end());
    if (std::holds_alternative<Right>(outcome))
      tally.worst_error = std::max(tally.worst_error, observed.error);
    return outcome;
  }

  /// Returns whether the failure is like no open finding. Only the first of a sort is written.
  bool file(const Request& request, const Failure& failure) {
    const Tags tags = subject_.tags_of(request, failure);
    if (std::ranges::any_of(orders_.open,
                            [&](const Likeness& open) { return open.covers(failure, tags); }))
      return false;
    if (!filed_.insert(failure.name() + tags.front()).second) return true;
    const std::string text =
        sighting_text(failure, tags, std::vector(history_.begin(), history_.end()));
    try {
      hull2d::write_file(artifacts_ + "failure-" + sha1(text), text);
    } catch (const std::system_error& error) {
      hull2d::write_file(fmt::format("/dev/fd/{}", campaigns_errors),
                         fmt::format("{}, so here is the failure:\n{}", error.what(),
                                     describe({request, failure}, subject_.setup.promise.numbers)));
      std::_Exit(Status::failed);
    }
    return true;
  }

  /// The other jobs on this machine see the file.
  [[noreturn]] void stop_all() {
    hull2d::write_file(stop_file_, "");
    finish();
  }

  /// libFuzzer would take `exit` for a failure, so this prints the figures that it would.
  [[noreturn]] void finish() {
    Observed observed;
    const Verdict ending = session_->close(observed);
    summary_.warnings = observed.warnings;
    const std::optional<Request> last =
        ending && !history_.empty() ? request_of(history_.back(), subject_) : std::nullopt;
    if (ending && last && std::holds_alternative<Failed>(count(*last, ending, observed)))
      file(*last, *ending);
    const Seconds time = std::chrono::steady_clock::now() - start_;
    hull2d::write_file(
        "-",
        fmt::format("\nstat::number_of_executed_units: {}\nstat::average_exec_per_sec: "
                    "{:.0f}\n{}",
                    executions_, static_cast<double>(executions_) / time.count(), summary_.line()));
    std::_Exit(0);
  }

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Deadline deadline_ = Deadline::max();
  bool stops_ = false;  ///< At the first failure that is not known.
  std::string artifacts_;
  fs::path stop_file_;
  Examinee subject_;
  const Orders& orders_;
  std::unique_ptr<Session> session_ = subject_.open(subject_.usual_manner());
  std::optional<Search> search_;
  /// The input that `mutate` has just made, and its request, which then need not be read again.
  std::optional<std::pair<std::string, Request>> made_;
  std::deque<std::string> history_;
  std::size_t history_bytes_ = 0;
  std::set<std::string> filed_;
  std::uint64_t executions_ = 0;
  JobSummary summary_;
};

// libFuzzer's callbacks take no context.
CandidateJob* running_job = nullptr;

int drive(CandidateJob& job, std::vector<std::string> words) {
  running_job = &job;
  std::vector<char*> arguments;
  arguments.reserve(words.size());
  for (std::string& word : words) arguments.push_back(word.data());
  int count = static_cast<int>(arguments.size());
  char** first = arguments.data();
  return LLVMFuzzerRunDriver(&count, &first, [](const std::uint8_t* data, std::size_t size) {
    running_job->test(as_text({data, size}));
    return 0;
  });
}

}  // namespace

int run_job(const std::vector<std::string>& words) {
  const JobFlags flags{words};
  const Orders orders = Orders::read(flags.kit());
  return cli::run_program(orders.words, [&](const cli::Options& options) {
    CandidateJob job(options, flags, orders);
    return drive(job, words);
  });
}

}  // namespace hullfuzz

// NOLINTNEXTLINE(readability-identifier-naming): the engine's name
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t max_size, unsigned seed) {
  return hullfuzz::running_job->mutate({data, max_size}, size, seed);
}
