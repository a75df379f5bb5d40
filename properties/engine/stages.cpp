#include "engine/stages.h"

#include <fmt/format.h>

#include <algorithm>

#include "process/progress.h"

namespace hullcheck {
namespace {

using Clock = std::chrono::steady_clock;

class Reduction {
 public:
  Reduction(Finding finding, const Attempt& attempt, const ReductionRules& rules)
      : found_(finding.failure), best_(std::move(finding)), attempt_(attempt), rules_(rules) {}

  Finding run() && {
    drop_requests();
    for (std::size_t i = best_.before.size() + 1; rules_.shrink && i-- > 0;) {
      const auto fails_in_its_place = [&](const Request& request) {
        std::vector<Request> requests = best_.requests();
        requests[i] = request;
        return fails(requests);
      };
      rules_.shrink(best_.requests()[i], fails_in_its_place, [&] { return is_out_of_time(); });
    }
    return std::move(best_);
  }

 private:
  /// Halves first, and at last single ones. The culprit is most often the one just before.
  void drop_requests() {
    if (best_.before.size() > 1) fails({best_.before.back(), best_.request});
    for (std::ptrdiff_t length = std::ssize(best_.before); length > 0; length /= 2) {
      for (std::ptrdiff_t at = 0; at + length <= std::ssize(best_.before) + 1 &&
                                  length <= std::ssize(best_.before) && !is_out_of_time();) {
        std::vector<Request> fewer = best_.requests();
        fewer.erase(fewer.begin() + at, fewer.begin() + at + length);
        if (!fails(fewer)) at += length;
      }
    }
  }

  bool fails(const std::vector<Request>& requests) {
    std::size_t size = 0;
    for (const Description& operand : best_.request.operands) size += written_size(operand);
    progress_.show_every_ten_seconds(
        fmt::format("reducing: {} requests, with {} rows or points in the last",
                    best_.before.size() + 1, size));
    const auto is_alike = [&](const Failure& failure) {
      return keeps_the_fault(found_, failure) &&
             (!rules_.is_alike || rules_.is_alike(requests.back(), failure));
    };
    // No attempt is needed to see that the request is of another sort.
    if (!is_alike(best_.failure)) return false;
    const Verdict verdict = attempt_(requests);
    if (!verdict || !is_alike(*verdict)) return false;
    best_.failure = *verdict;
    best_.request = requests.back();
    best_.before.assign(requests.begin(), requests.end() - 1);
    return true;
  }

  bool is_out_of_time() { return best_.is_cut_short = Clock::now() > start_ + rules_.budget; }

  Failure found_;
  Finding best_;
  const Attempt& attempt_;
  const ReductionRules& rules_;
  Clock::time_point start_ = Clock::now();
  Progress progress_{"reducing", 0};
};

}  // namespace

std::optional<Finding> confirmed(Finding seen, const Attempt& attempt) {
  Verdict again = attempt(seen.requests());
  if (!again) return std::nullopt;
  seen.failure = std::move(*again);
  return seen;
}

Finding as_flaky(Finding seen) {
  Failure& failure = seen.failure;
  failure.what = Flaky{fmt::format("this failure of {} did not come again in a fresh process, so "
                                   "the subject does not always "
                                   "give the same answer: {}",
                                   failure.name(), failure.cause()),
                       std::make_shared<Failure>(failure)};
  seen.before.clear();
  return seen;
}

Finding reduced(Finding finding, const Attempt& attempt, const ReductionRules& rules) {
  return Reduction(std::move(finding), attempt, rules).run();
}

}  // namespace hullcheck
