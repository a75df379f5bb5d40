// The command line of `hullcheck`.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/options.h"

namespace hullcheck::cli {

/// The program that has the verb `fuzz`. It is apart since it needs libFuzzer.
inline constexpr const char* fuzz_program = "hullcheck-fuzz";

/// Runs the verb that `words` name, and returns the exit status. The first word is the program.
int run_program(const std::vector<std::string>& words,
                const std::function<int(const Options&)>& run_fuzz);

}  // namespace hullcheck::cli
