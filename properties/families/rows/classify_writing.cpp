// The traits of how an operand is written.
#include "rows/seen.h"

namespace hullcheck {
namespace {

constexpr std::size_t many = 6;

/// The most items in a row of which each `follows` the one before.
template <class Item, class Follows>
std::size_t longest_run(const std::vector<Item>& items, const Follows& follows) {
  std::size_t longest = 0;
  for (std::size_t i = 0, run = 0; i < items.size(); ++i) {
    run = i > 0 && follows(items[i - 1], items[i]) ? run + 1 : 1;
    longest = std::max(longest, run);
  }
  return longest;
}

template <class Item, class Less>
void note_order(Traits& traits, const std::vector<Item>& items, const Less& less) {
  std::size_t ups = 0;
  std::size_t downs = 0;
  for (std::size_t i = 1; i < items.size(); ++i) {
    ups += less(items[i - 1], items[i]) ? 1U : 0U;
    downs += less(items[i], items[i - 1]) ? 1U : 0U;
  }
  if (ups + downs < 2) return;
  note(traits, Axis::order,
       downs == 0               ? Order::sorted
       : ups == 0               ? Order::reversed
       : downs == 1 && ups >= 3 ? Order::nearly_sorted
                                : Order::shuffled);
}

/// Sorts `items`, drops the repeats, and returns how often the most frequent one came.
template <class Item, class Less>
std::size_t make_distinct(std::vector<Item>& items, const Less& less) {
  std::ranges::sort(items, less);
  const std::size_t most = longest_run(items, std::equal_to<>());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return most;
}

template <class Item>
std::vector<Item> first_two_thirds(const std::vector<Item>& items) {
  return {items.begin(), items.begin() + std::ssize(items) * 2 / 3};
}

bool is_uneven(const Row& row) {
  const std::size_t most = std::max({bits_in(row.a), bits_in(row.b), bits_in(row.c)});
  const auto is_dwarfed = [&](const mpz_class& value) {
    return value != 0 && bits_in(value) + range_of_doubles < most;
  };
  return is_dwarfed(row.a) || is_dwarfed(row.b) || is_dwarfed(row.c);
}

/// Whether many of these distinct, sorted rows go through one point.
bool has_crowded_vertex(const Rows& rows) {
  // Neighbours meet in (x/w, y/w). The same point comes again and again where rows crowd.
  std::vector<oracle::Homogeneous> meetings;
  for (std::size_t i = 0; rows.size() >= many && i < rows.size(); ++i) {
    const Row& r = rows[i];
    const Row& s = rows[(i + 1) % rows.size()];
    meetings.push_back({r.c * s.b - s.c * r.b, r.a * s.c - s.a * r.c, r.a * s.b - s.a * r.b});
  }
  return longest_run(meetings, [](const auto& p, const auto& q) {
           return p.w > 0 && q.w > 0 && p.x * q.w == q.x * p.w && p.y * q.w == q.y * p.w;
         }) >= many - 1;
}

void note_writing(Traits& traits, const Rows& written, const SeenOperand& operand) {
  Rows rows;
  for (const Row& row : written) {
    note(traits, Axis::spelling, Spelling::trivial, is_trivial(row));
    note(traits, Axis::scale, Scale::uneven, is_uneven(row));
    if (is_trivial(row)) continue;
    rows.push_back(lowest_terms(row));
    note(traits, Axis::spelling, Spelling::scaled, rows.back() != row);
  }
  note_order(traits, rows, row_less);
  const std::size_t repeats = make_distinct(rows, row_less);
  note(traits, Axis::spelling, Spelling::repeated,
       repeats > 1 || std::adjacent_find(written.begin(), written.end()) != written.end());
  const oracle::Set& set = operand.set;
  const auto is_missing = [&](const Row& row) {
    return std::ranges::count(is_trivial(row) ? written : rows, row) == 0;
  };
  note(traits, Axis::spelling, Spelling::slanted,
       set.dimension() < 2 && std::ranges::any_of(set.rows(), is_missing));
  if (size_of_count(written.size()) == Size::minimal) return;
  const auto are_parallel = [](const Row& r, const Row& s) {
    return !oracle::direction_less(r, s);
  };
  note(traits, Axis::multiplicity, Multiplicity::collinear, repeats >= many);
  note(traits, Axis::multiplicity, Multiplicity::parallel, longest_run(rows, are_parallel) >= many);
  note(traits, Axis::multiplicity, Multiplicity::one_vertex,
       !operand.vertices.empty() && has_crowded_vertex(rows));
  note(traits, Axis::multiplicity, Multiplicity::late,
       set.dimension() < 2 && oracle::Set(first_two_thirds(written)).dimension() == 2);
}

bool is_uneven(const Points& points) {
  std::vector<mpq_class> magnitudes;
  for (const auto& [x, y] : points) magnitudes.insert(magnitudes.end(), {abs(x), abs(y)});
  std::erase(magnitudes, 0);
  if (magnitudes.empty()) return false;
  const auto [least, most] = std::ranges::minmax_element(magnitudes);
  return (*least << range_of_doubles) < *most;
}

/// Whether many of these distinct, sorted points are on the line of two that are no vertices.
bool has_crowded_line(const Points& points, Points vertices) {
  std::ranges::sort(vertices, point_less);
  Points spare;
  std::ranges::set_difference(points, vertices, std::back_inserter(spare), point_less);
  if (spare.size() < 2) return false;
  const Point& p = spare[spare.size() / 2 - 1];
  const Point& q = spare[spare.size() / 2];
  const auto is_on_line = [&](const Point& r) {
    return (q.x - p.x) * (r.y - p.y) == (q.y - p.y) * (r.x - p.x);
  };
  return static_cast<std::size_t>(std::ranges::count_if(points, is_on_line)) >= many;
}

void note_writing(Traits& traits, const Generators& written, const SeenOperand& operand) {
  Points points = written.points;
  note_order(traits, points, point_less);
  const std::size_t repeats = make_distinct(points, point_less);
  note(traits, Axis::spelling, Spelling::repeated, repeats > 1);
  note(traits, Axis::scale, Scale::uneven, is_uneven(points));
  if (size_of_count(written.points.size()) == Size::minimal) return;
  const auto are_tied = [](const Point& p, const Point& q) { return p.x == q.x; };
  note(traits, Axis::multiplicity, Multiplicity::one_vertex, repeats >= many);
  note(traits, Axis::multiplicity, Multiplicity::parallel, longest_run(points, are_tied) >= many);
  note(traits, Axis::multiplicity, Multiplicity::collinear,
       has_crowded_line(points, operand.vertices));
  note(traits, Axis::multiplicity, Multiplicity::late,
       operand.set.dimension() == 2 &&
           oracle::Set(Generators{first_two_thirds(written.points), {}}).dimension() < 2);
}

}  // namespace

Traits writing_traits(const SeenOperand& operand, const Promise& promise) {
  Traits traits;
  note(traits, Axis::written, size_of_count(written_size(operand.written)));
  const Widths widths = widths_of(operand.written);
  note(traits, Axis::normals, width_of_bits(widths.normals));
  note(traits, Axis::constants, width_of_bits(widths.constants));
  if (const std::optional<Widths> most = width_limits(promise)) {
    note(traits, Axis::normals, Width::edge, widths.normals == most->normals);
    note(traits, Axis::constants, Width::edge, widths.constants == most->constants);
  }
  std::visit([&](const auto& written) { note_writing(traits, written, operand); }, operand.written);
  return traits;
}

}  // namespace hullcheck
