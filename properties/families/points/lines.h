// Points as plain numbers.
#pragma once

#include "model/reading.h"

namespace hullcheck {

/// Of the first operand.
std::string list_line(const Request& list, Numbers numbers);
Request list_of(const hull2d::Source& source, NumberReader& reader, Numbers numbers);

/// Of a ring, by the places of its points in `points`.
std::string indices_line(const Points& ring, const Points& points);
Ring ring_at_indices(const hull2d::Source& source, std::string_view text, const Points& points);

}  // namespace hullcheck
