#pragma once

#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>

#include "formats/source.h"

namespace hull2d::formats {

/// Hands out the lines of a stream one by one, and never waits for more than the next line.
class LineStream {
 public:
  LineStream(std::FILE* file, std::string name) : file_(file), name_(std::move(name)) {}

  /// The next line that is not blank. A bad line throws `InputError`, and reading can go on.
  std::optional<Source> next();

 private:
  bool read_line(std::string& bytes);

  std::FILE* file_;
  std::string name_;
  std::size_t line_ = 0;
  std::string mark_;  ///< The byte-order mark of a stream in UTF-16.
  bool after_return_ = false;
};

}  // namespace hull2d::formats
