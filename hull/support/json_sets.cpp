#include "support/json_sets.h"

#include "support/characters.h"

namespace hull2d {
inline namespace support {
namespace {

/// To ignore one of these would silently give another set.
bool looks_like_geometry(const std::string& key) {
  constexpr auto stems = std::to_array<std::string_view>(
      {"inequalit", "equalit", "equation", "constraint", "point", "vertex", "vertices", "ray"});
  const std::string lower = lowered(trimmed(key));
  return lower == "lines" || lower == "linearity" ||
         std::any_of(stems.begin(), stems.end(), [&](std::string_view stem) {
           return lower.starts_with(stem) && lower.size() <= stem.size() + 3;
         });
}

/// The same for a key that holds an array of numbers.
bool mentions_geometry(const std::string& key) {
  const std::string lower = lowered(key);
  return std::ranges::any_of(
      std::array{"line", "rays", "_ray", "vert", "point", "equa", "ieqs", "eqns", "facet", "space",
                 "generator"},
      [&](const char* stem) { return lower.find(stem) != std::string::npos; });
}

}  // namespace

std::optional<std::string> operation_ahead(JsonCursor cursor) {
  if (!cursor.here().starts_with('{')) return std::nullopt;
  bool is_request = false;
  std::string operation = "hull";
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    is_request = is_request || key == "operands";
    if (key == "operation") operation = cursor.string();
    if (key != "operation") cursor.skip_value();
  });
  return is_request ? std::optional(operation) : std::nullopt;
}

bool skip_key_of_set(const Source& source, JsonCursor& cursor, const std::string& key,
                     std::string_view place) {
  const bool is_array = cursor.here().starts_with('[');
  const bool has_numbers = !looks_like_geometry(key) && cursor.skip_value();
  if (looks_like_geometry(key) || (has_numbers && is_array && mentions_geometry(key))) {
    source.fail(
        place,
        "unknown key " + quoted_excerpt(key) +
            R"(; use "inequalities", or "points" and "rays", with a line as two opposite rays)");
  }
  return has_numbers;
}

}  // namespace support
}  // namespace hull2d
