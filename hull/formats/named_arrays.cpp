#include "formats/named_arrays.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/call_names.h"
#include "formats/variables.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

struct SystemNames {
  std::string_view matrix;
  std::string_view vector;
  bool has_equations = false;
};

constexpr auto systems = std::to_array<SystemNames>({{"a", "b"},
                                                     {"a_ub", "b_ub"},
                                                     {"aineq", "bineq"},
                                                     {"a_eq", "b_eq", true},
                                                     {"aeq", "beq", true},
                                                     {"normals", "offsets"}});

class NamedArrays {
 public:
  NamedArrays(const Node& group, const Source& source, CodeNumbers& numbers, Written& written)
      : source_(source), numbers_(numbers), written_(written) {
    for (const Node& item : group.items) {
      const bool is_a_setting = is_scalar(item) && !item.key.empty();  // Such as n = 3.
      if (item.has_numbers() && !is_a_setting) left_.push_back(&item);
    }
  }

  bool read() {
    bool has_read = read_coordinates();
    for (const SystemNames& names : systems) {
      if (!has_read || std::holds_alternative<Rows>(written_.set))
        has_read = read_system(names) || has_read;
    }
    if (!has_read || left_.empty()) return has_read;
    const Node& other = *left_.front();
    source_.fail(other.key.empty() ? other.text : other.key,
                 "these numbers stand beside x and y, or beside A and b, and may change the set; "
                 "remove them");
  }

 private:
  template <class Predicate>
  [[nodiscard]] const Node* find(const Predicate& has_the_key) const {
    const auto found = std::ranges::find_if(left_, has_the_key, &Node::key);
    return found == left_.end() ? nullptr : *found;
  }

  void expect_one_length(const Node& first, std::size_t count, const Node& second,
                         std::size_t other) {
    if (count != other) {
      source_.fail(second.key, fmt::format("{} has {} entries, and {} has {}; they need as many",
                                           quoted_excerpt(first.key), count,
                                           quoted_excerpt(second.key), other));
    }
    source_.check_rows(second.key, count);
    std::erase_if(left_, [&](const Node* node) { return node == &first || node == &second; });
  }

  bool read_coordinates() {
    const Node* const x = find([](std::string_view key) { return axis_named(key) == 0U; });
    const Node* const y = find([](std::string_view key) { return axis_named(key) == 1U; });
    const auto of_x = x != nullptr ? numbers_.vector(*x) : std::nullopt;
    const auto of_y = y != nullptr ? numbers_.vector(*y) : std::nullopt;
    if (!of_x || !of_y) {
      if (of_x || of_y)
        source_.fail((of_x ? x : y)->key,
                     "these may be the values of one axis, its range, or one point; give x and y "
                     "as two lists, or write 0 <= x <= 6, or point 0 6");
      return false;
    }
    expect_one_length(*x, of_x->size(), *y, of_y->size());
    const auto is_a_range = [](const std::vector<Number>& ends) {
      return ends.size() == 2 && ends[0].to_mpq() < ends[1].to_mpq();
    };
    if (is_a_range(*of_x) && is_a_range(*of_y))
      source_.doubt(x->key,
                    "these may be two points, or the range of each axis; write [[x1, y1], [x2, "
                    "y2]], or constraints such as 1 <= x <= 5");
    if (geographic_axis(x->key))
      written_.geography =
          x->key.data() < y->key.data() ? Geography::longitude_first : Geography::latitude_first;
    for (std::size_t i = 0; i < of_x->size(); ++i)
      written_.add(make_point((*of_x)[i], (*of_y)[i]), x->key);
    written_.outlines.may_be_one = true;
    return true;
  }

  bool read_system(const SystemNames& names) {
    const Node* const a =
        find([&](std::string_view key) { return plain_name(key) == names.matrix; });
    const Node* const b =
        find([&](std::string_view key) { return plain_name(key) == names.vector; });
    const auto normals = a != nullptr ? numbers_.matrix(*a) : std::nullopt;
    const auto constants = b != nullptr ? numbers_.vector(*b) : std::nullopt;
    // a = (0, 0) and b = (1, 2) are two points.
    if (!normals || !constants || (normals->size() == 1 && constants->size() == 2)) return false;
    expect_one_length(*a, normals->size(), *b, constants->size());
    for (std::size_t i = 0; i < constants->size(); ++i) {
      const auto& [normal, start] = (*normals)[i];
      if (normal.size() != 2)
        source_.fail(
            start,
            fmt::format("this line of the matrix has {} numbers; sets are planar, so give two",
                        normal.size()));
      written_.add(make_row(normal[0], normal[1], (*constants)[i]), start);
      if (names.has_equations)
        written_.add(make_row(-normal[0], -normal[1], -(*constants)[i]), start);
    }
    return true;
  }

  const Source& source_;
  CodeNumbers& numbers_;
  Written& written_;
  std::vector<const Node*> left_;  ///< The arrays that have not been read.
};

}  // namespace

bool names_an_array(std::string_view key) {
  return axis_named(key) || std::ranges::count(systems, plain_name(key), &SystemNames::matrix) > 0;
}

bool read_named_arrays(const Node& group, const Source& source, CodeNumbers& numbers,
                       Written& written) {
  const auto is_named_array = [](const Node& item) { return !item.key.empty() && item.is_group(); };
  return std::ranges::any_of(group.items, is_named_array) &&
         NamedArrays(group, source, numbers, written).read();
}

}  // namespace hull2d::formats
