// A session with the library, in this process.
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <cmath>
#include <fstream>

#include "subjects/planting.h"
#include "subjects/sessions.h"

namespace hullcheck {
namespace {

/// A loop that fills memory should end as a failure, and not take the machine with it. The limit
/// is on growth, since a sanitizer has reserved terabytes by now.
void limit_resources() {
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  const rlim_t bytes = pages * static_cast<rlim_t>(getpagesize()) + (rlim_t{4} << 30);
  const rlimit memory{bytes, bytes};
  setrlimit(RLIMIT_AS, &memory);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
}

/// The signal ends the process. Processor time does not run on while a busy machine makes it wait;
/// the clock is only for a hang that sleeps.
void set_timers(Seconds limit) {
  for (const auto& [timer, factor] : {std::pair{ITIMER_PROF, 1.0}, {ITIMER_REAL, 30.0}}) {
    const long micros = std::lround(limit.count() * factor * 1e6);
    const itimerval value{{}, {micros / 1'000'000, micros % 1'000'000}};
    setitimer(timer, &value, nullptr);
  }
}

class LibrarySession final : public JudgingSession {
 public:
  LibrarySession(const OwnLibrary& own, const Examinee& subject, const Manner& manner)
      : JudgingSession(subject, manner),
        check_(library_check(subject.properties_for(manner), own.engines, own.library)) {
    limit_resources();
  }

  Verdict judge_by(const Truth& truth, Observed& observed) override {
    set_timers(allowance(manner_.timeout, truth.request.operands));
    Verdict verdict = check_(truth, observed);
    set_timers({});
    // Its hull has been found to be the true one.
    if (!verdict && observed.plants)
      observed.planted = planted_in(truth.result.rows(), truth, subject_);
    return verdict;
  }

  Verdict close(Observed& /*observed*/) override { return {}; }
  [[nodiscard]] bool is_fresh() const override { return true; }

 private:
  Check check_;
};

}  // namespace

std::unique_ptr<Session> open_session(const OwnLibrary& library, const Examinee& subject,
                                      const Manner& manner) {
  return std::make_unique<LibrarySession>(library, subject, manner);
}

}  // namespace hullcheck
