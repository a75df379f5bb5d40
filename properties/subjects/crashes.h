// What tells one crash from another, from what the process wrote to its standard error.
#pragma once

#include <string>
#include <string_view>

namespace hullcheck {

struct Crash {
  /// The exception and the top frames of a trace from Python, Java, Node, Rust, Go or a sanitizer.
  /// Without such a trace, it is the last two lines, without numbers and paths.
  std::string signature;
  std::string exception{};  ///< Empty without a trace.
};

Crash crash_in(std::string_view written);

/// From the line on which a sanitizer's report starts.
std::string_view sanitizer_report_in(std::string_view errors);

}  // namespace hullcheck
