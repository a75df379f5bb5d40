#include "laws/seeds.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <deque>

#include "laws/convert.h"
#include "laws/properties.h"
#include "laws/steps.h"
#include "model/floating.h"
#include "operations/statements.h"
#include "rows/blind.h"
#include "rows/maps.h"
#include "rows/spelling.h"

namespace hullcheck {
namespace {

using oracle::Set;

/// The steps of one property. Each draws from the seed anew.
class Draws {
 public:
  Draws(const Truth& truth, std::uint64_t seed, const Rounder& round)
      : truth_(truth), seed_(seed), round_(round), random_(seed) {}

  Steps steps;

  void third_operand() { give(grid_hulls(random_)[0]); }
  void empty_set() { give(minimal_spelling(Set(Generators{}), random_)); }
  void padded_hull() { give(padded_generators(truth_.result, random_)); }

  /// A row through a corner of A, if it has one, cuts off a part of it.
  void cut() {
    const Points corners = a().set.generators().points;
    const Point at = corners.empty() ? Point{} : random_.pick(corners);
    const Ray normal{random_.between(-2, 2), random_.between(-2, 2)};
    give(Rows{row_through(at, normal.x, normal.y)});
  }

  void invertible_map() {
    constexpr std::size_t symmetry_one_in = 3;
    constexpr std::size_t bits = 3;
    steps.push_back({.operation = law::given,
                     .argument = random_.one_in(symmetry_one_in) ? random_symmetry(random_)
                                                                 : random_affine(random_, bits)});
  }

  void spellings() {
    const Rows minimal = minimal_spelling(a().set, random_);
    for (const Rows& rows : {minimal, padded(minimal, random_), a().set.rows()}) give(rows);
  }

  void three_doubles() {
    constexpr double ten = 10;
    const auto number = [&] {
      const auto any = std::bit_cast<double>(random_.word());
      return std::isfinite(any) && random_.one_in(2) ? any : random_.between(-2, 2) / ten;
    };
    steps.push_back(
        {.operation = law::given, .argument = PlainNumbers{number(), number(), number()}});
  }

  /// Powers of two change no turn, and lead to overflows and underflows.
  void points_in_doubles() {
    Points points = points_of(truth_.request.operands, random_.one_in(2));
    const unsigned up = random_.pick({0U, 0U, 0U, 0U, 480U, 960U});
    const mpq_class scale = (mpq_class(1) << up) >> random_.pick({0U, 0U, 0U, 0U, 560U, 1070U});
    for (Point& point : points) point = {point.x * scale, point.y * scale};
    Description set = Generators{points, {}};
    cut_to(Numbers::doubles, set);
    give(set);
  }

  void memberships() { add_points(a(), truth_.result); }
  void map_forward() { add_map(law::image, a()); }
  void map_backward() { add_map(law::preimage, a()); }
  void widening() { add_widening(a(), {truth_.operands.size() - 1, truth_.operands.back()}); }

  void objectives() {
    add_objectives(a());
    add_objectives(hull());
  }

  void integer_hulls() { add_integer_hull(random_.one_in(2) ? a() : hull()); }
  void composition() { add_composition(a(), {truth_.operands.size() - 1, truth_.operands.back()}); }

  void roundings() {
    add_rounding(a());
    add_rounding(hull());
  }

  /// To any number of rows, or to about as many as the set has.
  void simplifications() {
    constexpr std::size_t few = 6;
    for (const std::string_view operation : {law::simplify_outward, law::simplify_inward}) {
      const Value of = random_.one_in(4) ? a() : hull();
      const std::size_t count = of.set.rows().size();
      const std::size_t most = random_.pick({random_.below(few), random_.below(count + 2),
                                             count + 1 - random_.below(std::min(count, 2UL) + 1)});
      steps.push_back({.operation = operation, .of = {of.number}, .argument = MostRows{most}});
    }
  }

  /// One byte of the seed for each step, so that a fuzzer can change one step and keep the rest.
  void chain() {
    constexpr unsigned byte_bits = 8;
    for (std::size_t i = 0; i < truth_.operands.size(); ++i) keep(i, truth_.operands[i]);
    for (unsigned byte = 0; byte < sizeof(seed_); ++byte)
      add_link(static_cast<std::uint8_t>(seed_ >> (byte * byte_bits)));
    add_analysis();
    keep_last(chain_.back(), chain_[partner_]);
    add_analysis();
    if (random_.one_in(2)) add_composition(chain_.back(), chain_[partner_]);
    if (random_.one_in(4)) add_integer_hull(chain_.back());
  }

