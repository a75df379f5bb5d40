// Failures that were saved in an earlier run.
#pragma once

#include <string>
#include <vector>

#include "engine/snapshot.h"
#include "subjects/subject.h"

namespace hullcheck {

/// What `--save` has written.
struct KnownFolder {
  std::vector<SavedCase> cases;
  std::optional<Snapshot> snapshot;
};

/// Excuses the requests of the snapshot, and the saved cases that still fail as they did.
class KnownFailures {
 public:
  /// Replays each case. Throws if one of them was not saved as a failure.
  KnownFailures(const Subject& subject, const KnownFolder& folder);

  Snapshot excused;
  Ledger replayed;  ///< The cases that are excused.
  /// Those that no longer fail as they did. They may fail in another way.
  std::vector<SavedCase> mended;
  /// For each that could not be replayed, its name and the reason.
  std::vector<std::pair<std::string, std::string>> not_tried;

 private:
  void replay(const Subject& subject, const SavedCase& saved, const SavedFailure& recorded);
};

/// How the last of `requests` has ended.
Outcome outcome_of(const Verdict& verdict, const Observed& observed,
                   std::span<const Request> requests, const Subject& subject,
                   const Snapshot& excused);

}  // namespace hullcheck
