#pragma once

#include "support/source.h"

namespace hull2d::formats {

/// Fails with the format's name and a way to convert, if `source` is in a format that is known and
/// not read. It is for a source that no reader takes.
void refuse_foreign_format(const Source& source);

}  // namespace hull2d::formats
