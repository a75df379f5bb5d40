// What the name of a call or of an array says about its numbers. Modules, types in brackets and the
// case of letters do not count.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace hull2d::formats {

enum class Role : std::uint8_t {
  unknown,
  container,  ///< It holds its arguments as they are, as `array` and a bare bracket do.
  point,      ///< Such as `Point2f`, `Vector2` or `push_back`.
  polygon,    ///< It holds rings.
  curve,      ///< It holds line strings.
  number,     ///< A type, such as `float64`.
  fraction,
  half_plane,  ///< It holds a normal and an offset.
  hyperplane,
  changes,  ///< Its numbers are no points, or do not stay as they are: `Rect`, `rotate`, `zeros`.
};

Role role_of(std::string_view name);

/// Without its module and its types, in lower case.
std::string plain_name(std::string_view name);

/// Of a variable, such as `polygon`, `poly2` or `room_outline`.
bool names_an_outline(std::string_view name);

bool is_wkt_word(std::string_view name);
/// A word that changes nothing wherever it stands: `new`, `as`, or the name of a type of number.
bool is_filler(std::string_view name);

/// 0 for `x`, `xs`, `px`, `x_coords` or `lon`, and 1 for their partners.
std::optional<std::size_t> axis_named(std::string_view name);

}  // namespace hull2d::formats
