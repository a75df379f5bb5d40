// The verb `probe`: runs gates on a candidate, and narrows the promise after each failure.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "cli/ending.h"
#include "cli/operations.h"
#include "cli/remedies.h"
#include "families/promises.h"
#include "model/floating.h"
#include "process/cores.h"
#include "process/progress.h"
#include "report/json.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr Seconds usual_time(60);
/// Most failures come early, and each of the search is reduced.
constexpr std::uint64_t short_run = 3000;
constexpr Seconds reduction_time(3);
constexpr int reductions_in_the_rest = 4;
/// The shares of the time after which the search for each thing ends.
constexpr double for_limits = 0.6;
constexpr double for_the_range = 0.5;
constexpr double for_all = 0.9;
constexpr int passes_wanted = 3;

class Probe {
 public:
  explicit Probe(const Options& options)
      : options_(options),
        time_(options.draws.seconds.value_or(usual_time.count())),
        seed_(options.draws.seed.value_or(1)),
        corpus_(corpus_of(options)),
        given_(options) {
    options_.draws.seed.reset();
    // A hang must not take all the time.
    if (!options_.subject.timeout) options_.subject.timeout = 1;
  }

  /// Writes a line with its `state` whenever that is fit to be the last.
  void search() {
    // Rings of other operations may go either way, and their sizes are those of real data.
    if (has_operations(given_.promise)) {
      narrow(passes_wanted, after(for_all));
      return;
    }
    if (!given_.terms.orientation) find_orientation();
    if (!narrow(1, after(for_all))) return;
    if (has_tolerance(options_.terms)) find_exact_range();
    publish();
    if (!given_.promise.range) widen_range();
    narrow(passes_wanted, after(for_all));
  }

  /// The text, the report and the status, if the search were to end now.
  [[nodiscard]] Json state() const {
    const Ledger all = ledger();
    const Status status = status_of(all, demands_of(options_));
    Json report = new_report(status, all.counts);
    report.update(findings_json());
    return {{"text", text() + last_line(status.code, all.counts) + '\n'},
            {"report", report},
            {"code", status.code},
            {"why", status.why}};
  }

 private:
  [[nodiscard]] bool has_passed_gate() const { return passes_ > 0 && !unexcused_; }

  void publish() const { hull2d::write_file("-", json_line(state())); }

  /// The failure beyond a limit counts as known, unless that limit is a fault.
  [[nodiscard]] Ledger ledger() const {
    Ledger all = of_gates_;
    all.counts.failed = unexcused_ ? 1 : 0;
    for (const Limit& limit : limits_) ++(limit.is_a_fault ? all.counts.failed : all.counts.known);
    if (passes_ == 0 && all.undecided.empty())
      all.undecided.insert("the time ran out before a gate passed; give it more with --seconds");
    return all;
  }

  [[nodiscard]] std::string text() const {
    std::string text;
    if (unexcused_)
      text += "FAULT: No option excuses this failure.\n" +
              describe(*unexcused_, options_.promise.numbers);
    for (const bool is_a_fault : {true, false}) {
      for (const Limit& limit : limits_) {
        if (limit.is_a_fault != is_a_fault) continue;
        text += fmt::format("{}{}  {}\n{}", is_a_fault ? "FAULT: " : "", limit.sentence,
                            limit.option, example(limit.beyond));
      }
    }
    for (const std::string& sentence : facts_) text += sentence + '\n';
    if (exact_) {
      text += fmt::format("Without a tolerance, it is exact on whole numbers up to {}.\n",
                          exact_->most);
      if (exact_->beyond) text += example(*exact_->beyond);
    }
    if (has_passed_gate()) {
      text += fmt::format("{} {} cases passed with these options. ",
                          passes_ == 1 ? "A gate of" : fmt::format("{} gates of", passes_),
                          gate_cases());
    }
    return text + fmt::format("This is what was seen, and no proof.\n{}\n  {}\n",
                              has_passed_gate() ? "For CI:" : "The options so far:",
                              shell_line(gate_command()));
  }

  [[nodiscard]] Json findings_json() const {
    Json json{{"options", words()},
              {"limits", Json::array()},
              {"passed_gates", passes_},
              {"failures", Json::array()}};
    if (unexcused_) json["failures"].push_back(failure_json(*unexcused_));
    for (const Limit& limit : limits_) {
      json["limits"].push_back({{"option", limit.option},
                                {"sentence", limit.sentence},
                                {"fault", limit.is_a_fault},
                                {"failure", failure_json(limit.beyond)}});
      if (limit.is_a_fault) json["failures"].push_back(failure_json(limit.beyond));
    }
    if (exact_) json["exact_up_to"] = fmt::to_string(exact_->most);
    return json;
  }
  struct ExactRange {
    double most;
    std::optional<Finding> beyond;
  };

  [[nodiscard]] Deadline after(double share) const { return start_ + share * time_; }

  [[nodiscard]] std::uint64_t gate_cases() const {
    return family_of(options_.promise)->usual_cases();
  }

