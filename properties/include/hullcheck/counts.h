#pragma once

#include <cstdint>

namespace hullcheck {

/// Each case that is drawn or given ends in exactly one of these outcomes.
struct Counts {
  std::uint64_t right = 0;
  std::uint64_t failed = 0;
  std::uint64_t known = 0;     ///< It failed, and a snapshot or a baseline excuses that.
  std::uint64_t declined = 0;  ///< It was sent, and no answer could be judged.
  std::uint64_t not_sent = 0;  ///< It is one of the user's own, and is outside the promise.

  [[nodiscard]] std::uint64_t judged() const { return right + failed + known; }
  [[nodiscard]] std::uint64_t sent() const { return judged() + declined; }

  friend bool operator==(const Counts&, const Counts&) = default;
};

}  // namespace hullcheck
