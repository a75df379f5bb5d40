#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "support/source.h"

namespace hull2d {
inline namespace support {

/// Walks through JSON text without building a tree. General JSON libraries round or refuse long
/// numbers, and do not tell where a value stood.
class JsonCursor {
 public:
  explicit JsonCursor(const Source& source) : source_(source), rest_(source.text()) {}

  /// The text from the next value on.
  std::string_view here();

  /// Calls `element` for each element of an array; it must consume that element.
  template <class Element>
  void array(const Element& element) {
    if (!enter('[', ']', "an array")) return;
    do {
      element();
    } while (more(']'));
  }

  /// Calls `member` with each key of an object and its place; it must consume the value.
  template <class Member>
  void object(const Member& member) {
    if (!enter('{', '}', "an object")) return;
    std::set<std::string> seen;
    do {
      const std::string_view place = here();
      member(key(seen), place);
    } while (more('}'));
  }

  std::string string();
  /// The spelling of a number, or the undecoded inside of a string.
  std::string_view scalar();
  /// Returns whether the value holds a number, be it in a string.
  bool skip_value();
  /// Fails unless only white space is left.
  void finish();

 private:
  bool accept(char c);
  bool enter(char opening, char closing, std::string_view what);
  bool more(char closing);
  std::string key(std::set<std::string>& seen);
  std::string_view raw_string();
  [[noreturn]] void expected(std::string_view what);

  const Source& source_;
  std::string_view rest_;
  std::size_t depth_ = 0;
};

}  // namespace support
}  // namespace hull2d
