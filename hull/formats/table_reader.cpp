#include "formats/table_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "formats/call_names.h"
#include "formats/decimals.h"
#include "formats/table_lines.h"
#include "formats/variables.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

/// Such a table stands for the hull of its points, though rounding may have dented their ring.
bool is_a_rounded_result(const Source& source) {
  std::string_view text = source.text();
  return take_line(text).find(rounded_mark) != std::string_view::npos;
}

bool is_whole(std::string_view cell) {
  return !cell.empty() && cell.size() <= std::numeric_limits<int>::digits10 &&
         std::ranges::all_of(cell, is_digit);
}

/// Whether the cells that are filled are 0, 1 and perhaps 2, as pandas names its columns.
bool counts_from_zero(Cells cells) {
  std::erase(cells, "");
  return cells == Cells{"0", "1"} || cells == Cells{"0", "1", "2"};
}

/// Whether `cell` is like 1,234: a decimal, or a whole number with its thousands marked.
bool might_be_thousands(std::string_view cell, char mark) {
  if (cell.starts_with('-') || cell.starts_with('+')) cell.remove_prefix(1);
  const std::size_t at = cell.find(mark);
  return at >= 1 && at <= 3 && cell.size() == at + 4 && cell[0] != '0' &&
         std::count_if(cell.begin(), cell.end(), is_digit) + 1 == std::ssize(cell);
}

bool has_small_letters(std::string_view text) {
  return std::ranges::any_of(text, [](char c) { return c >= 'a' && c <= 'z'; });
}

/// Whether a spreadsheet may have put `cell` in place of a number, as it does #DIV/0! and #N/A.
bool is_error_value(std::string_view cell) {
  return !has_small_letters(cell) && cell.find(' ') == std::string_view::npos &&
         (cell.ends_with('!') || cell.ends_with('?') || cell == "#N/A" || cell == "#NV");
}

/// An error value that fills a cell starts none.
bool has_a_comment(std::string_view row) {
  constexpr std::string_view delimiters = ",;\t";
  const std::size_t at = row.find('#');
  if (at == std::string_view::npos) return false;
  const bool starts_a_cell = at > 0 && delimiters.find(row[at - 1]) != std::string_view::npos;
  row.remove_prefix(at);
  return !starts_a_cell || !is_error_value(trimmed(row.substr(0, row.find_first_of(delimiters))));
}

bool is_a_summary(std::string_view label) {
  constexpr auto words =
      std::to_array<std::string_view>({"total", "totals", "sum", "mean", "average"});
  return !label.empty() && !is_digit(label.back()) && std::ranges::count(words, lowered(label)) > 0;
}

/// A height, or a further x or y. A unit may follow, as in `z (m)`.
bool may_be_a_coordinate(std::string_view heading) {
  constexpr auto words = std::to_array<std::string_view>(
      {"z", "w", "h", "v3", "alt", "altitude", "ele", "elev", "elevation", "height", "depth"});
  const std::string name = lowered(heading);
  const std::string first = name.substr(0, name.find_first_of(" _([."));
  const bool is_numbered_z =
      first.starts_with('z') && first.find_first_not_of("0123456789", 1) == std::string::npos;
  return std::ranges::count(words, first) > 0 || is_numbered_z || name.ends_with("_z") ||
         axis_named(first) || axis_named(name);
}

class TableReader {
 public:
  TableReader(const Source& source, std::optional<char> mark, std::optional<Convention> convention)
      : source_(source), numbers_(source), mark_(mark), convention_(convention) {}

  Written read() {
    if (std::optional<Header> header = find_header(source_.text())) {
      layout_ = std::move(*header);
      has_header_ = true;
      check_titles(source_, layout_);
      check_header();
      make_room_for_an_index();
    } else {
      infer_layout();
    }
    if (!mark_) infer_mark();
    Written written;
    std::vector<Number> values;
    std::size_t count = 0;
    for_each_row([&](const Cells& cells) {
      values.clear();
      for (const std::size_t column : layout_.columns) values.push_back(number(cells[column]));
      add_columns(written, values, convention_, source_, cells.front());
      if (const auto label = std::ranges::find_if(cells, is_a_summary); label != cells.end())
        source_.doubt(
            *label,
            "this row may be data, or may sum up the others; remove it, or give it another name");
      ++count;
    });
    if (count == 0)
      source_.fail(
          source_.end(),
          "the table has no rows: it is blank or cut short; write the row 0,0,1 for the plane");
    check_count(count);
    written.is_bare = written.is_bare && !has_names_;
    written.outlines.may_be_one = layout_.columns.size() == 2 && !is_a_rounded_result(source_);
    const auto is_geographic = [&](std::size_t column) {
      return geographic_axis(layout_.cells[column]).has_value();
    };
    if (has_names_ && std::ranges::any_of(layout_.columns, is_geographic))
      written.geography = layout_.columns[0] < layout_.columns[1] ? Geography::longitude_first
                                                                  : Geography::latitude_first;
    Rows* const rows = std::get_if<Rows>(&written.set);
    const Rows the_plane{{0, 0, 1}};
    if (rows != nullptr && *rows == the_plane) return {};
    return written;
  }

