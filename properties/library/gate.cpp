#include <fmt/format.h>
#include <hullcheck/gate.h>
#include <hullcheck/serve.h>

#include <random>

#include "built_in_corpus.h"
#include "cases/promises.h"
#include "library/guest.h"
#include "library/violation.h"
#include "process/cores.h"
#include "report/report.h"

namespace hullcheck {

GateResult gate(const Hull& hull, const GateOptions& options) {
  GateOptions narrowed = options;
  narrowed.promise = hull.narrowed(options.promise);
  return detail::gate_lines([&](std::string_view line) { return detail::answer_to(hull, line); },
                            narrowed);
}

GateResult detail::gate_lines(const Answerer& answer_for, const GateOptions& options) {
  const Guest guest;
  const Promise& promise = options.promise;
  expect_sense(promise);
  const Selection selection = selection_for(options.terms, promise);
  const Subject subject{
      .candidate = guest.as_the_host([&] { return serve_lines(answer_for); }),
      .baseline = options.baseline ? guest.as_the_host([&] { return serve(*options.baseline); })
                                   : ProcessBody(),
      .properties = selection.checked,
      .promise = promise,
      .terms = options.terms,
      .timeout = Seconds(options.timeout)};
  RunOptions run_options{
      .jobs = std::max<std::size_t>(options.jobs.value_or(core_count()), 1),
      .keeps_going = options.keep_going,
      .triage = {.keeps_likeness = options.keep_going},
      .demands = {.max_declined = options.max_declined.value_or(Demands::usual_share),
                  .max_known = options.max_known.value_or(Demands::usual_share),
                  .operations = promise.operations},
      .takes_a_snapshot = options.keep_going && options.save};
  if (options.known) run_options.known = read_known_failures(*options.known);
  Run run(subject, run_options);
  const std::uint64_t seed = run.seed_unless(options.seed);
  std::vector<SavedCase> corpus = read_lines("corpus", options.no_corpus ? "" : built_in_corpus);
  for (SavedCase& saved : corpus) saved.is_built_in = true;
  const GateFigures figures = check_gate(
      run, for_each_operation(corpus, promise), seed,
      {options.cases, options.seconds ? std::optional(Seconds(*options.seconds)) : std::nullopt});
  Report report{.outcome = run.finish(),
                .promise = subject.promise,
                .gate = figures,
                .properties = selection.listed,
                .skipped = selection.skipped,
                .has_kept_going = options.keep_going,
                .terms = options.terms};
  note_left_out(report, options.no_corpus);
  save_findings(report, options.save);

  if (run_options.takes_a_snapshot) save_snapshot(report, *options.save);
  const Status& status = report.outcome.status;
  GateResult result{.ok = report.outcome.ok(),
                    .text = fmt::format("seed {}\n{}", seed, as_text(report)),
                    .report = as_json(report),
                    .failures = {},
                    .counts = report.outcome.tally.ledger.counts};
  if (status.code == Status::no_verdict)
    throw std::invalid_argument(status.why + '\n' + result.text);
  // A test shows the text only if it fails.
  if (result.ok && result.counts.right < result.counts.sent())
    fmt::print("hullcheck: {}\n", last_line(status.code, result.counts));
  for (const Finding& finding : report.outcome.findings)
    result.failures.push_back({{finding.request.operands}, violation_of(finding.failure)});
  return result;
}

}  // namespace hullcheck
