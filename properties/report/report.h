// The end of a run, for people and for programs.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "engine/gate.h"
#include "model/failure_json.h"
#include "report/findings.h"

#include <hullcheck/judge.h>

namespace hullcheck {

struct Report {
  RunResult outcome;
  Promise promise{};
  bool is_of_library = false;
  std::optional<GateFigures> gate{};
  Json facts = Json::object();  ///< What else the verb has to say to programs.
  std::vector<std::string> properties{};
  std::vector<std::string> skipped{};
  Json left_out = Json::object();
  std::string left_out_line{};  ///< The same in words.
  bool has_kept_going = false;
  Terms terms{};

  /// The type in which the subject has its numbers.
  [[nodiscard]] Numbers numbers() const { return is_of_library ? Numbers::exact : promise.numbers; }
  [[nodiscard]] std::string described(const Finding& finding) const {
    return describe(finding, numbers(), has_kept_going);
  }
};

/// Saves the findings into `folder`. Without one, those that need a file get a temporary one. One
/// that cannot be written gets a warning.
void save_findings(Report& report, const std::optional<std::filesystem::path>& folder);

/// The requests that have failed, for `--known`.
void save_snapshot(const Report& report, const std::filesystem::path& folder);

/// The figures, the warnings and what was left out, one to a line.
std::vector<std::string> summary_lines(const Report& report);
/// The failures, the summary, and a last line with the verdict and the counts.
std::string as_text(const Report& report);

std::string as_json(const Report& report);
std::string as_junit(const Report& report);
std::string as_html(const Report& report);

/// The same three for a run that could not be made.
std::string error_as_json(const std::string& message);
std::string error_as_junit(const std::string& message);
std::string error_as_html(const std::string& message);

}  // namespace hullcheck
