#pragma once

#include <hullcheck/sets.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace hullcheck {

enum class Send : std::uint8_t { rows, points };

enum class Numbers : std::uint8_t {
  exact,
  integer,  ///< Whole numbers, below 2^63 unless `max_bits` says otherwise.
  doubles,  ///< For a row, after it has been divided by some power of two.
  floats,   ///< Likewise, in 32 bits.
};

/// The operands that an implementation promises to handle. Cases are built within it.
struct Promise {
  bool clean_operands = false;  ///< Only satisfiable, non-redundant ones.
  /// Coefficients, or the numerators and denominators of points, are below 2^max_bits.
  std::optional<std::size_t> max_bits{};
  Send send = Send::rows;
  Numbers numbers = Numbers::exact;
  std::vector<Kind> kinds{};              ///< All, if none is named.
  std::optional<std::size_t> max_rows{};  ///< Rows or points in one operand.

  [[nodiscard]] bool admits(const Input& input) const;

  friend bool operator==(const Promise&, const Promise&) = default;
};

}  // namespace hullcheck
