#include "campaign/triage.h"

#include <fmt/format.h>

#include <algorithm>

#include "campaign/finding_folder.h"
#include "engine/likeness.h"
#include "engine/stages.h"
#include "laws/seeds.h"
#include "model/writing.h"
#include "operations/shrinking.h"
#include "options/corpus.h"
#include "subjects/crashes.h"
#include "subjects/examinee.h"
#include "subjects/subject.h"
#include "support/characters.h"
#include "support/output_files.h"
#include "targets/encoding.h"
#include "targets/engine.h"

namespace hullfuzz {
namespace {

using namespace hullcheck;
using Clock = std::chrono::steady_clock;

/// The rest of the line after `mark`.
std::optional<std::string_view> after(std::string_view log, std::string_view mark) {
  const std::size_t at = log.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  log.remove_prefix(at + mark.size());
  return hull2d::take_line(log);
}

/// In a campaign, all that break one property are alike, and so are all crashes at one place.
Likeness likeness_of(const Failure& failure) { return {failure.name(), failure.crash().signature}; }

/// The findings of one target.
class Findings {
 public:
  Findings(const State& state, const Programs& programs, const Target& target)
      : state_(state), programs_(programs), target_(target) {}

  /// Moves each input from the inbox to the finding that it is like.
  void file_inbox() {
    const std::vector<fs::path> inputs = entries(state_.inbox(target_));
    if (inputs.empty()) return;
    for (const FindingFolder& folder : FindingFolder::all(state_, target_)) {
      if (const Verdict now = run(folder.input(), true))
        open_.emplace_back(likeness_of(*now), folder);
    }
    for (const fs::path& input : inputs) file(input);
  }

  /// Replays a finding, and reduces it if it still fails and time allows.
  Json review(const FindingFolder& folder, Deadline deadline) {
    Verdict now = run(folder.input(), false);
    const std::optional<std::string> doubt = now ? std::nullopt : doubt_after_a_pass(folder);
    // A mend of the reduced input may have missed one that was filed under the same cause.
    for (const fs::path& raw : now ? std::vector<fs::path>() : folder.raw_inputs()) {
      if (!run(raw, false) || !(now = run(raw, true))) continue;
      publish(folder, read_file(raw), *now);
      break;
    }
    if (now && !folder.is_reduced()) reduce(folder, deadline);

    Json json = folder.json(now || doubt);
    if (!now && doubt) json["note"] = *doubt;
    json["replay"] = shell_line(command(folder.input()));
    if (target_.bytes != Bytes::file)
      json["operands"] =
          Json::parse(operands_json(request_in(read_file(folder.input()), folder.log())));
    return json;
  }

 private:
  /// Our own targets judge all of their properties on each input.
  [[nodiscard]] std::optional<std::string> doubt_after_a_pass(const FindingFolder& folder) const {
    const auto has_judged = [&](const std::string& property) {
      return !programs_.own || after(last_log_, std::string(judged_mark) + property);
    };
    return folder.doubt(has_judged("") ? Outcome(Right{}) : Declined{}, has_judged);
  }

  void file(const fs::path& input) {
    const std::string name = input.filename();
    // libFuzzer's name for the input is all that is known of a failure that does not come again.
    const Finding seen{{}, Crash{name, name.substr(0, name.rfind('-'))}};
    const Failure failure =
        confirmed(seen, [&](const auto& /*requests*/) { return run(input, true); })
            .value_or(as_flaky(seen))
            .failure;
    auto like = std::ranges::find_if(open_, [&](const auto& one) {
      return one.first.covers(failure, {failure.crash().signature});
    });
    const bool is_new = like == open_.end();
    if (is_new) {
      like = open_.emplace(like, likeness_of(failure),
                           FindingFolder(state_, target_, failure, stored_detail(failure)));
    }
    const FindingFolder& folder = like->second;
    folder.renew();
    if (is_new) publish(folder, read_file(input), failure);
    folder.add_raw_input(name, read_file(input));
    fs::remove(input);
  }

  [[nodiscard]] bool has_seed() const { return target_.bytes == Bytes::pair_and_seed; }

  /// A user's target may read the bytes as points, so it tells what its hull got.
  [[nodiscard]] Request request_in(const std::string& bytes, std::string_view log) const {
    if (const std::optional<std::string_view> line = after(log, request_mark))
      return read_lines("log", *line).at(0).request;
    return {decode(bytes, has_seed()).operands};
  }

  [[nodiscard]] Command command(const fs::path& input) const {
    Command words = programs_.limits();
    words.insert(words.begin(), programs_.path(target_));
    words.push_back(input);
    return words;
  }

  /// Naming the functions of a stack takes ten times as long as the run itself.
  Verdict run(const fs::path& input, bool symbolize, const Command& more = {}) {
    constexpr int most_starts = 10;
    constexpr Seconds margin(30);
    Command words = command(input);
    words.insert(words.end(), more.begin(), more.end());
    words.push_back("-artifact_prefix=" + (state_.work() / "replayed-").native());
    const std::string options = fmt::format("_OPTIONS=symbolize={:d}", symbolize);
    words.insert(words.begin(),
                 {"env", "ASAN" + options, "UBSAN" + options, "HULLCHECK_TELL_REQUEST=1"});
    // Before clang 17, ASan fails at random to start where vm.mmap_rnd_bits is 32. That is no
    // finding.
    for (int attempt = 0; attempt < most_starts; ++attempt) {
      const std::optional<ProcessResult> ending =
          start(words).wait_for(Seconds(programs_.timeout) + margin);
      last_log_ = ending ? ending->errors : "";
      if (!ending) return Breakdown{Breakdown::Sort::hang, ""};
      if (ending->succeeded()) return std::nullopt;
      if (after(last_log_, "INFO: Seed: ")) return failure_in(last_log_);
    }
    throw std::runtime_error(programs_.path(target_).native() +
                             " fails before libFuzzer starts; if ASan is to blame, link it with "
                             "-no-pie, or take clang 17 or later");
  }

