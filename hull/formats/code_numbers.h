// Numbers, vectors and lines of numbers in a tree of source code.
#pragma once

#include <optional>
#include <vector>

#include "formats/code_tree.h"
#include "formats/numbers.h"

namespace hull2d::formats {

/// A number, perhaps in a call such as `float64(1.5)` or `Fraction(1, 2)`.
bool is_scalar(const Node& node);

/// The node inside those calls and brackets that hold nothing else, as in `np.array([1, 2])`.
const Node& unwrapped(const Node& node);

struct Line {
  std::vector<Number> numbers;
  std::string_view start;
};

class CodeNumbers {
 public:
  explicit CodeNumbers(const Source& source) : source_(source), numbers_(source) {}

  /// `is_scalar` holds for `node`.
  Number scalar(const Node& node);
  /// The scalars among the items of `group`, line by line. In WKT, only a comma ends a line.
  std::vector<Line> lines(const Node& group, bool is_wkt);
  /// All innermost lines of `node`, if it holds nothing but numbers and containers.
  std::optional<std::vector<Line>> matrix(const Node& node);
  /// The same for one row or one column.
  std::optional<std::vector<Number>> vector(const Node& node);

 private:
  const Source& source_;
  NumberReader numbers_;
};

}  // namespace hull2d::formats
