// The library works on rows. These checks go by points and rays, or by the definitions themselves.
#include "laws/steps.h"

#include <fmt/format.h>
#include <oracle/operations.h>

#include <algorithm>
#include <deque>

#include "laws/convert.h"
#include "laws/properties.h"

namespace hullcheck {
namespace {

/// The set that a step brings, or else the plane.
Description set_in(const Step& step) {
  const Description* const set = std::get_if<Description>(&step.argument);
  return set != nullptr ? *set : Rows{};
}

/// A value of the library's beside the set that it should be.
struct Tracked {
  const Polyhedron& value;
  const oracle::Set& model;
};

/// What the hull has beyond each row of `p` must lie in `q`.
bool hull_is_union(const oracle::Set& p, const oracle::Set& q, const oracle::Set& hull) {
  return p.kind() == Kind::empty || std::ranges::all_of(p.rows(), [&](const Row& row) {
           return !hull.point_outside(row) ||
                  q.includes(meet(hull, oracle::Set(Rows{opposite(row)})));
         });
}

Maximum maximum_by(const Library& library, const Polyhedron& set, const Ray& objective) {
  using Status = hull2d::Maximum::Status;
  const hull2d::Maximum got = library.maximize(set, objective.x, objective.y);
  if (got.status == Status::attained)
    return {Maximum::Status::attained, got.value, to_oracle(got.point)};
  return {got.status == Status::empty ? Maximum::Status::empty : Maximum::Status::unbounded};
}

std::invalid_argument unknown(const Step& step) {
  return std::invalid_argument(fmt::format("the library has no function for {}", step.operation));
}

Ruling ruling_by(const Library& library, const Step& step, const Polyhedron& p,
                 const Polyhedron& q) {
  if (const auto* const point = std::get_if<Point>(&step.argument))
    return library.contains(p, {point->x, point->y});
  if (const auto* const objective = std::get_if<Objective>(&step.argument))
    return maximum_by(library, p, *objective);
  if (step.operation == law::area) return Measure{library.area(p)};
  if (step.operation == law::is_empty) return p.kind() == hull2d::Kind::empty;
  if (step.operation == law::equal) return library.equal(p, q);
  if (step.operation == law::includes) return library.includes(p, q);
  throw unknown(step);
}

Flaw check_convex_union(const Library& library, Tracked p, Tracked q) {
  const oracle::Set hull = oracle::Set::hull(std::array{p.model, q.model});
  hull2d::Point witness;
  const bool is_convex = library.is_union_convex(p.value, q.value, &witness);
  const Point point = to_oracle(witness);
  if (is_convex != library.is_union_convex(p.value, q.value, nullptr))
    return Breach{"it depends on being asked for a witness"};
  if (is_convex && hull_is_union(p.model, q.model, hull)) return {};
  if (is_convex) return Breach{"it is true, and the hull adds points"};
  if (hull.contains(point) && !p.model.contains(point) && !q.model.contains(point)) return {};
  return Breach{.cause = "it is false, and its witness shows nothing", .point = point};
}

Flaw check_incidence(const Library& library, Tracked p) {
  const hull2d::Incidence found = library.incidence(p.value);
  const Generators all = to_oracle(found.generators);
  const Rows& rows = p.model.rows();
  if (oracle::Set(all) != p.model || found.rows.size() != rows.size())
    return Breach{"it is that of another set"};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto on_row = [&](const auto& items, const mpz_class& c) {
      std::vector<std::size_t> indices;
      for (std::size_t k = 0; k < items.size(); ++k) {
        if (rows[i].a * items[k].x + rows[i].b * items[k].y == c) indices.push_back(k);
      }
      return indices;
    };
    if (found.rows[i].points != on_row(all.points, rows[i].c) ||
        found.rows[i].rays != on_row(all.rays, 0)) {
      return Breach{fmt::format("that of row {} is wrong", i)};
    }
  }
  return {};
}

/// The values that grow out of the operands, step by step.
class Values {
 public:
  explicit Values(const Trial& trial) : trial_(trial), library_(trial.library) {
    for (std::size_t i = 0; i < trial.operands.size(); ++i)
      all_.push_back({trial.operands[i], trial.truth.operands[i]});
    all_.push_back({trial.result, trial.truth.result});
  }

