#pragma once

#include <optional>
#include <span>
#include <string>

namespace hull2d::cli {

/// Says so if a picture or a report of this command line would replace a file that the command
/// reads. It goes by the bare words, since a report is written even if they cannot be parsed.
std::optional<std::string> overwritten_input(std::span<const char* const> words);

}  // namespace hull2d::cli
