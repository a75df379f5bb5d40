#include "formats/columns.h"

namespace hull2d::formats {
namespace {

/// Returns false for a generator of negative weight.
bool add_triple(Written& written, const Number& u, const Number& v, const Number& w,
                Convention convention, std::string_view place) {
  if (convention == Convention::plain) written.add(make_row(u, v, w), place);
  if (convention == Convention::scipy) written.add(make_row(u, v, -w), place);
  if (convention == Convention::cdd) written.add(make_row(-v, -w, u), place);
  if (convention != Convention::homogeneous) return true;
  if (u.sign() > 0) written.add(make_point(v / u, w / u), place);
  if (u.sign() == 0) written.add(make_ray(v, w));
  return u.sign() >= 0;
}

}  // namespace

std::array<Integer, 3> columns_of(const Inequality& row, Convention convention) {
  if (convention == Convention::cdd) return {row.c, -row.a, -row.b};
  return {row.a, row.b, convention == Convention::scipy ? -row.c : row.c};
}

void add_columns(Written& written, std::span<const Number> numbers,
                 std::optional<Convention> convention, const Source& source,
                 std::string_view place) {
  if (numbers.size() == 2) return written.add(make_point(numbers[0], numbers[1]), place);
  if (!convention && !written.is_bare) {
    source.doubt(place,
                 "three bare columns may be a b c for ax + by <= c or for ax + by + c <= 0, or "
                 "points with a third coordinate; say --convention plain, scipy, cdd or "
                 "homogeneous, or add a header such as a,b,c or id,x,y");
  }
  written.is_bare = true;
  if (!add_triple(written, numbers[0], numbers[1], numbers[2],
                  convention.value_or(Convention::plain), place)) {
    source.fail(place,
                "a generator starts with 1 for a point or 0 for a ray, not with a negative number; "
                "check --convention");
  }
}

std::optional<Description> reread(const Description& set, Convention from, Convention to) {
  Written other;
  bool is_readable = true;
  const auto add = [&](const Number& u, const Number& v, const Number& w) {
    is_readable = add_triple(other, u, v, w, to, {}) && is_readable;
  };
  if (const Rows* rows = std::get_if<Rows>(&set)) {
    for (const Inequality& row : *rows) {
      const auto [u, v, w] = columns_of(row, from);
      add({u}, {v}, {w});
    }
  } else {
    for (const auto& [x, y] : std::get<Generators>(set).points)
      add({1}, Number::of(x), Number::of(y));
    for (const auto& [x, y] : std::get<Generators>(set).rays) add({0}, {x}, {y});
  }
  return is_readable ? std::optional(std::move(other.set)) : std::nullopt;
}

}  // namespace hull2d::formats
