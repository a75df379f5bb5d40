#pragma once

#include <functional>
#include <string>
#include <vector>

#include "laws/library.h"

namespace hullcheck {

/// A fault in the library that one clause of a property is there for.
struct Sabotage {
  std::string property;
  std::function<void(Library&)> apply;
};

const std::vector<Sabotage>& sabotages();

}  // namespace hullcheck
