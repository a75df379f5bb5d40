#include "formats/table_lines.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "formats/numbers.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t most_columns = 1000;

/// Excel's first line, such as `sep=;`.
bool names_delimiter(std::string_view line) {
  return line.size() == 5 && line.starts_with("sep=") && is_empty_row(line.substr(4));
}

/// R prints `[,1] [,2]` above columns that have no names.
bool is_rs_heading(std::string_view line) { return trimmed(line).starts_with("[,1]"); }

/// Of a, b and c, or of a point. On a map, the longitude is x.
bool names_column(std::string_view cell, std::size_t column, std::size_t count) {
  if (count == 3) return same_word(cell, std::string_view("abc").substr(column, 1));
  const std::string_view names =
      column == 0 ? " x v1 lon lng long longitude easting " : " y v2 lat latitude northing ";
  return cell.find(' ') == npos && names.find(' ' + lowered(cell) + ' ') != npos;
}

std::optional<Header> as_header(std::string_view line) {
  if (is_comment(line)) line.remove_prefix(line.find('#') + 1);  // As numpy writes it.
  if (has_relation(line)) return std::nullopt;
  for (const char delimiter : {'|', ';', '\t', ',', ' '}) {
    for (const std::size_t count : {3U, 2U}) {
      Header header{delimiter, {}, {}, {}};
      split(line, delimiter, header.cells);
      for (std::size_t column = 0; column < count; ++column) {
        const auto found = std::ranges::find_if(
            header.cells, [&](auto cell) { return names_column(cell, column, count); });
        if (found == header.cells.end()) break;
        header.columns.push_back(static_cast<std::size_t>(found - header.cells.begin()));
      }
      // Among words and signs, x and y may be prose or a sum.
      const bool is_sentence = delimiter == ' ' && (header.cells.size() > count + 1 ||
                                                    line.find_first_of("+-*/&,;") != npos);
      if (header.columns.size() == count && !is_sentence) return header;
    }
  }
  return std::nullopt;
}

/// Whether two words follow each other, as they do in no constraint.
bool is_prose(std::string_view line) {
  const auto is_word = [](std::string_view word) {
    return word.size() > 1 && !same_word(word, "and") &&
           std::isalpha(static_cast<unsigned char>(word[0])) != 0 &&
           std::isalpha(static_cast<unsigned char>(word[1])) != 0;
  };
  for (std::string_view last, word = take_word(line); !word.empty();
       last = std::exchange(word, take_word(line))) {
    if (is_word(last) && is_word(word) && !last.ends_with(':')) return true;
  }
  return false;
}

}  // namespace

void split(std::string_view line, char delimiter, Cells& cells) {
  cells.clear();
  const auto delimits = [&](char c) { return delimiter == ' ' ? is_space(c) : c == delimiter; };
  if (delimiter == ' ') line = trimmed(line);
  for (std::size_t at = 0; at <= line.size() && cells.size() < most_columns; ++at) {
    while (at < line.size() && is_space(line[at]) && (delimiter == ' ' || !delimits(line[at])))
      ++at;
    const std::size_t start = at;
    const char quote = at < line.size() && line[at] == '\'' ? '\'' : '"';
    for (bool inside = false; at < line.size() && (inside || !delimits(line[at])); ++at) {
      if (line[at] == quote && line[start] == quote) inside = !inside;
    }
    std::string_view cell = trimmed(line.substr(start, at - start));
    if (cell.size() >= 2 && cell.front() == quote && cell.back() == quote) {
      cell = trimmed(cell.substr(1, cell.size() - 2));
    }
    cells.push_back(cell);
  }
}

bool is_empty_row(std::string_view line) {
  const bool is_markdown =
      line.find('|') != npos;  // Its line under the header has no cells either.
  return line.find_first_not_of(is_markdown ? " \t|:-" : " \t,;\"") == npos;
}
bool is_comment(std::string_view line) { return trimmed(line).starts_with('#'); }

bool has_relation(std::string_view line) {
  constexpr auto signs =
      std::to_array<std::string_view>({"<", ">", "=", "≤", "≥", "⩽", "⩾", "≦", "≧"});
  return std::any_of(signs.begin(), signs.end(),
                     [&](auto sign) { return line.find(sign) != npos; });
}

bool has_a_unit(std::string_view cell) {
  return !cell.empty() && (to_lower(cell.back()) == 'm' || to_lower(cell.back()) == 'n');
}

