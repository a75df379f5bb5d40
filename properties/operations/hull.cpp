#include "operations/hull.h"

#include <fmt/format.h>
#include <oracle/operations.h>

#include <algorithm>
#include <map>

#include "cases/floating.h"
#include "cases/templates.h"

namespace hullcheck {
namespace {

Failure failure_of(std::string cause, const Truth& truth, const Claim& claim) {
  const Rows* const rows = std::get_if<Rows>(&claim.written);
  Failure failure{std::move(cause), rows != nullptr ? *rows : claim.set().rows(),
                  right_set(truth, claim.terms).rows()};
  if (claim.is_ring) failure.ring = std::get<Generators>(claim.written).points;
  return failure;
}

/// A set, and what a message calls it.
struct Named {
  const oracle::Set& set;
  std::string_view name;
};

/// `worst` lies in `inner`, and not in `outer`.
Failure failure_at(const oracle::Excess& worst, Named inner, Named outer, const Truth& truth,
                   const Claim& claim) {
  Failure failure =
      failure_of(fmt::format("{} is in {}, and not in {}", shown(worst.point, claim.notation),
                             inner.name, outer.name),
                 truth, claim);
  failure.point = worst.point;
  failure.distance = worst.distance;
  if (outer.set.kind() == Kind::empty) {
    failure.cause += ", which is empty";
  } else if ((failure.direction = escaping_direction(inner.set, outer.set))) {
    failure.cause += fmt::format("; {} goes on without end in the direction {}, and {} does not",
                                 inner.name, shown(*failure.direction), outer.name);
  } else {
    failure.cause += "; the distance is " + worst.distance.decimal();
  }
  return failure;
}

/// The least error in a direction grows without limit, so an unbounded set has leeway of its own.
bool is_only_turned(const oracle::Set& inner, const oracle::Set& outer, const oracle::Excess& worst,
                    const Truth& truth, const Claim& claim) {
  const oracle::Set& most = claim.bounds ? claim.bounds->most : truth.hull;
  if (claim.terms.tolerance == 0 && claim.terms.relative_tolerance == 0) return false;
  const Leeway leeway = leeway_for(truth, claim.terms, claim.notation.numbers);
  // Rounding can open a sharp corner between rows.
  const bool may_be_open = !most.rays().empty() || (std::holds_alternative<Rows>(claim.written) &&
                                                    !opened(most, leeway.angle).rays().empty());
  return leeway.angle > 0 && may_be_open &&
         oracle::Distance{leeway.distance * leeway.distance} < worst.distance &&
         lies_nearly_in(inner, outer, leeway, oracle::extent(truth.operands, 0));
}

/// The furthest point of `inner` that is not in `outer`.
Verdict stays_within(Named inner, Named outer, const Truth& truth, const Claim& claim) {
  const std::optional<oracle::Excess> worst = oracle::furthest_outside(inner.set, outer.set);
  if (!worst || is_only_turned(inner.set, outer.set, *worst, truth, claim)) return {};
  return failure_at(*worst, inner, outer, truth, claim);
}

/// Such as `the true result of sum`.
std::string name_of_truth(const Truth& truth) {
  const Operation operation = operation_of(truth.request);
  if (operation == Operation::hull) return "the true hull";
  return operation == Operation::widen ? "an operand of widen"
                                       : fmt::format("the true result of {}", name(operation));
}

/// A widening may be any set that holds its operands.
bool applies(const HullProperty& property, const Truth& truth, const Claim& claim) {
  if (property.is_of_rings) return claim.is_ring;
  if (property.check == containment) return true;
  return operation_of(truth.request) != Operation::widen &&
         (property.check != minimality || asks_for_the_best(truth.request, claim.terms));
}

/// Rows in floating point are known only up to rounding, and their corners far less well. So their
/// hull is given the room that the other operations have.
bool is_right_for_moved_rows(const HullProperty& property, const Truth& truth, const Claim& claim,
                             Observed& observed) {
  const Operands& operands = truth.request.operands;
  if (truth.request.expression || !is_floating(claim.notation.numbers) || operands.size() != 2 ||
      !std::holds_alternative<Rows>(operands.front()))
    return false;
  const Request request{.operands = operands, .expression = expression_of(truth.request)};
  const Truth moved(request);
  Observed of_moved;
  if (judged(property, moved, {moved, as_answer(claim.written), claim.terms, claim.notation},
             of_moved))
    return false;
  observed.error = std::max(observed.error, of_moved.error);
  return true;
}

/// In the unit of the tolerance. One that the absolute tolerance covers is no relative error.
oracle::Distance measured(const oracle::Distance& distance, const Truth& truth,
                          const Terms& terms) {
  const mpq_class& absolute = terms.absolute_tolerance;
  if (absolute > 0 && terms.relative_tolerance == 0 && terms.tolerance == 0) return distance;
  if (!(oracle::Distance{absolute * absolute} < distance)) return {};
  const mpq_class unit =
      std::max<mpq_class>(largest_coordinate(truth), terms.relative_tolerance > 0 ? 0 : 1);
  return unit > 0 ? distance.divided_by(unit) : distance;
}

/// At most four rays are needed for any cone, so one of any five can go.
std::optional<std::size_t> spare_ray(const std::vector<Ray>& rays) {
  constexpr std::size_t most_needed = 4;
  const oracle::Set cone(Generators{{{0, 0}}, rays});
  for (std::size_t i = 0; i < std::min(rays.size(), most_needed + 1); ++i) {
    Generators others{{{0, 0}}, rays};
    others.rays.erase(others.rays.begin() + static_cast<std::ptrdiff_t>(i));
    if (oracle::Set(others) == cone) return i;
  }
  return std::nullopt;
}

/// Whether `point` is on an edge of `set`, or no further than `distance` from the line of one.
bool is_near_boundary(const Point& point, const oracle::Set& set, const mpq_class& distance) {
  return std::ranges::any_of(set.rows(), [&](const Row& row) {
    const mpq_class depth = row.c - row.a * point.x - row.b * point.y;
    return depth * depth <= distance * distance * (row.a * row.a + row.b * row.b);
  });
}

Verdict without_spare_generators(const Truth& truth, const Claim& claim) {
  const auto& [points, rays] = std::get<Generators>(claim.written);
  if (const std::vector<std::size_t> spare = forbidden_points(truth, claim); !spare.empty()) {
    const Point& point = points[spare[0]];
    Failure failure = failure_of(
        fmt::format("point {}, {}, {}", spare[0], shown(point, claim.notation),
                    std::ranges::count(points, point) > 1 ? "is listed twice" : "is no vertex"),
        truth, claim);
    failure.point = point;
    failure.row = spare[0];
    return failure;
  }
  const std::optional<std::size_t> ray = spare_ray(rays);
  if (!ray) return {};
  return failure_of(fmt::format("ray {} can be dropped", *ray), truth, claim);
}

}  // namespace

Verdict convex_ring(const Truth& truth, const Claim& claim) {
  const auto point = oracle::ring_witness(std::get<Generators>(claim.written).points, claim.set(),
                                          allowed_error(truth, claim.terms));
  if (!point) return {};
  Failure failure = failure_of(
      "the ring has a dent, or crosses or retraces itself, at " + shown(*point, claim.notation),
      truth, claim);
  failure.point = point;
  return failure;
}

Verdict orientation(const Truth& truth, const Claim& claim) {
  const bool is_clockwise = claim.terms.orientation == Orientation::clockwise;
  const int turn = sgn(doubled_area(std::get<Generators>(claim.written).points));
  if (!claim.terms.orientation || turn != (is_clockwise ? 1 : -1) ||
      core_of(claim.set(), allowed_error(truth, claim.terms)).dimension() < 2)
    return {};
  return failure_of(is_clockwise ? "the ring goes counter-clockwise, and not clockwise"
                                 : "the ring goes clockwise, and not counter-clockwise",
                    truth, claim);
}

Verdict containment(const Truth& truth, const Claim& claim) {
  if (claim.terms.allow.flat_as_empty && claim.set().kind() == Kind::empty &&
      may_vanish(truth.hull, claim.terms, allowed_error(truth, claim.terms)))
    return {};
  if (truth.request.expression) {
    const oracle::Set& least = claim.bounds ? claim.bounds->least : truth.hull;
    if (claim.set().includes(least)) return {};
    const Verdict verdict =
        stays_within({least, name_of_truth(truth)}, {claim.set(), "the answer"}, truth, claim);
    const mpq_class blur = claim.bounds ? claim.bounds->blur : 0;
    return verdict && oracle::Distance{blur * blur} < verdict->distance ? verdict : std::nullopt;
  }
  const Rows& rows = claim.rows();
  // Each operand against each row would take quadratic time, so many go by their hull.
  const bool is_by_operands = !truth.operands.empty() && truth.operands.size() <= 2;
  if (!is_by_operands && claim.set() == truth.hull) return {};
  const auto sets = is_by_operands ? std::span(truth.operands) : std::span(&truth.hull, 1);
  const auto point = oracle::containment_witness(sets, rows);
  if (!point) return {};
  oracle::Excess worst{*point, {}};
  for (const oracle::Set& operand : sets) {
    const std::optional<oracle::Excess> excess = oracle::furthest_outside(operand, claim.set());
    if (excess && worst.distance < excess->distance) worst = *excess;
  }
  if (is_only_turned(truth.hull, claim.set(), worst, truth, claim)) return {};
  // A corner of the hull is a point of an operand, and a point far out on one of its rays may not
  // be.
  const std::string_view where =
      is_by_operands || worst.distance.squared ? "an operand" : "the true hull";
  return failure_at(worst, {truth.hull, where}, {claim.set(), "the result"}, truth, claim);
}

Verdict minimality(const Truth& truth, const Claim& claim) {
  const oracle::Set& most = claim.bounds ? claim.bounds->most : truth.hull;
  if (claim.set() == most) return {};
  std::string right = name_of_truth(truth);
  if (claim.terms.best_of)
    right = fmt::format("the least {} around {}", name(*claim.terms.best_of), right);
  return stays_within({claim.set(), truth.request.expression ? "the answer" : "the result"},
                      {most, right}, truth, claim);
}

Verdict non_redundancy(const Truth& truth, const Claim& claim) {
  const Rows* const rows = std::get_if<Rows>(&claim.written);
  if (rows == nullptr) return without_spare_generators(truth, claim);
  if (*rows == claim.set().rows() || (claim.meant && claim.meant->are_just_the_true_ones))
    return {};
  const std::optional<std::size_t> row =
      oracle::redundancy_witness(*rows, claim.meant ? oracle::Set(*rows) : claim.set());
  if (!row) return {};
  Failure failure = failure_of(
      fmt::format("row {} ({}) can be dropped", *row, shown(Rows{(*rows)[*row]}, claim.notation)),
      truth, claim);
  failure.row = row;
  return failure;
}

oracle::Distance error_in(const Failure& failure, const std::string& property) {
  const auto measured = failure.errors.find(property);
  if (measured != failure.errors.end()) return measured->second;
  if (property != "ring" || !failure.ring) return {};
  const oracle::Set set(Generators{*failure.ring, {}});
  const auto is_enough = [&](const mpq_class& slack) {
    return !oracle::ring_witness(*failure.ring, set, slack);
  };
  // First the power of two, within all the range of doubles, and then a few more bits.
  constexpr std::size_t first_stride = 2048;
  constexpr std::size_t further_bits = 4;
  mpq_class slack = 2 * oracle::extent(std::array{set}, 0);
  for (std::size_t stride = first_stride; stride > 0; stride /= 2) {
    if (is_enough(slack >> stride)) slack >>= stride;
  }
  const mpq_class power = slack;
  for (std::size_t bit = 2; bit < 2 + further_bits; ++bit) {
    if (is_enough(slack - (power >> bit))) slack -= power >> bit;
  }
  return {slack * slack};
}

std::vector<std::size_t> spare_points(const Points& points, const oracle::Set& set) {
  // Each vertex takes one point. A set without any takes one on each of its lines.
  Points vertices = set.vertices();
  std::ranges::sort(vertices, point_less);
  const auto place_of = [&](const Point& point) -> std::optional<std::ptrdiff_t> {
    if (!vertices.empty()) {
      const auto found = std::ranges::lower_bound(vertices, point, point_less);
      return found != vertices.end() && *found == point ? std::optional(found - vertices.begin())
                                                        : std::nullopt;
    }
    const auto edge = std::ranges::find_if(
        set.rows(), [&](const Row& row) { return row.a * point.x + row.b * point.y == row.c; });
    return edge != set.rows().end() || set.rows().empty() ? std::optional(edge - set.rows().begin())
                                                          : std::nullopt;
  };
  std::vector<bool> is_taken(vertices.size() + 2);
  std::vector<std::size_t> spare;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::optional<std::ptrdiff_t> place = place_of(points[i]);
    if (!place || is_taken.begin()[*place]) spare.push_back(i);
    if (place) is_taken.begin()[*place] = true;
  }
  return spare;
}

