#include "formats/code_tree.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/call_names.h"
#include "formats/numbers.h"
#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d::formats {
namespace {

using Gap = Node::Gap;

constexpr std::string_view openers = "([{";
constexpr std::string_view closers = ")]}";
constexpr std::string_view ends_of_a_number = " \t\n,;#()[]{}";

bool is_any_of(char c, std::string_view all) { return all.find(c) != std::string_view::npos; }
bool starts_a_name(char c) {
  return (to_lower(c) >= 'a' && to_lower(c) <= 'z') || c == '_' || c == '$';
}

std::size_t comment_length(std::string_view text) {
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  const bool ends_with_the_line =
      text.starts_with('#') || text.starts_with('%') || text.starts_with("//");
  return ends_with_the_line ? std::min(text.find('\n'), text.size()) : 0;
}

/// Skips white space and comments, but no line break.
void skip_in_line(std::string_view& text) {
  while (!text.empty() && text[0] != '\n' && (is_space(text[0]) || comment_length(text) > 0))
    text.remove_prefix(std::max<std::size_t>(comment_length(text), 1));
}

void skip_lines(std::string_view& text) {
  for (skip_in_line(text); text.starts_with('\n'); skip_in_line(text)) text.remove_prefix(1);
}

/// The length of the brackets that `text` starts with, if they close soon and hold only a type.
std::size_t type_length(std::string_view text, char closer) {
  constexpr std::size_t longest = 200;
  for (std::size_t at = 0, depth = 0; at < std::min(text.size(), longest); ++at) {
    if (text[at] == text[0]) ++depth;
    if (text[at] == closer && --depth == 0) return at + 1;
    if (is_any_of(text[at], "\n=")) break;
  }
  return 0;
}

/// A name with all that belongs to it: `cv::Point_<float>`, `vec!`, `v->add`, `points[0]`, and
/// Julia's `HalfSpace{Float64}` before a bracket.
std::size_t code_name_length(std::string_view text) {
  std::size_t length = text.starts_with('.') ? 1 : 0;
  if (length == text.size() || !starts_a_name(text[length])) return 0;
  while (length < text.size()) {
    const std::string_view rest = text.substr(length);
    std::size_t more = 0;
    if (starts_a_name(rest[0]) || is_digit(rest[0]) || is_any_of(rest[0], ".!")) {
      more = 1;
    } else if (rest.starts_with("::") || rest.starts_with("->")) {
      more = 2;
    } else if (rest[0] == '<' && !rest.starts_with("<<") && !rest.starts_with("<-")) {
      more = type_length(rest, '>');
    } else if (rest[0] == '[') {
      const std::size_t end = skip_digits(rest, 1);
      more = rest.substr(end).starts_with(']') ? end + 1 : 0;
    } else if (rest[0] == '{') {
      more = type_length(rest, '}');
      if (more == rest.size() || !is_any_of(rest[more], "([")) more = 0;
    }
    if (more == 0) break;
    length += more;
  }
  return length;
}

/// That of the sign which gives a name its value.
std::size_t assignment_length(std::string_view text) {
  if (text.starts_with("<-") || text.starts_with(":=") || text.starts_with("=>")) return 2;
  return (text.starts_with('=') && !text.starts_with("==")) || text.starts_with(':') ? 1 : 0;
}

/// Julia prints `3×2 Matrix{Int64}:` above the numbers.
bool is_julias_heading(std::string_view line) {
  const std::string_view rest = trimmed(line).substr(skip_digits(trimmed(line), 0));
  return rest.size() < trimmed(line).size() && rest.ends_with(':') &&
         (rest.starts_with("×") || rest.starts_with("-element "));
}

class CodeParser {
 public:
  explicit CodeParser(const Source& source) : source_(source), rest_(source.text()) {}

  Node document() {
    // A point in a list takes two separators, or up to four if each number has a line.
    constexpr std::size_t separators_in_a_row = 4;
    const auto separators =
        std::ranges::count_if(rest_, [](char c) { return c == ',' || c == '\n'; });
    source_.check_rows(rest_, static_cast<std::size_t>(separators) / separators_in_a_row);
    skip_lines(rest_);
    if (std::string_view after = rest_; is_julias_heading(take_line(after))) rest_ = after;
    Node all{.text = rest_.substr(0, 0)};
    fill(all, 0, 0);
    return all;
  }

