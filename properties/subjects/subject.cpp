#include "subjects/subject.h"

#include <fmt/format.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "model/failure_json.h"

namespace hullcheck {
namespace {

Verdict judge_in_turn(Session& session, const std::vector<Request>& requests, bool closes,
                      Observed& observed) {
  for (const Request& request : requests) {
    Verdict verdict = session.judge(request, observed = {});
    // A wrong answer on the way is another failure than the one that the last request shows.
    if (verdict && (&request == &requests.back() || session.is_fresh())) return verdict;
  }
  return closes ? session.close(observed) : std::nullopt;
}

}  // namespace

Manner Subject::focused_on(const std::string& name) const {
  Manner manner = usual_manner();
  manner.focus = name;
  return manner;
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
    return Breakdown{Breakdown::Sort::hang,
                     "the library is slow, or hangs: it does not finish in the time allowed, "
                     "which --timeout changes"};
  }
  constexpr std::size_t errors_of_a_child = 3000;
  return Crash{fmt::format("the process {}{}{}", describe_status(result.status),
                           result.errors.empty() ? "" : "\n",
                           result.errors.substr(0, errors_of_a_child))};
}

Verdict judge_afresh(const Subject& subject, const Manner& manner,
                     const std::vector<Request>& requests, bool closes, Observed* observed) {
  Observed unused;
  Observed& seen = observed != nullptr ? *observed : unused;
  if (subject.has_its_own_process())
    return judge_in_turn(*subject.open(manner), requests, closes, seen);
  const auto in_a_child = [&] {
    const Verdict verdict = judge_in_turn(*subject.open(manner), requests, closes, seen);
    return json_line(verdict ? to_exact_json(*verdict) : Json(seen.judged));
  };
  const ProcessResult result = Child(in_a_child).wait();
  // The library must not pass by calling exit(0), so a pass is written out too.
  const Json verdict = Json::parse(result.output, nullptr, false);
  if (!result.succeeded() || verdict.is_discarded()) return failure_of_child(result);
  if (verdict.is_object()) return from_exact_json(verdict);
  verdict.get_to(seen.judged);
  return std::nullopt;
}

}  // namespace hullcheck
