// Which request a job tries next.
#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <string_view>

#include "candidates/summits.h"
#include "subjects/examinee.h"

namespace hullfuzz {

class Search {
 public:
  Search(const hullcheck::Examinee& subject, std::uint64_t seed)
      : subject_(subject), random_(seed), drawing_(subject.drawn(seed)) {}

  /// `offered` is the input that libFuzzer has chosen from its corpus.
  hullcheck::Request next(std::string_view offered);
  /// How the last one was made.
  [[nodiscard]] std::string_view way() const { return ways.at(way_).name; }
  /// For each request that has passed.
  void note(const hullcheck::Request& request, const Errors& errors) {
    summits_.offer(request, errors);
  }

 private:
  /// What a request is made from.
  enum class Start : std::uint8_t { nothing, summit, corpus };
  struct Way {
    std::string_view name;
    double share;  ///< Of the time.
    Start start;
    hullcheck::Aim aim;
  };
  /// Over half of the time goes to the gate's own cases, so that a fault that nothing leads to
  /// takes under twice as long.
  static constexpr auto ways = std::to_array<Way>({
      {.name = "drawing", .share = 0.6, .start = Start::nothing, .aim = hullcheck::Aim::any},
      {.name = "climbing", .share = 0.15, .start = Start::summit, .aim = hullcheck::Aim::any},
      {.name = "curves",
       .share = 0.1,
       .start = Start::summit,
       .aim = hullcheck::Aim::errors_that_add_up},
      {.name = "misjudged turns",
       .share = 0.15,
       .start = Start::corpus,
       .aim = hullcheck::Aim::misjudged_turns},
  });

  const Way& next_way();
  hullcheck::Request draw();
  hullcheck::Lead lead_from(std::string_view offered);

  const hullcheck::Examinee& subject_;
  hullcheck::Random random_;
  hullcheck::NumberedRequest drawing_;
  std::uint64_t drawn_ = 0;
  Summits summits_;
  std::size_t way_ = 0;
  /// The time that each way has had, over its share.
  std::array<hullcheck::Seconds, ways.size()> spent_{};
  std::optional<std::chrono::steady_clock::time_point> last_call_;
};

}  // namespace hullfuzz
