#include "formats/foreign.h"

#include <algorithm>
#include <array>
#include <string>

#include "formats/table_lines.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

struct Foreign {
  std::string_view first_words;  ///< Of a line, in lower case, each between spaces.
  std::string_view cause;
};

constexpr std::array foreign_formats{
    Foreign{" amb_space inhom_inequalities inhom_equations integral_closure normalization ",
            "this is a Normaliz file, which is not read; its inhom_inequalities are a b c for ax + "
            "by + c >= 0, so write them as "
            "constraints, or as a table c a b with --convention cdd"},
    Foreign{" inequalities_section conv_section cone_section ",
            "this is a PORTA file, which is not read; keep only the lines of its "
            "INEQUALITIES_SECTION or CONV_SECTION"},
    Foreign{" subject st s.t. st. such maximize minimize maximise minimise max: min: ",
            "this is an LP file, which is not read; keep only its constraints, and add its bounds, "
            "which are x >= 0 unless it says otherwise"},
    Foreign{" rows columns endata ",
            "this is an MPS file, which is not read; have your solver write an LP file, and keep "
            "its constraints and bounds"},
    Foreign{" <dbl> <int> ",
            "this is a tibble, which R prints rounded and cut short; write it with write.csv"},
    Foreign{" .. ... ⋮ … ", "this was printed with parts left out; print it in full"},
};

/// Its first line counts the points, and gives their dimension, their attributes and 0 or 1
/// markers.
void refuse_triangle(const Source& source) {
  const std::string_view first = first_row(source.text());
  Cells cells;
  split(first.substr(0, first.find('#')), ' ', cells);
  const auto is_count = [](std::string_view cell) { return skip_digits(cell, 0) == cell.size(); };
  if (cells.size() != 4 || !std::ranges::all_of(cells, is_count) || cells[1] != "2" ||
      (cells[3] != "0" && cells[3] != "1"))
    return;
  source.fail(first,
              "this looks like a .node or .poly file of Triangle, which is not read; keep only the "
              "lines of its "
              "points, under the header id x y");
}

}  // namespace

void refuse_foreign_format(const Source& source) {
  refuse_triangle(source);
  const std::string_view text = trimmed(source.text());
  const std::string_view start = text.substr(0, 4096);
  const std::size_t brace = start.find('{');
  if (brace != std::string_view::npos && start.find('[') != std::string_view::npos &&
      start.find('"') == std::string_view::npos) {
    if (start.find("->") != std::string_view::npos) {
      source.fail(start.substr(start.find("->")),
                  "an isl set with parameters, or an isl map, is not read; put in a value for each "
                  "parameter, and give one set");
    }
    for (const std::string_view mark : {";", " or ", "exists", " mod ", "floor("}) {
      const std::size_t at = start.find(mark);
      if (at == std::string_view::npos || start.find(']') > at || start.find('[') < brace ||
          start.find_first_of(":;") == std::string_view::npos)
        continue;
      source.fail(start.substr(at),
                  mark.size() <= 4
                      ? "a union of isl sets is not read; make each part an operand of its own"
                      : "an isl set with strides is not read; apply isl's remove_divs first");
    }
  }
  for (std::string_view rest = text; !rest.empty();) {
    std::string_view line = take_line(rest);
    const std::string_view word = take_word(line);
    if (word.empty() || word.size() > 20 || is_digit(word[0]) || word.starts_with('-')) continue;
    for (const auto& [first_words, cause] : foreign_formats) {
      if (first_words.find(' ' + lowered(word) + ' ') != std::string_view::npos)
        source.fail(word, cause);
    }
  }
}

}  // namespace hull2d::formats
