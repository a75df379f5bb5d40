#include "cli/inputs.h"

#include <iostream>
#include <stdexcept>
#include <utility>

#include "support/characters.h"

namespace hull2d::cli {

formats::OperandReader read(const Inputs& inputs) {
  if (inputs.arguments.empty()) {
    throw std::invalid_argument("no operand: name a file, - for standard input, or give -e TEXT");
  }
  formats::ReadOptions options{
      inputs.format, {}, inputs.decimal_mark, inputs.closure, inputs.convention};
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

Point read_point(const std::string& text) {
  const Source source("--point", text);
  std::string_view rest = trimmed(source.text());
  if (rest.starts_with('(') && rest.ends_with(')')) {
    rest = trimmed(rest.substr(1, rest.size() - 2));
  }
  const std::size_t gap = rest.find(rest.find(',') != std::string_view::npos ? ',' : ' ');
  if (gap == std::string_view::npos) source.fail(rest, "expected two coordinates, as in 1/2,-3");
  formats::NumberReader numbers(source);
  const formats::Number x = numbers.number(rest.substr(0, gap));
  return formats::make_point(x, numbers.number(rest.substr(gap + 1)));
}

}  // namespace hull2d::cli
