// Two arrays that make one set by their names: x with y, or A with b.
#pragma once

#include "formats/code_numbers.h"
#include "formats/written.h"

namespace hull2d::formats {

/// Whether `key` is the name of an axis, or of such a matrix.
bool names_an_array(std::string_view key);

/// Adds what the items of `group` give, if one of them has such a name. Returns whether it has.
bool read_named_arrays(const Node& group, const Source& source, CodeNumbers& numbers,
                       Written& written);

}  // namespace hull2d::formats
