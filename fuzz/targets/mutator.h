// How the input of any compiled target changes.
#pragma once

#include <hullcheck/promise.h>

#include <cstdint>
#include <span>

#include "targets/targets.h"

namespace hullfuzz {

/// Changes the first `size` bytes of `buffer`, and returns their new number.
std::size_t mutate(const Target& target, const hullcheck::Promise& promise,
                   std::span<std::uint8_t> buffer, std::size_t size, unsigned seed);

}  // namespace hullfuzz
