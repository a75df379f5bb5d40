// A situation is something that a case can be seen to be in, and that a full run must meet.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace hullcheck {

/// A run of this many cases must meet each one.
inline constexpr std::uint64_t full_run = 10'000;

struct Situation {
  /// A report counts the kinds of two operands and of their hull apart from the rest.
  enum class Sort : std::uint8_t { triple, other };

  std::string name;
  Sort sort = Sort::other;
  std::array<std::string, 2> headings{};  ///< Of its cell, if it is in a table.
};

/// Some situations, by their places in the list of a run.
using Places = std::vector<std::size_t>;

/// Which situations are read from each case. The others take many times as long as triples.
enum class Classifying : std::uint8_t { none, triples, all };

}  // namespace hullcheck
