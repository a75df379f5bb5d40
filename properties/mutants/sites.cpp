#include "mutants/sites.h"

#include <algorithm>
#include <array>
#include <cctype>

#include "process/child.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

/// The formatter puts spaces around a binary operator, and around nothing else that looks like one.
constexpr auto changes = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"<", "<="},  {"<=", "<"},  {">", ">="},  {">=", ">"},  {"==", "!="}, {"!=", "=="},
    {"&&", "||"}, {"||", "&&"}, {"+", "-"},   {"-", "+"},   {"*", "+"},   {"/", "*"},
    {"%", "/"},   {"+=", "-="}, {"-=", "+="}, {"*=", "+="}, {"/=", "*="}, {"0", "1"},
    {"1", "0"},   {"2", "3"},   {"3", "2"},   {"4", "3"},
});

bool is_part_of_a_word(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.' || c == '\'';
}

/// The length of the comment, directive or literal that `rest` starts with.
std::size_t hidden_length(std::string_view rest, char before) {
  if (rest.starts_with("//") || (rest[0] == '#' && before == '\n')) return rest.find('\n');
  if (rest.starts_with("/*")) return rest.find("*/") + 2;
  if (rest.starts_with("R\"(")) return rest.find(")\"") + 2;
  if (rest.starts_with("static_assert")) return rest.find(';');
  if (rest[0] != '"' && (rest[0] != '\'' || hull2d::is_digit(before))) return 0;
  std::size_t end = 1;
  while (rest.at(end) != rest[0]) end += rest[end] == '\\' ? 2U : 1U;
  return end + 1;
}

bool stands_at(std::string_view code, std::size_t at, std::string_view word) {
  if (!code.substr(at).starts_with(word)) return false;
  const char before = code[at - 1];
  const char after = code[at + word.size()];
  if (!hull2d::is_digit(word[0])) return before == ' ' && hull2d::is_space(after);
  const bool is_exponent =
      (before == '-' || before == '+') && (code[at - 2] == 'p' || code[at - 2] == 'e');
  return !is_part_of_a_word(before) && !is_part_of_a_word(after) && !is_exponent && after != '>';
}

bool draws_by_chance(std::string_view code, std::size_t at) {
  const std::size_t start = code.rfind(';', at) + 1;
  const std::string_view statement = code.substr(start, code.find(';', at) - start);
  return statement.find("random.") != std::string_view::npos ||
         statement.find("random_.") != std::string_view::npos;
}

}  // namespace

std::string code_of(std::string text) {
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length =
        std::min(hidden_length(std::string_view(text).substr(at), at == 0 ? '\n' : text[at - 1]),
                 text.size() - at);
    for (std::size_t i = at; i < at + length; ++i) text[i] = text[i] == '\n' ? '\n' : '`';
    at += std::max<std::size_t>(length, 1);
  }
  return text;
}

std::vector<Site> sites_in(const std::string& text) {
  const std::string code = code_of(text);
  std::vector<Site> sites;
  std::size_t line = 1;
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (code[at] == '\n') ++line;
    for (const auto& [word, replacement] : changes) {
      if (at < 2 || !stands_at(code, at, word) || draws_by_chance(code, at)) continue;
      const std::size_t start = text.rfind('\n', at) + 1;
      const std::string changed = text.substr(start, text.find('\n', at) - start)
                                      .replace(at - start, word.size(), replacement);
      sites.push_back(
          {at, word.size(), replacement, line,
           std::string(hull2d::trimmed(changed.substr(0, changed.find("  //", at - start))))});
    }
  }
  return sites;
}

std::vector<std::filesystem::path> MutatedPart::files(const std::filesystem::path& root) const {
  std::vector<std::filesystem::path> found;
  for (const std::filesystem::path& folder : folders) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root / folder)) {
      if (entry.is_regular_file()) found.push_back(entry.path().lexically_relative(root));
    }
  }
  std::ranges::sort(found);
  return found;
}

const std::vector<MutatedPart>& mutated_parts() {
  const auto gate = [](const std::string& cases) {
    return std::vector<std::string>{"hullcheck", "gate",    "--look-on", "0",           "--seed",
                                    "1",         "--jobs",  "1",         "--no-reduce", "--timeout",
                                    "2",         "--cases", cases};
  };
  static const std::vector<MutatedPart> parts{
      {"library",
       {"hull/src"},
       "hull2d_core;hull2d_fast;hull2d_paper;hull2d_points;hull2d_operations",
       {gate("200"), {"inner_tests"}, {"library_tests"}, gate("10000")}},
      {"interface", {"hull/include"}, "", {{"library_tests"}, gate("200"), gate("1000")}},
      {"oracle",
       {"oracle/src"},
       "oracle",
       {{"oracle_tests"}, {"judge_tests"}, {"check_tests"}, gate("100"), gate("2000")}},
      {"judge",
       {"properties/judge"},
       "hullcheck_judge",
       {{"judge_tests"}, {"check_tests"}, gate("100"), gate("1000")}},
      {"checks",
       {"properties/laws", "properties/operations"},
       "hullcheck_laws;hullcheck_operations",
       {{"judge_tests"}, {"check_tests"}, {"hullcheck_tests"}, gate("100"), gate("1000")}},
      {"readers", {"hull/formats"}, "hull2d_formats", {{"formats_tests"}, {"command_tests"}}},
  };
  return parts;
}

std::vector<std::string> equivalent_mutants(const std::filesystem::path& root) {
  const std::string text = read_file(root / "properties/mutants/equivalent.txt");
  std::vector<std::string> entries;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = hull2d::take_line(rest);
    if (!line.empty() && !line.starts_with('#')) entries.emplace_back(line);
  }
  return entries;
}

}  // namespace hullcheck
