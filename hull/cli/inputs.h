// The operands that a command line names.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/read.h"

namespace hull2d::cli {

struct Argument {
  std::string value;
  bool is_text = false;  ///< Given with -e, and not as a file.
};

struct Inputs {
  std::vector<Argument> arguments;
  std::optional<formats::Format> format;
  std::optional<std::string> variables;
  std::optional<char> decimal_mark;
  bool closure = false;
};

/// Reads all arguments, in order. The caller may read more before it finishes the reader.
formats::OperandReader read(const Inputs& inputs);

}  // namespace hull2d::cli