  Flaw take(const Step& step) {
    const Tracked p = all_.at(step.of.empty() ? 0 : step.of.front());
    const Tracked q = all_.at(step.of.empty() ? 0 : step.of.back());
    const std::size_t number = all_.size();
    Flaw flaw;
    if (std::ranges::find(vocabulary().of_laws, step.operation, &Signature::name)->gives ==
        Gives::set) {
      flaw = check_set(step, p, q);
    } else {
      flaw = check_question(step, p, q);
      all_.push_back(p);  // It only keeps the count.
    }
    if (!flaw) return {};
    flaw->cause = fmt::format("in v{} = {}, {}", number, shown(step), flaw->cause);
    for (const std::size_t i : step.of)
      flaw->cause += fmt::format("; v{} is {{{}}}", i, shown(all_[i].model.rows()));
    return flaw;
  }

 private:
  [[nodiscard]] Flaw check_question(const Step& step, Tracked p, Tracked q) const {
    if (step.operation == law::convex_union) return check_convex_union(library_, p, q);
    if (step.operation == law::incidence) return check_incidence(library_, p);
    if (step.operation == law::equal && p.model == q.model &&
        library_.hash(p.value) != library_.hash(q.value))
      return Breach{"the hashes differ"};
    return exact_flaw_in(ruling_by(library_, step, p.value, q.value), step.operation,
                         {step.argument, p.model, q.model});
  }

  Flaw check_set(const Step& step, Tracked p, Tracked q) {
    const Polyhedron& value = values_.emplace_back(computed(step, p.value, q.value));
    const MostBits* const bits = std::get_if<MostBits>(&step.argument);
    const bool is_approximate = bits != nullptr || std::holds_alternative<MostRows>(step.argument);
    const Rows rows = is_approximate ? to_oracle(value.inequalities()) : Rows{};
    const oracle::Set& model = models_.emplace_back(
        is_approximate ? oracle::Set(rows) : value_in_a_law(step, p.model, q.model));
    all_.push_back({value, model});
    if (!is_approximate) return expect_set("the result", value, model);
    const std::optional<std::string> flaw = bits != nullptr
                                                ? flaw_in_rounding(p.model, rows, bits->count)
                                                : flaw_in_simplification(p.model, rows, step);
    return flaw ? Breach{"the result " + *flaw, rows, p.model.rows()} : Flaw();
  }

  [[nodiscard]] Polyhedron computed(const Step& step, const Polyhedron& p,
                                    const Polyhedron& q) const {
    const std::string_view name = step.operation;
    const auto map = [&] { return to_library(std::get<Affine>(step.argument)); };
    const auto most_rows = [&] { return std::get<MostRows>(step.argument).count; };
    if (name == law::given) return trial_.build(set_in(step));
    if (name == law::hull) return trial_.hull(p, q);
    if (name == law::intersect) return library_.intersect(p, q);
    if (name == law::sum) return library_.sum(p, q);
    if (name == law::difference) return library_.difference(p, q);
    if (name == law::simplify_outward) return library_.simplify_outward(p, most_rows());
    if (name == law::simplify_inward) return library_.simplify_inward(p, most_rows());
    if (name == law::integer_hull) return library_.integer_hull(p);
    if (name == law::compose) return library_.compose(p, q);
    if (name == law::convert) return library_.build(library_.generators(p));
    if (name == law::image) return library_.image(p, map());
    if (name == law::preimage) return library_.preimage(p, map());
    if (name == law::widen) return library_.widen(p, q, to_library(rows_of(set_in(step))));
    if (name == law::round)
      return library_.round_outward(p, std::get<MostBits>(step.argument).count);
    throw unknown(step);
  }

  const Trial& trial_;
  const Library& library_;
  std::vector<Tracked> all_;
  std::deque<Polyhedron> values_;
  std::deque<oracle::Set> models_;
};

/// The numbers of the values A, B and their hull.
struct Numbered {
  explicit Numbered(const Trial& trial) : b(trial.operands.size() - 1), hull(b + 1) {}

  std::size_t a = 0;
  std::size_t b;
  std::size_t hull;
};

Flaw check_on_both(const Trial& trial, std::string_view operation) {
  const auto [a, b, hull] = Numbered(trial);
  return check_steps(trial, Steps{{operation, {a, b}}});
}

Flaw check_on_both_and_on_the_hull(const Trial& trial, std::string_view operation) {
  const auto [a, b, hull] = Numbered(trial);
  return check_steps(trial, Steps{{operation, {a, b}}, {operation, {hull, a}}});
}

}  // namespace