 private:
  struct Value {
    std::size_t number;
    const Set& set;
  };

  [[nodiscard]] Value a() const { return {0, truth_.operands.front()}; }
  [[nodiscard]] Value hull() const { return {truth_.operands.size(), truth_.result}; }
  [[nodiscard]] std::size_t last_number() const { return hull().number + steps.size(); }

  void give(Description set) {
    steps.push_back({.operation = law::given, .argument = std::move(set)});
  }

  /// Corners of `near`, points between them, and points a hair away from either.
  void add_points(Value of, const Set& near) {
    Points corners = near.generators().points;
    corners.push_back({0, 0});
    const mpq_class hair(1, mpz_class(1) << random_.pick({0U, 70U, 300U}));
    for (const bool is_moved : {false, true}) {
      for (const bool is_between : {false, true}) {
        const Point& p = random_.pick(corners);
        const Point& q = is_between ? random_.pick(corners) : p;
        Point at{(p.x + q.x) / 2, (p.y + q.y) / 2};
        if (is_moved)
          at = {at.x + hair * random_.between(-1, 1), at.y + hair * random_.between(-1, 1)};
        steps.push_back({.operation = law::contains, .of = {of.number}, .argument = at});
      }
    }
  }

  /// Any small one, one level with an edge, its opposite, and one that is nearly level.
  void add_objectives(Value of) {
    constexpr int nearly = 1000;
    const Row edge = of.set.rows().empty() ? Row{} : random_.pick(of.set.rows());
    const Row small{random_.between(-2, 2), random_.between(-2, 2), 0};
    for (const Row& row : {small, edge, opposite(edge), combination(nearly, edge, 1, small)}) {
      steps.push_back(
          {.operation = law::maximize, .of = {of.number}, .argument = Ray{row.a, row.b}});
    }
  }

  /// Some maps are as wide as the set, so that both come to a limit together.
  void add_map(std::string_view operation, Value of) {
    constexpr std::size_t widest = 70;
    constexpr std::size_t singular_one_in = 3;
    const std::size_t width = std::clamp<std::size_t>(bit_width(of.set.rows()), 1, widest);
    Affine map = random_affine(
        random_, random_.pick<std::size_t>({1, 2, 2, 14, 15, 30, widest, width, width}));
    if (random_.one_in(singular_one_in)) {
      const std::array factors{random_.between(-1, 2), random_.between(-1, 1)};
      map.yx = map.xx * factors[0];
      map.yy = map.xy * factors[0];
      map.xx *= factors[1];
      map.xy *= factors[1];
    }
    steps.push_back({.operation = operation, .of = {of.number}, .argument = map});
  }

  void add_widening(Value previous, Value next) {
    const Set joined = Set::hull(std::array{previous.set, next.set});
    Rows thresholds;
    while (random_.one_in(2)) {
      const bool is_own = !joined.rows().empty() && random_.one_in(2);
      thresholds.push_back(is_own ? random_.pick(joined.rows())
                                  : Row{random_.between(-1, 1), random_.between(-1, 1), 0});
      thresholds.back().c += random_.between(-1, 2);
    }
    steps.push_back({law::widen, {previous.number, next.number}, Description(thresholds)});
  }

  void add_integer_hull(Value of) {
    if (has_few_lattice_vertices({of.set.rows()}))
      steps.push_back({law::integer_hull, {of.number}});
  }

  /// The oracle tries each pair of rows.
  void add_composition(Value p, Value q) {
    constexpr std::size_t heaviest = 40;
    if (weight({p.set.rows(), q.set.rows()}) <= heaviest)
      steps.push_back({law::compose, {p.number, q.number}});
  }

  /// To any width, or to just under that of the set.
  void add_rounding(Value of) {
    constexpr std::size_t near = 4;
    const std::size_t width = bit_width(of.set.rows());
    const std::size_t bits = random_.one_in(2) ? 1 + random_.below(width + 1)
                                               : std::max(width, near) - random_.below(near);
    steps.push_back({.operation = law::round, .of = {of.number}, .argument = MostBits{bits}});
  }

