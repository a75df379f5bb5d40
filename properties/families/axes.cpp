#include "families/axes.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace hullcheck {
namespace {

using Values = std::vector<AxisValue>;

constexpr Kinds no_kind = 0;
constexpr Kinds not_empty = ~among(Kind::empty);
constexpr Kinds with_a_row = ~among(Kind::plane);
constexpr Kinds with_a_boundary = not_empty & with_a_row;
constexpr Kinds with_two_points = not_empty & ~among(Kind::point);
constexpr Kinds with_an_edge = with_a_boundary & with_two_points;
constexpr Kinds with_a_vertex = with_a_boundary & ~among(Kind::half_plane, Kind::strip, Kind::line);
constexpr Kinds with_a_ray = with_two_points & ~among(Kind::segment, Kind::polygon);
constexpr Kinds flat = among(Kind::empty, Kind::point, Kind::segment, Kind::ray, Kind::line);

Values kinds() {
  Values all;
  for (const KindFacts& facts : all_kinds)
    all.push_back(
        {.key = facts.kind, .name = oracle::name(facts.kind), .kinds = among(facts.kind)});
  return all;
}

Values outlines() {
  using enum Outline;
  return {{.key = parabola, .name = "parabola", .kinds = large_kinds},
          {.key = circle, .name = "circle", .kinds = large_kinds},
          {.key = random, .name = "random", .kinds = large_kinds},
          {.key = fixed, .name = "fixed", .kinds = large_kinds}};
}

/// Large sizes are rare, since they take long.
Values sizes() {
  using enum Size;
  return {{.key = minimal, .name = "minimal", .weight = 8600},
          {.key = over_8, .name = "over-8", .weight = 700, .from_size = 5, .least = 9},
          {.key = over_16, .name = "over-16", .weight = 350, .from_size = 10, .least = 17},
          {.key = over_32, .name = "over-32", .weight = 200, .from_size = 20, .least = 33},
          {.key = over_64, .name = "over-64", .weight = 130, .from_size = 30, .least = 65},
          {.key = over_256, .name = "over-256", .weight = 20, .from_size = 60, .least = 257},
          {.key = over_1024, .name = "over-1024", .weight = 6, .from_size = 90, .least = 1025}};
}

// clang-format off
Values multiplicities() {
  using enum Multiplicity;
  return {
      {.key = mixed, .weight = 24},
      {.key = one_vertex, .name = "one-vertex", .from_size = 5, .kinds = with_a_vertex, .as_points = not_empty},
      {.key = parallel, .name = "parallel", .from_size = 5, .kinds = with_a_row, .as_points = ~flat},
      {.key = collinear, .name = "collinear", .from_size = 5, .kinds = with_a_row, .as_points = with_two_points},
      {.key = late, .name = "late", .weight = 2, .from_size = 5, .kinds = flat, .as_points = ~flat}};
}

/// A number has the first width that holds it.
Values widths() {
  using enum Width;
  constexpr std::size_t endless = std::numeric_limits<std::size_t>::max();
  return {
      {.key = narrow, .name = "narrow", .weight = 60, .least = 0, .most = 29,
       .usual_bits = {8, 15, 16, 20, 20, 21, 21, 22, 26, 27, 28}},
      {.key = near_31, .name = "near-31", .weight = 8, .from_size = 2, .least = 30, .most = 33,
       .usual_bits = {30, 31, 31, 32, 32, 33}},
      {.key = near_53, .name = "near-53", .weight = 6, .from_size = 2, .least = 52, .most = 54,
       .usual_bits = {52, 53, 53, 54}},
      {.key = near_63, .name = "near-63", .weight = 8, .from_size = 2, .least = 62, .most = 65,
       .usual_bits = {62, 62, 63, 63, 64, 65}},
      {.key = near_127, .name = "near-127", .weight = 4, .from_size = 4, .least = 126, .most = 129,
       .usual_bits = {126, 127, 128, 129}},
      {.key = between, .name = "between", .weight = 9, .from_size = 4, .least = 34, .most = range_of_doubles,
       .usual_bits = {41, 41, 42, 42, 43, 48, 60, 80, 106, 160, 256, 340, 520, 1000, 1024}},
      {.key = beyond_double, .name = "beyond-double", .from_size = 8, .least = range_of_doubles + 1, .most = endless,
       .usual_bits = {1026, 1027, 1060, 1075, 1088, 1100, 1150, 1200, 1280, 1325}},
      {.key = edge, .name = "edge", .from_size = 8, .least = 2}};
}

Values scales() {
  using enum Scale;
  return {
      {.key = ordinary, .weight = 40},
      {.key = far, .name = "far", .weight = 5, .kinds = with_a_boundary, .least = scale_bits + 1},
      {.key = tiny, .name = "tiny", .weight = 3, .kinds = with_a_boundary, .least = scale_bits + 1},
      {.key = uneven, .name = "uneven", .from_size = 8, .kinds = with_a_row, .as_points = not_empty,
       .least = range_of_doubles + 1}};
}

Values orders() {
  using enum Order;
  return {
      {.key = shuffled, .name = "shuffled", .weight = 5, .kinds = with_a_row, .as_points = with_two_points},
      {.key = sorted, .name = "sorted", .kinds = with_a_row, .as_points = with_two_points},
      {.key = reversed, .name = "reversed", .kinds = with_a_row, .as_points = with_two_points},
      {.key = nearly_sorted, .name = "nearly-sorted", .kinds = with_a_row, .as_points = with_two_points}};
}

Values spellings() {
  using enum Spelling;
  return {
      {.key = plain, .weight = 2},
      {.key = scaled, .name = "scaled", .kinds = with_a_row, .as_points = no_kind},
      {.key = repeated, .name = "repeated", .as_points = not_empty},
      {.key = trivial, .name = "trivial", .as_points = no_kind},
      {.key = slanted, .name = "slanted", .weight = 4, .kinds = flat & ~among(Kind::line), .as_points = no_kind}};
}

Values positions() {
  using enum Position;
  return {
      {.key = equal, .name = "equal"},
      {.key = nested, .name = "nested", .kinds = not_empty},
      {.key = touching, .name = "touching", .kinds = with_a_boundary},
      {.key = shared_vertex, .name = "shared-vertex", .kinds = with_a_vertex},
      {.key = shared_edge, .name = "shared-edge", .kinds = with_an_edge},
      {.key = shared_line, .name = "shared-line", .kinds = with_an_edge},
      {.key = collinear, .name = "collinear", .kinds = with_a_vertex & with_an_edge},
      {.key = parallel, .name = "parallel", .kinds = with_an_edge},
      {.key = opposite, .name = "opposite", .kinds = with_a_ray},
      {.key = facing, .name = "facing", .kinds = with_an_edge},
      {.key = apart, .name = "apart", .kinds = with_a_boundary},
      {.key = crossing, .name = "crossing", .kinds = large_kinds},
      {.key = tiny_beside, .name = "tiny-beside", .kinds = large_kinds | among(Kind::segment), .least = scale_bits + 1},
      {.key = independent, .weight = 2}};
}
// clang-format on

/// Either operand can have these, so they ask nothing of the other.
Values products() {
  using enum Products;
  return {{.key = any, .weight = 14},
          {.key = unit, .name = "unit", .weight = 2, .from_size = 2, .least = 27},
          {.key = vanishing, .name = "vanishing", .from_size = 2, .least = 33}};
}

struct TraitTable {
  TraitTable() {
    for (const AxisDescription& axis : all_axes()) {
      first_of_axis.push_back(all.size());
      std::ranges::copy(traits_on(axis.axis), std::back_inserter(all));
    }
    if (all.size() != trait_count) throw std::logic_error("trait_count is out of date");
  }

