// From inputs that made a target fail to findings, one for each cause.
#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "campaign/state.h"
#include "report/json.h"

namespace hullfuzz {

using hullcheck::Deadline;

/// From what a failed run of a target printed.
hullcheck::Failure failure_in(std::string_view log);

/// Bytes that `fail` like `bytes`, and from which no single byte can go.
std::string reduce_bytes(std::string bytes, const std::function<bool(const std::string&)>& fail);

/// The built fuzz targets.
struct Programs {
  fs::path folder;
  std::size_t timeout;            ///< In seconds, for one input.
  std::optional<fs::path> own{};  ///< The program of a user's target.

  [[nodiscard]] fs::path path(const Target& target) const {
    return own.value_or(folder / ("fuzz_" + std::string(target.name)));
  }
  /// The limits that every run of a target gets.
  [[nodiscard]] hullcheck::Command limits() const {
    return {"-timeout=" + std::to_string(timeout), "-rss_limit_mb=2048"};
  }
};

/// Replays the inbox and the findings of earlier runs, and files and reduces what is new. Returns
/// all findings. One is open until it has been in a report, and has been judged right.
hullcheck::Json triage(const State& state, const Programs& programs, Deadline deadline);

}  // namespace hullfuzz
