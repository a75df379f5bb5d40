#include "options/verb.h"

#include <hullcheck/gate.h>

#include "process/cores.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck {
namespace {

namespace fs = std::filesystem;

Selection selection_for(const Settings& settings, const std::vector<std::string>& usual) {
  const bool is_a_candidate = settings.subject.candidate.has_value();
  return select_properties(is_a_candidate ? properties_of_candidates() : property_names(true),
                           is_a_candidate ? usual_properties(settings.promise) : usual,
                           settings.only, settings.promise.send, settings.terms);
}

/// Fails now for an output that could not be written at the end.
void prepare(OutputOptions outputs) {
  hull2d::OutputFiles trial;
  for (const auto& path : {outputs.report, outputs.junit, outputs.html}) {
    if (path) trial.add(*path, {});
  }
  if (outputs.save) {
    fs::create_directories(*outputs.save);
    hull2d::check_writable(fs::path(*outputs.save) / "case.json");
  }
  // Should this run be killed, an earlier report must not be taken for its own.
  for (auto* path : {&outputs.report, &outputs.junit, &outputs.html}) {
    if (*path && (!fs::is_regular_file(**path) || hull2d::is_stream(**path))) path->reset();
  }
  write_error_reports(outputs, "the run has not ended");
}

bool takes_a_snapshot(const Settings& settings) {
  return settings.search.keep_going && settings.outputs.save;
}

RunOptions prepared_run(const Settings& settings, const Examinee& subject, Demands demands) {
  prepare(settings.outputs);
  subject.expect_a_working_baseline();
  const SearchOptions& search = settings.search;
  RunOptions options{.jobs = std::max<std::size_t>(search.jobs.value_or(core_count()), 1),
                     .keeps_going = search.keep_going,
                     .triage = {.reduces = !search.no_reduce, .keeps_likeness = search.keep_going},
                     .demands = demands_of(settings, std::move(demands)),
                     .takes_a_snapshot = takes_a_snapshot(settings)};
  if (search.reduce_seconds) options.triage.reduction_budget = Seconds(*search.reduce_seconds);
  if (search.known) options.known = read_known_failures(*search.known);
  return options;
}

}  // namespace

