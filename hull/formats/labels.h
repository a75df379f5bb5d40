#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "support/source.h"

namespace hull2d::formats {

/// The numbers of a numbered list of constraints, such as `(1)` or `1.` before each, or `(1)` after
/// each. Each could be a factor too, so where the numbering leaves a doubt there is a note.
std::vector<std::string_view> numbered_labels(const Source& source);

/// Such as `subject to`, before the first constraint.
std::optional<std::string_view> opening_words(const Source& source);

/// If each of several constraints starts like an item of a list.
void doubt_dashes(const Source& source);

}  // namespace hull2d::formats
