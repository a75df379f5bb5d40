// Source code of any language as brackets, names and numbers. No grammar is needed for that.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "support/source.h"

namespace hull2d::formats {

struct Node {
  enum class Sort : std::uint8_t { number, word, group };
  /// What stands between a node and the one before it. A semicolon ends a line too.
  enum class Gap : std::uint8_t { space, comma, line };

  Sort sort = Sort::group;
  Gap gap = Gap::line;
  /// For a group, the name before its bracket. If there is none, it is empty and at the bracket.
  std::string_view text{};
  std::string_view key{};  ///< The name before `=` or `:`.
  std::vector<Node> items{};

  [[nodiscard]] bool is_number() const { return sort == Sort::number; }
  [[nodiscard]] bool is_group() const { return sort == Sort::group; }
  [[nodiscard]] bool has_numbers() const;
};

/// The whole text as one group. Comments, types, indices and statements such as `n = 5;` are left
/// out. Fails at an operator, since no arithmetic is done.
Node parse_code(const Source& source);

/// Whether the start of `text` has numbers side by side in brackets or under a name, and no
/// inequality.
bool looks_like_code(std::string_view text);

}  // namespace hull2d::formats
