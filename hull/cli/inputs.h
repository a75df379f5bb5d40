// The operands that a command line names.
#pragma once

#include <cstdint>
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
  std::optional<formats::Convention> convention;
  bool is_quiet = false;
  bool is_strict = false;
};

/// What is read depends on what the operands are for.
enum class Purpose : std::uint8_t { hull, intersection, other };

/// Reads all arguments, in order. The caller may read more before it finishes the reader.
formats::OperandReader read(const Inputs& inputs, Purpose purpose = Purpose::other);

/// Reads one more argument.
void read(const Argument& argument, formats::OperandReader& reader);

/// Finishes the reader, and tells its notes.
formats::OperandReader::Result finish(formats::OperandReader reader, const Inputs& inputs);

/// Prints a note, or drops it, or throws it as an error, as `inputs` say.
void tell(const Note& note, const Inputs& inputs);

}  // namespace hull2d::cli