Verdict judged(const HullProperty& property, const Truth& truth, const Claim& claim,
               Observed& observed) {
  if (!applies(property, truth, claim)) return {};
  observed.judged.push_back(property.name);
  Verdict verdict = property.check(truth, claim);
  if (!verdict) return {};
  verdict->property = property.name;
  if (!verdict->distance) return verdict;
  verdict->errors[verdict->property] = *verdict->distance;
  const mpq_class allowed = allowed_error(truth, claim.terms);
  const bool is_beyond = oracle::Distance{allowed * allowed} < *verdict->distance;
  if (is_beyond && allowed > 0 && is_right_for_moved_rows(property, truth, claim, observed))
    return {};
  observed.error = std::max(observed.error, measured(*verdict->distance, truth, claim.terms));
  return is_beyond ? verdict : std::nullopt;
}

Verdict judged(std::span<const HullProperty> properties, const Truth& truth, const Claim& claim,
               Observed& observed) {
  Verdict first;
  for (const HullProperty& property : properties) {
    Verdict verdict = judged(property, truth, claim, observed);
    if (verdict && first) {
      first->also_broken.push_back(verdict->property);
      first->errors.merge(verdict->errors);
    }
    if (!first) first = std::move(verdict);
  }
  return first;
}

std::vector<std::size_t> forbidden_points(const Truth& truth, const Claim& claim) {
  const Points& points = std::get<Generators>(claim.written).points;
  std::vector<std::size_t> spare = spare_points(points, claim.set());
  const Allow& allow = claim.terms.allow;
  if (!spare.empty() && angle_for(claim.terms, claim.notation.numbers) > 0 &&
      are_rounded_vertices(points, truth.hull.vertices(), claim.notation.numbers))
    return {};
  if (spare.empty() || !(allow.collinear || allow.repeats || allow.near_boundary)) return spare;
  const mpq_class distance = allow.near_boundary ? allowed_error(truth, claim.terms) : 0;
  std::map<Point, std::size_t, decltype(&point_less)> first_places(point_less);
  for (std::size_t i = 0; i < points.size(); ++i) first_places.emplace(points[i], i);
  std::erase_if(spare, [&](std::size_t i) {
    if (distance > 0 && is_near_boundary(points[i], claim.set(), distance)) return true;
    if (first_places.at(points[i]) < i) return allow.repeats;
    return allow.collinear && is_near_boundary(points[i], claim.set(), 0);
  });
  return spare;
}

std::vector<std::size_t> spare_rows(const Claim& claim) {
  const Rows& rows = std::get<Rows>(claim.written);
  if (!claim.meant) return oracle::redundant_rows(rows, claim.set());
  if (claim.meant->are_just_the_true_ones) return {};
  return oracle::redundant_rows(rows, oracle::Set(rows));
}

}  // namespace hullcheck
