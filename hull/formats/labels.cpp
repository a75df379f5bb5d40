#include "formats/labels.h"

#include <charconv>
#include <optional>

#include "support/characters.h"

namespace hull2d::formats {
namespace {

struct Label {
  std::string_view text;
  unsigned long number = 0;
  bool is_certain = false;  ///< No one would write a factor like that.
};

/// `piece` is `(7)`, `( 7)` or `7.`.
std::optional<Label> as_label(std::string_view piece) {
  const bool is_bracketed = piece.starts_with('(') && piece.ends_with(')');
  if (!is_bracketed && !piece.ends_with('.')) return std::nullopt;
  const std::string_view inside =
      piece.substr(is_bracketed ? 1 : 0, piece.size() - (is_bracketed ? 2 : 1));
  const std::string_view digits = trimmed(inside);
  Label label{piece, 0, digits.size() < inside.size()};
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), label.number);
  return error == std::errc{} && end == digits.end() ? std::optional(label) : std::nullopt;
}

std::optional<Label> label_of(std::string_view line) {
  const std::size_t end = line.find(line.starts_with('(') ? ')' : '.');
  if (end != std::string_view::npos && end + 1 < line.size() &&
      (is_space(line[end + 1]) || line.starts_with("( "))) {
    const std::string_view after = trimmed(line.substr(end + 1));
    std::optional<Label> label = as_label(line.substr(0, end + 1));
    if (label && after.find_first_of("<>=*/") != 0 && !after.starts_with("≤") &&
        !after.starts_with("≥")) {
      label->is_certain = label->is_certain || is_digit(after[0]);
      return label;
    }
  }
  const std::size_t start = line.rfind(" (");
  if (!line.ends_with(')') || start == std::string_view::npos) return std::nullopt;
  const char before = trimmed(line.substr(0, start)).back();
  return std::string_view("<>=+-*/").find(before) == std::string_view::npos && before > 0
             ? as_label(line.substr(start + 1))
             : std::nullopt;
}

}  // namespace

std::vector<std::string_view> numbered_labels(const Source& source) {
  std::vector<std::string_view> labels;
  if (source.text().find(')') == std::string_view::npos &&
      source.text().find('.') == std::string_view::npos)
    return labels;
  bool count_from_one = true;

  bool any_is_certain = false;
  unsigned long last = 0;
  for (std::string_view rest = source.text(); !rest.empty();) {
    std::string_view line = take_line(rest);
    const std::optional<Label> label = label_of(trimmed(line.substr(0, line.find('#'))));
    if (!label) continue;
    // PORTA numbers its equations and its inequalities apart.
    count_from_one = count_from_one && (label->number == last + 1 || label->number == 1 ||
                                        (labels.empty() && label->number == 0));

    any_is_certain = any_is_certain || label->is_certain;
    last = label->number;
    labels.push_back(label->text);
  }
  if (labels.empty() || any_is_certain || (count_from_one && labels.size() > 1)) return labels;
  // A lone 1 means the same either way.
  if (labels.size() > 1 || last != 1)
    source.doubt(labels[0], quoted_excerpt(labels[0]) +
                                " may be the number of its line, or a number in the constraint; "
                                "write a label as '1:', and a factor with *");
  return labels;
}

std::optional<std::string_view> opening_words(const Source& source) {
  std::string_view rest = trimmed(source.text());
  while (rest.starts_with('#')) {
    take_line(rest);
    rest = trimmed(rest);
  }
  for (const std::string_view words :
       {"subject to:", "subject to", "such that:", "such that", "s.t.:", "s.t."}) {
    if (rest.size() > words.size() && same_word(rest.substr(0, words.size()), words) &&
        is_space(rest[words.size()] == '\n' ? ' ' : rest[words.size()]))
      return rest.substr(0, words.size());
  }
  return std::nullopt;
}

void doubt_dashes(const Source& source) {
  std::size_t count = 0;
  std::string_view first;
  for (std::string_view rest = source.text(); !rest.empty();) {
    const std::string_view line = trimmed(take_line(rest));
    if (line.empty() || line.starts_with('#') ||
        line.find_first_of("<>=≤≥") == std::string_view::npos)
      continue;
    if (!line.starts_with("- ")) return;
    if (count++ == 0) first = line;
  }
  if (count > 1)
    source.doubt(first,
                 "the dash before each line may be that of a list, or a minus; remove it, or the "
                 "space after it");
}

}  // namespace hull2d::formats