  [[nodiscard]] Command words() const {
    Command all =
        words_of(options_, {Topic::family, Topic::polygons, Topic::operations, Topic::terms,
                            Topic::orientation, Topic::coordinates, Topic::lists});
    if (options_.search.max_declined)
      all.insert(all.end(), {"--max-declined", fmt::to_string(*options_.search.max_declined)});
    return all;
  }

  [[nodiscard]] Command gate_command() const {
    Command command = words();
    command.insert(command.begin(), {"hullcheck", "gate"});
    command.insert(command.end(), {"--candidate", options_.subject.candidate->command});
    return command;
  }

  [[nodiscard]] std::string example(const Finding& finding) const {
    const std::string& cause = finding.failure.cause();
    constexpr std::size_t longest = 300;
    const std::string points = has_operations(options_.promise)
                                   ? family_of(options_.promise)->request_line(finding.request)
                                   : pasteable(finding.request, 0, {options_.promise.numbers});
    return fmt::format("    beyond it: {}{}\n      {}: {}\n", points.substr(0, longest),
                       points.size() > longest ? " ..." : "", finding.failure.name(),
                       cause.substr(0, cause.find('\n')));
  }

  [[nodiscard]] static Finding with_replay(Finding finding, const Options& options) {
    const Setup setup = setup_for(options);
    Report report{.outcome = {}, .promise = setup.promise};
    report.outcome.start_timeout = setup.manner.start_timeout;
    finding.replay = replay_command(finding, report, setup, options);
    return finding;
  }

  /// The first failure of a gate with a new seed.
  std::optional<Finding> first_failure(const Options& options, std::uint64_t cases) {
    const Seconds left = after(1) - Clock::now();
    const Examinee subject(setup_for(options));
    Run run(subject, {.jobs = options.search.jobs.value_or(core_count()),
                      .triage = {.reduction_budget =
                                     std::min(reduction_time, left / reductions_in_the_rest)},
                      .demands = demands_of(options)});
    check_gate(run, corpus_, seed_++, {cases});
    const RunResult result = run.finish();
    if (cases == gate_cases()) {
      of_gates_ += result.tally.ledger;
      if (result.status.code == Status::no_verdict) of_gates_.undecided.insert(result.status.why);
    }
    if (result.findings.empty()) return std::nullopt;
    return with_replay(result.findings.front(), options);
  }

  void adopt(Limit limit) {
    limit.beyond = with_replay(limit.beyond, options_);
    options_ = limit.options;
    passes_ = 0;
    std::erase_if(limits_, [&](const Limit& earlier) { return earlier.topic == limit.topic; });
    limits_.push_back(std::move(limit));
    // Both ends of the range are one option.
    for (Limit& each : limits_) {
      if (each.option.starts_with("--range"))
        each.option =
            shell_words(words_of({{.range = options_.promise.range}}, {Topic::coordinates}));
    }
  }

  static std::string shell_words(const Command& words) {
    return fmt::to_string(fmt::join(words, " "));
  }

  /// The way that one plain polygon goes. A later failure takes it back.
  void find_orientation() {
    const Request polygon{{Generators{{{3, 9}, {1, 2}, {8, 7}, {4, 5}, {7, 1}}, {}}}};
    for (const Orientation way : {Orientation::clockwise, Orientation::counter_clockwise}) {
      Options tried = options_;
      tried.terms.orientation = way;
      const Verdict verdict = verdict_under(tried, polygon);
      if (!verdict || verdict->name() != "orientation") continue;
      const bool is_clockwise = way == Orientation::counter_clockwise;
      Options found = options_;
      found.terms.orientation =
          is_clockwise ? Orientation::clockwise : Orientation::counter_clockwise;
      options_ = tried;
      return adopt({"orientation",
                    is_clockwise ? "--orientation cw" : "--orientation ccw",
                    is_clockwise ? "Its ring goes clockwise." : "Its ring goes counter-clockwise.",
                    found,
                    {polygon, *verdict},
                    false});
    }
  }

  /// Until so many whole gates in a row have passed. Returns whether one has.
  bool narrow(int passes, Deadline deadline) {
    while (passes_ < passes && !unexcused_ && of_gates_.undecided.empty() &&
           (!has_passed(deadline) || passes_ == 0)) {
      if (const std::optional<Finding> finding = first_failure(options_, gate_cases())) {
        take(*finding);
      } else if (of_gates_.undecided.empty()) {
        ++passes_;
      }
      publish();
    }
    return has_passed_gate();
  }

  /// Until an option is found for it, a failure stands as a fault.
  void take(const Finding& finding) {
    unexcused_ = finding;
    publish();
    std::optional<Limit> limit = end_of_wider_range_for(finding);
    if (!limit) limit = limit_for(finding, options_);
    if (limit || give_up_orientation(finding)) unexcused_.reset();
    if (limit) adopt(std::move(*limit));
  }

