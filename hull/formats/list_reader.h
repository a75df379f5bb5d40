// Numbers in brackets: source code, the arrays that programs print, and WKT.
#pragma once

#include "formats/code_numbers.h"
#include "formats/columns.h"

namespace hull2d::formats {

Written read_list(const Source& source, std::optional<Convention> convention);

/// The lines of the one matrix that `source` is; nothing if it is anything else.
std::optional<std::vector<Line>> read_matrix(const Source& source);

}  // namespace hull2d::formats
