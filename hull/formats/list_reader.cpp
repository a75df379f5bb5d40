// A call, a record or a line in brackets that holds just two numbers is a point, whatever stands
// around it. What that rule does not surely cover is refused.
#include "formats/list_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "formats/call_names.h"
#include "formats/named_arrays.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

class ListReader {
 public:
  ListReader(const Source& source, std::optional<Convention> convention)
      : source_(source), document_(parse_code(source)), numbers_(source), convention_(convention) {}

  Written read() {
    note_several_arrays(read_group(document_, {}) == Shape::named);
    if (width_ == 0 && !says_empty_)
      source_.fail(source_.end(),
                   "the list is blank; write true for the plane, or false for the empty set");
    if (width_ == 0) written_.generators();
    if (maker_ && has_other_points_)
      refuse(*maker_, "is no known point, and other points are written otherwise");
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
    if (follows_wkt && (word == "z" || word == "m" || word == "zm"))
      source_.fail(item.text, "a third coordinate; sets are planar, so give two");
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
      source_.note(group.text,
                   "a pair and a number are read as a row, ax + by <= c; write HalfSpace([a, b], "
                   "c) to say so");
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
      return read_record(group, role);
    const std::vector<Line> lines = numbers_.lines(group, context.is_wkt);
    const bool is_plain =
        role == Role::container || role == Role::number || role == Role::half_plane;
    for (const auto& [numbers, start] : lines) {
      if (numbers.size() == 3 && (context.is_wkt || !is_plain))
        source_.fail(start,
                     fmt::format("a third coordinate{}; sets are planar, so give two",
                                 group.text.empty() ? "" : " in " + quoted_excerpt(group.text)));
      if (!is_plain && !context.is_wkt && (numbers.size() != 2 || lines.size() > 1))
        refuse(group.text, "does not hold just two numbers");
      expect_width(numbers.size(), start);
      add_columns(written_, numbers, convention_, source_, start);
    }
    if (plain_name(group.text).starts_with("latl"))
      source_.note(group.text,
                   "the first number is read as x, though it is a latitude; name the two lat and "
                   "lon to have the longitude as x");
    note_maker(group, role);
    if (role == Role::container || role == Role::number || context.outline != Role::unknown)
      return lines.size() == 1 ? Shape::vector : Shape::matrix;
    return Shape::point;
  }

  Shape read_record(const Node& group, Role role) {
    std::array<std::vector<Number>, 2> values;
    for (const Node& item : group.items) {
      if (!is_scalar(item) || plain_name(item.key) == "id" || plain_name(item.key) == "index")
        continue;
      const std::optional<std::size_t> axis = axis_named(item.key);
      if (!axis && !item.key.empty())
        source_.fail(item.key, "unknown key " + quoted_excerpt(item.key) +
                                   "; a point in a list has just x and y");
      values.at(axis.value_or(0)).push_back(numbers_.scalar(item));
    }
    if (values[0].size() != 1 || values[1].size() != 1)
      source_.fail(group.text, "a point in a list has just x and y");
    expect_width(2, group.text);
    written_.add(make_point(values[0][0], values[1][0]), group.text);
    note_maker(group, role == Role::unknown ? Role::point : role);
    return Shape::point;
  }

  /// A call of an unknown name is a point only if all points are written with it.
  void note_maker(const Node& group, Role role) {
    if (role == Role::unknown && !maker_) maker_ = group.text;
    has_other_points_ = has_other_points_ || role != Role::unknown ||
                        plain_name(group.text) != plain_name(maker_.value_or(""));
  }

  Shape read_items(const Node& group, Role role, const Context& context) {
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
      if (&item != group.items.data() && !item.text.empty() &&
          count(Shape::matrix) + count(Shape::vector) > 0)
        expect_no_vector_beside(item, count(Shape::matrix) > 0, context);
      if (item.text.empty() && count(Shape::matrix) > 0)
        expect_no_vector_beside(item, true, context);
      const Shape shape = item.is_group() ? read_group(item, context) : Shape::nothing;
      if (shape == Shape::matrix && count(Shape::vector) > 0 && !context.is_wkt)
        refuse_matrix_and_vector(item);
      ++count(shape);
    }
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

  void expect_no_vector_beside(const Node& item, bool has_a_matrix, const Context& context) {
    const auto is_an_entry = [](const Node& node) {
      return is_scalar(node) || (node.items.size() == 1 && is_scalar(node.items[0]));
    };
    if (has_a_matrix && !context.is_wkt &&
        std::ranges::all_of(unwrapped(item).items, is_an_entry) && numbers_.vector(item))
      refuse_matrix_and_vector(item);
  }

  [[noreturn]] void refuse_matrix_and_vector(const Node& item) const {
    source_.fail(item.text,
                 "a matrix and a vector are no list of points; for Ax <= b, name them: A = [...] "
                 "and b = [...]");
  }

  void note_several_arrays(bool are_read_by_name) {
    std::vector<const Node*> named;
    for (const Node& item : document_.items) {
      const Role role = role_of(item.text);
      if (!item.key.empty() && item.has_numbers() &&
          (role == Role::container || role == Role::number))
        named.push_back(&item);
    }
    const auto is_a_pair = [&](const Node* node) { return numbers_.vector(*node).has_value(); };
    if (are_read_by_name || named.size() < 2 ||
        (named.size() > 2 && std::ranges::all_of(named, is_a_pair)))
      return;
    source_.note(
        named[1]->key,
        fmt::format("{} and {} are read as parts of one list; name them x and y if they are its "
                    "coordinates, or make each an operand",
                    quoted_excerpt(named[0]->key), quoted_excerpt(named[1]->key)));
  }

  const Source& source_;
  Node document_;
  CodeNumbers numbers_;
  std::optional<Convention> convention_;
  Written written_{.outlines = {.may_be_one = true}};
  std::size_t width_ = 0;  ///< Of each line. After named arrays there is no room for one.
  bool says_empty_ = false;
  std::optional<std::string_view> maker_;
  bool has_other_points_ = false;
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
