// The .ine and .ext files of cddlib and lrs.
#pragma once

#include <string_view>

#include "formats/written.h"
#include "support/source.h"

namespace hull2d::formats {

bool looks_like_cdd(std::string_view text);

/// With `generators`, a file that does not name its representation is read as V.
Written read_cdd(const Source& source, bool generators);

}  // namespace hull2d::formats
