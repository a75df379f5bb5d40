#include "campaign/summary.h"

#include <fmt/format.h>

#include "support/characters.h"

namespace hullfuzz {
namespace {

/// An indented line is code, in which nothing is markup.
std::string verbatim(std::string_view text) { return "    " + hull2d::printable(text) + '\n'; }

std::string verbatim_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) lines += verbatim(hull2d::take_line(text));
  return lines;
}

/// A candidate's finding has the words of the gate.
std::string account(const hullcheck::Json& finding) {
  if (finding.contains("text")) return verbatim_lines(finding.value("text", ""));
  return verbatim(finding.value("sort", "") + ' ' + finding.value("detail", "")) +
         (finding.contains("operands") ? verbatim(finding["operands"].dump()) : "") +
         verbatim(finding.value("replay", "")) +
         (finding.contains("note") ? verbatim(finding.value("note", "")) : "");
}

std::string totals_section(const hullcheck::Json& totals) {
  constexpr int runs_that_tell = 3;
  std::string table =
      "\n## All runs\n\n| Target | Runs | Judged cases | Executions | Coverage "
      "|\n|---|--:|--:|--:|--:|\n";
  std::string remarks;
  for (const auto& [name, total] : totals.items()) {
    table +=
        fmt::format("| {} | {} | {} | {} | {} |\n", name, total["runs"].dump(),
                    total["judged"].dump(), total["executions"].dump(), total["coverage"].dump());
    const int idle = total["runs_without_new_coverage"];
    if (idle >= runs_that_tell)
      remarks += fmt::format(
          "\n{} has stopped finding new coverage: its last {} runs found none.\n", name, idle);
  }
  return table + remarks + "\nThe campaign's folder has a plot of all runs, `history.svg`.\n";
}

}  // namespace

std::string summary(const hullcheck::Json& report) {
  std::string text = fmt::format(
      "# Fuzz campaign: {}\n\n| Target | Executions | A second, per core | Corpus | Open findings "
      "|\n"
      "|---|--:|--:|--:|--:|\n",
      report.value("ok", false)  ? "passed"
      : report.contains("error") ? "no verdict"
                                 : "FAILED");
  for (const hullcheck::Json& target : report["targets"]) {
    text += fmt::format("| {} | {} | {} | {} | {} |\n", target.value("name", ""),
                        target["executions"].dump(), target["per_second"].dump(),
                        target["corpus"].dump(), target["findings"].dump());
  }
  for (const hullcheck::Json& finding : report["findings"]) {
    text += fmt::format("\n## Finding in {}\n\n", finding.value("target", "")) + account(finding);
  }
  if (report.contains("error")) text += '\n' + verbatim(report.value("error", ""));
  if (!report.value("notes", hullcheck::Json()).empty()) text += "\n## Notes\n\n";
  for (const hullcheck::Json& note : report.value("notes", hullcheck::Json()))
    text += verbatim(note.get<std::string>());
  if (!report["lost"].empty()) text += "\n## Lost work\n\n";
  for (const hullcheck::Json& loss : report["lost"]) text += verbatim(loss.get<std::string>());
  if (!report["mended"].empty()) {
    text += fmt::format("\n{} earlier findings no longer fail.\n", report["mended"].size());
  }
  if (const auto dropped = report.value("dropped", std::size_t{0}); dropped > 0) {
    text += fmt::format(
        "\n{} corpus inputs did not match the SHA-1 in their names, and were dropped.\n", dropped);
  }
  return report.contains("totals") ? text + totals_section(report["totals"]) : text;
}

}  // namespace hullfuzz