 private:
  [[nodiscard]] bool is_read(std::size_t column) const {
    return std::find(layout_.columns.begin(), layout_.columns.end(), column) !=
           layout_.columns.end();
  }

  /// A column that is skipped must be one that cannot change the set, unlike `z` or `sense`.
  void check_header() {
    constexpr auto harmless =
        std::to_array<std::string_view>({"id", "index", "row", "no", "nr", "#", "name", "label",
                                         "note", "comment", "remark", "description"});
    for (std::size_t i = 0; i < layout_.cells.size(); ++i) {
      std::string name = lowered(layout_.cells[i]);
      if (name != "s" && name.ends_with('s')) name.pop_back();
      if (name.empty() || is_read(i) || std::ranges::count(harmless, name) > 0 ||
          (layout_.columns.size() == 2 && !may_be_a_coordinate(layout_.cells[i]))) {
        continue;
      }
      source_.fail(layout_.cells[i],
                   "the extra column " + quoted_excerpt(layout_.cells[i]) +
                       " may be a third variable or change the meaning; keep only a,b,c or x,y, "
                       "or call it 'note'");
    }
    if (layout_.columns.size() == 3 &&
        convention_.value_or(Convention::plain) != Convention::plain) {
      source_.doubt(layout_.cells[0],
                    "the header a,b,c says ax + by <= c, and --convention says otherwise; remove "
                    "one of the two");
    }
    convention_ = Convention::plain;
    has_names_ = true;
    // numpy writes its header as it is given, whatever separates the data.
    const std::string_view row = first_row(layout_.body);
    drops_semicolons_ = layout_.delimiter != ';' && ends_with_semicolon(row);
    if (row.find(layout_.delimiter) == std::string_view::npos && is_data(row))
      layout_.delimiter = delimiter_of(row);
  }

  /// R and pandas print an index before each row, and no name above it. A third coordinate would
  /// look the same, so it is in doubt unless the indices count up by one.
  void make_room_for_an_index() {
    Cells cells;
    std::optional<long> last;
    bool counts_up = true;
    std::string_view first;
    for (std::string_view rest = layout_.body; !rest.empty();) {
      const std::string_view line = take_row(rest);
      if (is_empty_row(line) || is_comment(line)) continue;
      split(cells_part(line), layout_.delimiter, cells);
      if (cells.size() != layout_.cells.size() + 1 || !is_whole(cells[0]) || cells.back().empty())
        return;
      const long index = std::stol(std::string(cells[0]));
      counts_up = counts_up && (last ? index == *last + 1 : index <= 1);
      if (!std::exchange(last, index)) first = cells[0];
    }
    const char* const start = layout_.cells[0].data();
    const bool is_indented = layout_.delimiter == ' ' && start != source_.text().data() &&
                             start[-1] == ' ' &&
                             (start - 1 == source_.text().data() || start[-2] != '#');
    if (!last || layout_.delimiter == ',' || layout_.delimiter == ';' ||
        (!counts_up && !is_indented))
      return;
    if (!counts_up || (!is_indented && !layout_.cells[0].empty() && *last <= 1))
      source_.doubt(first,
                    "the first column has no name, and may be an index or a coordinate; call it id "
                    "if it is an index");
    layout_.cells.insert(layout_.cells.begin(), layout_.cells[0].substr(0, 0));
    for (std::size_t& column : layout_.columns) ++column;
  }

  /// As in MATLAB, and not as after the last of some cells that semicolons separate.
  static bool ends_with_semicolon(std::string_view row) {
    row = trimmed(row.substr(0, row.find('#')));
    return !row.empty() && row.find(';') == row.size() - 1;
  }

  [[nodiscard]] std::string_view cells_part(std::string_view row) const {
    row = without_rs_index(row);
    if (has_a_comment(row) && is_data(row)) row = row.substr(0, row.find('#'));
    return drops_semicolons_ && trimmed(row).ends_with(';') ? row.substr(0, row.rfind(';')) : row;
  }

  [[nodiscard]] Cells cells_of(std::string_view row) const {
    Cells cells;
    split(cells_part(row), delimiter_of(row), cells);
    return cells;
  }

  /// The row after `row`, and all that follows it.
  [[nodiscard]] std::string_view after(std::string_view row) const {
    const std::string_view next = first_row({row.end(), source_.text().end()});
    return next.empty() ? source_.text().substr(source_.text().size()) : next;
  }

