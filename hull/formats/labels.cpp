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
  bool ascend = true;
  bool any_is_certain = false;
  unsigned long last = 0;
  for (std::string_view rest = source.text(); !rest.empty();) {
    std::string_view line = take_line(rest);
    const std::optional<Label> label = label_of(trimmed(line.substr(0, line.find('#'))));
    if (!label) continue;
    // PORTA numbers its equations and its inequalities apart.
    count_from_one = count_from_one && (label->number == last + 1 || label->number == 1 ||
                                        (labels.empty() && label->number == 0));
    ascend = ascend && label->number > last &&
             (label->text.starts_with('(') || labels.empty() || label->number == last + 1);
    any_is_certain = any_is_certain || label->is_certain;
    last = label->number;
    labels.push_back(label->text);
  }
  if (labels.empty() || any_is_certain || (count_from_one && labels.size() > 1)) return labels;
  const bool are_labels = labels.size() > 1 ? ascend : last == 1;
  source.note(labels[0], quoted_excerpt(labels[0]) +
                             (are_labels ? " is read as the number of its line; for a number in "
                                           "the constraint, write * or drop the brackets"
                                         : " is read as a number in the constraint; if it is a "
                                           "label, write it as '1:' before the line"));
  if (!are_labels) labels.clear();
  return labels;
}

}  // namespace hull2d::formats