void write_error_reports(const OutputOptions& outputs, const std::string& message) {
  for (const auto& [path, text] : {std::pair{outputs.report, error_as_json(message)},
                                   {outputs.junit, error_as_junit(message)},
                                   {outputs.html, error_as_html(message)}}) {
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

Setup setup_for(const Settings& settings, const std::vector<std::string>& usual) {
  const auto& [candidate, baseline, engine, timeout, start_timeout] = settings.subject;
  const Terms terms = terms_of(settings);
  expect_sense(terms);
  if (has_tolerance(terms) && !candidate)
    throw std::invalid_argument("a tolerance is for a --candidate; the library is exact");
  if (terms.require.collinear && !settings.promise.is_of_points())
    throw std::invalid_argument("--require collinear needs --points");
  Setup setup{.properties = selection_for(settings, usual).checked,
              .promise = promise_of(settings),
              .terms = terms};
  if (engine) setup.who = OwnLibrary{.engines = {*engine}};
  if (candidate)
    setup.who =
        Candidate{.body = candidate->body, .baseline = baseline ? baseline->body : ProcessBody()};
  Manner& manner = setup.manner;
  if (timeout || candidate) manner.timeout = Seconds(timeout.value_or(GateOptions{}.timeout));
  manner.start_timeout =
      start_timeout ? Seconds(*start_timeout) : std::max(manner.start_timeout, manner.timeout);
  return setup;
}

void drop_declined_operations(Settings& settings) {
  constexpr std::uint64_t tries = 40;
  if (!settings.promise.is_of_polygons() || !settings.promise.operations.empty()) return;
  const Examinee subject(setup_for(settings));
  const std::vector<const Operation*> all = operations_of(subject.setup.promise);
  const NumberedRequest request_at = subject.drawn(0);
  Manner manner = subject.usual_manner();
  manner.is_patient = false;
  const std::unique_ptr<Session> session = subject.open(manner);
  std::vector<std::string> kept;
  std::vector<std::string> dropped;
  for (std::size_t turn = 0; turn < all.size(); ++turn) {
    bool is_declined = true;
    for (std::uint64_t round = 0; is_declined && round < tries; ++round) {
      Observed observed;
      const Verdict verdict = session->judge(request_at(round * all.size() + turn), observed);
      // The run itself will show that, and each further hang would only take time.
      if (verdict && verdict->is_a_hang()) return;
      is_declined = observed.unsupported.has_value();
    }
    (is_declined ? dropped : kept).emplace_back(all[turn]->signature.name);
  }
  if (kept.empty() || dropped.empty()) return;
  settings.promise.operations = kept;
  settings.dropped_operations = dropped;
}

Demands demands_of(const Settings& settings, Demands demands) {
  // The library declines nothing. A property of its own may just seldom apply.
  demands.max_declined =
      settings.search.max_declined.value_or(settings.subject.candidate ? Demands::usual_share : 1);
  demands.max_known = settings.search.max_known.value_or(Demands::usual_share);
  return demands;
}

std::vector<SavedCase> corpus_of(const Settings& settings,
                                 const std::function<std::vector<SavedCase>()>& own) {
  const Promise promise = promise_of(settings);
  std::vector<SavedCase> corpus;
  if (!settings.draws.no_corpus) corpus = own();
  for (SavedCase& saved : corpus) saved.is_built_in = true;
  for (const std::string& path : settings.draws.corpora)
    std::ranges::move(read_corpus(path, promise), std::back_inserter(corpus));
  return for_each_operation(corpus, promise);
}

Verb::Verb(Settings settings, const std::vector<std::string>& usual, Demands demands)
    : settings_(std::move(settings)),
      selection_(selection_for(settings_, usual)),
      subject_(setup_for(settings_, usual)),
      run_(subject_, prepared_run(settings_, subject_, std::move(demands))) {}

GateFigures Verb::check_gate(const std::vector<SavedCase>& corpus, std::uint64_t seed) {
  GateLength length{settings_.draws.cases.value_or(subject_.family->usual_cases())};
  if (settings_.draws.seconds) length.time = Seconds(*settings_.draws.seconds);
  run_.look_on_for(Seconds(settings_.search.look_on.value_or(GateOptions{}.look_on)));
  return hullcheck::check_gate(run_, corpus, seed, length);
}

Report Verb::conclude(const Json& facts, std::optional<GateFigures> gate) {
  Report report{.outcome = run_.finish(),
                .promise = subject_.setup.promise,
                .is_of_library = !settings_.subject.candidate,
                .gate = std::move(gate),
                .facts = facts,
                .properties = selection_.listed,
                .skipped = selection_.skipped,
                .left_out = left_out_by(settings_),
                .has_kept_going = settings_.search.keep_going,
                .terms = terms_of(settings_)};
  Json& left_out = report.left_out;
  if (!report.skipped.empty()) left_out["properties"] = report.skipped;
  if (!settings_.dropped_operations.empty()) left_out["operations"] = settings_.dropped_operations;
  if (settings_.subject.engine) left_out["engines_other_than"] = name(*settings_.subject.engine);
  if (settings_.draws.no_corpus) left_out["corpus"] = "all";
  if (!report.outcome.skipped_cases.empty()) left_out["corpus"] = report.outcome.skipped_cases;
  report.left_out_line = left_out_line(left_out);
  return report;
}

void Verb::write_reports(const Report& report) const {
  const auto& [save, json, junit, html] = settings_.outputs;
  hull2d::OutputFiles files;
  if (json) files.add(*json, as_json(report));
  if (junit) files.add(*junit, as_junit(report));
  if (html) files.add(*html, as_html(report));
  files.commit();
}

void Verb::write_snapshot(const Report& report) const {
  if (takes_a_snapshot(settings_)) save_snapshot(report, *settings_.outputs.save);
}

}  // namespace hullcheck