std::string_view without_rs_index(std::string_view line) {
  const std::string_view start = trimmed(line);
  if (!start.starts_with('[')) return line;
  const std::size_t end = skip_digits(start, 1);
  return end > 1 && start.substr(end).starts_with(",] ") ? start.substr(end + 2) : line;
}

bool has_a_header(std::string_view text) { return find_header(text) || is_rs_heading(text); }

std::string_view take_row(std::string_view& text) {
  constexpr std::size_t most_lines_in_a_cell = 100;
  std::string_view rest = text;
  std::string_view row = take_line(rest);
  const bool opens_a_cell =
      !is_comment(row) && (row.starts_with('"') || row.find(",\"") != npos ||
                           row.find(";\"") != npos || row.find("\t\"") != npos);
  for (std::size_t lines = 0; opens_a_cell && std::ranges::count(row, '"') % 2 == 1; ++lines) {
    if (rest.empty() || lines == most_lines_in_a_cell) return take_line(text);
    row = {row.begin(), take_line(rest).end()};
  }
  text = rest;
  return row;
}

bool is_data(std::string_view line) {
  line = trimmed(without_rs_index(line.substr(0, line.find('#'))));
  const std::size_t first = line.find_first_of("0123456789");
  const std::size_t gap = line.find_first_of(" \t,;", first);
  if (line.find_first_of("0123456789", gap) == npos) return false;
  if (line.find_first_not_of("0123456789+-./eE \t,;\"'") == npos) return true;
  constexpr std::string_view delimiters = " \t,;";
  for (std::size_t at = 0; (at = line.find_first_not_of(delimiters, at)) != npos;) {
    const std::string_view cell = line.substr(at, line.find_first_of(delimiters, at) - at);
    if (!is_literal(cell) || has_a_unit(cell)) return false;
    at += cell.size();
  }
  return true;
}

std::optional<Header> find_header(std::string_view text) {
  std::optional<Header> found;
  for (std::size_t seen = 0; !text.empty() && seen < most_title_lines;) {
    const std::string_view line = take_line(text);
    if (is_empty_row(line)) continue;
    seen += is_comment(line) ? 0U : 1U;
    if (is_data(line)) return found;
    std::optional<Header> header = as_header(line);
    if (header) {
      header->body = text;
      if (!is_comment(line)) return header;
      found = std::move(header);
    } else if (!is_comment(line)) {
      // A comment is a header only above data, and `x <= 1` is none.
      const bool is_text =
          has_relation(line) || to_lower(trimmed(line)[0]) > '9' || trimmed(line)[0] == '(';
      if (found && !is_text) return found;
      found.reset();
    }
  }
  return std::nullopt;
}

std::string_view first_row(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    if (!is_empty_row(line) && !is_comment(line) && !names_delimiter(line) && !is_rs_heading(line))
      return line;
  }
  return text;
}

void refuse_half_a_header(const Source& source) {
  const std::string_view line = first_row(source.text());
  if (has_relation(line) || line.find_first_of("([{") != npos) return;
  for (const char delimiter : {';', '\t', ','}) {
    Cells cells;
    split(line, delimiter, cells);
    const auto cell_of = [&](std::size_t axis) {
      return std::ranges::find_if(cells, [&](auto cell) { return names_column(cell, axis, 2); });
    };
    const bool has_x = cell_of(0) != cells.end();
    if (cells.size() > 1 && has_x != (cell_of(1) != cells.end())) {
      source.fail(*cell_of(has_x ? 0 : 1),
                  fmt::format("the header names this coordinate, and no column is {}",
                              has_x ? "y or the latitude" : "x or the longitude"));
    }
  }
}

void check_titles(const Source& source, const Header& header) {
  for (std::string_view rest(source.text().begin(), header.cells.front().begin());
       rest.find('\n') != npos;) {
    const std::string_view line = take_line(rest);
    const bool has_sum =
        line.find_first_of("+*") != npos && line.find_first_of("0123456789") != npos;
    if (is_comment(line) || names_delimiter(line) || !(has_relation(line) || has_sum)) continue;
    // A setting such as count = 3 is a title too.
    const bool is_setting = line.find_first_of("<>+*") == npos && line.find('=') != npos &&
                            line.find_first_of("xyXY") > line.find('=');
    if (!is_prose(line) && !is_setting) {
      source.fail(line,
                  "this line above the table looks like a constraint; make it an operand of its "
                  "own, or start it with #");
    }
    if (!is_setting)
      source.doubt(line,
                   "this line above the table may be a title or a constraint; start it with #, or "
                   "make it an operand");
  }
}

}  // namespace hull2d::formats
