#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "support/input_limits.h"
#include "support/line_stream.h"

namespace hull2d {
inline namespace support {

/// Bad input. Its text reads `file:line:column: cause`.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A reading that was assumed, where another is plausible.
struct Note {
  std::string place;  ///< `file:line:column`.
  std::string cause;  ///< With the way to be explicit.
};

/// The text of one input, and the place to report what is wrong with it.
class Source {
 public:
  /// Decodes UTF-16 and UTF-32, drops a byte-order mark, and turns every line break into \n, every
  /// kind of space into ' ' and the minus sign into '-'. Bytes that are not UTF-8 stay, since they
  /// do no harm in a comment.
  Source(std::string_view name, std::string bytes, std::size_t first_line = 1);

  /// Reads a file, or standard input for `-`.
  static Source open(const std::string& path);

  /// The next line of standard input that is not blank. A bad line throws
  /// `InputError`, and reading can go on.
  static std::optional<Source> next_line(LineStream& lines);

  [[nodiscard]] std::string_view text() const { return text_; }
  /// The empty piece of `text()` after its last visible character.
  [[nodiscard]] std::string_view end() const;

  [[nodiscard]] const std::string& name() const { return name_; }
  /// `file:line:column` for the start of `piece`, which is part of `text()`.
  [[nodiscard]] std::string place(std::string_view piece) const;
  /// The line of each of `places`, which point into `text()` in ascending order.
  [[nodiscard]] std::vector<std::size_t> lines_of(const std::vector<const char*>& places) const;

  /// For what cannot change the result. Keeps a note, unless there is one with this cause, or there
  /// are very many.
  void note(std::string_view piece, const std::string& cause) const;
  /// `piece` has two plausible readings. Reading goes on, since an error may tell more.
  void doubt(std::string_view piece, const std::string& cause) const;
  /// Throws an `InputError` for the first doubt.
  void refuse_if_in_doubt() const;
  /// For a reading that is given up.
  void forget_reading() const {
    notes_.clear();
    doubt_.reset();
  }
  [[nodiscard]] const std::vector<Note>& notes() const { return notes_; }

  /// Throws an `InputError` that points to the start of `piece`.
  [[noreturn]] void fail(std::string_view piece, std::string_view cause) const;
  /// In the place of `limits::rows`.
  void limit_rows(std::size_t most) { most_rows_ = most; }
  /// Fails if `count` is past the limit on rows.
  void check_rows(std::string_view piece, std::size_t count) const;
  /// Fails if a line is too long, or there are too many.
  void check_lines() const;

 private:
  void decode_wide();
  void normalise();

  mutable std::optional<std::string> doubt_;
  std::string name_;
  std::string text_;
  std::size_t first_line_;
  std::size_t most_rows_ = limits::rows;
  mutable std::vector<Note> notes_;
};

}  // namespace support
}  // namespace hull2d