  std::vector<Trait> all;
  std::vector<std::size_t> first_of_axis;
};

const TraitTable& trait_table() {
  static const TraitTable table;
  return table;
}

}  // namespace

const std::vector<AxisDescription>& all_axes() {
  static const std::vector<AxisDescription> axes{
      {Axis::kind, "kind", kinds()},
      {Axis::outline, "outline", outlines()},
      {Axis::size, "size", sizes()},
      {Axis::written, "written", sizes()},
      {Axis::multiplicity, "multiplicity", multiplicities()},
      {Axis::normals, "normals", widths()},
      {Axis::constants, "constants", widths()},
      {Axis::scale, "scale", scales()},
      {Axis::order, "order", orders()},
      {Axis::spelling, "spelling", spellings()},
      {Axis::position, "position", positions()},
      {Axis::products, "products", products()}};
  return axes;
}

const AxisDescription& described(Axis axis) {
  return *std::ranges::find(all_axes(), axis, &AxisDescription::axis);
}

const AxisValue& described(Axis axis, AxisValue::Key value) {
  return *std::ranges::find(described(axis).values, value.number,
                            [](const AxisValue& one) { return one.key.number; });
}

Size size_of_count(std::size_t count) {
  Size size = Size::minimal;
  for (const AxisValue& value : described(Axis::size).values) {
    if (count >= value.least) size = static_cast<Size>(value.key.number);
  }
  return size;
}

Width width_of_bits(std::size_t bits) {
  const auto holds_it = [&](const AxisValue& one) { return one.least <= bits && bits <= one.most; };
  return static_cast<Width>(
      std::ranges::find_if(described(Axis::normals).values, holds_it)->key.number);
}

std::vector<Trait> traits_on(Axis axis) {
  std::vector<Trait> traits;
  for (const AxisValue& value : described(axis).values) {
    if (!value.name.empty()) traits.push_back({axis, value.key.number});
  }
  std::ranges::sort(traits, {}, &Trait::value);
  return traits;
}

Trait Trait::at(std::size_t index) { return trait_table().all.at(index); }

// The ordinary value is the last of each enumeration, so the traits have no gaps.
std::size_t Trait::index() const {
  return trait_table().first_of_axis.at(static_cast<std::size_t>(axis)) + value;
}

std::string Trait::name() const {
  return std::string(described(axis).name) + '=' + std::string(described(axis, value).name);
}

}  // namespace hullcheck
