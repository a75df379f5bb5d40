// How much a failure matters.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace hullcheck {

struct Gravity {
  /// From the gravest to the mildest.
  enum class Rank : std::uint8_t {
    wrong,       ///< A wrong result, a crash or a hang.
    few_points,  ///< The same, on a list of under three different points.
    rounding,
    convention,  ///< The set is right, and is written in another way than was asked.
  };
  static constexpr std::array<std::string_view, 4> names{"wrong", "few-points", "rounding",
                                                         "convention"};

  Rank rank = Rank::wrong;
  /// Beside the size of the figure, and at most 1. What has no measure counts as that.
  double error = 1;

  /// The figure is thin, tiny or huge. A fault on such a one is told apart from one on everyday
  /// data.
  bool is_on_an_odd_figure = false;

  /// What orders the failures of one rank.
  [[nodiscard]] double weight() const {
    constexpr double share_of_the_odd = 0.05;
    return is_on_an_odd_figure ? error * share_of_the_odd : error;
  }
  [[nodiscard]] std::string_view name() const { return names.at(static_cast<std::size_t>(rank)); }
};

inline bool is_graver(const Gravity& one, const Gravity& other) {
  return one.rank != other.rank ? one.rank < other.rank : one.weight() > other.weight();
}

}  // namespace hullcheck
