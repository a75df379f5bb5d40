#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "mutants/faults.h"
#include "run/process.h"

namespace hullcheck {

/// The text of the fault's file with the fault in it. Throws if the fault no longer applies.
std::string with_fault(const Fault& fault);

/// The copy of the library's source in this build's folder. The checkout is only read.
class Scratch {
 public:
  /// Waits for any other user.
  Scratch();

  /// Builds the CMake `target` with this fault and no other. Throws if that fails.
  void build(const std::string& target, const std::optional<Fault>& fault) const;

  /// Where the programs are built.
  [[nodiscard]] std::filesystem::path programs() const { return root_ / "bin"; }

 private:
  std::filesystem::path root_;
  Descriptor lock_;
};

}  // namespace hullcheck
