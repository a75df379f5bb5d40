// Which request a job tries next.
#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <string_view>

#include "candidates/summits.h"
#include "subjects/subject.h"

namespace hullfuzz {

class Search {
 public:
  Search(const hullcheck::Subject& subject, std::uint64_t seed)
      : subject_(subject), random_(seed), schedule_(seed, subject.promise) {}

  /// `offered` is the input that libFuzzer has chosen from its corpus.
  hullcheck::Request next(std::string_view offered);
  /// For each request that has passed.
  void note(const hullcheck::Request& request, const Errors& errors) {
    summits_.offer(request, errors);
  }

 private:
  enum class Way : std::uint8_t { draw, climb, vary };

  Way next_way();

  const hullcheck::Subject& subject_;
  hullcheck::Random random_;
  hullcheck::Schedule schedule_;
  std::uint64_t drawn_ = 0;
  Summits summits_;
  Way way_ = Way::draw;
  std::array<hullcheck::Seconds, 3> spent_{};
  std::optional<std::chrono::steady_clock::time_point> last_call_;
};

}  // namespace hullfuzz
