#pragma once

#include <hull2d/hull2d.h>

#include <string>
#include <utility>
#include <vector>

#include "formats/read.h"

namespace hull2d::test {

inline formats::Description described(const std::string& text, formats::ReadOptions options = {}) {
  formats::OperandReader reader(std::move(options));
  reader.read(Source("input", text));
  return std::move(reader).finish().operands.at(0);
}

/// The set that `text` describes, in any format.
inline Polyhedron set(const std::string& text, formats::ReadOptions options = {}) {
  return formats::build(described(text, std::move(options)));
}

/// One slanted set of each kind, in the order of `Kind`.
inline std::vector<std::string> one_of_each_kind() {
  return {"x + y <= 0, x >= 1, y >= 0",
          "true",
          "x + 2y <= 3",
          "-1 <= 2x - 3y <= 4",
          "2x + 3y = 1",
          "x = 2y + 1, x + y >= 2",
          "3x = y, 1 <= x + y <= 5",
          "3x = 1, 2y = -5",
          "x + y <= 1, x - 2y <= 2",
          "0 <= x - y <= 2, 3x + y >= 1",
          "y >= 0, y >= x - 1, y >= -2x - 1",
          "x >= 0, y >= 0, 2x + 3y <= 7"};
}

}  // namespace hull2d::test
