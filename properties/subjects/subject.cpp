#include "subjects/subject.h"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <fstream>

#include "cases/failure_json.h"
#include "subjects/candidate.h"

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

class LibrarySession final : public Session {
 public:
  explicit LibrarySession(const Subject& subject)
      : check_(library_check(subject.properties, subject.engines, subject.library)),
        timeout_(subject.timeout) {
    limit_resources();
  }

  Verdict judge(const Truth& truth, Observed& observed) override {
    set_timers(allowance(timeout_, truth.request.operands));
    Verdict verdict = check_(truth, observed);
    set_timers({});
    return verdict;
  }

 private:
  Check check_;
  Seconds timeout_;
};

Verdict judge_in_turn(const Subject& subject, const std::vector<Request>& requests, bool closes,
                      Observed& observed) {
  const std::unique_ptr<Session> session = Session::open(subject);
  for (const Request& request : requests) {
    Verdict verdict = session->judge(request, observed = {});
    // A wrong answer on the way is another failure than the one that the last request shows.
    if (verdict && (&request == &requests.back() || session->is_fresh())) return verdict;
  }
  return closes ? session->close(observed) : std::nullopt;
}

}  // namespace

Subject Subject::focused_on(const std::string& name) const {
  Subject focused = *this;
  const auto found = std::ranges::find(focused.properties, name);
  if (found == focused.properties.end()) return focused;
  // The library's other properties would only take time.
  std::rotate(focused.properties.begin(), found, found + 1);
  if (!candidate) focused.properties.resize(1);
  return focused;
}

Seconds allowance(Seconds timeout, const Operands& operands) {
  constexpr double small_size = 400;
  constexpr double bits_that_double_it = 128;
  double size = 0;
  double bits = 0;
  for (const Description& operand : operands) {
    size += static_cast<double>(written_size(operand));
    bits = std::max(bits, static_cast<double>(bit_width(operand)));
  }
  return timeout *
         std::max(1.0, size * size / (small_size * small_size) * (1 + bits / bits_that_double_it));
}

std::unique_ptr<Session> Session::open(const Subject& subject) {
  if (subject.candidate) return open_candidate(subject);
  return std::make_unique<LibrarySession>(subject);
}

Outcome outcome_of(const Verdict& verdict, const Observed& observed) {
  if (verdict) return Failed{*verdict};
  if (observed.shared_with_baseline) return Known{*observed.shared_with_baseline};
  if (observed.undecided) return Undecided{*observed.undecided};
  if (observed.unsupported) return Declined{*observed.unsupported};
  if (observed.judged.empty()) return Declined{"no chosen property applies"};
  return Right{};
}

Failure failure_of_child(const ProcessResult& result) {
  if (result.exited_with(2)) throw std::runtime_error(result.errors);
  const int signal = WIFSIGNALED(result.status) ? WTERMSIG(result.status) : 0;
  if (signal == SIGPROF || signal == SIGALRM) {
    return failure_of_sort(Sort::hang,
                           "the library is slow, or hangs: it does not finish in the time allowed, "
                           "which --timeout changes");
  }
  constexpr std::size_t errors_of_a_child = 3000;
  return failure_of_sort(
      Sort::crash,
      fmt::format("the process {}{}{}", describe_status(result.status),
                  result.errors.empty() ? "" : "\n", result.errors.substr(0, errors_of_a_child)));
}

Verdict judge_afresh(const Subject& subject, const std::vector<Request>& requests, bool closes,
                     Observed* observed) {
  Observed unused;
  if (subject.candidate)
    return judge_in_turn(subject, requests, closes, observed != nullptr ? *observed : unused);
  const ProcessResult result =
      Child([&] {
        const Verdict verdict = judge_in_turn(subject, requests, closes, unused);
        return json_line(verdict ? to_exact_json(*verdict) : Json(unused.judged));
      }).wait();
  // The library must not pass by calling exit(0), so a pass is written out too.
  const Json verdict = Json::parse(result.output, nullptr, false);
  if (!result.succeeded() || verdict.is_discarded()) return failure_of_child(result);
  if (verdict.is_object()) return from_exact_json(verdict);
  for (const std::string& property : subject.properties) {
    if (observed != nullptr && std::ranges::count(verdict, Json(property)) != 0)
      observed->judged.emplace_back(property);
  }
  return std::nullopt;
}

}  // namespace hullcheck
