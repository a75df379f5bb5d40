#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <span>
#include <system_error>

#include "model/floating.h"
#include "model/program.h"
#include "report/findings.h"
#include "report/json.h"
#include "report/report.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullcheck {
namespace {

/// A list of more is cut short, or only counted.
constexpr std::size_t most_listed = 5;

std::filesystem::path temporary_folder() {
  std::string path = std::filesystem::temp_directory_path() / "hullcheck-XXXXXX";
  if (mkdtemp(path.data()) == nullptr)
    throw std::system_error(errno, std::generic_category(), "cannot make " + path);
  return path;
}

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

void add_gate_lines(const GateFigures& gate, std::size_t properties,
                    std::vector<std::string>& lines) {
  using enum Situation::Sort;
  using enum GateFigures::State;
  const auto count = [&](Situation::Sort sort, GateFigures::State state) {
    return gate.names(sort, state).size();
  };
  const std::size_t triples = count(triple, met) + count(triple, missed);
  lines.push_back(fmt::format(
      "{} corpus cases, {} generated cases, {}{}", gate.corpus_cases, gate.cases,
      triples == 0 ? "" : fmt::format("{} of {} kind triples, ", count(triple, met), triples),
      counted(properties, "property", "properties")));
  lines.push_back(fmt::format("{} of {} situations", count(other, met),
                              count(other, met) + count(other, missed)));
  if (count(other, unbuilt) > 0)
    lines.back() +=
        fmt::format("; for {} more, no case within the limits was found", count(other, unbuilt));
}

std::string declined_line(const Ledger& ledger) {
  std::vector<std::string> reasons;
  for (const auto& [why, count] : ledger.reasons_to_decline) {
    if (reasons.size() < most_listed)
      reasons.push_back(fmt::format("{} {}", count, hull2d::quoted_excerpt(why)));
  }
  return fmt::format("declined as unsupported: {}", fmt::join(reasons, ", "));
}

std::string not_sent_line(const std::vector<std::string>& names) {
  constexpr std::size_t most_named = 20;
  const std::span named = std::span(names).first(std::min(names.size(), most_named));
  return hull2d::printable(fmt::format(
      "not sent, since outside the promise: {}{}", fmt::join(named, ", "),
      named.size() < names.size()
          ? fmt::format(", and {} more, which --report names", names.size() - named.size())
          : ""));
}

void add_known_lines(const RunResult& outcome, std::vector<std::string>& lines) {
  for (const std::string& name : outcome.mended) {
    lines.push_back(fmt::format("the known failure {} no longer fails as it did; delete it",
                                hull2d::printable(name)));
  }
  for (const auto& [name, why] : outcome.not_tried) {
    lines.push_back(
        fmt::format("the known failure {} was not tried: {}", hull2d::printable(name), why));
  }
}

std::optional<std::string> error_line(const Report& report) {
  // Other operations are judged against moved operands, which hides the smaller errors.
  if (has_operations(report.promise)) return std::nullopt;
  const Terms& terms = report.terms;
  const std::string worst = report.outcome.tally.worst_error.decimal();
  const auto line = [&](std::string_view unit, const mpq_class& tolerance) {
    return fmt::format("the worst error is {}{}, and the tolerance {}", worst, unit,
                       short_text(nearest(Numbers::doubles, tolerance)));
  };
  if (terms.relative_tolerance > 0)
    return line(" of the largest coordinate", terms.relative_tolerance);
  if (terms.tolerance > 0) return line(" of the extent", terms.tolerance);
  if (terms.absolute_tolerance > 0) return line("", terms.absolute_tolerance);
  return std::nullopt;
}

void add_precision_line(const Tally& tally, std::vector<std::string>& lines) {
  constexpr double percent = 100;
  std::vector<std::string> parts;
  for (const auto& [operation, share] : tally.precision())
    parts.push_back(fmt::format("{} {}%", operation, std::floor(percent * share)));
  if (!parts.empty())
    lines.push_back(fmt::format("best possible answers: {}", fmt::join(parts, ", ")));
}

std::string strength_line(const Plantings& plantings) {
  std::uint64_t tried = 0;
  std::uint64_t caught = 0;
  for (const auto& [key, count] : plantings.counts) {
    tried += count.tried;
    caught += count.caught;
  }
  const std::string line = fmt::format("{} of {} planted faults caught", caught, tried);
  const int digits = plantings.usual_digits();
  return digits == 0 ? line
                     : fmt::format(
                           "{}; in most cases, an error of 1e-{} of the largest number would have "
                           "been seen",
                           line, digits);
}

/// A pass says so if it means much less than it seems to.
void add_doubts(const Report& report, std::vector<std::string>& lines) {
  const auto is_skipped = [&](const char* name) {
    return std::ranges::count(report.skipped, name) != 0;
  };
  if (is_skipped("containment"))
    lines.emplace_back("containment was not checked, so the empty set would pass");
  if (is_skipped("minimality"))
    lines.emplace_back("minimality was not checked, so the whole plane would pass");
}

}  // namespace

void save_findings(Report& report, const std::optional<std::filesystem::path>& folder) {
  std::optional<std::filesystem::path> place = folder;
  for (Finding& finding : report.outcome.findings) {
    if (finding.request.operands.empty() || (!folder && (finding.saved || !needs_a_file(finding))))
      continue;
    try {
      if (!place) place = temporary_folder();
      finding.saved = save(finding, report.numbers(), *place);
    } catch (const std::system_error& error) {
      report.outcome.warnings.push_back(std::string("a failure was not saved: ") + error.what());
    }
  }
}

void save_snapshot(const Report& report, const std::filesystem::path& folder) {
  Snapshot snapshot = report.outcome.tally.failures;
  if (report.gate) snapshot.seed = report.gate->seed;
  std::filesystem::create_directories(folder);
  hull2d::write_file(folder / snapshot_file, snapshot.text());
}

std::vector<std::string> summary_lines(const Report& report) {
  const RunResult& outcome = report.outcome;
  const Ledger& ledger = outcome.tally.ledger;
  std::vector<std::string> lines;
  if (report.gate) add_gate_lines(*report.gate, report.properties.size(), lines);
  if (!ledger.reasons_to_decline.empty()) lines.push_back(declined_line(ledger));
  if (!ledger.not_sent.empty()) lines.push_back(not_sent_line(ledger.not_sent));
  if (const std::optional<std::string> line = error_line(report)) lines.push_back(*line);
  if (report.terms.sound || report.terms.over == Over::integers)
    add_precision_line(outcome.tally, lines);
  add_known_lines(outcome, lines);
  for (const std::string& warning : outcome.warnings) lines.push_back("warning: " + warning);
  if (!report.left_out.empty()) lines.push_back(report.left_out_line);
  if (outcome.ok()) add_doubts(report, lines);
  if (outcome.findings.empty() && !ledger.plantings.counts.empty())
    lines.push_back(strength_line(ledger.plantings));
  return lines;
}

std::string as_text(const Report& report) {
  std::string text;
  for (const Finding& finding : report.outcome.findings)
    text += text.empty() || report.has_kept_going ? report.described(finding)
                                                  : describe_briefly(finding);
  for (const std::string& line : summary_lines(report)) text += line + '\n';
  return text + last_line(report.outcome.status.code, report.outcome.tally.ledger.counts) + '\n';
}

}  // namespace hullcheck
