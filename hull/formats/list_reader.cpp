// Two numbers are a point if they stand in brackets, in a record of x and y, or in a call whose
// name says so. What that rule does not surely cover is refused.
#include "formats/list_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "formats/call_names.h"
#include "formats/named_arrays.h"
#include "formats/variables.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

/// Joins the Z or M of WKT to its geometry, and drops the sizes of `new double[3, 2] {…}`.
void tidy(Node& group) {
  std::vector<Node>& items = group.items;
  for (std::size_t i = 0; i + 1 < items.size(); ++i) {
    Node& next = items[i + 1];
    const std::string mark = lowered(next.text);
    const bool is_marked = !items[i].is_group() && is_wkt_word(items[i].text) &&
                           (mark == "z" || mark == "m" || mark == "zm");
    const bool has_sizes = items[i].is_group() && !items[i].text.empty() &&
                           items[i].text.end()[0] == '[' &&
                           role_of(items[i].text) == Role::number && next.is_group() &&
                           next.text.empty() && next.gap != Node::Gap::comma;
    if (!is_marked && !has_sizes) continue;
    if (is_marked) next.text = items[i].text;
    std::tie(next.gap, next.key) = std::pair(items[i].gap, items[i].key);
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(i));
  }
  std::ranges::for_each(items, tidy);
}

class ListReader {
 public:
  ListReader(const Source& source, std::optional<Convention> convention)
      : source_(source), document_(parse_code(source)), numbers_(source), convention_(convention) {}

  Written read() {
    tidy(document_);
    if (read_group(document_, {}) != Shape::named) doubt_several_arrays();
    if (width_ == 0 && !says_empty_)
      source_.fail(source_.end(),
                   "the list is blank; write true for the plane, or false for the empty set");
    if (width_ == 0) written_.generators();
    const auto is_an_outline = [](const Node& item) {
      return item.has_numbers() && names_an_outline(item.key);
    };
    if (written_.outlines.starts.empty() && std::ranges::any_of(document_.items, is_an_outline))
      written_.outlines.starts = {0};
    return std::move(written_);
  }

 private:
  enum class Shape : std::uint8_t {
    nothing,
    vector,  ///< One line of numbers in a container.
    point,   ///< One that a call or its keys show to be a point or a row.
    matrix,  ///< Vectors.
    mixed,
    named,  ///< Named arrays.
  };

  /// What the groups around one have said.
  struct Context {
    bool is_wkt = false;
    Role outline = Role::unknown;
    bool may_have_heights = false;
    bool declares_points = false;  ///< As in `Point a(0, 0), b(1, 2)`.
  };

  [[noreturn]] void refuse(std::string_view name, std::string_view why) const {
    source_.fail(name, fmt::format("{} {}; give the points or the rows themselves",
                                   quoted_excerpt(name), why));
  }

  void expect_width(std::size_t count, std::string_view start) {
    if (count > 3)
      source_.fail(start, "too many numbers on a line; sets are planar, so give x, y or a, b, c");
    if (count == 1 || (width_ != 0 && count != width_)) {
      source_.fail(start, fmt::format("this line has {} of the {} numbers that each needs", count,
                                      width_ == 0 ? "2 or 3" : std::to_string(width_)));
    }
    width_ = count;
    source_.check_rows(start, written_.places.size() + 1);
  }

