#include "mutants/schemata.h"

#include <fmt/format.h>

#include <charconv>
#include <vector>

#include "support/characters.h"

namespace hullcheck {
namespace {

constexpr std::string_view file_mark = "mutant-number-";

constexpr std::string_view prelude = R"(#ifndef {0}
#define {0}
#include <cstdio>
#include <cstdlib>
inline const int active_mutant = std::getenv("{0}") ? std::atoi(std::getenv("{0}")) : 0;
inline bool note_reached(const char* numbers) {{
  const char* const name = std::getenv("{1}");
  std::FILE* const file = name ? std::fopen(name, "a") : nullptr;
  return file && std::fputs(numbers, file) >= 0 && std::fclose(file) == 0;
}}
#endif
)";

std::size_t closing_brace(std::string_view code, std::size_t open) {
  for (std::size_t at = open, depth = 0;; ++at) {
    if (code.at(at) == '{') ++depth;
    if (code[at] == '}' && --depth == 0) return at;
  }
}

/// From each opening brace to its partner. A function's head ends with its parameters, or with a
/// qualifier after them.
std::vector<std::pair<std::size_t, std::size_t>> function_bodies(std::string_view code) {
  std::vector<std::pair<std::size_t, std::size_t>> bodies;
  for (std::size_t at = 0; (at = code.find('{', at)) != std::string_view::npos; ++at) {
    const std::size_t start = at == 0 ? 0 : code.find_last_of(";{}", at - 1) + 1;
    const std::string_view head = hull2d::trimmed(code.substr(start, at - start));
    const auto has = [&](std::string_view word) {
      return head.find(word) != std::string_view::npos;
    };
    const bool is_function =
        head.ends_with(')') || head.ends_with(" const") || head.ends_with(" noexcept");
    if (!is_function && (has("namespace") || has("class ") || has("struct "))) continue;
    const std::size_t end = closing_brace(code, at);
    if (is_function && !has("constexpr")) bodies.emplace_back(at, end);
    at = end;
  }
  return bodies;
}

}  // namespace

std::string with_schemata(const std::string& text, const std::map<std::size_t, Site>& sites,
                          std::set<std::size_t>& built_in) {
  std::string result = fmt::format(prelude, mutant_variable, reach_variable);
  std::size_t done = 0;
  for (const auto& [open, close] : function_bodies(code_of(text))) {
    const std::string body = text.substr(open, close + 1 - open);
    std::string cases;
    std::string numbers;
    for (auto [number, site] : sites) {
      if (site.offset < open || site.offset > close) continue;
      site.offset -= open;
      cases += fmt::format("\n#line 1 \"{}{}\"\ncase {}: {} break;", file_mark, number, number,
                           site.applied_to(body));
      built_in.insert(number);
      numbers += fmt::format("{} ", number);
    }
    if (cases.empty()) continue;
    result += fmt::format(
        "{}{{ [[maybe_unused]] static const bool is_noted = ::note_reached(\"{}\"); "
        "switch (::active_mutant) {{{}\n#line 1 \"original\"\ndefault: {} }} }}",
        text.substr(done, open - done), numbers, cases, body);
    done = close + 1;
  }
  return result + text.substr(done);
}

std::set<std::size_t> mutants_blamed_in(std::string_view log) {
  // Where an error is in a template of a library, the last place of ours before it is to blame.
  std::set<std::size_t> numbers;
  std::size_t last = 0;
  while (!log.empty()) {
    const std::string_view line = hull2d::take_line(log);
    if (line.starts_with(file_mark))
      std::from_chars(line.begin() + file_mark.size(), line.end(), last);
    if (last != 0 && line.find(" error: ") != std::string_view::npos) numbers.insert(last);
  }
  return numbers;
}

}  // namespace hullcheck