  /// Takes in what stands above the data: qhull's dimension and count on a line each, a count
  /// alone, LattE's rows and columns, or pandas' numbers of columns. Returns the first row of data.
  std::string_view skip_sizes(std::string_view row) {
    const auto first_word = [](std::string_view line) { return take_word(line); };
    const auto is_size = [&](std::string_view line) {
      return is_whole(first_word(line)) && !is_data(line) &&
             line.find_first_of(",;\t") == std::string_view::npos;
    };
    if (is_size(row) && !after(row).empty()) {
      if (is_size(after(row))) {
        stated_width_ = first_word(row);
        row = after(row);
      }
      stated_count_ = first_word(row);
      return after(row);
    }
    const Cells cells = cells_of(row);
    const Cells next = cells_of(after(row));
    const bool has_index = counts_from_zero(cells) &&
                           (cells[0].empty() ? !next[0].empty() : next.size() == cells.size() + 1);
    if (has_index) {
      has_header_ = true;
      return after(row);
    }
    if (cells.size() != 2 || !is_whole(cells[0]) || !is_whole(cells[1]) || next.size() != 3 ||
        cells[1] != "3")
      return row;
    stated_count_ = cells[0];
    return after(row);
  }

  void check_count(std::size_t count) const {
    if (!stated_width_.empty() && stated_width_ != std::to_string(layout_.columns.size())) {
      source_.fail(stated_width_,
                   fmt::format("this line states the dimension, and the rows have {} cells",
                               layout_.columns.size()));
    }
    if (!stated_count_.empty() && stated_count_ != std::to_string(count)) {
      source_.fail(
          stated_count_,
          fmt::format(
              "this line states the number of rows, and there are {}: the table may be cut short",
              count));
    }
    if (has_header_ || !stated_count_.empty() || count < 2) return;
    const Cells& cells = layout_.cells;
    const std::string others = std::to_string(count - 1);
    if (counts_from_zero(cells)) {
      source_.doubt(
          cells[0],
          "this line may be data, or pandas' header; remove it, or add the header x,y or a,b,c");
    } else if (count > 3 && (cells == Cells{others, "2"} || cells == Cells{"2", others})) {
      source_.doubt(
          cells[0],
          "this line may be a point, or the size of the table; remove it, or add the header x,y");
    }
  }

  [[nodiscard]] char delimiter_of(std::string_view row) const {
    row = cells_part(row);
    for (const char delimiter : {';', '\t'}) {
      if (trimmed(row).find(delimiter) != std::string_view::npos) return delimiter;
    }
    return row.find(',') != std::string_view::npos && mark_ != ',' ? ',' : ' ';
  }

  void infer_layout() {
    layout_.body = source_.text();
    std::string_view row = first_row(layout_.body);
    if (row.empty()) return;
    drops_semicolons_ = ends_with_semicolon(row);
    row = skip_sizes(row);
    if (row.empty()) source_.fail(source_.end(), "the table has no rows: it is cut short");
    layout_.body = {row.begin(), layout_.body.end()};
    if (std::isalpha(static_cast<unsigned char>(trimmed(row)[0])) != 0 &&
        !is_not_finite(trimmed(row).substr(0, 3))) {
      source_.fail(
          row,
          quoted_excerpt(row) +
              " is neither numbers nor a header; name the columns a,b,c or x,y, below any title");
    }
    layout_.delimiter = delimiter_of(row);
    split(cells_part(row.substr(0, row.find('#'))), layout_.delimiter, layout_.cells);
    for (std::size_t i = has_header_ ? 1 : 0; i < layout_.cells.size(); ++i) {
      const bool inside = !layout_.columns.empty() && layout_.columns.back() + 1 < i;
      if (layout_.cells[i].empty()) continue;
      if (inside) numbers_.refuse(layout_.cells[i - 1]);
      layout_.columns.push_back(i);
    }
    if (layout_.columns.size() != 2 && layout_.columns.size() != 3) {
      source_.fail(row,
                   fmt::format("the row has {} cells; give a,b,c for a row or x,y for a point, "
                               "with semicolons between them if commas mark decimals",
                               layout_.columns.size()));
    }
  }

  template <class Visit>
  void for_each_row(const Visit& visit) {
    Cells cells;
    std::size_t count = 0;
    for (std::string_view rest = layout_.body; !rest.empty();) {
      std::string_view line = take_row(rest);
      if (is_empty_row(line) || is_comment_row(line)) continue;
      line = cells_part(line);
      split(line, layout_.delimiter, cells);
      if (!stated_count_.empty() && cells.size() == 1 && std::to_string(count) == stated_count_)
        source_.fail(line,
                     "a second list starts here, after all that the first line counts; make each "
                     "an operand of its own");
      ++count;
      for (std::size_t i = 0; i < std::max(cells.size(), layout_.cells.size()); ++i) {
        check_cell(line, cells, i);
      }
      visit(cells);
    }
  }

