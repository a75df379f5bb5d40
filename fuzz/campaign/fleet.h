// Jobs on several cores and machines. With other machines than this one, GNU parallel schedules
// them, and rsync moves the files.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "campaign/hosts.h"
#include "process/child.h"

namespace hullfuzz {

namespace fs = std::filesystem;
using hullcheck::Seconds;

/// Runs a shell command, and kills all that it started after `limit`. Returns its exit code.
int run_shell(const std::string& command, Seconds limit, const std::string& progress_label = {});

/// Jobs run in a folder that has `kit`, which is sent to every host, and `out`, which comes back.
/// A remote folder stays until its `out` has come back, so the next run fetches what a killed one
/// left there.
class Fleet {
 public:
  /// `hosts` is a file for `read_hosts`. Without one, `jobs` run here at a time.
  Fleet(const fs::path& work, std::optional<fs::path> hosts, std::size_t jobs);

  [[nodiscard]] fs::path kit() const { return work_ / name_ / "kit"; }
  [[nodiscard]] fs::path out() const { return work_ / name_ / "out"; }

  /// Sends the kit, and returns how many jobs can run at once on the hosts that took it.
  std::size_t deploy();

  /// Runs shell commands, brings their files back, and returns the exit code of each that ended.
  std::vector<std::optional<int>> run(const std::vector<std::string>& jobs, Seconds limit,
                                      const std::string& label);

  /// What went wrong with hosts. A run with any of these has not passed.
  [[nodiscard]] const std::vector<std::string>& losses() const { return losses_; }

 private:
  [[nodiscard]] std::vector<std::optional<int>> run_here(const std::vector<std::string>& jobs,
                                                         Seconds limit,
                                                         const std::string& label) const;
  [[nodiscard]] std::string parallel(const hullcheck::Command& arguments,
                                     const std::string& log) const;
  /// Runs one command on each remote host at once, and drops the hosts where it fails.
  void on_each_host(const hullcheck::Command& arguments, const std::string& step);

  fs::path work_;
  std::string name_;
  std::vector<Host> hosts_;
  std::vector<std::string> losses_;
};

}  // namespace hullfuzz
