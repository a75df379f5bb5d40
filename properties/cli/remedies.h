// For `probe`: which option excuses a failure.
#pragma once

#include <optional>
#include <string>

#include "cli/options.h"
#include "model/finding.h"

namespace hullcheck::cli {

/// A limit of a hull.
struct Limit {
  std::string topic;     ///< A later limit with this topic takes the place of this one.
  std::string option;    ///< As it is typed, with its value.
  std::string sentence;  ///< What it says about the hull.
  Options options;       ///< All of them, with this limit.
  Finding beyond;        ///< A failure that it excuses.
  /// No user would take it for granted. The others are conventions of the ring, a tolerance for
  /// rounding, and a range that has all ordinary numbers.
  bool is_a_fault = true;
};

/// Whether or not `request` is within the promise.
Verdict verdict_under(const Settings& settings, const Request& request);

/// The limit that excuses the reduced `finding` and leaves most to check, if there is one.
std::optional<Limit> limit_for(const Finding& finding, const Options& options);

/// The same, but it can only be an end of the range, which is no nearer than that of `safe`.
std::optional<Limit> end_of_range_for(const Finding& finding, const Options& options,
                                      const Range& safe);

}  // namespace hullcheck::cli