  [[nodiscard]] std::optional<Limit> end_of_wider_range_for(const Finding& finding) const {
    return safe_range_ ? end_of_range_for(finding, options_, *safe_range_) : std::nullopt;
  }

  bool give_up_orientation(const Finding& finding) {
    if (finding.failure.name() != "orientation" || given_.terms.orientation) return false;
    options_.terms.orientation.reset();
    std::erase_if(limits_, [](const Limit& limit) { return limit.topic == "orientation"; });
    facts_.emplace_back("Its ring goes either way round.");
    return true;
  }

  /// Those ends of the range that no failure has set go as far out as the hull allows.
  void widen_range() {
    const auto is_set = [&](const char* end) {
      return std::ranges::count(limits_, end, &Limit::topic) != 0;
    };
    safe_range_ = promise_of(options_).range;
    const Range safe = safe_range_.value_or(Range{});
    constexpr double greatest_word = 9.2e18;
    const bool is_whole = options_.promise.numbers == Numbers::integer;
    const Range widest{is_set("bottom") ? safe.least : 0,
                       is_set("top") ? safe.most
                       : is_whole    ? greatest_word
                                     : float_type(options_.promise.numbers).greatest};
    if (widest == safe || has_passed(after(for_the_range))) return;
    const auto before = std::tuple(options_, limits_, passes_);
    options_.promise.range = widest;
    passes_ = 0;
    std::optional<Finding> of_any_size;
    while (passes_ == 0 && !of_any_size && !has_passed(after(for_limits))) {
      const std::optional<Finding> finding = first_failure(options_, gate_cases());
      if (!finding) {
        ++passes_;
      } else if (std::optional<Limit> limit = end_of_wider_range_for(*finding)) {
        adopt(std::move(*limit));
      } else {
        of_any_size = finding;
      }
    }
    if (passes_ == 0) {
      std::tie(options_, limits_, passes_) = before;
      if (of_any_size) take(*of_any_size);
    } else if (options_.promise.range == widest && !is_set("top") && !is_set("bottom")) {
      facts_.emplace_back("It takes the whole range of its type.");
    }
    publish();
  }

  /// Whole numbers are the ones on which arithmetic in floating point can be exact.
  void find_exact_range() {
    Options whole = options_;
    whole.promise.numbers = Numbers::integer;
    whole.terms.relative_tolerance = whole.terms.absolute_tolerance = 0;
    const double exact_in_type =
        std::exp2(static_cast<double>(float_type(options_.promise.numbers).precision));
    ExactRange found{
        std::floor(std::min(exact_in_type, promise_of(options_).range.value_or(Range{}).most)), {}};
    while (!has_passed(after(for_the_range))) {
      whole.promise.range = Range{0, found.most};
      const std::optional<Finding> finding = first_failure(whole, short_run);
      if (!finding) {
        exact_ = found;
        return;
      }
      const std::optional<Limit> limit = end_of_range_for(*finding, whole, {0, 1});
      if (!limit) return;
      found = {limit->options.promise.range.value_or(Range{}).most, limit->beyond};
    }
  }

  Options options_;
  Seconds time_;
  Deadline start_ = Clock::now();
  std::uint64_t seed_;
  std::vector<SavedCase> corpus_;
  Options given_;
  std::vector<Limit> limits_;
  std::vector<std::string> facts_;   ///< Sentences that go with no option.
  std::optional<Range> safe_range_;  ///< In which a gate has passed.
  std::optional<ExactRange> exact_;
  std::optional<Finding> unexcused_;
  int passes_ = 0;  ///< Of whole gates, with the options as they are.
  Ledger of_gates_;
};

}  // namespace

int run_probe(const Options& given) {
  if (given.promise.is_of_sets()) throw std::invalid_argument("probe needs --points or --polygons");
  const Options options = with_candidate_for_operations(given);
  if (options.outputs.report) hull2d::check_writable(*options.outputs.report);
  Probe probe(options);
  // The search has a process of its own, so that no slow candidate can keep it beyond its time.
  Child search([&] {
    probe.search();
    return std::string();
  });
  const Deadline end = Clock::now() + Seconds(options.draws.seconds.value_or(usual_time.count()));
  std::optional<ProcessResult> ending;
  for (Progress progress("probing", 0); !ending && !has_passed(end);
       progress.show_every_ten_seconds("probing"))
    ending = search.wait_for(std::min<Seconds>(Seconds(1), end - Clock::now()));
  if (ending && !ending->succeeded()) throw std::runtime_error(ending->errors);
  Json state = probe.state();
  const std::string lines = (ending ? *ending : search.stop()).output;
  for (std::string_view rest = lines; rest.find('\n') != std::string_view::npos;)
    state = Json::parse(hull2d::take_line(rest));

  const int status = exit_status({state["code"], state["why"]});
  hull2d::write_file("-", state["text"]);
  if (options.outputs.report)
    hull2d::write_file(*options.outputs.report, report_text(state["report"]));
  return status;
}

}  // namespace hullcheck::cli
