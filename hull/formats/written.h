// What a reader makes of one operand.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/description.h"
#include "formats/outlines.h"

namespace hull2d::formats {

/// Whether x is a longitude and y a latitude, and which of the two was written first.
enum class Geography : std::uint8_t { none, longitude_first, latitude_first };

inline constexpr std::string_view height_is_dropped =
    "a third coordinate is dropped, since sets are planar; remove it to say so";

struct Written {
  Description set{};
  /// Where each row or point stands in the source. Rows that a file only implies come last, and
  /// have none.
  std::vector<const char*> places{};
  bool is_ring = false;  ///< The points are meant to go round the set, in their order.
  bool is_bare = false;  ///< It was three columns, and so depends on the convention.
  bool has_names =
      false;  ///< Its coefficients come in the order in which the names were first seen.
  Outlines outlines{};
  Geography geography = Geography::none;
  std::vector<std::size_t> strict{};  ///< The rows that `--closure` has weakened.

  void add(Inequality row, std::string_view place) {
    std::get<Rows>(set).push_back(std::move(row));
    places.push_back(place.data());
  }
  void add(Point point, std::string_view place) {
    generators().points.push_back(std::move(point));
    places.push_back(place.data());
  }
  void add(Ray ray) { generators().rays.push_back(std::move(ray)); }

  /// From the first use on, the operand is one of generators.
  Generators& generators() {
    if (std::holds_alternative<Rows>(set)) set = Generators{};
    return std::get<Generators>(set);
  }
};

}  // namespace hull2d::formats