  /// For the input that was last run.
  void publish(const FindingFolder& folder, const std::string& bytes,
               const Failure& failure) const {
    if (target_.bytes != Bytes::file)
      static_cast<void>(folder.replace_case(as_finding(bytes, failure), Numbers::exact));
    folder.show(failure, bytes, last_log_);
  }

  /// With the witness, if this program's own copy of the library gives the same wrong answer.
  [[nodiscard]] Finding as_finding(const std::string& bytes, const Failure& failure) const {
    SavedCase saved{.name = "", .request = request_in(bytes, last_log_)};
    if (programs_.own) return {saved.request, failure};
    const bool is_wrong = failure.is<Breach>();
    const Examinee library({.properties = is_wrong     ? std::vector{failure.breach().property}
                                          : has_seed() ? chain_properties
                                                       : std::vector<std::string>()});
    saved.seed = decode(bytes, has_seed()).seed;
    const Finding seen{library.requests_for(saved).value_or(std::vector{saved.request}).back(),
                       failure};
    const Attempt attempt = [&](const auto& requests) {
      return judge_afresh(library, library.usual_manner(), requests, false);
    };
    return is_wrong ? confirmed(seen, attempt).value_or(seen) : seen;
  }

  void reduce(const FindingFolder& folder, Deadline deadline) {
    // The trials name no functions, so this one must not either.
    const Verdict first = run(folder.input(), false);
    if (!first) return;
    const Failure& now = *first;
    const fs::path trial = state_.work() / "trial";
    const auto run_on = [&](const std::string& bytes) {
      hull2d::write_file(trial, bytes);
      return run(trial, false, {"-timeout=1"});
    };
    const auto is_alike = [&](const Request& /*request*/, const Failure& failure) {
      return likeness_of(now).covers(failure, {failure.crash().signature});
    };
    const std::string given = read_file(folder.input());
    std::string bytes;
    if (target_.bytes == Bytes::file) {
      bytes = reduce_bytes(given, [&](const std::string& shorter) {
        const Verdict verdict = Clock::now() < deadline ? run_on(shorter) : Verdict();
        return verdict && is_alike({}, *verdict);
      });
    } else {
      const Input input = decode(given, has_seed());
      const auto encoded = [&](const Request& request) {
        return encode({request.operands, input.seed}, has_seed());
      };
      const Attempt attempt = [&](const auto& requests) {
        return run_on(encoded(requests.back()));
      };
      const Shrinker in_exact_numbers = [](const Request& start, const auto& fails,
                                           const auto& must_stop) {
        shrunk(start, Numbers::exact, fails, must_stop);
      };
      bytes = encoded(
          reduced(
              {{input.operands}, now}, attempt,
              {.budget = deadline - Clock::now(), .shrink = in_exact_numbers, .is_alike = is_alike})
              .request);
    }
    const bool is_finished = Clock::now() < deadline;
    hull2d::write_file(trial, bytes);
    if (const Verdict again = bytes == given ? Verdict() : run(trial, true))
      publish(folder, bytes, *again);
    if (is_finished) folder.mark_reduced();
  }

  const State& state_;
  const Programs& programs_;
  const Target& target_;
  std::vector<std::pair<Likeness, FindingFolder>> open_;
  std::string last_log_;
};

}  // namespace

Failure failure_in(std::string_view log) {
  const std::string cause = "found by fuzzing";
  if (const auto name = after(log, wrong_answer_mark)) {
    Failure failure = failure_named(hull2d::printable(*name));
    failure.cause() = cause;
    if (failure.is<Crash>()) return Crash{cause, "an exception"};
    return failure;
  }
  if (after(log, "libFuzzer: timeout")) return Breakdown{Breakdown::Sort::hang, cause};
  if (after(log, "out-of-memory") || after(log, "allocation-size-too-big"))
    return Breakdown{Breakdown::Sort::out_of_memory, cause};
  if (after(log, "LeakSanitizer")) return Breakdown{Breakdown::Sort::leak, cause};
  const std::string signature = crash_in(log).signature;
  return Crash{signature, signature};
}

std::string reduce_bytes(std::string bytes, const std::function<bool(const std::string&)>& fail) {
  for (std::size_t length = bytes.size(); length > 0;) {
    const std::size_t before = bytes.size();
    for (std::size_t at = 0; at < bytes.size();) {
      std::string shorter = std::string(bytes).erase(at, length);
      if (fail(shorter)) {
        bytes = std::move(shorter);
      } else {
        at += length;
      }
    }
    if (length > 1 || bytes.size() == before) length /= 2;
  }
  return bytes;
}

Json triage(const State& state, const Programs& programs, Deadline deadline) {
  std::vector<std::pair<const Target*, FindingFolder>> folders;
  for (const Target& target : state.chosen_targets()) {
    Findings own(state, programs, target);
    own.file_inbox();
    for (const FindingFolder& folder : FindingFolder::all(state, target))
      folders.emplace_back(&target, folder);
  }
  Json findings = Json::array();
  for (const auto& [target, folder] : folders) {
    const Deadline now = Clock::now();
    const Seconds share = (deadline - now) / (folders.size() - findings.size());
    findings.push_back(Findings(state, programs, *target).review(folder, now + share));
  }
  return findings;
}

}  // namespace hullfuzz
