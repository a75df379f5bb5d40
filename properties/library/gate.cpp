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
  Run run(subject,
          {.jobs = std::max<std::size_t>(options.jobs.value_or(core_count()), 1),
           .keeps_going = options.keep_going,
           .triage = {.keeps_likeness = options.keep_going || options.known || options.save},
           .known = options.known ? read_known_failures(*options.known) : std::vector<SavedCase>(),
           .max_declined = options.max_declined});
  const std::uint64_t seed = options.seed ? *options.seed : std::random_device()();
  const GateFigures figures = check_gate(
      run,
      for_each_operation(read_lines("corpus", options.no_corpus ? "" : built_in_corpus), promise),
      seed,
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

  GateResult result{report.outcome.ok(),
                    "seed " + std::to_string(seed) + '\n' + as_text(report),
                    as_json(report),
                    {}};
  for (const Finding& finding : report.outcome.findings)
    result.failures.push_back({{finding.request.operands}, violation_of(finding.failure)});
  return result;
}

}  // namespace hullcheck