  void keep(std::size_t number, Set set) {
    chain_.push_back({number, sets_.emplace_back(std::move(set))});
  }

  /// Adds the value of the last step to the chain.
  void keep_last(Value p, Value q) {
    const Step& step = steps.back();
    const MostBits* const bits = std::get_if<MostBits>(&step.argument);
    keep(last_number(), bits != nullptr && round_ ? Set(round_(p.set.rows(), bits->count))
                                                  : value_in_a_law(step, p.set, q.set));
  }

  /// The two lowest bits of `code` choose the operation, and three each its operands.
  void add_link(unsigned code) {
    enum Link : std::uint8_t { meet, join, through_generators, loop, links };
    constexpr unsigned choices = 8;
    const Value p = chain_[chain_.size() - 1 - code / links % choices % chain_.size()];
    const Value q = chain_[code / links / choices % chain_.size()];
    if (code % links == loop) {
      // As in an analyser: the body moves the state, and the result is joined to it.
      const Rows body = random_symmetry(random_)(q.set.rows());
      give(body);
      steps.push_back({law::hull, {p.number, last_number()}});
      keep_last(p, {0, Set(body)});
    } else {
      steps.push_back(
          code % links == through_generators
              ? Step{law::convert, {p.number}}
              : Step{code % links == meet ? law::intersect : law::hull, {p.number, q.number}});
      keep_last(p, q);
    }
    const Value made = chain_.back();
    steps.push_back({law::includes, {q.number, made.number}});
    steps.push_back({law::equal, {made.number, q.number}});
    add_points(made, q.set);
    add_objectives(made);
  }

  /// One of the operations of an analyser, on the last value and any other.
  void add_analysis() {
    using law::convex_union, law::image, law::incidence, law::preimage, law::round, law::sum,
        law::widen;
    partner_ = random_.below(chain_.size());
    const Value p = chain_.back();
    const Value q = chain_[partner_];
    const std::string_view chosen = random_.pick({sum, image, preimage, widen, round});
    steps.push_back({convex_union, {p.number, q.number}});
    steps.push_back({incidence, {p.number}});
    if (chosen == sum) steps.push_back({sum, {p.number, q.number}});
    if (chosen == image || chosen == preimage) add_map(chosen, p);
    if (chosen == widen) add_widening(p, q);
    if (chosen == round) add_rounding(p);
  }

  const Truth& truth_;
  std::uint64_t seed_;
  const Rounder& round_;
  Random random_;
  std::vector<Value> chain_;  ///< The values that later steps may take.
  std::deque<Set> sets_;
  std::size_t partner_ = 0;  ///< In the chain, of the last analysis.
};

const std::map<std::string_view, void (Draws::*)()> draws_of_properties{
    {"associativity", &Draws::third_operand},
    {"identity", &Draws::empty_set},
    {"monotonicity", &Draws::cut},
    {"affine-maps", &Draws::invertible_map},
    {"any-spelling", &Draws::spellings},
    {"generator-round-trip", &Draws::padded_hull},
    {"membership", &Draws::memberships},
    {"maximization", &Draws::objectives},
    {"exact-doubles", &Draws::three_doubles},
    {"point-hulls", &Draws::points_in_doubles},
    {"image", &Draws::map_forward},
    {"preimage", &Draws::map_backward},
    {"widening", &Draws::widening},
    {"rounding", &Draws::roundings},
    {"simplification", &Draws::simplifications},
    {"integer-hull", &Draws::integer_hulls},
    {"composition", &Draws::composition},
    {"chain", &Draws::chain}};

}  // namespace

Rows rounded_by_library(const Rows& rows, std::size_t bits) {
  return to_oracle(round_outward(Polyhedron(to_library(rows)), bits).inequalities());
}

void expand_seed(Request& request, std::uint64_t seed, const std::vector<std::string>& properties,
                 const Rounder& round) {
  std::optional<Truth> truth;
  for (const std::string& name : properties) {
    const auto draw = draws_of_properties.find(name);
    if (draw == draws_of_properties.end() || request.arguments.contains(name)) continue;
    if (request.is_brief &&
        std::ranges::find(library_properties, name, &LibraryProperty::name)->is_costly)
      continue;
    Draws draws(truth ? *truth : truth.emplace(request), seed, round);
    (draws.*draw->second)();
    request.arguments[name] = std::move(draws.steps);
  }
}

}  // namespace hullcheck
