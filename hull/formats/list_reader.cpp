// However the brackets nest, each innermost run of numbers is one line of a table.
#include "formats/list_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d::formats {
namespace {

constexpr std::string_view openers = "([{";
constexpr std::string_view closers = ")]}";

bool is_letter(char c) { return (to_lower(c) >= 'a' && to_lower(c) <= 'z') || c == '_'; }

std::string_view leading_word(std::string_view text) {
  const auto in_word = [](char c) { return is_letter(c) || is_digit(c) || c == '.'; };
  if (text.empty() || !is_letter(text[0])) return text.substr(0, 0);
  return {text.begin(), std::find_if_not(text.begin(), text.end(), in_word)};
}

/// `word`, without any module before it, is one of `words`.
bool is_among(std::string_view word, std::string_view words) {
  return !word.empty() && words.find(' ' + lowered(word.substr(word.rfind('.') + 1)) + ' ') !=
                              std::string_view::npos;
}

bool is_ring_word(std::string_view word) {
  return is_among(word, " polygon multipolygon linearring triangle ");
}
bool is_wkt_word(std::string_view word) {
  return is_ring_word(word) ||
         is_among(word, " point multipoint linestring multilinestring geometrycollection ");
}
bool is_fraction_word(std::string_view word) { return is_among(word, " fraction mpq "); }
bool is_type_word(std::string_view word) {
  return is_among(word, " float float32 float64 int int32 int64 double any rational bigint ");
}
/// A word before a bracket that changes nothing. Any other might, as `ray` or `transpose` would.
bool is_constructor(std::string_view word) {
  return is_wkt_word(word) || is_type_word(word) ||
         is_among(word,
                  " array asarray matrix tensor list tuple vector svector point2 point2d point2f ");
}

/// Skips white space and comments. A line break is skipped only `across_lines`.
void skip_blanks(std::string_view& rest, bool across_lines) {
  while (!rest.empty() && (across_lines || rest[0] != '\n')) {
    const bool is_comment = rest[0] == '#' || rest[0] == '%';
    if (!is_comment && !is_space(rest[0])) return;
    rest.remove_prefix(is_comment ? std::min(rest.find('\n'), rest.size()) : 1);
  }
}

bool starts_a_list(std::string_view text) {
  const std::string_view word = leading_word(text);
  const std::string_view after = trimmed(text.substr(word.size()));
  if (is_wkt_word(word) && is_among(leading_word(after), " empty z m zm ")) return true;
  return (word.empty() || is_constructor(word)) && !after.empty() &&
         openers.find(after[0]) != std::string_view::npos;
}

/// Removes `points =`, `const p =`, `SRID=4326;` or Julia's `3×2 Matrix{Int64}:`, if one of these
/// comes before the numbers.
bool skip_heading(std::string_view& rest) {
  std::string_view after = rest;
  const std::string_view line = trimmed(take_line(after));
  const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
  const bool is_julia =
      digits > 0 && line.ends_with(':') &&
      (line.substr(digits).starts_with("×") || line.substr(digits).starts_with("-element "));
  const std::size_t sign = line.find(line.starts_with("SRID=") ? ';' : '=');
  if (!is_julia) {
    const auto is_in_a_name = [](char c) {
      return is_letter(c) || is_digit(c) || c == ' ' || c == '.';
    };
    if (sign == 0 || sign == std::string_view::npos ||
        !(line[sign] == ';' || std::all_of(line.begin(), line.begin() + sign, is_in_a_name)))
      return false;
    const std::string_view value = trimmed(line.substr(sign + 1));
    // x = (1 + 2) is a constraint.
    if (!value.empty() && (value.starts_with("(") ? !value.starts_with("((") ||
                                                        value.find(',') == std::string_view::npos
                                                  : !starts_a_list(value)))
      return false;
    after = {line.begin() + sign + 1, rest.end()};
  }
  skip_blanks(after, true);
  if (after.empty()) return false;
  rest = after;
  return true;
}

class ListReader {
 public:
  ListReader(const Source& source, std::optional<Convention> convention)
      : source_(source), numbers_(source), convention_(convention), rest_(source.text()) {}

