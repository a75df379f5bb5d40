// What a job has done, beside its failures. Each tells its campaign so in one line of its log.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/jobs.h"

namespace hullfuzz {

struct JobSummary {
  hullcheck::Tally tally;
  std::vector<std::string> warnings;

  [[nodiscard]] std::string line() const;
  /// It is blank if the log has none.
  static JobSummary in(std::string_view log);

  JobSummary& operator+=(const JobSummary& other);
};

}  // namespace hullfuzz
