#include "cli/outputs.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <vector>

#include "support/characters.h"

namespace hull2d::cli {
namespace {

namespace fs = std::filesystem;

/// A word of the command line, and the option that it follows, if any.
struct Value {
  std::string_view option;
  std::string_view text;

  [[nodiscard]] bool is_of(std::initializer_list<std::string_view> options) const {
    return std::ranges::count(options, option) != 0;
  }
  [[nodiscard]] bool is_an_extra_output() const {
    return is_of({"--svg", "--report", "--junit", "--html"});
  }
  [[nodiscard]] bool may_be_an_input() const {
    return !is_an_extra_output() &&
           !is_of({"-o", "--output", "--save", "--state", "-e", "--expression", "--to", "--from"});
  }
};

std::vector<Value> values_in(std::span<const char* const> words) {
  std::vector<Value> values;
  std::string_view option;
  for (const std::string_view word : words) {
    const std::size_t sign = word.starts_with("--") ? word.find('=') : std::string_view::npos;
    if (sign != std::string_view::npos) {
      values.push_back({word.substr(0, sign), word.substr(sign + 1)});
    } else if (word == "-" || !word.starts_with('-')) {
      values.push_back({option, word});
    }
    option = sign == std::string_view::npos && word.starts_with('-') ? word : "";
  }
  return values;
}

bool is_same_file(const fs::path& one, const fs::path& other) {
  std::error_code ignored;
  return fs::equivalent(one, other, ignored);
}

/// A folder of cases is read with the .json and .jsonl files below it, and with its snapshot.
bool is_read_from(const fs::path& file, const fs::path& folder) {
  const fs::path ending = file.extension();
  if (ending != ".json" && ending != ".jsonl" && ending != ".snapshot") return false;
  for (fs::path at = fs::canonical(file); at.has_relative_path();) {
    if (is_same_file(at = at.parent_path(), folder)) return true;
  }
  return false;
}

bool reads(const Value& input, const fs::path& file) {
  if (!input.is_of({"--candidate", "--baseline"}))
    return is_same_file(input.text, file) || is_read_from(file, input.text);
  for (std::string_view rest = input.text; !trimmed(rest).empty();) {
    if (is_same_file(take_word(rest), file)) return true;
  }
  return false;
}

}  // namespace

std::optional<std::string> overwritten_input(std::span<const char* const> words) {
  std::vector<Value> values = values_in(words);
  values.push_back({"", "/dev/stdin"});
  for (const Value& output : values) {
    std::error_code ignored;
    if (!output.is_an_extra_output() || !fs::is_regular_file(output.text, ignored)) continue;
    const auto is_lost = [&](const Value& input) {
      return input.may_be_an_input() && reads(input, output.text);
    };
    if (std::ranges::any_of(values, is_lost)) {
      return fmt::format("{} would overwrite {}, which is an input; name another file",
                         output.option, printable(output.text));
    }
  }
  return std::nullopt;
}

}  // namespace hull2d::cli