  Written read() {
    source_.check_rows(rest_, static_cast<std::size_t>(std::ranges::count_if(
                                  rest_, [](char c) { return c == ',' || c == '\n'; })) /
                                  4);
    skip_blanks(rest_, true);
    skip_heading(rest_);
    if (rest_.starts_with('<') && trimmed(rest_).ends_with('>'))
      rest_ = trimmed(rest_).substr(1, trimmed(rest_).size() - 2);
    is_wkt_ = is_wkt_word(leading_word(rest_)) && !leading_word(rest_).starts_with("Point");
    written_.is_ring = is_ring_word(leading_word(rest_));
    items(0, 0);
    if (width_ == 0 && !says_empty_)
      source_.fail(source_.end(),
                   "the list is blank; write true for the plane, or false for the empty set");
    if (width_ == 0) written_.generators();
    return std::move(written_);
  }

 private:
  /// The numbers of one line, as they come.
  struct Run {
    std::vector<Number> numbers;
    std::string_view start;
    bool has_commas = false;
    std::string keys;
  };

  /// Reads up to `closer`, which is 0 for the end of the text.
  void items(char closer, std::size_t depth) {
    if (depth > limits::nesting)
      source_.fail(rest_, fmt::format("brackets are nested over the limit of {}", limits::nesting));
    Run run;
    for (char last = 0;;) {
      // After a comma, a line goes on.
      skip_blanks(rest_, last == ',' || is_wkt_);
      if (rest_.empty() && closer != 0)
        source_.fail(
            source_.end(),
            fmt::format("expected '{}', and found the end: the list is cut short", closer));
      if (rest_.empty()) return end_run(run);
      const char c = rest_[0];
      if (c == ',' && last == ',')
        source_.fail(rest_, "a number is missing between two commas; write 0 for a zero");
      if (c == closer || c == ';' || c == '\n' || c == ',') {
        rest_.remove_prefix(1);
        // Between numbers that spaces separate, a comma ends the line, as in WKT.
        run.has_commas = run.has_commas || (c == ',' && run.numbers.size() == 1);
        if (c != ',' || !run.has_commas) end_run(run);
        if (c == closer) return;
      } else if (const std::size_t bracket = openers.find(c); bracket != std::string_view::npos) {
        end_run(run);
        rest_.remove_prefix(1);
        items(closers[bracket], depth + 1);
      } else if (!word(run)) {
        if (run.has_commas && last == 'n')
          source_.fail(
              rest_, "this number is ambiguous: commas separate the others, and a space this one");
        add(run);
        last = 'n';
        continue;
      }
      last = c;
    }
  }

  /// Takes a key, a constructor's name or an argument such as `dtype=int32`, if one comes next.
  bool word(Run& run) {
    const std::size_t quotes = rest_[0] == '"' || rest_[0] == '\'' ? 1 : 0;
    const std::string_view name = leading_word(rest_.substr(quotes));
    std::string_view after = rest_.substr(std::min(name.size() + 2 * quotes, rest_.size()));
    if (name.empty()) return false;
    if (is_constructor(name) && after.starts_with('{'))
      after.remove_prefix(std::min(after.find_first_of("[("), after.size()));
    skip_blanks(after, true);
    if (after.starts_with(':') || (after.starts_with('=') && name.size() == 1)) {
      if (name != "x" && name != "y")
        source_.fail(
            name, "unknown key " + quoted_excerpt(name) + "; a point in a list has just x and y");
      run.keys += name;
      after.remove_prefix(1);
    } else if (name == "dtype" && after.starts_with('=')) {
      after.remove_prefix(std::min(after.find(')'), after.size()));
    } else if (is_wkt_ && is_among(name, " z m zm ")) {
      source_.fail(name, "a third coordinate; sets are planar, so give two");
    } else if (is_wkt_ && same_word(name, "empty")) {
      says_empty_ = true;
    } else if (!is_constructor(name) || (is_type_word(name) && after.starts_with('('))) {
      return false;
    }
    rest_ = after;
    return true;
  }

