#pragma once

#include "cli/verify_reading.h"
#include "judge/claim.h"

namespace hullcheck::cli {

/// How the wrong `result` would be right, if it was meant in another way than it was read.
std::optional<std::string> other_reading(const Posed::Written& result, const Claim& claim,
                                         const hull2d::cli::Inputs& inputs);

}  // namespace hullcheck::cli