 private:
  /// Reads up to `closer`, which is 0 for the end of the text.
  void fill(Node& group, char closer, std::size_t depth) {
    if (depth > limits::nesting)
      source_.fail(rest_, fmt::format("brackets are nested over the limit of {}", limits::nesting));
    std::string_view key;
    for (Gap gap = take_gap(Gap::line); !closes(closer); gap = take_gap(gap)) {
      const bool is_below_its_key = !key.empty() && gap == Gap::line;
      Node node = item(depth);
      node.gap = std::exchange(gap, Gap::space);
      skip_in_line(rest_);
      const std::size_t sign = node.is_number() ? 0 : assignment_length(rest_);
      if (sign > 0 || node.text == "return") {
        // In `let points: Vec<Point> = ...`, the first name counts.
        if (key.empty()) key = node.text;
        rest_.remove_prefix(sign);
        gap = node.gap == Gap::comma ? Gap::comma : Gap::space;
        continue;
      }
      if (node.sort == Node::Sort::word && is_filler(node.text)) {
        gap = node.gap;
        continue;
      }
      node.key = std::exchange(key, {});
      const bool is_statement = depth == 0 || rest_.starts_with(';');
      if (node.is_number() && !node.key.empty() && is_statement) {
        node = with_further_numbers(std::move(node), is_below_its_key);
        if (node.items.size() == 1 && !axis_named(node.key)) continue;
      }
      if (!is_a_type(node)) group.items.push_back(std::move(node));
    }
  }

  /// After a comma, a line goes on.
  Gap take_gap(Gap gap) {
    for (skip_in_line(rest_); !rest_.empty() && is_any_of(rest_[0], ",;\n<>&");
         skip_in_line(rest_)) {
      if (rest_[0] == ',' && gap == Gap::comma)
        source_.fail(rest_, "a number is missing between two commas; write 0 for a zero");
      if (rest_[0] == ',' && gap == Gap::space) gap = Gap::comma;
      if (rest_[0] == ';' || (rest_[0] == '\n' && gap == Gap::space)) gap = Gap::line;
      rest_.remove_prefix(1);
    }
    return gap;
  }

  bool closes(char closer) {
    if (rest_.empty() && closer != 0) {
      source_.fail(source_.end(),
                   fmt::format("expected '{}', and found the end: the list is cut short", closer));
    }
    if (rest_.empty()) return true;
    if (closer == 0 || rest_[0] != closer) return false;
    rest_.remove_prefix(1);
    return true;
  }

  /// A cast such as `(float)`, or the `[5]` of Go's `[5]Point`.
  [[nodiscard]] bool is_a_type(const Node& node) const {
    if (!node.is_group() || !node.text.empty() || node.items.size() > 1 || rest_.empty())
      return false;
    const bool is_attached = !is_space(rest_.begin()[-1]);
    if (node.items.empty()) return !is_any_of(rest_[0], ",;\n)]}");
    const std::size_t after_sizes = rest_.find_first_not_of("[]0123456789");
    return node.items[0].is_number() && is_attached && after_sizes != std::string_view::npos &&
           starts_a_name(rest_[after_sizes]) && (after_sizes == 0 || rest_[0] == '[');
  }

  /// MATLAB prints an array without brackets, below its name.
  Node with_further_numbers(Node first, bool takes_lines) {
    Node all{
        .gap = first.gap, .text = first.text.substr(0, 0), .key = std::exchange(first.key, {})};
    all.items.push_back(std::move(first));
    for (std::string_view before = rest_;; before = rest_) {
      const Gap gap = take_gap(Gap::space);
      if ((gap == Gap::line && !takes_lines) || !is_literal(next_piece())) {
        rest_ = before;
        return all;
      }
      all.items.push_back(number());
      all.items.back().gap = gap;
    }
  }

  Node item(std::size_t depth) {
    source_.check_rows(rest_, ++nodes_ / nodes_in_a_row);
    if (is_any_of(rest_[0], "\"'") && !is_any_of(previous(), closers)) return quoted(depth);
    const std::string_view name = rest_.substr(0, code_name_length(rest_));
    if (is_not_finite(name) || (name.empty() && !is_any_of(rest_[0], openers))) return number();
    rest_.remove_prefix(name.size());
    if (name != "return") skip_in_line(rest_);
    std::string_view after = rest_;
    if (is_wkt_word(name)) skip_lines(after);
    if (name == "return" || after.empty() || !is_any_of(after[0], openers))
      return {.sort = Node::Sort::word, .text = name};
    Node group{.text = name};
    rest_ = after.substr(1);
    fill(group, closers[openers.find(after[0])], depth + 1);
    if (after[0] == '[' && rest_.starts_with('\'')) skip_transposition(group);
    return group;
  }

