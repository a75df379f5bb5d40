// The two formats of maps: GeoJSON, as RFC 7946 has it, and the writing of WKT.
#pragma once

#include <optional>
#include <string>

#include "formats/written.h"
#include "support/json_cursor.h"

namespace hull2d::formats {

/// Whether the object that comes next has a `"type"` of GeoJSON.
bool is_geojson(JsonCursor cursor);
/// The points of all its geometries.
Written read_geojson(const Source& source);

// Both throw `std::invalid_argument` for a set that is unbounded, that has no exact decimals and is
// given no `digits`, or that these would flatten.
std::string write_geojson(const Polyhedron& set, std::optional<std::size_t> digits);
std::string write_wkt(const Polyhedron& set, std::optional<std::size_t> digits);

}  // namespace hull2d::formats
