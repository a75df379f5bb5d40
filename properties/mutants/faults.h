#pragma once

#include <span>
#include <string_view>

namespace hullcheck {

/// A small change to one file of hull/src, in which `before` occurs exactly once.
struct Fault {
  std::string_view name;
  std::string_view file;
  std::string_view before;
  std::string_view after;
};

/// The faults that the gate must catch.
std::span<const Fault> mutants();

}  // namespace hullcheck
