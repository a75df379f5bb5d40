// One page that needs no other file, and runs no script.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "report/findings.h"
#include "report/report.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

using hull2d::xml_escaped;

constexpr std::string_view style = R"(
body { font: 16px/1.45 system-ui, sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem; color: #1b1b1b; background: #fff }
pre { background: #f4f4f4; padding: .8rem; white-space: pre-wrap; overflow-wrap: anywhere; font-size: 14px }
section { border-top: 1px solid #ccc; margin-top: 1.5rem }
svg { max-width: 100%; height: auto }
.wide { overflow-x: auto }
table { border-collapse: collapse; font-size: 13px }
th, td { border: 1px solid #ddd; padding: .25rem .5rem; text-align: center; white-space: nowrap }
.all { background: #dcefe6 } .some { background: #fbe3cf; font-weight: bold }
)";

std::string page(std::string_view outcome, const std::string& body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>hullcheck: {0}</title><style>{1}</style></head>
<body><h1>hullcheck: {0}</h1>
{2}</body></html>
)",
                     outcome, style, body);
}

std::string list(const std::vector<std::string>& items) {
  std::string text = "<ul>\n";
  for (const std::string& item : items) text += "<li>" + xml_escaped(item) + "</li>\n";
  return text + "</ul>\n";
}

std::string failure_section(const Finding& finding, const Report& report) {
  const std::string drawn =
      finding.request.operands.empty() ? "" : picture_if_possible(finding).value_or("");
  return fmt::format("<section><h2>{}, count {}</h2>\n{}<pre>{}</pre></section>\n",
                     xml_escaped(finding.failure.name()), finding.count,
                     drawn.substr(std::min(drawn.find("<svg"), drawn.size())),
                     xml_escaped(report.described(finding)));
}

/// How many of some things were met, by two headings that come in no order.
class Grid {
 public:
  void add(const std::string& one, const std::string& other, bool is_met) {
    const std::array places{place(one), place(other)};
    auto& [met, all] = cells_[std::minmax(places[0], places[1])];
    met += is_met ? 1 : 0;
    ++all;
  }

  [[nodiscard]] std::string table() const {
    std::string text = fmt::format("<div class=\"wide\"><table>\n<tr><td></td><th>{}</th></tr>\n",
                                   fmt::join(headings_, "</th><th>"));
    for (std::size_t row = 0; row < headings_.size(); ++row) {
      text += "<tr><th>" + headings_[row] + "</th>";
      for (std::size_t column = 0; column < headings_.size(); ++column) {
        const auto cell = cells_.find({row, column});
        const auto [met, all] = cell == cells_.end() ? std::pair(0, 0) : cell->second;
        text += all == 0 ? "<td></td>"
                         : fmt::format(R"(<td class="{}">{}/{}</td>)", met == all ? "all" : "some",
                                       met, all);
      }
      text += "</tr>\n";
    }
    return text + "</table></div>\n";
  }

 private:
  std::size_t place(const std::string& heading) {
    if (std::ranges::count(headings_, heading) == 0) headings_.push_back(heading);
    return static_cast<std::size_t>(std::ranges::find(headings_, heading) - headings_.begin());
  }

  std::vector<std::string> headings_;
  std::map<std::pair<std::size_t, std::size_t>, std::pair<int, int>> cells_;
};

std::string missed_list(const std::vector<std::string>& names) {
  return names.empty() ? ""
                       : fmt::format("<details><summary>{} not met</summary>{}</details>\n",
                                     names.size(), list(names));
}

std::string coverage_section(const GateFigures& gate, Situation::Sort sort, std::string_view title,
                             std::string_view meaning) {
  std::optional<Grid> grid;
  for (const auto& [situation, state] : gate.situations) {
    if (situation.sort != sort || situation.headings[0].empty() ||
        state == GateFigures::State::unbuilt)
      continue;
    (grid ? *grid : grid.emplace())
        .add(situation.headings[0], situation.headings[1], state == GateFigures::State::met);
  }
  std::string missed = missed_list(gate.names(sort, GateFigures::State::missed));
  if (!grid) return missed;
  return fmt::format("<section><h2>{}</h2>\n<p>{}</p>\n{}{}</section>\n", title, meaning,
                     grid->table(), missed);
}

std::string coverage_sections(const GateFigures& gate) {
  return coverage_section(gate, Situation::Sort::triple, "Triples",
                          "For each two kinds of operands: the kinds of hull that were judged, of "
                          "those that can come.") +
         coverage_section(gate, Situation::Sort::other, "Situations",
                          "For each two axes: the pairs of values that were judged, of those that "
                          "are possible.");
}

}  // namespace

std::string as_html(const Report& report) {
  const Status& status = report.outcome.status;
  const std::string verdict = last_line(status.code, report.outcome.tally.ledger.counts);
  std::vector<std::string> summary = summary_lines(report);
  if (report.gate) summary.insert(summary.begin(), fmt::format("seed {}", report.gate->seed));
  if (status.code == Status::no_verdict) summary.insert(summary.begin(), status.why);
  std::string body = list(summary);
  for (const Finding& finding : report.outcome.findings) body += failure_section(finding, report);
  if (report.gate) body += coverage_sections(*report.gate);
  return page(verdict, body);
}

std::string error_as_html(const std::string& message) {
  return page("no verdict", "<pre>" + xml_escaped(message) + "</pre>\n");
}

}  // namespace hullcheck
