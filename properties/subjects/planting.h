#pragma once

#include "subjects/examinee.h"

namespace hullcheck {

/// What the subject's judge says to `right` after each damage. Large cases get none.
std::vector<Planted> planted_in(const Reply::Content& right, const Truth& truth,
                                const Examinee& subject);

}  // namespace hullcheck
