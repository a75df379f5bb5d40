// Points as plain numbers.
#pragma once

#include "model/reading.h"

namespace hullcheck {

/// Blanks or commas stand between them.
std::vector<std::string_view> words_in(std::string_view text);

std::string list_line(const Request& list, Numbers numbers, std::size_t operand = 0);
/// `text` is a part of the source.
Request list_of(const hull2d::Source& source, std::string_view text, NumberReader& reader,
                Numbers numbers);

/// Of a ring, by the places of its points in `points`.
std::string indices_line(const Points& ring, const Points& points);
Ring ring_at_indices(const hull2d::Source& source, std::string_view text, const Points& points);

}  // namespace hullcheck
