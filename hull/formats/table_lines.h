// The lines of a table: titles, comments, the header and the cells.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "support/source.h"

namespace hull2d::formats {

using Cells = std::vector<std::string_view>;

inline constexpr std::size_t most_title_lines = 50;

/// Splits `line` into cells without their quotes; the delimiter ' ' stands for any white space.
/// An open quote, or one with text behind it, stays in its cell, which then is no number.
void split(std::string_view line, char delimiter, Cells& cells);

bool is_empty_row(std::string_view line);
bool is_comment(std::string_view line);
bool has_relation(std::string_view line);
/// In a table, 5m is more likely metres than C#'s decimal.
bool has_a_unit(std::string_view cell);
/// R prints `[1,]` before the first row.
std::string_view without_rs_index(std::string_view line);
/// Removes and returns the first row, which goes on over the line breaks in a quoted cell.
std::string_view take_row(std::string_view& text);
/// Whether a header or R's numbers of columns show `text` to be a table.
bool has_a_header(std::string_view text);
/// Whether `line` has two cells or more, and the characters of numbers only.
bool is_data(std::string_view line);
/// The first line that is neither blank nor a comment.
std::string_view first_row(std::string_view text);

struct Header {
  char delimiter = ',';
  Cells cells;
  std::vector<std::size_t> columns;  ///< Of a, b and c, or of x and y.
  std::string_view body;             ///< The lines below it.
};

/// The header, which is the last line of that shape above the data.
std::optional<Header> find_header(std::string_view text);

/// Fails if a line above `header` looks like a constraint, which must not be dropped as a title.
void check_titles(const Source& source, const Header& header);

/// Fails if the first row names just one of the two coordinates.
void refuse_half_a_header(const Source& source);

}  // namespace hull2d::formats
