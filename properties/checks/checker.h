#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checks/properties.h"

namespace hullcheck {

/// Checks an input, and tells what it reached. It stops at the first failure.
using Check = std::function<Verdict(const Input&, Reach&)>;

/// Checks the library on the named `properties`. An exception is a failure named `crash`.
Check library_check(const std::vector<std::string>& properties,
                    std::vector<Engine> engines = {Engine::fast, Engine::paper},
                    Library library = Library::real());

/// Gives the hull's rows, or fails to.
using Answerer = std::function<std::variant<Rows, Failure>(const Input&)>;

/// Checks someone else's hull on those of the three properties that are named.
Check answer_check(const std::vector<std::string>& properties, Answerer answer);

}  // namespace hullcheck
