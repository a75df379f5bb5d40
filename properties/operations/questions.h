// What makes the answer to a question right: to includes, equal, is-empty, contains, maximize or
// area.
#pragma once

#include <string>
#include <vector>

#include "cases/failure.h"
#include "cases/wire.h"
#include "operations/hull.h"

namespace hullcheck {

/// The only right one, but for the choice of a maximiser. If `step` takes one set, that is `p`.
Ruling true_ruling(const Step& step, const oracle::Set& p, const oracle::Set& q);

/// Without a tolerance or a template.
Verdict judged_exactly(const Step& step, const oracle::Set& p, const oracle::Set& q,
                       const Ruling& ruling);

/// Accepts what is right for some operands within their bounds. The verdict is named after the
/// property of the question, and there is none unless that is among `properties`.
Verdict judged(const std::vector<std::string>& properties, const Truth& truth, const Ruling& ruling,
               const Terms& terms, Notation notation, Observed& observed);

}  // namespace hullcheck
