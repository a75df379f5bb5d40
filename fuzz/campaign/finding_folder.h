// One finding in a campaign's state, whatever was fuzzed. docs/fuzzing.md lists its files.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "campaign/state.h"
#include "model/finding.h"
#include "report/json.h"

namespace hullfuzz {

class FindingFolder {
 public:
  /// Where a new finding goes. `cause` is what tells it from others of its sort.
  FindingFolder(const State& state, const Target& target, const hullcheck::Failure& failure,
                const std::string& cause);
  static std::vector<FindingFolder> all(const State& state, const Target& target);

  /// The one that shows the finding, and all that were filed under it.
  [[nodiscard]] fs::path input() const { return path_ / "input"; }
  [[nodiscard]] std::vector<fs::path> raw_inputs() const { return entries(path_ / "raw"); }
  [[nodiscard]] std::string log() const { return hullcheck::read_file(path_ / "log.txt"); }
  /// Whether no report has had it yet.
  [[nodiscard]] bool is_new() const { return fs::exists(path_ / "new"); }
  [[nodiscard]] bool is_reduced() const { return fs::exists(path_ / "reduced"); }

  /// It has been seen in this run.
  void renew() const;
  void add_raw_input(const std::string& name, const std::string& bytes) const;
  /// Saves `finding` as the only case and picture, and returns the case's path.
  [[nodiscard]] fs::path replace_case(const hullcheck::Finding& finding,
                                      hullcheck::Numbers numbers) const;
  /// This makes the folder a finding, which is not yet reduced.
  void show(const hullcheck::Failure& failure, const std::string& bytes,
            const std::string& log) const;
  void mark_reduced() const;

  /// Why it stays open, though its input has just come to `now` and has not failed.
  [[nodiscard]] std::optional<std::string> doubt(
      const hullcheck::Outcome& now, const std::function<bool(const std::string&)>& checks) const;
  /// What a report says of every finding.
  [[nodiscard]] hullcheck::Json json(bool fails_now) const;

  friend bool operator==(const FindingFolder&, const FindingFolder&) = default;

 private:
  FindingFolder(fs::path path, const Target& target)
      : path_(std::move(path)), target_(target.name) {}

  fs::path path_;
  std::string_view target_;
};

/// The property that a wrong answer breaks, or the signature of a crash.
std::string stored_detail(const hullcheck::Failure& failure);

/// Notes that the findings have been in a report.
void mark_reported(const State& state);

}  // namespace hullfuzz
