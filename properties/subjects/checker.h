// Checks of the library, by the names of their properties.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "judge/properties.h"
#include "laws/library.h"
#include "operations/truth.h"

namespace hullcheck {

/// It stops at the first failure. An exception is a crash.
using Check = std::function<Verdict(const Truth&, Observed&)>;

Check library_check(const std::vector<std::string>& names,
                    std::vector<Engine> engines = {Engine::fast, Engine::paper},
                    Library library = Library::real());

}  // namespace hullcheck
