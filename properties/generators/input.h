#pragma once

#include <oracle/oracle.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace hullcheck {

using oracle::Description;
using oracle::Kind;
using oracle::Row;
using oracle::Rows;

/// What a property is checked on. It is in the oracle's types, so a faulty library cannot bend it.
struct Input {
  std::vector<Description> operands;
  /// Decides whatever else a property needs: a third operand, a map, the steps of a chain.
  std::uint64_t seed = 0;
};

/// The operands that an implementation promises to handle.
struct Promise {
  bool clean_operands = false;  ///< Only satisfiable, non-redundant ones.
  std::optional<std::size_t> max_bits;

  [[nodiscard]] bool admits(const Input& input) const;
};

/// The rows as written or, for generators, the canonical ones.
Rows rows_of(const Description& description);

/// The bits in the largest coefficient.
std::size_t bit_width(const Rows& rows);

}  // namespace hullcheck
