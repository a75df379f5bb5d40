// Failures that were saved in an earlier run.
#pragma once

#include <string>
#include <vector>

#include "subjects/subject.h"
#include "triage/likeness.h"

namespace hullcheck {

/// Only one that still occurs stands for others.
class KnownFailures {
 public:
  /// Replays each. Throws if one of them was not saved as a failure.
  KnownFailures(const Subject& subject, const std::vector<SavedCase>& cases);

  [[nodiscard]] bool cover(const Failure& failure, const Tags& tags) const;
  [[nodiscard]] std::size_t occurring() const { return likenesses_.size(); }

  /// Those that no longer fail as they did. They may fail in another way.
  std::vector<SavedCase> mended;
  /// For each that could not be replayed, its name and the reason.
  std::vector<std::pair<std::string, std::string>> not_tried;
  std::vector<std::string> warnings;

 private:
  void replay(const Subject& subject, const SavedCase& saved, const std::string& name);

  std::vector<Likeness> likenesses_;
};

}  // namespace hullcheck