const Vocabulary& vocabulary() {
  static const Vocabulary known = [] {
    Signatures of_requests;
    for (const Operation& operation : all_operations()) of_requests.push_back(operation.signature);
    Signatures of_laws = of_requests;
    of_laws.insert(of_laws.end(), {{.name = law::given, .sets = 0},
                                   {.name = law::round, .sets = 1, .takes = MostBits{}},
                                   {.name = law::simplify_outward, .sets = 1, .takes = MostRows{}},
                                   {.name = law::simplify_inward, .sets = 1, .takes = MostRows{}},
                                   {.name = law::convex_union, .sets = 2, .gives = Gives::truth},
                                   {.name = law::incidence, .sets = 1, .gives = Gives::truth}});
    return Vocabulary{of_requests, of_laws};
  }();
  return known;
}

oracle::Set value_in_a_law(const Step& step, const oracle::Set& p, const oracle::Set& q) {
  if (step.operation == law::given) return oracle::Set::of(set_in(step));
  if (step.operation == law::widen) return widened(p, q, rows_of(set_in(step)));
  return step.operation == law::round ? p : true_value(step.operation, {step.argument, p, q});
}

Flaw check_steps(const Trial& trial, std::span<const Step> steps) {
  Values values(trial);
  for (const Step& step : steps) {
    if (Flaw flaw = values.take(step)) return flaw;
  }
  return {};
}

Flaw intersection(Trial& trial) { return check_on_both(trial, law::intersect); }
Flaw convex_union(Trial& trial) { return check_on_both(trial, law::convex_union); }
Flaw equality(Trial& trial) { return check_on_both_and_on_the_hull(trial, law::equal); }

Flaw minkowski_sums(Trial& trial) {
  if (Flaw flaw = check_on_both(trial, law::sum)) return flaw;
  const Library& library = trial.library;
  // Three operands that differ, so that none can stand in for another.
  const Polyhedron both = library.sum(trial.p(), trial.q());
  return expect_same("the sum of A, B and A + B at once",
                     library.sum_of_all(std::array{trial.p(), trial.q(), both}),
                     library.sum(both, both));
}

Flaw differences(Trial& trial) {
  using law::difference, law::sum;
  const auto [a, b, both] = Numbered(trial);
  return check_steps(trial, Steps{{sum, {a, b}},
                                  {difference, {both + 1, b}},
                                  {difference, {a, b}},
                                  {difference, {both, a}}});
}

Flaw areas(Trial& trial) { return check_steps(trial, Steps{{law::area, {Numbered(trial).hull}}}); }

Flaw inclusion(Trial& trial) { return check_on_both_and_on_the_hull(trial, law::includes); }

Flaw incidences(Trial& trial) {
  return check_steps(trial, Steps{{law::incidence, {Numbered(trial).hull}}});
}

Flaw projections(Trial& trial) {
  const Library& library = trial.library;
  const oracle::Set& set = trial.truth.result;
  for (const auto& [axis, variable] :
       {std::pair{hull2d::Axis::x, Variable::x}, {hull2d::Axis::y, Variable::y}}) {
    if (Flaw flaw =
            expect_set("the hull with a variable forgotten", library.forget(trial.result, axis),
                       true_value("forget", {variable, set, set})))
      return flaw;
    const hull2d::Bounds ends = library.bounds(trial.result, axis);
    const int a = variable == Variable::x ? 1 : 0;
    const std::optional<mpq_class> below =
        ends.low ? std::optional<mpq_class>(-*ends.low) : std::nullopt;
    if (ends.is_empty != is_empty(set) || ends.high != set.maximum(a, 1 - a) ||
        below != set.maximum(-a, a - 1))
      return Breach{"the bounds of a variable on the hull are wrong"};
  }
  return expect_set("the transposed hull", library.transpose(trial.result),
                    image(set, {{{0, 1, 0}, {1, 0, 0}}}));
}

Flaw given_steps(Trial& trial) { return check_steps(trial, trial.arguments); }

Flaw chain(Trial& trial) {
  // From there on no step depends on the engine, so the results of one are enough for them.
  const auto end = trial.engine == Engine::fast
                       ? trial.arguments.end()
                       : std::ranges::find(trial.arguments, law::convex_union, &Step::operation);
  return check_steps(trial, {trial.arguments.begin(), end});
}

}  // namespace hullcheck
