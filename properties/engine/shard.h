#pragma once

#include <charconv>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace hullcheck {

/// One of several equal parts of some work.
struct Shard {
  std::uint64_t index = 0;  ///< From 1.
  std::uint64_t count = 0;

  static Shard read(const std::string& text) {
    Shard shard;
    const char* const end = text.data() + text.size();
    const char* const slash = std::from_chars(text.data(), end, shard.index).ptr;
    if (*slash != '/' || std::from_chars(slash + 1, end, shard.count).ptr != end ||
        shard.index == 0 || shard.index > shard.count) {
      throw std::invalid_argument("--shard takes I/N, with I from 1 to N");
    }
    return shard;
  }
};

}  // namespace hullcheck
