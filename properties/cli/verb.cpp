#include "cli/verb.h"

#include <fmt/format.h>
#include <hullcheck/gate.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "process/cores.h"
#include "report/findings.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck::cli {
namespace {

namespace fs = std::filesystem;

/// Also fails now for an output that could not be written at the end.
RunOptions prepared_run(const Options& options, Demands demands) {
  hull2d::OutputFiles trial;
  for (const auto& path : {options.report, options.junit, options.html}) {
    if (path) trial.add(*path, {});
  }
  if (options.save) {
    fs::create_directories(*options.save);
    hull2d::check_writable(fs::path(*options.save) / "case.json");
  }
  // Should this run be killed, an earlier report must not be taken for its own.
  Options earlier = options;
  for (auto* path : {&earlier.report, &earlier.junit, &earlier.html}) {
    if (*path && (!fs::is_regular_file(**path) || hull2d::is_stream(**path))) path->reset();
  }
  write_error_reports(earlier, "the run has not ended");

  return {
      .jobs = options.jobs.value_or(core_count()),
      .keeps_going = options.keep_going,
      .triage = {.reduces = !options.no_reduce,
                 .reduction_budget = Seconds(options.reduce_seconds),
                 .keeps_likeness = options.keep_going},
      .known = options.known ? std::optional(read_known_failures(*options.known)) : std::nullopt,
      .demands = demands_of(options, std::move(demands)),
      .takes_a_snapshot = options.keep_going && options.save};
}

}  // namespace

int exit_status(const Status& status) {
  if (status.code == Status::no_verdict) fmt::print(stderr, "hullcheck: {}\n", status.why);
  return status.code;
}

Demands demands_of(const Options& options, Demands demands) {
  // The library declines nothing. A property of its own may just seldom apply.
  demands.max_declined =
      options.max_declined.value_or(options.candidate ? Demands::usual_share : 1);
  demands.max_known = options.max_known.value_or(Demands::usual_share);
  return demands;
}

void say(const std::string& line) { hull2d::write_file("-", line + '\n'); }

Subject subject_for(const Options& options, const Selection& selection) {
  if (options.candidate && hull2d::trimmed(*options.candidate).empty())
    throw std::invalid_argument("the candidate is blank");
  if ((options.tolerance || options.relative_tolerance || options.absolute_tolerance) &&
      !options.candidate)
    throw std::invalid_argument("a tolerance is for a --candidate; the library is exact");
  Subject subject{
      .properties = selection.checked, .promise = promise_of(options), .terms = terms_of(options)};
  if (options.candidate) subject.candidate = shell_command(*options.candidate);
  if (options.baseline) subject.baseline = shell_command(*options.baseline);
  if (options.engine) subject.engines = {*options.engine};
  if (options.candidate) subject.timeout = Seconds(GateOptions{}.timeout);
  if (options.timeout) subject.timeout = Seconds(*options.timeout);
  subject.start_timeout = options.start_timeout ? Seconds(*options.start_timeout)
                                                : std::max(subject.start_timeout, subject.timeout);
  return subject;
}

Selection selection_for(const Options& options, const std::vector<std::string>& usual) {
  return select_properties(options.candidate ? properties_of_candidates() : property_names(true),
                           options.candidate ? usual_properties(options.promise) : usual,
                           options.only, options.skipped, promise_of(options).send,
                           options.orientation.has_value());
}

void write_error_reports(const Options& options, const std::string& message) {
  for (const auto& [path, text] : {std::pair{options.report, error_as_json(message)},
                                   {options.junit, error_as_junit(message)},
                                   {options.html, error_as_html(message)}}) {
    try {
      if (path) hull2d::write_file(*path, text);
    } catch (const std::exception&) {
      // This may be the very error. An earlier report must still go, if it can.
      std::error_code ignored;
      if (fs::is_regular_file(fs::symlink_status(*path, ignored)))
        fs::resize_file(*path, 0, ignored);
    }
  }
}

std::vector<SavedCase> corpus_of(const Options& options) {
  std::vector<SavedCase> corpus;
  if (!options.no_corpus) corpus = read_own_corpus();
  for (const std::string& path : options.corpora)
    std::ranges::move(read_corpus(path, promise_of(options)), std::back_inserter(corpus));
  return for_each_operation(corpus, promise_of(options));
}

Verb::Verb(const Options& options, const std::vector<std::string>& usual, Demands demands)
    : options_(options),
      selection_(selection_for(options, usual)),
      run_(subject_for(options, selection_), prepared_run(options, std::move(demands))) {}

int Verb::finish(const Json& facts, std::optional<GateFigures> gate) {
  Report report = conclude(facts, std::move(gate));
  save(report);
  const int status = exit_status(report.outcome.status);
  hull2d::write_file("-", as_text(report));
  if (options_.keep_going && options_.save) save_snapshot(report, *options_.save);
  write_reports(report);
  return status;
}

Report Verb::conclude(const Json& facts, std::optional<GateFigures> gate) {
  Report report{.outcome = run_.finish(),
                .promise = run_.subject().promise,
                .is_of_library = !options_.candidate,
                .gate = std::move(gate),
                .facts = facts,
                .properties = selection_.listed,
                .skipped = selection_.skipped,
                .has_kept_going = options_.keep_going,
                .terms = run_.subject().terms};
  note_left_out(report, options_.no_corpus);
  if (options_.engine) report.left_out["engines_other_than"] = name(*options_.engine);
  return report;
}

void Verb::save(Report& report) const {
  save_findings(report, options_.save);
  for (Finding& finding : report.outcome.findings)
    finding.replay = replay_command(finding, report, run_.subject(), options_);
}

void Verb::write_reports(const Report& report) const {
  hull2d::OutputFiles files;
  if (options_.report) files.add(*options_.report, as_json(report));
  if (options_.junit) files.add(*options_.junit, as_junit(report));
  if (options_.html) files.add(*options_.html, as_html(report));
  files.commit();
}

}  // namespace hullcheck::cli
