#include "judge/properties.h"

#include <fmt/format.h>
#include <oracle/operations.h>

#include <algorithm>
#include <map>

#include "judge/edges.h"
#include "judge/templates.h"
#include "model/floating.h"

namespace hullcheck {
namespace {

Breach failure_of(std::string cause, const Claim& claim) {
  const Rows* const rows = std::get_if<Rows>(&claim.written);
  Breach breach{std::move(cause), rows != nullptr ? *rows : claim.set().rows(),
                claim.target.right_set().rows()};
  if (claim.is_ring) breach.ring = std::get<Generators>(claim.written).points;
  return breach;
}

/// A set, and what a message calls it.
struct Named {
  const oracle::Set& set;
  std::string_view name;
};

/// `worst` lies in `inner`, and not in `outer`.
Breach failure_at(const oracle::Excess& worst, Named inner, Named outer, const Claim& claim) {
  Breach breach =
      failure_of(fmt::format("{} is in {}, and not in {}",
                             shown(worst.point, claim.target.notation), inner.name, outer.name),
                 claim);
  breach.point = worst.point;
  breach.distance = worst.distance;
  if (outer.set.kind() == Kind::empty) {
    breach.cause += ", which is empty";
  } else if ((breach.direction = escaping_direction(inner.set, outer.set))) {
    breach.cause += fmt::format("; {} goes on without end in the direction {}, and {} does not",
                                inner.name, shown(*breach.direction), outer.name);
  } else {
    breach.cause += "; the distance is " + worst.distance.decimal();
  }
  return breach;
}

/// The least error in a direction grows without limit, so an unbounded set has leeway of its own.
bool is_only_turned(const oracle::Set& inner, const oracle::Set& outer, const oracle::Excess& worst,
                    const Claim& claim) {
  const oracle::Set& most = claim.most();
  if (claim.allowed_angle() == 0) return false;
  const Leeway leeway{claim.allowed_error(), claim.allowed_angle()};
  // Rounding can open a sharp corner between rows.
  const bool may_be_open = !most.rays().empty() || (std::holds_alternative<Rows>(claim.written) &&
                                                    !opened(most, leeway.angle).rays().empty());
  return may_be_open && oracle::Distance{leeway.distance * leeway.distance} < worst.distance &&
         lies_nearly_in(inner, outer, leeway, claim.target.extent());
}

/// The furthest point of `inner` that is not in `outer`.
Flaw stays_within(Named inner, Named outer, const Claim& claim) {
  const std::optional<oracle::Excess> worst = oracle::furthest_outside(inner.set, outer.set);
  if (!worst || is_only_turned(inner.set, outer.set, *worst, claim)) return {};
  return failure_at(*worst, inner, outer, claim);
}

bool applies(const SetProperty& property, const Claim& claim) {
  if (property.check == collinear) return claim.target.terms.require.collinear;
  if (property.is_of_rings) return claim.is_ring;
  if (property.check == non_redundancy && !claim.target.name_of_most.empty()) return false;
  return property.check == containment || !claim.target.takes_any_superset;
}

/// In the unit of the tolerance. One that the absolute tolerance covers is no relative error.
oracle::Distance measured(const oracle::Distance& distance, const Target& target) {
  const Terms& terms = target.terms;
  const mpq_class& absolute = terms.absolute_tolerance;
  if (absolute > 0 && terms.relative_tolerance == 0 && terms.tolerance == 0) return distance;
  if (!(oracle::Distance{absolute * absolute} < distance)) return {};
  const mpq_class unit =
      std::max<mpq_class>(target.largest(), terms.relative_tolerance > 0 ? 0 : 1);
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

Flaw without_spare_generators(const Claim& claim) {
  const auto& [points, rays] = std::get<Generators>(claim.written);
  if (const std::vector<std::size_t> spare = forbidden_points(claim); !spare.empty()) {
    const Point& point = points[spare[0]];
    Breach breach = failure_of(
        fmt::format("point {}, {}, {}", spare[0], shown(point, claim.target.notation),
                    std::ranges::count(points, point) > 1 ? "is listed twice" : "is no vertex"),
        claim);
    breach.point = point;
    breach.row = spare[0];
    return breach;
  }
  const std::optional<std::size_t> ray = spare_ray(rays);
  if (!ray) return {};
  return failure_of(fmt::format("ray {} can be dropped", *ray), claim);
}

}  // namespace

Flaw convex_ring(const Claim& claim) {
  const auto point = oracle::ring_witness(std::get<Generators>(claim.written).points, claim.set(),
                                          claim.allowed_error());
  if (!point) return {};
  Breach breach = failure_of("the ring has a dent, or crosses or retraces itself, at " +
                                 shown(*point, claim.target.notation),
                             claim);
  breach.point = point;
  return breach;
}

Flaw orientation(const Claim& claim) {
  const bool is_clockwise = claim.target.terms.orientation == Orientation::clockwise;
  const int turn = sgn(doubled_area(std::get<Generators>(claim.written).points));
  if (!claim.target.terms.orientation || turn != (is_clockwise ? 1 : -1) ||
      core_of(claim.set(), claim.allowed_error()).dimension() < 2)
    return {};
  return failure_of(is_clockwise ? "the ring goes counter-clockwise, and not clockwise"
                                 : "the ring goes clockwise, and not counter-clockwise",
                    claim);
}

Flaw containment(const Claim& claim) {
  const Target& target = claim.target;
  if (claim.set() == target.truth) return {};
  if (is_empty(claim.set()) && may_vanish(target.truth, target.terms, claim.allowed_error()))
    return {};
  if (target.parts.empty()) {
    if (claim.set().includes(claim.least())) return {};
    const Flaw flaw =
        stays_within({claim.least(), target.name}, {claim.set(), "the result"}, claim);
    const mpq_class blur = claim.bounds ? claim.bounds->blur : 0;
    return flaw && oracle::Distance{blur * blur} < flaw->distance ? flaw : std::nullopt;
  }
  // Each operand against each row would take quadratic time, so many go by their hull.
  const bool is_by_operands = target.parts.size() <= 2;
  const auto sets = is_by_operands ? target.parts : std::span(&target.truth, 1);
  const auto point = oracle::containment_witness(sets, claim.rows());
  if (!point) return {};
  oracle::Excess worst{*point, {}};
  for (const oracle::Set& operand : sets) {
    const std::optional<oracle::Excess> excess = oracle::furthest_outside(operand, claim.set());
    if (excess && worst.distance < excess->distance) worst = *excess;
  }
  if (is_only_turned(target.truth, claim.set(), worst, claim)) return {};
  // A corner of the hull is a point of an operand, and a point far out on one of its rays may not
  // be.
  const std::string where = is_by_operands || worst.distance.squared ? "an operand" : target.name;
  return failure_at(worst, {target.truth, where}, {claim.set(), "the result"}, claim);
}

Flaw minimality(const Claim& claim) {
  if (claim.set() == claim.most()) return {};
  std::string right = claim.target.name;
  if (claim.target.terms.tight) right = "the hull of the integer points of " + right;
  if (const std::optional<Template>& shape = claim.target.terms.best_of)
    right = fmt::format("the least {} around {}", name(*shape), right);
  if (!claim.target.name_of_most.empty()) right = claim.target.name_of_most;
  return stays_within({claim.set(), "the result"}, {claim.most(), right}, claim);
}

Flaw non_redundancy(const Claim& claim) {
  const Rows* const rows = std::get_if<Rows>(&claim.written);
  if (rows == nullptr) return without_spare_generators(claim);
  if (*rows == claim.set().rows() || (claim.meant && claim.meant->are_just_the_true_ones))
    return {};
  const std::optional<std::size_t> row =
      oracle::redundancy_witness(*rows, claim.meant ? oracle::Set(*rows) : claim.set());
  if (!row) return {};
  Breach breach = failure_of(fmt::format("row {} ({}) can be dropped", *row,
                                         shown(Rows{(*rows)[*row]}, claim.target.notation)),
                             claim);
  breach.row = row;
  return breach;
}

Flaw collinear(const Claim& claim) {
  const Points listed = distinct(all_points({claim.written}));
  for (const Point& point :
       with_points_on_edges(claim.set().vertices(), claim.target.given_points())) {
    if (std::ranges::binary_search(listed, point, point_less)) continue;
    Breach breach = failure_of(
        shown(point, claim.target.notation) + " lies on an edge of the result, and is not listed",
        claim);
    breach.point = point;
    return breach;
  }
  return {};
}

oracle::Distance error_in(const Breach& breach, const std::string& property) {
  const auto measured = breach.errors.find(property);
  if (measured != breach.errors.end()) return measured->second;
  if (property != "ring" || !breach.ring) return {};
  const oracle::Set set(Generators{*breach.ring, {}});
  const auto is_enough = [&](const mpq_class& slack) {
    return !oracle::ring_witness(*breach.ring, set, slack);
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

Flaw judged(const SetProperty& property, const Claim& claim, Observed& observed) {
  if (!applies(property, claim)) return {};
  observed.judged.emplace_back(property.name);
  Flaw flaw = property.check(claim);
  if (!flaw) return {};
  flaw->property = property.name;
  if (!flaw->distance) return flaw;
  flaw->errors[flaw->property] = *flaw->distance;
  const mpq_class allowed = claim.allowed_error();
  const bool is_beyond = oracle::Distance{allowed * allowed} < *flaw->distance;

  observed.error = std::max(observed.error, measured(*flaw->distance, claim.target));
  return is_beyond ? flaw : std::nullopt;
}

Flaw judged(std::span<const SetProperty> properties, const Claim& claim, Observed& observed) {
  constexpr int far_greater = 10;
  Flaw named;
  for (const SetProperty& property : properties) {
    Flaw flaw = judged(property, claim, observed);
    if (!flaw) continue;
    if (!named || (flaw->distance &&
                   error_in(*named, named->property) < flaw->distance->divided_by(far_greater)))
      std::swap(named, flaw);
    if (!flaw) continue;
    std::ranges::move(flaw->also_broken, std::back_inserter(named->also_broken));
    named->also_broken.push_back(flaw->property);
    named->errors.merge(flaw->errors);
  }
  return named;
}

std::vector<std::size_t> forbidden_points(const Claim& claim) {
  const Points& points = std::get<Generators>(claim.written).points;
  std::vector<std::size_t> spare = spare_points(points, claim.set());
  const Allow& allow = claim.target.terms.allow;
  if (!spare.empty() && claim.allowed_angle() > 0 &&
      are_rounded_vertices(points, claim.target.truth.vertices(), claim.target.notation.numbers))
    return {};
  if (spare.empty()) return spare;
  // A ring that is only near the boundary cannot be asked to tell which of its points are vertices.
  const mpq_class distance = claim.is_ring ? claim.allowed_error() : 0;
  std::map<Point, std::size_t, decltype(&point_less)> first_places(point_less);
  for (std::size_t i = 0; i < points.size(); ++i) first_places.emplace(points[i], i);
  std::erase_if(spare, [&](std::size_t i) {
    if (distance > 0 && is_near_boundary(points[i], claim.set(), distance)) return true;
    if (first_places.at(points[i]) < i) return allow.repeats;
    return (allow.collinear || claim.target.terms.require.collinear) &&
           is_near_boundary(points[i], claim.set(), 0);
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
