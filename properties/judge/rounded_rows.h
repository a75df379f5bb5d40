// Where rows are nearly parallel, rounding them moves their corner far, or leaves no point between
// them. So a row that is a true one but for rounding is judged as that true row.
#pragma once

#include <optional>

#include "model/request.h"

namespace hullcheck {

struct Unrounded {
  Rows rows;
  bool are_just_the_true_ones = false;  ///< Each stands for a true row, and there are no more.
};

/// `written`, with each row replaced by those of `truth` that it is a rounding of. Rounding is what
/// a few units in the last place of `numbers` do, or of doubles for exact ones, up to `tolerance`.
Unrounded unrounded(const Rows& written, const Rows& truth, Numbers numbers,
                    const mpq_class& tolerance);

/// The same for rays: two that are nearly opposite may be rounded to a line.
std::vector<Ray> unrounded(const std::vector<Ray>& written, const std::vector<Ray>& truth,
                           Numbers numbers, const mpq_class& tolerance);

/// Whether `written` are the `vertices`, each rounded to the nearest of the type, in any order.
bool are_rounded_vertices(Points written, Points vertices, Numbers numbers);

}  // namespace hullcheck