  void add(Run& run) {
    if (run.numbers.empty()) run.start = rest_.substr(0, 0);
    if (run.numbers.size() == 3)
      source_.fail(run.start,
                   "too many numbers on a line; sets are planar, so give x, y or a, b, c");
    const std::string_view name = leading_word(rest_);
    if (!(is_type_word(name) || is_fraction_word(name)) ||
        !rest_.substr(name.size()).starts_with('('))
      return run.numbers.push_back(number());
    rest_.remove_prefix(name.size() + 1);
    Number value = number();
    if (is_fraction_word(name) && rest_.starts_with(',')) {
      skip_blanks(rest_ = rest_.substr(1), false);
      const std::string_view divisor = rest_;
      value = numbers_.quotient(value, number(), divisor);
    }
    if (!rest_.starts_with(')')) source_.fail(rest_, "expected ')' after the number");
    rest_.remove_prefix(1);
    run.numbers.push_back(std::move(value));
  }

  Number number() {
    std::string_view piece = rest_.substr(0, rest_.find_first_of(" \t\n,;#()[]{}"));
    if (piece.ends_with("...") || piece == "⋮" || piece == "…")
      source_.fail(piece, "the list was printed with parts left out; print it in full");
    if (piece.empty())
      source_.fail(rest_, "expected a number, and found " + quoted_excerpt(rest_.substr(0, 1)));
    rest_.remove_prefix(piece.size());
    if (piece.size() > 2 && piece.front() == piece.back() && (piece[0] == '"' || piece[0] == '\''))
      piece = piece.substr(1, piece.size() - 2);
    if (piece.size() >= 3 && piece[0] == '0' && is_digit(piece[1]))
      source_.fail(piece, "a leading zero is ambiguous; write no thousands separators");
    const std::size_t strokes = piece.find("//");
    if (strokes == std::string_view::npos) return numbers_.number(piece);
    return numbers_.quotient(numbers_.number(piece.substr(0, strokes)),
                             numbers_.number(piece.substr(strokes + 2)), piece);
  }

  void end_run(Run& run) {
    const std::size_t count = run.numbers.size();
    if (count == 0) return;
    if (!run.keys.empty() && (count != 2 || (run.keys != "xy" && run.keys != "yx")))
      source_.fail(run.start, "a point in a list has just x and y");
    if (is_wkt_ && count == 3)
      source_.fail(run.start, "a third coordinate; sets are planar, so give two");
    if (count == 1 || (width_ != 0 && count != width_)) {
      source_.fail(run.start, fmt::format("this line has {} of the {} numbers that each needs",
                                          count, width_ == 0 ? "2 or 3" : std::to_string(width_)));
    }
    width_ = count;
    if (run.keys == "yx") std::swap(run.numbers[0], run.numbers[1]);
    source_.check_rows(run.start, ++lines_);
    add_columns(written_, run.numbers, convention_, source_, run.start);
    run = {};
  }

  const Source& source_;
  NumberReader numbers_;
  std::optional<Convention> convention_;
  std::string_view rest_;
  Written written_;
  std::size_t width_ = 0;
  std::size_t lines_ = 0;
  bool is_wkt_ = false;
  bool says_empty_ = false;
};

}  // namespace

bool looks_like_list(std::string_view text) {
  skip_blanks(text, true);
  const bool has_heading = skip_heading(text);
  if (text.starts_with('<')) return is_wkt_word(leading_word(text.substr(1)));
  if (!has_heading && !starts_a_list(text)) return false;
  // Text has brackets too. It is known by a relation or by a word of its own, near its start.
  std::string_view start = text.substr(0, limits::terms);
  for (skip_blanks(start, true); !start.empty(); skip_blanks(start, true)) {
    const std::string_view word = leading_word(start);
    const std::string_view after = start.substr(word.size());
    if (word.empty() && (std::string_view("<>=|\\").find(start[0]) != std::string_view::npos ||
                         start.starts_with("≤") || start.starts_with("≥")))
      return false;
    if (word == "dtype") break;
    if (!word.empty()) {
      const bool is_key = after.starts_with("\":") || ((word == "x" || word == "y") &&
                                                       trimmed(after).find_first_of(":\"'") == 0);
      if (same_word(word, "point"))
        return is_among(leading_word(trimmed(after)), " empty z m zm ") || after.starts_with("(x=");
      return is_key || is_constructor(word) || is_fraction_word(word) || is_not_finite(word);
    }
    start.remove_prefix(std::max<std::size_t>({word.size(), decimal_length(start), 1}));
  }
  return true;
}

Written read_list(const Source& source, std::optional<Convention> convention) {
  return ListReader(source, convention).read();
}

}  // namespace hull2d::formats
