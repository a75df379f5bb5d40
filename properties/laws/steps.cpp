// The library works on rows. These checks go by points and rays, or by the definitions themselves.
#include "laws/steps.h"

#include <fmt/format.h>
#include <oracle/operations.h>

#include <algorithm>
#include <deque>

#include "laws/convert.h"
#include "laws/properties.h"
#include "operations/questions.h"

namespace hullcheck {
namespace {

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

Ruling ruling_by(const Library& library, const Step& step, const Polyhedron& p,
                 const Polyhedron& q) {
  if (step.point) return library.contains(p, {step.point->x, step.point->y});
  if (step.objective) return maximum_by(library, p, *step.objective);
  if (step.operation == Operation::area) return Area{library.area(p)};
  if (step.operation == Operation::is_empty) return p.kind() == hull2d::Kind::empty;
  return step.operation == Operation::equal ? library.equal(p, q) : library.includes(p, q);
}

Verdict check_convex_union(const Library& library, Tracked p, Tracked q) {
  const oracle::Set hull = oracle::Set::hull(std::array{p.model, q.model});
  hull2d::Point witness;
  const bool is_convex = library.is_union_convex(p.value, q.value, &witness);
  const Point point = to_oracle(witness);
  if (is_convex != library.is_union_convex(p.value, q.value, nullptr))
    return Failure{"it depends on being asked for a witness"};
  if (is_convex && hull_is_union(p.model, q.model, hull)) return {};
  if (is_convex) return Failure{"it is true, and the hull adds points"};
  if (hull.contains(point) && !p.model.contains(point) && !q.model.contains(point)) return {};
  return Failure{.cause = "it is false, and its witness shows nothing", .point = point};
}

Verdict check_incidence(const Library& library, Tracked p) {
  const hull2d::Incidence found = library.incidence(p.value);
  const Generators all = to_oracle(found.generators);
  const Rows& rows = p.model.rows();
  if (oracle::Set(all) != p.model || found.rows.size() != rows.size())
    return Failure{"it is that of another set"};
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
      return Failure{fmt::format("that of row {} is wrong", i)};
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
    all_.push_back({trial.result, trial.truth.hull});
  }

  Verdict take(const Step& step) {
    const Tracked p = all_.at(step.of.empty() ? 0 : step.of.front());
    const Tracked q = all_.at(step.of.empty() ? 0 : step.of.back());
    const std::size_t number = all_.size();
    Verdict verdict;
    if (signature(step.operation).gives_a_set) {
      verdict = check_set(step, p, q);
    } else {
      verdict = check_question(step, p, q);
      all_.push_back(p);  // It only keeps the count.
    }
    if (!verdict) return {};
    verdict->cause = fmt::format("in v{} = {}, {}", number, shown(step), verdict->cause);
    for (const std::size_t i : step.of)
      verdict->cause += fmt::format("; v{} is {{{}}}", i, shown(all_[i].model.rows()));
    return verdict;
  }

 private:
  [[nodiscard]] Verdict check_question(const Step& step, Tracked p, Tracked q) const {
    if (step.operation == Operation::convex_union) return check_convex_union(library_, p, q);
    if (step.operation == Operation::incidence) return check_incidence(library_, p);
    if (step.operation == Operation::equal && p.model == q.model &&
        library_.hash(p.value) != library_.hash(q.value))
      return Failure{"the hashes differ"};
    return judged_exactly(step, p.model, q.model, ruling_by(library_, step, p.value, q.value));
  }

  Verdict check_set(const Step& step, Tracked p, Tracked q) {
    const Polyhedron& value = values_.emplace_back(computed(step, p.value, q.value));
    const bool is_approximate = step.bits || step.max_rows;
    const Rows rows = is_approximate ? to_oracle(value.inequalities()) : Rows{};
    const oracle::Set& model = models_.emplace_back(
        is_approximate                       ? oracle::Set(rows)
        : step.operation == Operation::widen ? widened(p.model, q.model, thresholds(step))
                                             : true_value(step, p.model, q.model));
    all_.push_back({value, model});
    if (!is_approximate) return expect_set("the result", value, model);
    const std::optional<std::string> flaw = step.bits ? flaw_in_rounding(p.model, rows, *step.bits)
                                                      : flaw_in_simplification(p.model, rows, step);
    return flaw ? Failure{"the result " + *flaw, rows, p.model.rows()} : Verdict();
  }

