// The gate runs inside somebody's test program, and must leave that as it was.
#pragma once

#include <hullcheck/modes.h>

#include <array>
#include <csignal>

#include "process/supervised.h"

namespace hullcheck {

/// While it lives, the process has the signals and the floating-point modes that the harness needs.
class Guest {
 public:
  Guest();
  Guest(const Guest&) = delete;
  Guest& operator=(const Guest&) = delete;
  ~Guest();

  /// `body`, with those of the host again.
  [[nodiscard]] ProcessBody as_the_host(ProcessBody body) const;

 private:
  void restore_signals() const;

  /// If SIGCHLD is ignored or handled, no child has a status. Writing to a candidate that has died
  /// needs SIGPIPE ignored.
  static constexpr std::array signals{SIGCHLD, SIGPIPE};

  detail::Modes modes_;
  std::array<struct sigaction, signals.size()> actions_{};
};

}  // namespace hullcheck
