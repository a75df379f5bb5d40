#include "formats/text_lexer.h"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "formats/numbers.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

/// Longer spellings come before those that they start with.
constexpr auto signs = std::to_array<Token>({
    {Symbol::at_most, "<="},      {Symbol::separator, "\n"},    {Symbol::plus, "+"},
    {Symbol::minus, "-"},         {Symbol::at_least, ">="},     {Symbol::times, "*"},
    {Symbol::divide, "//"},       {Symbol::conjunction, "/\\"}, {Symbol::divide, "/"},
    {Symbol::separator, ","},     {Symbol::separator, ";"},     {Symbol::equal, "=="},
    {Symbol::at_most, "=<"},      {Symbol::at_least, "=>"},     {Symbol::equal, "="},
    {Symbol::less, "<"},          {Symbol::greater, ">"},       {Symbol::open, "("},
    {Symbol::close, ")"},         {Symbol::at_most, "≤"},       {Symbol::at_least, "≥"},
    {Symbol::at_most, "⩽"},       {Symbol::at_least, "⩾"},      {Symbol::at_most, "≦"},
    {Symbol::at_least, "≧"},      {Symbol::times, "·"},         {Symbol::times, "⋅"},
    {Symbol::times, "×"},         {Symbol::minus, "–"},         {Symbol::conjunction, "&&"},
    {Symbol::conjunction, "∧"},   {Symbol::open_list, "[|"},    {Symbol::close_list, "|]"},
    {Symbol::open_list, "["},     {Symbol::close_list, "]"},    {Symbol::open_list, "{"},
    {Symbol::close_list, "}"},    {Symbol::gap, "&"},           {Symbol::colon, ":"},
    {Symbol::separator, R"(\\)"}, {Symbol::open_list, R"(\{)"}, {Symbol::close_list, R"(\})"},
});

constexpr auto keywords = std::to_array<Token>({{Symbol::conjunction, "and"},
                                                {Symbol::truth, "true"},
                                                {Symbol::falsity, "false"},
                                                {Symbol::point, "point"},
                                                {Symbol::ray, "ray"},
                                                {Symbol::line, "line"}});

/// Each starts with a capital or a backslash.
constexpr auto phrases = std::to_array<Token>({
    {Symbol::sage_row, "An inequality"},
    {Symbol::sage_row, "An equation"},
    {Symbol::point, "A vertex at"},
    {Symbol::ray, "A ray in the direction"},
    {Symbol::line, "A line in the direction"},
    {Symbol::system, "Constraint_System"},
    {Symbol::system, "Generator_System"},
    {Symbol::conjunction, R"(\text{and})"},
    {Symbol::conjunction, R"(\text{ and })"},
});

/// LaTeX's commands, without their backslash.
constexpr auto commands = std::to_array<Token>({
    {Symbol::at_most, "le"},        {Symbol::at_most, "leq"},       {Symbol::at_most, "leqslant"},
    {Symbol::at_most, "leqq"},      {Symbol::at_least, "ge"},       {Symbol::at_least, "geq"},
    {Symbol::at_least, "geqslant"}, {Symbol::at_least, "geqq"},     {Symbol::less, "lt"},
    {Symbol::greater, "gt"},        {Symbol::times, "cdot"},        {Symbol::times, "times"},
    {Symbol::conjunction, "land"},  {Symbol::conjunction, "wedge"}, {Symbol::gap, "quad"},
    {Symbol::gap, "qquad"},         {Symbol::fraction, "frac"},     {Symbol::fraction, "dfrac"},
    {Symbol::fraction, "tfrac"},
});

struct Refusal {
  std::string_view sign;
  std::string_view cause;
};

constexpr std::string_view power = "a power is non-linear; only terms such as 2x are allowed";
constexpr std::string_view unequal = "'not equal' gives no convex set; use <=, >= or =";
constexpr std::string_view either = "'or' gives no convex set; make each part an operand";
constexpr auto refusals = std::to_array<Refusal>({
    {"^", power},
    {"**", power},
    {"²", power},
    {"³", power},
    {"!=", unequal},
    {"<>", unequal},
    {"≠", unequal},
    {"||", either},
    {"∨", either},
    {R"(\ne)", unequal},
    {R"(\lor)", either},
    {R"(\vee)", either},
    {"|",
     "'or' and absolute values are not read; write the two sides as constraints, or make each part "
     "an operand"},
    {R"(\infty)", "infinity is no number; leave the constraint out"},
    {"∞", "infinity is no number; leave the constraint out"},
    {"\x1b[", "a terminal's colour code; save the text without colours"},
});

/// Latin, Greek, Cyrillic and East Asian letters.
bool is_letter(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
         (c >= 0xC0 && c < 0x250 && c != U'×' && c != U'÷') || (c >= 0x386 && c < 0x530) ||
         (c >= 0x3041 && c < 0xA000);
}

std::size_t name_length(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t at = 0; at < text.size(); length = at) {
    const char32_t c = next_character(text, at);
    const bool follows =
        (c >= '0' && c <= '9') || c == '_' || c == '\'' || (c >= U'₀' && c <= U'₉');
    if (!is_letter(c) && !(length > 0 && follows)) break;
  }
  // A subscript belongs to the name: x[1], x_{1} and, after a single letter, x(1).
  const std::string_view rest = text.substr(length);
  if (length == 0 || rest.size() < 2 || !is_digit(rest[1])) return length;
  const std::size_t end = rest.find_first_not_of("0123456789", 1);
  if (end == std::string_view::npos) return length;
  const bool is_subscript = (rest[0] == '[' && rest[end] == ']') ||
                            (rest[0] == '(' && rest[end] == ')' && length == 1) ||
                            (rest[0] == '{' && rest[end] == '}' && text[length - 1] == '_');
  return is_subscript ? length + end + 1 : length;
}