  Shape read_group(const Node& group, Context context) {
    const Role role = role_of(group.text);
    for (const Node& item : group.items)
      look_at_word(item, &item == group.items.data() ? nullptr : &item - 1);
    if (!group.has_numbers()) {
      const bool has_variables =
          group.items.size() == 2 && plain_name(group.text).find("point") != std::string::npos;
      if (has_variables && !group.items[0].is_group())
        refuse(group.text, "holds names in the place of numbers");
      for (const Node& item : group.items) read_group(item, context);
      return Shape::nothing;
    }
    if (role == Role::changes)
      refuse(group.text, "is a call that is not read, since it need not mean points");
    context.is_wkt =
        context.is_wkt || (is_wkt_word(group.text) && !group.text.starts_with("Point"));
    context.may_have_heights =
        context.may_have_heights ||
        (is_wkt_word(group.text) && group.text.back() != to_lower(group.text.back()));
    if (role == Role::polygon || role == Role::curve) context.outline = role;
    if (role == Role::polygon && written_.places.empty()) written_.is_ring = true;
    if (read_half_plane(group, role)) return Shape::point;
    if (Written arrays; read_named_arrays(group, source_, numbers_, arrays)) {
      if (width_ != 0)
        source_.fail(group.text,
                     "named arrays stand beside other points or rows; make each an operand");
      written_ = std::move(arrays);
      width_ = SIZE_MAX;
      return Shape::named;
    }
    if (width_ == SIZE_MAX)
      source_.fail(group.text, "these numbers stand beside named arrays; make each an operand");

    const std::size_t first = written_.places.size();
    const bool has_scalars = std::ranges::any_of(group.items, is_scalar);
    const Shape shape =
        has_scalars ? read_scalars(group, role, context) : read_items(group, role, context);
    const bool is_one_outline =
        written_.outlines.starts.empty() || written_.outlines.starts.back() < first;
    if (context.outline != Role::unknown && written_.places.size() > first + 1 && is_one_outline) {
      written_.outlines.starts.push_back(first);
      written_.outlines.has_curves = written_.outlines.has_curves || context.outline == Role::curve;
    }
    return shape;
  }

  /// The few words that say something.
  void look_at_word(const Node& item, const Node* before) {
    const std::string word = lowered(item.text);
    const bool follows_wkt = before != nullptr && is_wkt_word(before->text);

    says_empty_ = says_empty_ || (follows_wkt && word == "empty");
    if (item.text.starts_with('.') && !item.is_number() && role_of(item.text) == Role::changes)
      refuse(item.text, "changes the numbers before it");
    if (before != nullptr && declares_no_point(*before, item))
      refuse(before->text, "is a type whose arguments need not be a point");
  }

  /// In `Size s(4, 3)` and `MatrixXd m(5, 2)`, the type tells, and not the variable.
  static bool declares_no_point(const Node& type, const Node& variable) {
    if (type.sort != Node::Sort::word || variable.gap != Node::Gap::space ||
        !variable.key.empty() || !std::ranges::any_of(variable.items, is_scalar))
      return false;
    const Role role = role_of(type.text);
    const bool takes_sizes = role == Role::container || plain_name(type.text).starts_with("matrix");
    return role == Role::changes || (takes_sizes && !is_a_block(variable));
  }

  /// A normal and an offset.
  bool read_half_plane(const Node& group, Role role) {
    if (group.items.size() != 2 || is_scalar(group.items[0]) == is_scalar(group.items[1]))
      return false;
    const bool is_normal_first = is_scalar(group.items[1]);
    const Node& normal = group.items[is_normal_first ? 0 : 1];
    const Node& offset = group.items[is_normal_first ? 1 : 0];
    const std::string key = plain_name(normal.key);
    const bool says_so =
        role == Role::half_plane || role == Role::hyperplane || key == "normal" || key == "a";
    const bool is_bare_pair =
        group.text.empty() && key.empty() && is_normal_first && offset.gap == Node::Gap::comma;
    const auto way = says_so || is_bare_pair ? numbers_.vector(normal) : std::nullopt;
    if (!way) return false;
    if (way->size() != 2)
      refuse(group.text.empty() ? normal.text : group.text, "has a normal that is not planar");
    if (!says_so)
      source_.doubt(group.text,
                    "a pair and a number may be a row, or a point with a weight or a radius; write "
                    "HalfSpace([a, b], c) for ax + by <= c");
    expect_width(3, group.text);
    const Number constant = numbers_.scalar(offset);
    written_.add(make_row((*way)[0], (*way)[1], constant), group.text);
    if (role == Role::hyperplane)
      written_.add(make_row(-(*way)[0], -(*way)[1], -constant), group.text);
    return true;
  }

