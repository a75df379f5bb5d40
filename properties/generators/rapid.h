// The generators as RapidCheck sees them. Only rapid.cpp includes it, since it needs its internals.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "generators/input.h"

namespace hullcheck {

using Predicate = std::function<bool(const Input&)>;

/// Case number `index` of the run with this `seed`. It depends on nothing else.
Input draw_case(std::uint64_t seed, std::uint64_t index, const Promise& promise = {});

/// An input that `fails`, like `input`, and that no single step makes simpler.
Input reduce(const Input& input, const Predicate& fails);

/// Has RapidCheck try `holds` on that many cases, and returns a reduced one on which it does not.
std::optional<Input> falsify(const Predicate& holds, std::uint64_t seed, int cases);

}  // namespace hullcheck
