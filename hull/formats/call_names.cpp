#include "formats/call_names.h"

#include <algorithm>
#include <array>

#include "formats/variables.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

bool is_among(const std::string& word, std::string_view words) {
  return !word.empty() && words.find(' ' + word + ' ') != std::string_view::npos;
}

bool has_a_stem(const std::string& word, std::string_view stems) {
  for (std::string_view stem = take_word(stems); !stem.empty(); stem = take_word(stems)) {
    if (word.find(stem) != std::string::npos) return true;
  }
  return false;
}

bool starts_with_a_stem(const std::string& word, std::string_view stems) {
  for (std::string_view stem = take_word(stems); !stem.empty(); stem = take_word(stems)) {
    if (word.starts_with(stem)) return true;
  }
  return false;
}

std::string without_digits_at_the_end(std::string word) {
  word.erase(word.find_last_not_of("0123456789_") + 1);
  return word;
}

/// By its last word, without a dimension and a type such as those of `Point2f` or `point_xy`.
bool names_a_point(std::string word) {
  const std::size_t digit = word.find_last_of("0123456789");
  if (digit != std::string::npos && word.size() - digit <= 3) word.erase(digit);
  word = without_digits_at_the_end(word);
  if (is_among(word,
               " p pt v pos vert push push_back append emplace emplace_back insert add lineto "
               "moveto line_to move_to "))
    return true;
  std::string_view endings =
      "point pointf pointd pointmake vec vector coord coords coordinate position vertex pair xy "
      "latlng latlon lnglat lonlat";
  for (std::string_view ending = take_word(endings); !ending.empty(); ending = take_word(endings)) {
    if (word.ends_with(ending)) return true;
  }
  return false;
}

}  // namespace

std::string plain_name(std::string_view name) {
  std::string bare;
  std::size_t depth = 0;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    if (name.substr(i).starts_with("->")) {
      bare += '.';
      ++i;
    } else if (c == '<' || c == '{' || c == '[') {
      ++depth;
    } else if (c == '>' || c == '}' || c == ']') {
      --depth;
    } else if (depth == 0 && c != '!') {
      bare += c == ':' ? '.' : to_lower(c);
    }
  }
  // In `Point::new`, the type tells.
  for (const std::string_view maker : {".new", ".from", ".of", ".create"}) {
    if (bare.ends_with(maker)) bare.resize(bare.size() - maker.size());
  }
  bare.erase(bare.find_last_not_of('.') + 1);
  return bare.substr(bare.rfind('.') + 1);
}

Role role_of(std::string_view name) {
  if (name.empty()) return Role::container;
  const std::string word = plain_name(name);
  const std::string stem = without_digits_at_the_end(word);
  if (is_among(
          stem,
          " float int uint double long f i u any rational bigint bigfloat decimal ft number ") &&
      word != "f" && word != "i" && word != "u")
    return Role::number;
  if (is_among(stem, " fraction bigfraction frac ratio bigrational rat mpq mpq_class gmpq qq "))
    return Role::fraction;
  if (has_a_stem(word, "halfspace half_space halfplane half_plane linearconstraint"))
    return Role::half_plane;
  if (word == "hyperplane") return Role::hyperplane;
  if (is_among(word, " polygon multipolygon linearring triangle ")) return Role::polygon;
  if (is_among(word, " linestring multilinestring line_string ")) return Role::curve;
  if (is_among(word,
               " array asarray matrix mat tensor list tuple vector svector vec c rbind vstack "
               "aslist listof arrayof "
               "seq set dict multipoint geometrycollection "))
    return Role::container;
  constexpr std::string_view changing =
      "rect box ball circle ellips zonotope rand size scal rotat transl transf transpos offset "
      "shift direction radius buffer uniform rays lines ieqs eqns polar fromangle from_angle "
      "relative rlineto rmoveto";
  if (names_a_point(word) && !starts_with_a_stem(word, changing)) return Role::point;
  if (is_among(stem,
               " ray line cone dir range arange linspace zeros ones eye full diag min max pow atan "
               "hypot zip cbind hstack column_stack reshape flip fliplr inv t interval bounds "
               "envelope aabb sphere disk disc arc normal tile repeat ") ||
      has_a_stem(word, changing))
    return Role::changes;
  return Role::unknown;
}

bool names_an_outline(std::string_view name) {
  const std::string word = without_digits_at_the_end(plain_name(name));
  return is_among(word, " poly ring ") || has_a_stem(word, "polygon outline contour");
}

bool is_wkt_word(std::string_view name) {
  return is_among(lowered(name),
                  " point multipoint linestring multilinestring polygon multipolygon linearring "
                  "triangle geometrycollection ");
}

bool is_filler(std::string_view name) {
  return !name.empty() && (name == "new" || name == "as" || role_of(name) == Role::number);
}

std::optional<std::size_t> axis_named(std::string_view name) {
  const std::string word = plain_name(name);
  if (const std::optional<std::size_t> axis = geographic_axis(word)) return axis;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const std::string letter(1, "xy"[axis]);
    const bool starts_so =
        word.starts_with(letter) &&
        (word.size() <= 2 || word[1] == '_' || has_a_stem(word, "coord val data pos point"));
    if ((starts_so && word != "xy" && word != "yx") || word == 'p' + letter ||
        word.ends_with('_' + letter))
      return axis;
  }
  return std::nullopt;
}

}  // namespace hull2d::formats
