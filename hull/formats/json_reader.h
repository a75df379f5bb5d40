#pragma once

#include <vector>

#include "formats/description.h"
#include "support/source.h"

namespace hull2d::formats {

/// A request, or a lone operand.
struct Document {
  bool is_request = false;  ///< Whether it has the key "operands".
  std::vector<Description> operands;
  std::vector<const char*> places;  ///< Of the rows or points of the last operand.
  bool is_ring = false;             ///< Whether the points of a lone operand came as "ring".
};

Document read_json(const Source& source);

/// Like `read_json`, but fails for a lone operand.
Document read_request(const Source& source);

}  // namespace hull2d::formats
