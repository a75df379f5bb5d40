// What the answers of all families share.
#pragma once

#include "judge/sets.h"
#include "model/reading.h"

#include <hullcheck/judge.h>

namespace hullcheck {

/// An answer in JSON, which any family takes. Throws `hull2d::InputError`.
Reply read_json_reply(const hull2d::Source& source, Numbers numbers, Gives gives);
std::string json_answer(const Answer& answer, Numbers numbers);

/// Tells of a number that `reader` has rounded, though it was written exactly.
void note_rounding(const NumberReader& reader, Numbers numbers, Reply& reply);

/// `set` as rows, as generators or as a ring, whichever `given` is.
Answer in_the_form_of(const Answer& given, const oracle::Set& set,
                      std::optional<Orientation> orientation);

}  // namespace hullcheck
