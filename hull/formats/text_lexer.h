// The words and signs of the text format.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/source.h"

namespace hull2d::formats {

enum class Symbol : std::uint8_t {
  number,
  name,
  plus,
  minus,
  times,
  divide,
  open,
  close,
  at_most,
  at_least,
  equal,
  less,
  greater,
  separator,    ///< A line break, comma or semicolon.
  conjunction,  ///< `and` or `&&`.
  gap,  ///< `&` or `\quad`: a conjunction after a whole constraint, and elsewhere mere layout.
  colon,
  fraction,   ///< `\frac`.
  sage_row,   ///< `An inequality` or `An equation`.
  system,     ///< pplpy's `Constraint_System` or `Generator_System`.
  open_list,  ///< `{`, `[` or `[|`.
  close_list,
  truth,
  falsity,
  point,
  ray,
  line,
  end,
};

struct Token {
  Symbol symbol = Symbol::end;
  std::string_view text;
};

/// Removes and returns the first token of `rest`, which is part of `source`. Skips comments, and
/// the parts of LaTeX that only set the type.
Token take_token(const Source& source, std::string_view& rest);

}  // namespace hull2d::formats
