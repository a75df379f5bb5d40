#include "formats/read.h"

#include <fmt/format.h>
#include <hull2d/operations.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "formats/call_names.h"
#include "formats/cdd_reader.h"
#include "formats/foreign.h"
#include "formats/geometries.h"
#include "formats/json_reader.h"
#include "formats/list_reader.h"
#include "formats/named_arrays.h"
#include "formats/table_lines.h"
#include "formats/table_reader.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

bool has_a_key_of_ours(std::string_view text) {
  return std::ranges::any_of(std::array{"inequalities", "points", "rays", "ring", "operands"},
                             [&](const std::string& key) {
                               return text.find('"' + key + '"') != std::string_view::npos ||
                                      text.find('\'' + key + '\'') != std::string_view::npos;
                             });
}

/// Text and lists may open with a brace too, but no double quote follows there.
bool looks_like_json(std::string_view text) {
  if (!text.starts_with('{')) return false;
  const std::string_view inside = trimmed(text.substr(1));
  return inside.find_first_of("\"}") == 0 || (inside.starts_with('\'') && has_a_key_of_ours(text));
}

/// Such as `{"A": [[1, 0]], "b": [3]}`.
bool has_named_arrays(std::string_view text) {
  for (std::size_t end = 0; (end = text.find("\":", end + 1)) != std::string_view::npos;) {
    const std::size_t start = text.rfind('"', end - 1) + 1;
    if (names_an_array(text.substr(start, end - start))) return true;
  }
  return false;
}

void add_new(std::vector<Note>& notes, const std::vector<Note>& more) {
  for (const Note& note : more) {
    if (std::ranges::count(notes, note.cause, &Note::cause) == 0) notes.push_back(note);
  }
}

/// Whether all of `set`, which is not empty, lies on the boundary of one of the `strict` rows.
bool has_only_excluded_points(const Polyhedron& set, const Rows& strict) {
  return std::ranges::any_of(strict, [&](const Inequality& row) {
    const Maximum least = maximize(set, -row.a, -row.b);
    return least.status == Maximum::Status::attained && least.value == -row.c.to_mpz();
  });
}

/// Whether it is 0 0 1, as in homogeneous coordinates.
bool is_last_line_of_an_affine_matrix(const Line& line) {
  const std::vector<Number>& numbers = line.numbers;
  return numbers.size() == 3 && numbers[0].sign() == 0 && numbers[1].sign() == 0 &&
         numbers[2].numerator == numbers[2].denominator;
}

}  // namespace

void OperandReader::read(const Source& source) {
  const std::string_view text = trimmed(source.text());
  if (text.empty())
    source.fail(source.text(),
                "the input is blank; write true for the plane, or false for the empty set");
  if (text.starts_with("```")) source.fail(text, "a Markdown fence; remove it and its partner");
  const bool is_json = options_.format ? options_.format == Format::json && !text.starts_with('[')
                                       : looks_like_json(text);
  if (options_.format == Format::geojson || (is_json && is_geojson(JsonCursor(source)))) {
    add(source, read_geojson(source));
  } else if (is_json && (has_a_key_of_ours(text) || !has_named_arrays(text))) {
    Document document = read_json(source, !needs_convex_shapes());
    last_ = {source.name(), source.lines_of(document.places), document.is_ring};
    std::ranges::move(document.operands, std::back_inserter(operands_));
    if (!first_bare_) first_bare_ = source.place(text);
  } else {
    add(source, is_json ? read_list(source, options_.convention) : read_one(source, text));
  }
  source.refuse_if_in_doubt();
  add_new(notes_, source.notes());
}

void OperandReader::read_point(const Source& source) {
  point_ = formats::read_point(source);
  if (!point_->names) first_bare_ = source.place(source.text());
}