/// The command that `text` starts with, without its backslash.
std::string_view command_in(std::string_view text) {
  const auto is_in_command = [](char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; };
  return {text.begin() + 1, std::find_if_not(text.begin() + 1, text.end(), is_in_command)};
}

/// The length of what `rest` starts with, if that means nothing.
std::size_t blank_length(std::string_view rest) {
  if (rest[0] == '#') return std::min(rest.find('\n'), rest.size());
  if (rest[0] != '\\') return (rest[0] != '\n' && is_space(rest[0])) || rest[0] == '$' ? 1 : 0;
  const std::string_view command = command_in(rest);
  std::size_t length = 1 + command.size();
  if (command.empty()) return rest.find_first_of(",;:! ()[]", 1) == 1 ? 2 : 0;
  if (command == "left" || command == "right")
    return length + (rest.substr(length).starts_with('.') ? 1 : 0);
  if (command != "begin" && command != "end")
    return command == "displaystyle" || command == "nonumber" ? length : 0;
  // The environment's name, and the columns of an array.
  for (int group = rest.starts_with("\\begin{array}") ? 2 : 1;
       group > 0 && rest.substr(length).starts_with('{'); --group) {
    length = std::min(rest.find('}', length), rest.size() - 1) + 1;
  }
  return length;
}

Token word(const Source& source, std::string_view text) {
  if (text.size() == 1) return {Symbol::name, text};
  for (const Token& keyword : keywords) {
    if (same_word(keyword.text, text)) return {keyword.symbol, text};
  }
  if (is_not_finite(text)) NumberReader(source).refuse(text);
  if (same_word(text, "or")) source.fail(text, either);
  return {Symbol::name, text};
}

Token first_token(const Source& source, std::string_view rest) {
  if (rest.empty()) return {Symbol::end, source.end()};
  if (const std::size_t length = decimal_length(rest)) {
    return {Symbol::number, rest.substr(0, length)};
  }
  const bool may_be_phrase = (rest[0] >= 'A' && rest[0] <= 'Z') || rest[0] == '\\';
  for (const Token& phrase : may_be_phrase ? phrases : std::span<const Token>()) {
    if (rest.starts_with(phrase.text)) return {phrase.symbol, rest.substr(0, phrase.text.size())};
  }
  for (const Token& command : rest[0] == '\\' ? commands : std::span<const Token>()) {
    if (command.text == command_in(rest))
      return {command.symbol, rest.substr(0, 1 + command.text.size())};
  }
  if (const std::size_t length = name_length(rest)) return word(source, rest.substr(0, length));
  if (rest[0] == '/' && rest.starts_with("// "))
    source.fail(rest, "// starts no comment; text has #");
  const char second = rest.size() > 1 ? rest[1] : ' ';
  if ((rest[0] != '*' || second != '*') && (rest[0] != '<' || second != '>')) {
    for (const Token& sign : signs) {
      if (rest[0] == sign.text[0] && (sign.text.size() == 1 || rest.starts_with(sign.text))) {
        return {sign.symbol, rest.substr(0, sign.text.size())};
      }
    }
  }
  for (const Refusal& refusal : refusals) {
    if (rest.starts_with(refusal.sign)) source.fail(rest, refusal.cause);
  }
  if (rest[0] == '\\')
    source.fail(rest, "the LaTeX command " +
                          quoted_excerpt(rest.substr(0, 1 + command_in(rest).size())) +
                          " is not read");
  std::size_t length = 0;
  const char32_t c = next_character(rest, length);
  if (c == invalid_character) source.fail(rest, "this byte is not UTF-8; save the file as UTF-8");
  if (c == 0xA0 || c == 0x2009 || c == 0x202F) {
    source.fail(rest, "a space inside a number is ambiguous; write no thousands separators");
  }
  source.fail(rest, "unexpected character " + quoted_excerpt(rest.substr(0, length)));
}

[[gnu::noinline]] Token take_any_token(const Source& source, std::string_view& rest) {
  while (const std::size_t length = rest.empty() ? 0 : blank_length(rest))
    rest.remove_prefix(length);
  const Token token = first_token(source, rest);
  rest.remove_prefix(token.text.size());
  return token;
}

}  // namespace

// The tokens of `2x - 3y <= 4` are nearly all of a long file, so they are spared the tables.
Token take_token(const Source& source, std::string_view& rest) {
  const auto take = [&](Symbol symbol, std::size_t length) {
    const char* const first = rest.data();
    rest.remove_prefix(length);
    return Token{symbol, {first, length}};
  };
  if (rest.size() > 2) {
    if (rest[0] == ' ') rest.remove_prefix(1);
    const char c = rest[0];
    if (is_digit(c)) return take(Symbol::number, decimal_length(rest));
    if (c >= 'a' && c <= 'z' && rest[1] == ' ') return take(Symbol::name, 1);
    if (c == '+' || c == '-') return take(c == '+' ? Symbol::plus : Symbol::minus, 1);
    if (c == '<' && rest[1] == '=') return take(Symbol::at_most, 2);
    if (c == '\n') return take(Symbol::separator, 1);
  }
  return take_any_token(source, rest);
}

}  // namespace hull2d::formats
