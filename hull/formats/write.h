#pragma once

#include <hull2d/polyhedron.h>

#include <span>
#include <string>
#include <string_view>

#include "formats/description.h"
#include "formats/read.h"

namespace hull2d::formats {

struct WriteOptions {
  Format format = Format::text;
  bool generators = false;  ///< `Format::ext` implies it.
  Names names{};
  Convention convention = Convention::plain;  ///< For tables. Under any other, they have no header.
  /// Rounds to decimals with this many significant digits. The file says so, unless it is WKT or
  /// GeoJSON.
  std::optional<std::size_t> digits{};
  bool incidence = false;  ///< Adds the generators on each row, in text or JSON.
};

/// The whole file, which reads back as the same set unless it is rounded. Throws
/// `std::invalid_argument` if the format cannot hold what is asked for.
std::string write(const Polyhedron& polyhedron, const WriteOptions& options);

/// An operand as JSON on one line, with a `kind` if that is not empty.
std::string to_json(const Description& description, std::string_view kind = {});
/// The array of such operands.
std::string to_json(std::span<const Description> descriptions);
std::string json_string(std::string_view text);

/// An operand in the text format on one line, such as `x <= 1, -y <= 0`.
std::string to_line(const Description& description, const Names& names = {});

}  // namespace hull2d::formats