  static Rows thresholds(const Step& step) { return rows_of(step.set.value_or(Rows{})); }

  [[nodiscard]] Polyhedron computed(const Step& step, const Polyhedron& p,
                                    const Polyhedron& q) const {
    switch (step.operation) {
      case Operation::hull:
        return trial_.hull(p, q);
      case Operation::intersect:
        return library_.intersect(p, q);
      case Operation::sum:
        return library_.sum(p, q);
      case Operation::difference:
        return library_.difference(p, q);
      case Operation::simplify_outward:
        return library_.simplify_outward(p, step.max_rows.value_or(0));
      case Operation::simplify_inward:
        return library_.simplify_inward(p, step.max_rows.value_or(0));
      case Operation::convert:
        return library_.build(library_.generators(p));
      case Operation::image:
        return library_.image(p, to_library(step.map.value_or(Affine{})));
      case Operation::preimage:
        return library_.preimage(p, to_library(step.map.value_or(Affine{})));
      case Operation::widen:
        return library_.widen(p, q, to_library(thresholds(step)));
      case Operation::round:
        return library_.round_outward(p, step.bits.value_or(1));
      default:
        return trial_.build(step.set.value_or(Rows{}));
    }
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

Verdict check_on_both(const Trial& trial, Operation operation) {
  const auto [a, b, hull] = Numbered(trial);
  return check_steps(trial, Steps{{operation, {a, b}}});
}

Verdict check_on_both_and_on_the_hull(const Trial& trial, Operation operation) {
  const auto [a, b, hull] = Numbered(trial);
  return check_steps(trial, Steps{{operation, {a, b}}, {operation, {hull, a}}});
}

}  // namespace

Verdict check_steps(const Trial& trial, std::span<const Step> steps) {
  Values values(trial);
  for (const Step& step : steps) {
    if (Verdict verdict = values.take(step)) return verdict;
  }
  return {};
}

Verdict intersection(Trial& trial) { return check_on_both(trial, Operation::intersect); }
Verdict convex_union(Trial& trial) { return check_on_both(trial, Operation::convex_union); }
Verdict equality(Trial& trial) { return check_on_both_and_on_the_hull(trial, Operation::equal); }

Verdict minkowski_sums(Trial& trial) {
  if (Verdict verdict = check_on_both(trial, Operation::sum)) return verdict;
  const Library& library = trial.library;
  // Three operands that differ, so that none can stand in for another.
  const Polyhedron both = library.sum(trial.p(), trial.q());
  return expect_same("the sum of A, B and A + B at once",
                     library.sum_of_all(std::array{trial.p(), trial.q(), both}),
                     library.sum(both, both));
}

Verdict differences(Trial& trial) {
  using enum Operation;
  const auto [a, b, both] = Numbered(trial);
  return check_steps(trial, Steps{{sum, {a, b}},
                                  {difference, {both + 1, b}},
                                  {difference, {a, b}},
                                  {difference, {both, a}}});
}

Verdict areas(Trial& trial) {
  return check_steps(trial, Steps{{Operation::area, {Numbered(trial).hull}}});
}

Verdict inclusion(Trial& trial) {
  return check_on_both_and_on_the_hull(trial, Operation::includes);
}

Verdict incidences(Trial& trial) {
  return check_steps(trial, Steps{{Operation::incidence, {Numbered(trial).hull}}});
}

Verdict given_steps(Trial& trial) { return check_steps(trial, trial.arguments); }

Verdict chain(Trial& trial) {
  // From there on no step depends on the engine, so the results of one are enough for them.
  const auto end =
      trial.engine == Engine::fast
          ? trial.arguments.end()
          : std::ranges::find(trial.arguments, Operation::convex_union, &Step::operation);
  return check_steps(trial, {trial.arguments.begin(), end});
}

}  // namespace hullcheck
