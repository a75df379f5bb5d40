#include "report/json.h"

#include "model/program.h"
#include "model/writing.h"
#include "report/report.h"

namespace hullcheck {
namespace {

Json planted_json(const Plantings& plantings) {
  Json all = Json::array();
  for (const auto& [key, count] : plantings.counts)
    all.push_back({{"name", key.second},
                   {"operation", key.first},
                   {"tried", count.tried},
                   {"caught", count.caught}});
  return all;
}

Json gate_json(const GateFigures& gate) {
  using enum Situation::Sort;
  using enum GateFigures::State;
  Json situations{{"met", gate.names(other, met).size()},
                  {"possible", gate.names(other, met).size() + gate.names(other, missed).size()},
                  {"missed", gate.names(other, missed)}};
  if (!gate.names(other, unbuilt).empty()) situations["unbuilt"] = gate.names(other, unbuilt);
  return {{"seed", gate.seed},
          {"cases", gate.cases},
          {"corpus_cases", gate.corpus_cases},
          {"triples", gate.names(triple, met).size()},
          {"missed_triples", gate.names(triple, missed)},
          {"situations", situations}};
}

}  // namespace

Json failure_json(const Finding& finding) {
  Json json = to_json(finding.failure);
  json["operation"] = operation_of(finding.request);
  json.update(Json::parse('{' + request_members(finding.request) + '}'));
  for (const Request& request : finding.before)
    json["before"].push_back(Json::parse(earlier_json(request)));
  if (!finding.request.arguments.empty())
    json["arguments"] = Json::parse(arguments_json(finding.request));
  if (!finding.hints.empty()) json["hints"] = finding.hints;
  json["gravity"] = finding.failure.gravity.name();
  json["relative_error"] = finding.failure.gravity.error;
  json["replay"] = finding.replay;
  json["count"] = finding.count;
  if (!finding.tag.empty()) json["like"] = finding.tag;
  if (!finding.case_name.empty()) json["case"] = finding.case_name;
  if (finding.is_cut_short) json["may_not_be_smallest"] = true;
  if (finding.saved) json["saved"] = *finding.saved;
  return json;
}

Json new_report(bool is_ok) { return {{"format", 1}, {"ok", is_ok}}; }

Json new_report(const Status& status, const Counts& counts) {
  Json json = new_report(status.code == Status::passed);
  if (status.code == Status::no_verdict) json["error"] = status.why;
  json.update(counts_json(counts));
  return json;
}

std::string report_text(const Json& report) {
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string as_json(const Report& report) {
  const RunResult& outcome = report.outcome;
  const Ledger& ledger = outcome.tally.ledger;
  Json json = new_report(outcome.status, ledger.counts);
  if (report.gate) {
    json.update(gate_json(*report.gate));
    json["planted"] = planted_json(ledger.plantings);
  }
  json.update(report.facts);
  json.update({{"unsupported", ledger.counts.declined},
               {"not_sent_cases", ledger.not_sent},
               {"mended", outcome.mended},
               {"not_tried", Json::array()},
               {"worst_error", outcome.tally.worst_error.decimal()},
               {"precision", outcome.tally.precision()},
               {"warnings", outcome.warnings},
               {"properties", report.properties},
               {"left_out", report.left_out},
               {"failures", Json::array()}});
  for (const auto& [name, why] : outcome.not_tried) json["not_tried"].push_back(name);
  for (const Finding& finding : outcome.findings) json["failures"].push_back(failure_json(finding));
  return report_text(json);
}

std::string error_as_json(const std::string& message) {
  Json json = new_report({Status::no_verdict, message}, {});
  json["failures"] = Json::array();
  return report_text(json);
}

}  // namespace hullcheck
