// The shape of a set in JSON, whatever type its numbers are read into.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "support/json_cursor.h"

namespace hull2d {
inline namespace support {

/// Skips the value of a key that a set does not have, and returns whether it holds numbers. Fails
/// if the key seems to be meant as a part of the set.
bool skip_key_of_set(const Source& source, JsonCursor& cursor, const std::string& key,
                     std::string_view place);

/// If the next value is a request, which is an object with the key "operands", the operation that
/// it names, or else `hull`.
std::optional<std::string> operation_ahead(JsonCursor cursor);

/// An array of just `size` numbers, each made by `read` from its spelling. An error asks for
/// `shape`, such as `[x, y]`.
template <std::size_t size, class Read>
auto read_tuple(const Source& source, JsonCursor& cursor, std::string_view shape,
                const Read& read) {
  const std::string_view start = cursor.here();
  std::array<decltype(read(start)), size> result;
  std::size_t count = 0;
  cursor.array([&] {
    if (cursor.here().starts_with('[')) source.fail(start, std::string("expected ").append(shape));
    auto value = read(cursor.scalar());
    if (count == size)
      source.fail(start, "too many numbers; sets are planar, so give " + std::string(shape));
    result[count++] = std::move(value);
  });
  if (count < size) source.fail(start, "too few numbers; give " + std::string(shape));
  return result;
}

}  // namespace support
}  // namespace hull2d