void OperandReader::add(const Source& source, Written written) {
  // A record of two arrays may give its points out of the order of its text.
  if (!std::ranges::is_sorted(written.places)) written.places.clear();
  last_ = {source.name(), source.lines_of(written.places), written.is_ring, written.is_bare,
           written.outlines.may_be_one};
  const Generators* const shape = std::get_if<Generators>(&written.set);
  if (shape != nullptr && needs_convex_shapes() &&
      is_less_than_its_hull(shape->points, written.outlines))
    source.doubt(trimmed(source.text()), std::string(not_convex));
  if (!written.strict.empty())
    strict_.push_back({operands_.size(), source.place({written.places.at(written.strict[0]), 0}),
                       std::move(written.strict)});
  if (written.has_names) from_text_.push_back(operands_.size());
  if (written.geography != Geography::none) geographic_.push_back(operands_.size());
  has_latitude_first_ = has_latitude_first_ || written.geography == Geography::latitude_first;
  if (!first_bare_ && written.geography == Geography::none &&
      (!written.has_names || shape != nullptr))
    first_bare_ = source.place(trimmed(source.text()));
  operands_.push_back(std::move(written.set));
}

Written OperandReader::read_one(const Source& source, std::string_view text) {
  if (options_.format) return read_as(*options_.format, source);
  if (looks_like_cdd(text)) return read_as(Format::ine, source);
  if (!looks_like_code(text) || has_a_header(text) || text.starts_with("An inequality")) {
    if (text.starts_with("//"))
      source.fail(text, "// starts no comment; text has #, and JSON has none");
    return read_as(looks_like_table(text) ? Format::csv : Format::text, source);
  }
  // Text has numbers in brackets too, as in `point(1, 2), ray(1, 0)`, and it is the stricter of the
  // two.
  const Variables before = variables_;
  try {
    source.check_lines();
    return read_text(source, variables_, options_.closure);
  } catch (const InputError&) {
    variables_ = before;
    source.forget_reading();
  }
  return read_as(Format::wkt, source);
}

Written OperandReader::read_as(Format format, const Source& source) {
  try {
    // Like JSON, a list often comes as one line.
    if (format == Format::wkt || format == Format::json)
      return read_list(source, options_.convention);
    source.check_lines();
    if (format == Format::text) return read_text(source, variables_, options_.closure);
    if (format == Format::csv)
      return read_table(source, options_.decimal_mark, options_.convention);
  } catch (const InputError&) {
    refuse_foreign_format(source);
    if (!options_.format) refuse_half_a_header(source);
    throw;
  }
  return read_cdd(source, format == Format::ext);
}

void OperandReader::read_functions(const Source& source, std::size_t count) {
  std::optional<std::vector<Line>> lines = read_matrix(source);
  // One line of two numbers is a constant map.
  functions_have_names_ =
      !lines || (count == 2 && lines->size() == 1 && lines->front().numbers.size() == 2);
  if (!lines || functions_have_names_) {
    functions_ = formats::read_functions(source, variables_, count);
    return source.refuse_if_in_doubt();
  }
  if (count == 2 && lines->size() == 3 && is_last_line_of_an_affine_matrix(lines->back()))
    lines->pop_back();
  const std::size_t width = lines->empty() ? 0 : lines->front().numbers.size();
  const auto is_odd = [&](const Line& line) { return line.numbers.size() != width; };
  if (lines->size() != count || width < 2 || width > 3 || std::ranges::any_of(*lines, is_odd)) {
    source.fail(source.text(),
                count == 2
                    ? "a map is a matrix of two lines, [a b; d e], or [a b c; d e f] with its shift"
                    : "an objective is [a, b], or an expression such as 2x - y");
  }
  if (!first_bare_) first_bare_ = source.place(source.text());
  functions_.clear();
  for (const auto& [numbers, start] : *lines)
    functions_.push_back({{numbers[0], numbers[1]}, width == 2 ? Number{} : numbers[2]});
}

