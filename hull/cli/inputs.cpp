#include "cli/inputs.h"

#include <iostream>
#include <stdexcept>
#include <utility>

namespace hull2d::cli {

formats::OperandReader read(const Inputs& inputs, Purpose purpose) {
  if (inputs.arguments.empty()) {
    throw std::invalid_argument("no operand: name a file, - for standard input, or give -e TEXT");
  }
  formats::ReadOptions options{
      inputs.format, {}, inputs.decimal_mark, inputs.closure, inputs.convention};
  options.is_for_a_hull = purpose == Purpose::hull;
  options.is_for_an_intersection = purpose == Purpose::intersection;
  if (inputs.variables) options.names = formats::read_names(Source("--vars", *inputs.variables));
  formats::OperandReader reader(options);
  bool input_is_used = false;
  for (const auto& [value, is_text] : inputs.arguments) {
    if (!is_text && value == "-" && std::exchange(input_is_used, true)) {
      throw std::invalid_argument("standard input can give only one operand");
    }
    read({value, is_text}, reader);
  }
  return reader;
}

void read(const Argument& argument, formats::OperandReader& reader) {
  reader.read(argument.is_text ? Source("-e", argument.value) : Source::open(argument.value));
}

formats::OperandReader::Result finish(formats::OperandReader reader, const Inputs& inputs) {
  formats::OperandReader::Result result = std::move(reader).finish();
  for (const Note& note : result.notes) tell(note, inputs);
  return result;
}

void tell(const Note& note, const Inputs& inputs) {
  if (inputs.is_strict) throw InputError(note.place + ": " + note.cause);
  if (!inputs.is_quiet) std::cerr << note.place << ": note: " << note.cause << '\n';
}

}  // namespace hull2d::cli
