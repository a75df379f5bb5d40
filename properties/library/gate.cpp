#include <fmt/format.h>
#include <hullcheck/gate.h>
#include <hullcheck/serve.h>

#include <random>

#include "built_in_corpus.h"

#include "library/guest.h"
#include "library/violation.h"
#include "options/verb.h"

namespace hullcheck {

GateResult gate(const Hull& hull, const GateOptions& options) {
  GateOptions narrowed = options;
  narrowed.promise = hull.narrowed(options.promise);
  return detail::gate_lines([&](std::string_view line) { return detail::answer_to(hull, line); },
                            narrowed);
}

GateResult detail::gate_lines(const Answerer& answer_for, const GateOptions& options) {
  const Guest guest;
  Settings settings{
      .promise = options.promise,
      .terms = options.terms,
      .subject = {.candidate =
                      Answering{guest.as_the_host([&] { return serve_lines(answer_for); })},
                  .timeout = options.timeout},
      .draws = {.cases = options.cases, .seconds = options.seconds, .no_corpus = options.no_corpus},
      .search = {.jobs = options.jobs,
                 .look_on = options.look_on,
                 .keep_going = options.keep_going,
                 .known = options.known,
                 .max_declined = options.max_declined,
                 .max_known = options.max_known},
      .outputs = {.save = options.save}};
  if (options.baseline)
    settings.subject.baseline = {guest.as_the_host([&] { return serve(*options.baseline); })};
  Verb verb(settings, {}, {.operations = options.promise.operations});
  const std::uint64_t seed = verb.run().seed_unless(options.seed);
  const std::vector<SavedCase> corpus =
      corpus_of(settings, [] { return read_lines("corpus", built_in_corpus); });
  Report report = verb.conclude(Json::object(), verb.check_gate(corpus, seed));
  save_findings(report, options.save);
  verb.write_snapshot(report);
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
