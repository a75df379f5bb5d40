#pragma once

#include "subjects/subject.h"

namespace hullcheck {

/// A session with the subject's candidate, and with its baseline if it has one.
std::unique_ptr<Session> open_candidate(const Subject& subject);

}  // namespace hullcheck
