#include "targets/job_summary.h"

#include "model/failure_json.h"
#include "support/characters.h"

namespace hullfuzz {

using namespace hullcheck;

constexpr std::string_view summary_mark = "stat::summary: ";

std::string JobSummary::line() const {
  return std::string(summary_mark) + json_line({{"ledger", to_json(tally.ledger)},
                                                {"properties", tally.judged_properties},
                                                {"worst_error", exact_text(tally.worst_error)},
                                                {"warnings", warnings}});
}

JobSummary JobSummary::in(std::string_view log) {
  const std::size_t at = log.rfind(summary_mark);
  if (at == std::string_view::npos) return {};
  log.remove_prefix(at + summary_mark.size());
  const Json json = Json::parse(hull2d::take_line(log), nullptr, false);
  if (json.is_discarded()) return {};
  JobSummary summary{{}, json.at("warnings")};
  Tally& tally = summary.tally;
  tally.ledger = ledger_in(json.at("ledger"));
  json.at("properties").get_to(tally.judged_properties);
  tally.worst_error = from_exact_text(json.at("worst_error"));
  return summary;
}

JobSummary& JobSummary::operator+=(const JobSummary& other) {
  tally += other.tally;
  warnings.insert(warnings.end(), other.warnings.begin(), other.warnings.end());
  return *this;
}

}  // namespace hullfuzz