  /// A spreadsheet's #DIV/0!, #N/A or #### in the first cell, or a label such as #1, is no comment.
  [[nodiscard]] bool is_comment_row(std::string_view line) const {
    if (!is_comment(line)) return false;
    line = trimmed(line);
    const std::string_view cell = line.substr(0, line.find(layout_.delimiter));
    if (!is_read(0)) return cell.size() < 2 || !is_digit(cell[1]);
    const std::string_view others = line.substr(cell.size());
    const bool is_too_narrow = cell.starts_with("###");
    if (is_too_narrow && is_data(others)) return false;
    // Between spaces, `### 1` is more likely a heading.
    const bool is_lost = is_error_value(cell) || (is_too_narrow && layout_.delimiter != ' ' &&
                                                  cell.ends_with('#') && !has_small_letters(line));
    return !is_lost || others.find_first_of("0123456789#") == std::string_view::npos;
  }

  void check_cell(std::string_view line, const Cells& cells, std::size_t i) const {
    const bool filled = i < cells.size() && !cells[i].empty();
    if (is_read(i) && !filled) {
      source_.fail(i < cells.size() ? cells[i] : line.substr(line.size()),
                   "a cell is missing: the row is cut short; write 0 for a zero");
    }
    const bool named = i < layout_.cells.size() && !layout_.cells[i].empty();
    const bool is_index = i == 0 && has_header_;  // From pandas.
    if (filled && !named && !is_index) {
      source_.fail(cells[i],
                   "one cell too many; all rows need the same columns, and a decimal "
                   "comma needs semicolons between cells");
    }
  }

  /// A table uses one mark. Semicolons suggest the comma, and any other delimiter the point. The
  /// other mark is believed only if some cell shows that it does not separate thousands.
  void infer_mark() {
    const char usual = layout_.delimiter == ';' ? ',' : '.';
    const char unusual = usual == ',' ? '.' : ',';
    std::optional<std::string_view> with_unusual;
    bool has_usual = false;
    bool is_shown = false;
    for_each_row([&](const Cells& cells) {
      for (const std::size_t column : layout_.columns) {
        const std::string_view cell = cells[column];
        has_usual = has_usual || cell.find(usual) != std::string_view::npos;
        if (cell.find(unusual) == std::string_view::npos) continue;
        if (!with_unusual) with_unusual = cell;
        is_shown = is_shown || !might_be_thousands(cell, unusual);
      }
    });
    if (with_unusual && (has_usual || !is_shown)) {
      source_.fail(*with_unusual,
                   fmt::format("the separator in {} is ambiguous; remove thousands separators and "
                               "use one decimal mark, or pass --decimal {}",
                               quoted_excerpt(*with_unusual), unusual == ',' ? "comma" : "point"));
    }
    mark_ = with_unusual ? unusual : usual;
  }

  Number number(std::string_view cell) {
    const bool may_split_numbers = layout_.delimiter == ',' || layout_.delimiter == ' ';
    if (may_split_numbers && cell.size() >= 3 && cell[0] == '0' && is_digit(cell[1])) {
      source_.fail(cell, "a leading zero is ambiguous; write no thousands separators");
    }
    if (has_a_unit(cell)) numbers_.refuse(cell);
    return numbers_.literal(cell, mark_.value_or('.'));
  }

  const Source& source_;
  NumberReader numbers_;
  std::optional<char> mark_;
  std::optional<Convention> convention_;
  Header layout_;
  bool has_header_ = false;
  bool has_names_ = false;  ///< The header is a,b,c or x,y, and not pandas' numbers.
  bool drops_semicolons_ = false;
  std::string_view stated_width_;
  std::string_view stated_count_;
};

}  // namespace

bool looks_like_table(std::string_view text) {
  if (has_a_header(text)) return true;
  const std::string_view row = trimmed(first_row(text));
  if (row.empty() || has_relation(row.substr(0, row.find('#')))) return false;
  // A bad cell or an unknown header, too, is best explained as part of a table.
  if (row.find_first_of("0123456789") <= 1 && to_lower(row[0]) <= '9' &&
      row.find_first_of(",;\t") != std::string_view::npos) {
    return true;
  }
  for (std::size_t seen = 0; seen < most_title_lines; ++seen) {
    if (is_data(take_line(text))) return true;
  }
  return false;
}

Written read_table(const Source& source, std::optional<char> decimal_mark,
                   std::optional<Convention> convention) {
  return TableReader(source, decimal_mark, convention).read();
}

}  // namespace hull2d::formats
