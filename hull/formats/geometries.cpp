#include "formats/geometries.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>

#include "formats/decimals.h"
#include "formats/numbers.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

enum class Outline : std::uint8_t { none, curve, ring };

struct GeoType {
  std::string_view name;
  std::string_view key;   ///< Of what it holds.
  std::size_t depth = 0;  ///< Of the arrays around a position.
  Outline outline = Outline::none;
};

constexpr auto geo_types = std::to_array<GeoType>({
    {"Point", "coordinates"},
    {"MultiPoint", "coordinates", 1},
    {"LineString", "coordinates", 1, Outline::curve},
    {"MultiLineString", "coordinates", 2, Outline::curve},
    {"Polygon", "coordinates", 2, Outline::ring},
    {"MultiPolygon", "coordinates", 3, Outline::ring},
    {"GeometryCollection", "geometries"},
    {"Feature", "geometry"},
    {"FeatureCollection", "features"},
});

/// Members come in any order, so this looks ahead.
const GeoType* type_ahead(JsonCursor cursor) {
  const GeoType* type = geo_types.end();
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    if (key == "type" && cursor.here().starts_with('"')) {
      type = std::ranges::find(geo_types, cursor.string(), &GeoType::name);
    } else {
      cursor.skip_value();
    }
  });
  return type == geo_types.end() ? nullptr : type;
}

class GeoJsonReader {
 public:
  explicit GeoJsonReader(const Source& source)
      : source_(source), cursor_(source), numbers_(source) {}

  Written read() {
    written_.generators();
    written_.geography = Geography::longitude_first;
    object();
    cursor_.finish();
    return std::move(written_);
  }

 private:
  void object() {
    const std::string_view start = cursor_.here();
    const GeoType* const type = type_ahead(cursor_);
    if (type == nullptr)
      source_.fail(start, R"(expected a "type" of GeoJSON, such as "Polygon" or "Feature")");
    bool has_content = false;
    cursor_.object([&](const std::string& key, std::string_view /*place*/) {
      has_content = has_content || key == type->key;
      if (key != type->key || (key == "geometry" && cursor_.here().starts_with("null"))) {
        cursor_.skip_value();
      } else if (key == "coordinates") {
        coordinates(*type, type->depth);
      } else if (key == "geometry") {
        object();
      } else {
        cursor_.array([&] { object(); });
      }
    });
    if (!has_content)
      source_.fail(start, fmt::format(R"(a {} needs the key "{}")", type->name, type->key));
  }

  void coordinates(const GeoType& type, std::size_t depth) {
    if (depth == 0) return position(type);
    const std::size_t first = written_.places.size();
    cursor_.array([&] { coordinates(type, depth - 1); });
    if (depth > 1 || type.outline == Outline::none || written_.places.size() == first) return;
    if (first == 0) written_.is_ring = type.outline == Outline::ring;
    written_.outlines.starts.push_back(first);
    written_.outlines.has_curves = written_.outlines.has_curves || type.outline == Outline::curve;
    written_.outlines.may_be_one = true;
  }

  void position(const GeoType& type) {
    const std::string_view start = cursor_.here();
    std::vector<Number> values;
    cursor_.array([&] {
      if (cursor_.here().starts_with('['))
        source_.fail(cursor_.here(),
                     fmt::format("the coordinates are nested too deep for a {}", type.name));
      if (values.size() == 2) {
        source_.note(cursor_.here(), std::string(height_is_dropped));
        cursor_.skip_value();
      } else {
        values.push_back(numbers_.number(cursor_.scalar()));
      }
    });
    if (values.empty() && type.depth == 0) return;
    if (values.size() < 2) source_.fail(start, "a position has two coordinates");
    source_.check_rows(start, written_.places.size() + 1);
    written_.add(make_point(values[0], values[1]), start);
  }

  const Source& source_;
  JsonCursor cursor_;
  NumberReader numbers_;
  Written written_;
};

/// Each vertex, as `pattern` puts its two decimals. A ring ends with its first again.
std::vector<std::string> positions_of(const Polyhedron& set, std::optional<std::size_t> digits,
                                      std::string_view format, std::string_view pattern) {
  Generators all = set.generators();
  if (!all.rays.empty())
    throw std::invalid_argument(
        fmt::format("{} holds only bounded sets; use --to ext, json or text", format));
  if (digits) {
    // Rounding may make two vertices one, or a dent of one.
    for (auto& [x, y] : all.points) {
      for (mpq_class* const value : {&x, &y}) {
        const Source decimal("", rounded_decimal(*value, *digits));
        *value = NumberReader(decimal).number(decimal.text()).to_mpq();
      }
    }
    const Polyhedron rounded(all);
    if (rounded.kind() != set.kind()) {
      throw std::invalid_argument(
          fmt::format("rounded to {} digits, the {} would be a {}; pass more --digits", *digits,
                      to_string(set.kind()), to_string(rounded.kind())));
    }
    all = rounded.generators();
  }
  const auto spelled = [&](const mpq_class& value) {
    const std::optional<std::string> text = exact_decimal(value);
    if (text) return *text;
    throw std::invalid_argument(fmt::format(
        "{} has only decimals, and none is {}; pass --digits N to round", format, value.get_str()));
  };
  if (all.points.size() > 2) all.points.push_back(all.points.front());
  std::vector<std::string> positions;
  positions.reserve(all.points.size());
  for (const auto& [x, y] : all.points)
    positions.push_back(fmt::format(fmt::runtime(pattern), spelled(x), spelled(y)));
  return positions;
}

}  // namespace

bool is_geojson(JsonCursor cursor) {
  const auto has_word = [&](std::string_view word) {
    return cursor.here().find(word) != std::string_view::npos;
  };
  return cursor.here().starts_with('{') && has_word("\"type\"") &&
         (has_word("\"coordinates\"") || has_word("\"geometr") || has_word("\"features\"")) &&
         type_ahead(cursor) != nullptr;
}

Written read_geojson(const Source& source) { return GeoJsonReader(source).read(); }

std::string write_geojson(const Polyhedron& set, std::optional<std::size_t> digits) {
  const std::vector<std::string> all = positions_of(set, digits, "GeoJSON", "[{}, {}]");
  if (all.empty()) return R"({"type": "GeometryCollection", "geometries": []})";
  if (all.size() == 1) return fmt::format(R"({{"type": "Point", "coordinates": {}}})", all[0]);
  if (all.size() == 2)
    return fmt::format(R"({{"type": "LineString", "coordinates": [{}]}})", fmt::join(all, ", "));
  return fmt::format(R"({{"type": "Polygon", "coordinates": [[{}]]}})", fmt::join(all, ", "));
}

std::string write_wkt(const Polyhedron& set, std::optional<std::size_t> digits) {
  const std::vector<std::string> all = positions_of(set, digits, "WKT", "{} {}");
  if (all.empty()) return "POLYGON EMPTY";
  if (all.size() <= 2)
    return fmt::format("{} ({})", all.size() == 1 ? "POINT" : "LINESTRING", fmt::join(all, ", "));
  return fmt::format("POLYGON (({}))", fmt::join(all, ", "));
}

}  // namespace hull2d::formats
