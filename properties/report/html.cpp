// One page that needs no other file, and runs no script.
#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <map>
#include <sstream>

#include "report/findings.h"
#include "report/report.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

using Node = pugi::xml_node;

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

Node add(Node parent, const char* tag, const std::string& text = "") {
  Node element = parent.append_child(tag);
  if (!text.empty()) element.text() = hull2d::printable_lines(text).c_str();
  return element;
}

void set(Node element, const char* key, const char* value) {
  element.append_attribute(key) = value;
}

class Page {
 public:
  explicit Page(const std::string& outcome) {
    document_.append_child(pugi::node_doctype).set_value("html");
    const Node root = add(document_, "html");
    set(root, "lang", "en");
    Node head = add(root, "head");
    const std::string_view tags =
        R"(<meta charset="utf-8"/><meta name="viewport" content="width=device-width, initial-scale=1"/>)";
    head.append_buffer(tags.data(), tags.size());
    add(head, "title", "hullcheck: " + outcome);
    add(head, "style", std::string(style));
    body = add(root, "body");
    add(body, "h1", "hullcheck: " + outcome);
  }

  [[nodiscard]] std::string text() const {
    std::ostringstream out;
    document_.save(out, "", pugi::format_indent | pugi::format_no_declaration);
    return out.str();
  }

  Node body;

 private:
  pugi::xml_document document_;
};

void add_list(Node parent, const std::vector<std::string>& items) {
  if (items.empty()) return;
  const Node list = add(parent, "ul");
  for (const std::string& item : items) add(list, "li", item);
}

void add_failure(Node body, const Finding& finding, const Report& report) {
  Node section = add(body, "section");
  add(section, "h2", fmt::format("{}, count {}", finding.failure.name(), finding.count));
  const std::string drawn =
      finding.request.operands.empty() ? "" : picture_if_possible(finding).value_or("");
  section.append_buffer(drawn.data(), drawn.size());
  add(section, "pre", report.described(finding));
}

/// How many of some things were met, by two headings that come in no order.
class Grid {
 public:
  void count(const std::string& one, const std::string& other, bool is_met) {
    const std::array places{place(one), place(other)};
    auto& [met, all] = cells_[std::minmax(places[0], places[1])];
    met += is_met ? 1 : 0;
    ++all;
  }

  /// HTML closes no element by a slash, so a cell is never empty.
  void add_table(Node parent) const {
    const Node box = add(parent, "div");
    set(box, "class", "wide");
    const Node table = add(box, "table");
    const Node top = add(table, "tr");
    add(top, "td", " ");
    for (const std::string& heading : headings_) add(top, "th", heading);
    for (std::size_t row = 0; row < headings_.size(); ++row) {
      const Node line = add(table, "tr");
      add(line, "th", headings_[row]);
      for (std::size_t column = 0; column < headings_.size(); ++column) {
        const auto cell = cells_.find({row, column});
        const auto [met, all] = cell == cells_.end() ? std::pair(0, 0) : cell->second;
        const Node entry = add(line, "td", all == 0 ? " " : fmt::format("{}/{}", met, all));
        if (all != 0) set(entry, "class", met == all ? "all" : "some");
      }
    }
  }

 private:
  std::size_t place(const std::string& heading) {
    if (std::ranges::count(headings_, heading) == 0) headings_.push_back(heading);
    return static_cast<std::size_t>(std::ranges::find(headings_, heading) - headings_.begin());
  }

  std::vector<std::string> headings_;
  std::map<std::pair<std::size_t, std::size_t>, std::pair<int, int>> cells_;
};

void add_coverage(Node body, const GateFigures& gate, Situation::Sort sort,
                  const std::string& title, const std::string& meaning) {
  std::optional<Grid> grid;
  for (const auto& [situation, state] : gate.situations) {
    if (situation.sort != sort || situation.headings[0].empty() ||
        state == GateFigures::State::unbuilt)
      continue;
    (grid ? *grid : grid.emplace())
        .count(situation.headings[0], situation.headings[1], state == GateFigures::State::met);
  }
  if (grid) {
    body = add(body, "section");
    add(body, "h2", title);
    add(body, "p", meaning);
    grid->add_table(body);
  }
  const std::vector<std::string> missed = gate.names(sort, GateFigures::State::missed);
  if (missed.empty()) return;
  const Node details = add(body, "details");
  add(details, "summary", fmt::format("{} not met", missed.size()));
  add_list(details, missed);
}

}  // namespace

std::string as_html(const Report& report) {
  const Status& status = report.outcome.status;
  const std::string verdict = last_line(status.code, report.outcome.tally.ledger.counts);
  std::vector<std::string> summary = summary_lines(report);
  if (report.gate) summary.insert(summary.begin(), fmt::format("seed {}", report.gate->seed));
  if (status.code == Status::no_verdict) summary.insert(summary.begin(), status.why);
  const Page page(verdict);
  add_list(page.body, summary);
  for (const Finding& finding : report.outcome.findings) add_failure(page.body, finding, report);
  if (report.gate) {
    add_coverage(page.body, *report.gate, Situation::Sort::triple, "Triples",
                 "For each two kinds of operands: the kinds of hull that were judged, of those "
                 "that can come.");
    add_coverage(
        page.body, *report.gate, Situation::Sort::other, "Situations",
        "For each two axes: the pairs of values that were judged, of those that are possible.");
  }
  return page.text();
}

std::string error_as_html(const std::string& message) {
  const Page page("no verdict");
  add(page.body, "pre", message);
  return page.text();
}

}  // namespace hullcheck