  /// MATLAB's `[4 3 0]'` has the same numbers in the same order, and a matrix would not.
  void skip_transposition(const Node& group) {
    const auto is_in_line = [&](const Node& item) {
      return item.is_number() && (item.gap != Gap::line || &item == group.items.data());
    };
    if (!std::ranges::all_of(group.items, is_in_line))
      source_.fail(rest_, "only one line of numbers can be transposed here; print the matrix");
    rest_.remove_prefix(1);
  }

  [[nodiscard]] char previous() const {
    return rest_.begin() == source_.text().begin() ? ' ' : rest_.begin()[-1];
  }

  /// A string is a number, a geometry in WKT, or else a word.
  Node quoted(std::size_t depth) {
    const char quote = rest_[0];
    const std::size_t end = rest_.find(quote, 1);
    if (end == std::string_view::npos)
      source_.fail(rest_, "the string has no end: the list is cut short");
    const std::string_view inside = rest_.substr(1, end - 1);
    if (is_wkt_word(inside.substr(0, code_name_length(inside))) && inside.ends_with(')')) {
      Node group{.text = inside.substr(0, 0)};
      rest_.remove_prefix(1);
      fill(group, quote, depth + 1);
      return group;
    }
    rest_.remove_prefix(end + 1);
    const bool is_number = !inside.empty() &&
                           (is_digit(inside[0]) || is_any_of(inside[0], "+-.")) &&
                           is_digit(inside.back());
    return {.sort = is_number ? Node::Sort::number : Node::Sort::word, .text = inside};
  }

  [[nodiscard]] std::string_view next_piece() const {
    return rest_.substr(0, rest_.find_first_of(ends_of_a_number));
  }

  Node number() {
    const std::string_view piece = next_piece();
    if (piece.ends_with("...") || piece == "⋮" || piece == "…")
      source_.fail(piece, "the list was printed with parts left out; print it in full");
    if (piece.empty())
      source_.fail(rest_, "expected a number, and found " + quoted_excerpt(rest_.substr(0, 1)));
    if (piece.size() == 1 && !is_digit(piece[0]))
      source_.fail(piece, "expected a number, and found " + quoted_excerpt(piece) +
                              "; no arithmetic is done, so print the values");
    rest_.remove_prefix(piece.size());
    return {.sort = Node::Sort::number, .text = piece};
  }

  /// A row in a record has its brackets, three keys and three numbers.
  static constexpr std::size_t nodes_in_a_row = 7;

  const Source& source_;
  std::string_view rest_;
  std::size_t nodes_ = 0;
};

}  // namespace

bool Node::has_numbers() const {
  return is_number() || std::ranges::any_of(items, &Node::has_numbers);
}

Node parse_code(const Source& source) { return CodeParser(source).document(); }

bool looks_like_code(std::string_view text) {
  std::string_view rest = text.substr(0, limits::terms);
  skip_lines(rest);
  std::string_view first = rest;
  first = trimmed(take_line(first));
  bool is_code = is_julias_heading(first) || first.ends_with('=') || first.starts_with("[]") ||
                 first.starts_with("[[");
  std::size_t numbers = 0;
  for (std::size_t depth = 0; !rest.empty(); skip_lines(rest)) {
    if (rest.starts_with("<=") || rest.starts_with(">=") || rest.starts_with("≤") ||
        rest.starts_with("≥") || rest[0] == '\\')
      return false;
    const std::string_view name = rest.substr(0, code_name_length(rest));
    const std::string_view piece = rest.substr(0, rest.find_first_of(" \t\n,;#()[]{}\"'"));
    const bool is_number = is_not_finite(name) || (name.empty() && is_literal(piece));
    numbers += is_number && depth > 0 ? 1 : 0;
    depth += is_any_of(rest[0], openers) ? 1U : 0U;
    depth -= is_any_of(rest[0], closers) && depth > 0 ? 1U : 0U;
    rest.remove_prefix(std::max<std::size_t>({name.size(), is_number ? piece.size() : 0, 1}));
    is_code = is_code || numbers >= 2 ||
              (is_wkt_word(name) && lowered(trimmed(rest).substr(0, 5)) == "empty");
  }
  return is_code;
}

}  // namespace hull2d::formats
