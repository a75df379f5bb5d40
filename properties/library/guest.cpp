#include "library/guest.h"

extern "C" __attribute__((weak)) int omp_pause_resource_all(int kind);

namespace hullcheck {

Guest::Guest() {
  struct sigaction plain {};
  plain.sa_handler = SIG_DFL;
  for (std::size_t i = 0; i < signals.size(); ++i)
    sigaction(signals.at(i), &plain, &actions_.at(i));
  // A fork has none of OpenMP's threads, and would wait for them for ever. They come back on
  // demand.
  constexpr int softly = 1;
  if (omp_pause_resource_all != nullptr) omp_pause_resource_all(softly);
}

Guest::~Guest() { restore_signals(); }

void Guest::restore_signals() const {
  for (std::size_t i = 0; i < signals.size(); ++i)
    sigaction(signals.at(i), &actions_.at(i), nullptr);
}

ProcessBody Guest::as_the_host(ProcessBody body) const {
  return [this, own = std::move(body)] {
    restore_signals();
    const detail::Modes modes(modes_.callers());
    return own();
  };
}

}  // namespace hullcheck