  Shape read_scalars(const Node& group, Role role, const Context& context) {
    for (const Node& item : group.items) {
      if (is_scalar(item) || (!item.key.empty() && !item.has_numbers() && !axis_named(item.key)))
        continue;
      if (!group.text.empty() &&
          (item.has_numbers() ? item.text.empty() || role_of(item.text) == Role::container : true))
        refuse(group.text, "holds more than numbers, and is not read");
      if (!item.text.empty()) refuse(item.text, "stands where a number should");
      source_.fail(item.text,
                   "numbers stand beside a list, as a vector beside a matrix; give lines of two or "
                   "three numbers");
    }
    if (std::ranges::any_of(group.items,
                            [](const Node& item) { return !item.key.empty() && is_scalar(item); }))
      return read_record(group);
    std::vector<Line> lines = numbers_.lines(group, context.is_wkt);
    if (role == Role::unknown && !context.declares_points)
      refuse(group.text, "is a call whose name does not say that it is a point");
    const bool is_plain =
        role == Role::container || role == Role::number || role == Role::half_plane;
    const std::string name = plain_name(group.text);
    const bool is_latitude_first = name.find("latl") != std::string::npos;
    if (is_latitude_first) written_.geography = Geography::latitude_first;
    if (name.ends_with("lnglat") || name.ends_with("lonlat"))
      written_.geography = Geography::longitude_first;
    for (auto& [numbers, start] : lines) {
      if (context.may_have_heights && (numbers.size() == 3 || numbers.size() == 4)) {
        source_.note(start, std::string(height_is_dropped));
        numbers.resize(2);
      }
      if (is_latitude_first) std::ranges::reverse(numbers);
      if (numbers.size() == 3 && (context.is_wkt || !is_plain))
        source_.fail(start,
                     fmt::format("a third coordinate{}; sets are planar, so give two",
                                 group.text.empty() ? "" : " in " + quoted_excerpt(group.text)));
      if (!is_plain && !context.is_wkt && (numbers.size() != 2 || lines.size() > 1))
        refuse(group.text, "does not hold just two numbers");
      expect_width(numbers.size(), start);
      add_columns(written_, numbers, convention_, source_, start);
    }

    if (role == Role::container || role == Role::number || context.outline != Role::unknown)
      return lines.size() == 1 ? Shape::vector : Shape::matrix;
    return Shape::point;
  }

  Shape read_record(const Node& group) {
    std::array<std::vector<Number>, 2> values;
    for (const Node& item : group.items) {
      if (!is_scalar(item) || plain_name(item.key) == "id" || plain_name(item.key) == "index")
        continue;
      const std::optional<std::size_t> axis = axis_named(item.key);
      if (!axis && !item.key.empty())
        source_.fail(item.key, "unknown key " + quoted_excerpt(item.key) +
                                   "; a point in a list has just x and y");
      if (geographic_axis(item.key) && values[0].empty() && values[1].empty())
        written_.geography = axis == 0U ? Geography::longitude_first : Geography::latitude_first;
      values.at(axis.value_or(0)).push_back(numbers_.scalar(item));
    }
    if (values[0].size() != 1 || values[1].size() != 1)
      source_.fail(group.text, "a point in a list has just x and y");
    expect_width(2, group.text);
    written_.add(make_point(values[0][0], values[1][0]), group.text);

    return Shape::point;
  }

  Shape read_items(const Node& group, Role role, Context context) {
    const Node* lone = nullptr;
    bool has_a_list = false;
    std::array<std::size_t, static_cast<std::size_t>(Shape::named) + 1> counts{};
    const auto count = [&](Shape shape) -> std::size_t& {
      return counts.at(static_cast<std::size_t>(shape));
    };
    const auto is_bare = [](const Node& item) { return item.has_numbers() && item.text.empty(); };
    const bool holds_a_list = role != Role::unknown && role != Role::point;
    for (const Node& item : group.items) expect_a_plain_key(item, &group == &document_);
    if (!holds_a_list && std::ranges::count_if(group.items, is_bare) > 1 && !is_a_block(group))
      refuse(group.text,
             "takes several lists, such as a matrix and a vector, which need not be points");
    const auto is_unknown = [](const Node& item) {
      return item.has_numbers() && role_of(item.text) == Role::unknown;
    };
    if (role == Role::point && group.items.size() == 2 && !is_a_block(group) &&
        std::ranges::all_of(group.items, is_unknown))
      refuse(group.items[0].text, "stands where a coordinate may, and is no known number");
    for (const Node& item : group.items) {
      if (count(Shape::matrix) > 0 && !context.is_wkt) expect_no_vector(item);
      if (item.gap == Node::Gap::line) context.declares_points = false;
      const std::size_t before = written_.places.size();
      const Shape shape = item.is_group() ? read_group(item, context) : Shape::nothing;
      if (!item.is_group() && role_of(item.text) == Role::point) context.declares_points = true;
      if ((shape == Shape::point || shape == Shape::vector) && written_.places.size() == before + 1)
        lone = &item;
      has_a_list = has_a_list || written_.places.size() > before + 1;
      if (shape == Shape::matrix && count(Shape::vector) > 0 && !context.is_wkt)
        refuse_matrix_and_vector(item);
      ++count(shape);
    }
    if (lone != nullptr && has_a_list && width_ == 2 && !context.may_have_heights &&
        plain_name(group.text) != "geometrycollection")
      source_.doubt(lone->text,
                    "this point beside a list may be one more of its points, or its position; put "
                    "it into the list, or remove it");
    if (count(Shape::named) > 0) return Shape::named;
    if (count(Shape::point) + count(Shape::mixed) > 0) return Shape::mixed;
    if (count(Shape::matrix) > 0 || count(Shape::vector) > 1 || group.text.empty())
      return Shape::matrix;
    return role == Role::container || role == Role::number ? Shape::vector : Shape::point;
  }