/// The closure of an empty set is empty, and weakening its rows gives more than that.
void OperandReader::refuse_empty_strict_sets() const {
  const auto refuse_if_empty = [&](const Rows& rows, const Rows& strict, const std::string& place) {
    if (!has_only_excluded_points(Polyhedron(rows), strict)) return;
    throw InputError(place +
                     ": no point meets the strict inequalities, so their closure is empty, while "
                     "with <= and >= they give a set that is not; write false, or <= and >=");
  };
  Rows all_strict;
  for (const StrictRows& one : strict_) {
    const Rows& rows = std::get<Rows>(operands_[one.operand]);
    Rows strict;
    for (const std::size_t i : one.indices) strict.push_back(rows[i]);
    refuse_if_empty(rows, strict, one.place);
    if (one.operand < first_result_)
      all_strict.insert(all_strict.end(), strict.begin(), strict.end());
  }
  if (strict_.empty() || !options_.is_for_an_intersection) return;
  Rows all;
  for (std::size_t i = 0; i < std::min(first_result_, operands_.size()); ++i)
    std::ranges::copy(build(operands_[i]).inequalities(), std::back_inserter(all));
  refuse_if_empty(all, all_strict, strict_.front().place);
}

void OperandReader::refuse_bare_coordinates() const {
  if (!first_bare_ || options_.names) return;
  const Names names = variables_.names();
  if (variables_.is_order_in_doubt()) {
    throw InputError(
        fmt::format("{0}: these coordinates have no names, and may be {1},{2} or {2},{1}; give the "
                    "order with --vars, or write --point {1}=1,{2}=2",
                    *first_bare_, names.x, names.y));
  }
  if (has_latitude_first_) {
    throw InputError(*first_bare_ +
                     ": these coordinates have no names, and may be lat,lon or lon,lat; give the "
                     "order with --vars, or write --point lat=1,lon=2");
  }
}

/// The user may have made the latitude the first axis.
void OperandReader::align_geography() {
  if (geographic_axis(variables_.names().x) != 1U) return;
  for (const std::size_t i : geographic_) {
    for (auto& [x, y] : std::get<Generators>(operands_[i]).points) std::swap(x, y);
  }
}

std::optional<Point> OperandReader::point_on_the_axes() const {
  if (!point_) return std::nullopt;
  const auto& [point, own] = *point_;
  if (!own) return point;
  const Names axes = variables_.names();
  const auto is_on = [&](const std::string& name, const std::string& axis, std::size_t place) {
    const std::optional<std::size_t> of_axis = geographic_axis(axis);
    return same_word(name, axis) || (of_axis ? geographic_axis(name) == of_axis
                                             : axes == Names{} && axis_named(name) == place);
  };
  if (is_on(own->x, axes.x, 0) && is_on(own->y, axes.y, 1)) return point;
  if (is_on(own->y, axes.x, 0) && is_on(own->x, axes.y, 1)) return Point{point.y, point.x};
  throw InputError(
      fmt::format("--point:1:1: the point has {} and {}, and the axes are {} and {}; use those, or "
                  "name the axes with --vars",
                  quoted_excerpt(own->x), quoted_excerpt(own->y), axes.x, axes.y));
}

OperandReader::Result OperandReader::finish() && {
  variables_.refuse_doubtful_names();
  refuse_bare_coordinates();
  align_geography();
  if (variables_.swapped()) {
    for (Linear& function : functions_) {
      if (functions_have_names_) std::swap(function.coefficients[0], function.coefficients[1]);
    }
    for (const std::size_t i : from_text_) {
      if (Rows* rows = std::get_if<Rows>(&operands_[i])) {
        for (Inequality& row : *rows) std::swap(row.a, row.b);
      }
    }
  }
  refuse_empty_strict_sets();

  return {std::move(operands_), std::move(functions_), variables_.names(),
          std::move(notes_),    std::move(last_),      point_on_the_axes()};
}

}  // namespace hull2d::formats
