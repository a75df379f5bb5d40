// Many mutants in one build. Each function gets a copy of its body for each of its sites, and a
// number in the environment chooses among them.
#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "mutants/sites.h"

namespace hullcheck {

inline constexpr std::string_view mutant_variable = "HULL2D_MUTANT";
/// If this names a file, each function that runs adds the numbers of its mutants to that.
inline constexpr std::string_view reach_variable = "HULL2D_REACHED";

/// `text` with those of the `sites` built in that lie in the body of a function which need not be a
/// constant expression. Their numbers, which start at 1, are added to `built_in`.
std::string with_schemata(const std::string& text, const std::map<std::size_t, Site>& sites,
                          std::set<std::size_t>& built_in);

/// The numbers of the mutants that a compiler's errors are about.
std::set<std::size_t> mutants_blamed_in(std::string_view log);

}  // namespace hullcheck