  /// A variable may have any name, but a key in a call or a record says what its numbers are.
  void expect_a_plain_key(const Node& item, bool is_a_variable) const {
    const std::string key = plain_name(item.key);
    if (key == "inequalities" && !is_a_variable)
      source_.fail(item.key, R"(unknown key in a list; several operands are {"operands": [...]})");
    const bool changes =
        is_a_variable ? key == "rays" : role_of(key) == Role::changes && key != "t";
    if (changes && item.has_numbers()) refuse(item.key, "names numbers that are not read here");
  }

  /// Braces or square brackets after a name, as in Go's `[]Point{{0, 0}, {1, 2}}`, hold a list.
  static bool is_a_block(const Node& group) {
    return !trimmed({group.text.end(), group.items[0].text.begin()}).starts_with('(');
  }

  /// For what stands after a matrix.
  void expect_no_vector(const Node& item) {
    const auto is_an_entry = [](const Node& node) {
      return is_scalar(node) || (node.items.size() == 1 && is_scalar(node.items[0]));
    };
    if (std::ranges::all_of(unwrapped(item).items, is_an_entry) && numbers_.vector(item))
      refuse_matrix_and_vector(item);
  }

  [[noreturn]] void refuse_matrix_and_vector(const Node& item) const {
    source_.fail(item.text,
                 "a matrix and a vector are no list of points; for Ax <= b, name them: A = [...] "
                 "and b = [...]");
  }

  void doubt_several_arrays() {
    std::vector<const Node*> named;
    for (const Node& item : document_.items) {
      const Role role = role_of(item.text);
      if (!item.key.empty() && item.has_numbers() &&
          (role == Role::container || role == Role::number))
        named.push_back(&item);
    }
    const auto is_a_pair = [&](const Node* node) { return numbers_.vector(*node).has_value(); };
    const auto is_called_a_point = [](const Node* node) {
      return role_of(node->key) == Role::point;
    };
    if (named.size() < 2) return;
    if (std::ranges::none_of(named, is_a_pair)) {
      written_.outlines.has_several_lists = true;
      if (width_ == 2) return;
    }
    if (std::ranges::all_of(named, is_a_pair) &&
        (named.size() > 2 || std::ranges::all_of(named, is_called_a_point)))
      return;
    source_.doubt(named[1]->key,
                  fmt::format("{} and {} may be parts of one list, or coordinates, corners or "
                              "bounds; join them to one list, or name them x and y",
                              quoted_excerpt(named[0]->key), quoted_excerpt(named[1]->key)));
  }

  const Source& source_;
  Node document_;
  CodeNumbers numbers_;
  std::optional<Convention> convention_;
  Written written_{.outlines = {.may_be_one = true}};
  std::size_t width_ = 0;  ///< Of each line. After named arrays there is no room for one.
  bool says_empty_ = false;
};

}  // namespace

Written read_list(const Source& source, std::optional<Convention> convention) {
  Written written = ListReader(source, convention).read();
  // A multipoint says that it has no order.
  if (lowered(trimmed(source.text()).substr(0, 10)) == "multipoint")
    written.outlines.may_be_one = false;
  return written;
}

std::optional<std::vector<Line>> read_matrix(const Source& source) {
  if (!looks_like_code(source.text())) return std::nullopt;
  try {
    return CodeNumbers(source).matrix(parse_code(source));
  } catch (const InputError&) {
    return std::nullopt;  // It may be an expression.
  }
}

}  // namespace hull2d::formats
