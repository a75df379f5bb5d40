#include "sabotage.h"

#include <algorithm>

namespace hullcheck {
namespace {

using hull2d::Inequality;
using Set = const Polyhedron&;

Polyhedron only_first(Set p, Set /*q*/, Engine /*engine*/) { return p; }
Polyhedron whole_plane(Set /*p*/, Set /*q*/, Engine /*engine*/) { return {}; }
Polyhedron with_origin(Set p, Set q, Engine /*engine*/) {
  return hull2d::hull(hull2d::hull(p, q), Polyhedron(hull2d::Generators{{{0, 0}}, {}}));
}

/// Widening, which analysers use beside the hull, is not monotone.
Polyhedron gives_up_on_many_rows(Set p, Set q, Engine engine) {
  return p.size() > 2 ? Polyhedron() : hull2d::hull(p, q, engine);
}

hull2d::Generators with_first_point_twice(Set p) {
  hull2d::Generators all = p.generators();
  if (!all.points.empty()) all.points.push_back(all.points[0]);
  return all;
}

Polyhedron cut_by_a_hair(Set p) {
  if (p.size() == 0) return p;
  const auto [a, b, c] = p.inequalities()[0];
  const hull2d::Integer scale = mpz_class(1) << 400;
  return hull2d::intersect(p, {{a * scale, b * scale, c * scale - 1}});
}

Polyhedron grown(Set p, int by) {
  return hull2d::minkowski_sum(p, {{1, 0, by}, {0, 1, by}, {-1, 0, by}, {0, -1, by}});
}

}  // namespace

const std::vector<Sabotage>& sabotages() {
  using hull2d::AffineMap;
  using hull2d::Maximum;
  using L = Library&;
  static const std::vector<Sabotage> faults{
      {"containment", [](L l) { l.hull = only_first; }},
      {"minimality", [](L l) { l.hull = whole_plane; }},
      {"non-redundancy",
       [](L l) {
         l.rows = [](Set p) {
           hull2d::formats::Rows rows = p.inequalities();
           rows.push_back({0, 0, 1});
           return rows;
         };
       }},
      {"canonical-form", [](L l) { l.hull = only_first; }},
      {"canonical-form",
       [](L l) {
         l.build = [](const auto& written) {
           return cut_by_a_hair(hull2d::formats::build(written));
         };
         l.hull = whole_plane;
       }},
      {"engines-agree",
       [](L l) {
         l.hull = [](Set p, Set q, Engine engine) { return engine == Engine::fast ? p : q; };
       }},
      {"commutativity", [](L l) { l.hull = only_first; }},
      {"associativity", [](L l) { l.hull = gives_up_on_many_rows; }},
      {"associativity", [](L l) { l.hull_of_all = [](auto sets, Engine) { return sets[0]; }; }},
      {"idempotence", [](L l) { l.hull = with_origin; }},
      {"identity", [](L l) { l.hull = only_first; }},
      {"identity", [](L l) { l.hull = [](Set, Set q, Engine) { return q; }; }},
      {"monotonicity", [](L l) { l.hull = gives_up_on_many_rows; }},
      {"affine-maps", [](L l) { l.hull = with_origin; }},
      {"any-spelling",
       [](L l) {
         l.build = [](const auto& written) {
           const hull2d::formats::Rows& rows = std::get<hull2d::formats::Rows>(written);
           return Polyhedron(std::span(rows).first(rows.size() / 2));
         };
       }},
      {"generator-round-trip",
       [](L l) {
         l.generators = [](Set p) { return hull2d::Generators{p.generators().points, {}}; };
       }},
      {"generator-round-trip", [](L l) { l.generators = with_first_point_twice; }},
      {"generator-round-trip",
       [](L l) {
         l.generators = [](Set p) {
           return grown(p, p.kind() == hull2d::Kind::wedge ? 1 : 0).generators();
         };
       }},
      {"format-round-trip",
       [](L l) {
         l.write = [](Set, const auto& options) { return write(Polyhedron(), options); };
       }},
      {"format-round-trip",
       [](L l) {
         l.write = [](Set p, const auto& options) {
           return options.generators && options.format == hull2d::formats::Format::json
                      ? "{"
                      : write(p, options);
         };
       }},
      {"format-round-trip",
       [](L l) {
         l.write = [](Set p, const auto& options) {
           return options.generators && options.format == hull2d::formats::Format::csv
                      ? "{"
                      : write(p, options);
         };
       }},
      {"format-round-trip",
       [](L l) {
         l.write = [](Set p, const auto& options) {
           return options.generators && !p.generators().rays.empty() ? "{" : write(p, options);
         };
       }},
      {"intersection", [](L l) { l.intersect = [](Set p, Set) { return p; }; }},
      {"inclusion", [](L l) { l.includes = [](Set p, Set q) { return hull2d::includes(q, p); }; }},
      {"equality", [](L l) { l.hash = [](Set p) { return std::hash<const void*>()(&p); }; }},
      {"equality", [](L l) { l.equal = [](Set p, Set q) { return p.kind() == q.kind(); }; }},
      {"membership",
       [](L l) {
         l.contains = [](Set p, const hull2d::Point&) { return p.kind() != hull2d::Kind::empty; };
       }},
      {"membership",
       [](L l) {
         l.contains = [](Set p, const hull2d::Point& at) { return contains(cut_by_a_hair(p), at); };
       }},
      {"membership",
       [](L l) {
         l.contains = [](Set p, const hull2d::Point& at) {
           return contains(p, at) || (at.x.get_den() > mpz_class(1) << 299 && p.size() > 2);
         };
       }},
      {"maximization",
       [](L l) {
         l.maximize = [](Set p, const auto& a, const auto& b) { return hull2d::maximize(p, b, a); };
       }},
      {"maximization",
       [](L l) {
         l.maximize = [](Set p, const auto& a, const auto& b) {
           Maximum best = maximize(p, a, b);
           best.value += 1;
           return best;
         };
       }},
      {"maximization",
       [](L l) {
         l.maximize = [](Set p, const auto& a, const auto& b) {
           Maximum best = maximize(p, a, b);
           best.point = maximize(p, 0, 0).point;
           return best;
         };
       }},
      {"maximization",
       [](L l) {
         l.maximize = [](Set p, const auto& a, const auto& b) {
           Maximum best = maximize(p, a, b);
           best.point.x += b.to_mpz();
           best.point.y -= a.to_mpz();
           return best;
         };
       }},
      {"exact-doubles",
       [](L l) {
         l.from_doubles = [](double a, double b, double) {
           return Inequality::from_doubles(a, b, 1);
         };
       }},
      {"point-hulls",
       [](L l) {
         l.extreme_doubles = [](auto points) {
           auto all = hull2d::extreme_points(points);
           std::ranges::reverse(all);
           return all;
         };
       }},
      {"point-hulls",
       [](L l) {
         l.extreme_words = [](auto points) {
           return hull2d::extreme_points(points.first(points.size() / 2));
         };
       }},
      {"point-hulls",
       [](L l) {
         l.from_word_points = [](auto points) { return grown(Polyhedron::from_points(points), 1); };
       }},
      {"long-point-lists",
       [](L l) {
         l.extreme_doubles = [](auto points) {
           return hull2d::extreme_points(points.size() > 4000 ? points.first(1) : points);
         };
       }},
      {"sum", [](L l) { l.sum = [](Set p, Set q) { return hull2d::hull(p, q); }; }},
      {"sum", [](L l) { l.sum_of_all = [](auto all) { return minkowski_sum(all[0], all[1]); }; }},
      {"difference", [](L l) { l.difference = hull2d::intersect; }},
      {"integer-hull", [](L l) { l.integer_hull = [](Set p) { return p; }; }},
      {"composition", [](L l) { l.compose = [](Set p, Set q) { return compose(q, p); }; }},
      {"projections", [](L l) { l.transpose = [](Set p) { return p; }; }},
      {"projections",
       [](L l) { l.forget = [](Set p, hull2d::Axis) { return forget(p, hull2d::Axis::x); }; }},
      {"projections",
       [](L l) { l.bounds = [](Set p, hull2d::Axis) { return bounds(p, hull2d::Axis::y); }; }},
      {"area", [](L l) { l.area = [](Set p) { return area(p).value_or(0); }; }},
      {"simplification", [](L l) { l.simplify_outward = hull2d::simplify_inward; }},
      {"simplification", [](L l) { l.simplify_outward = [](Set p, std::size_t) { return p; }; }},
      {"simplification",
       [](L l) {
         l.simplify_inward = [](Set p, std::size_t most) {
           return p.size() <= most ? simplify_inward(p, most) : Polyhedron::empty();
         };
       }},
      {"simplification",
       [](L l) {
         l.simplify_outward = [](Set p, std::size_t most) {
           return simplify_outward(p.size() > most && p.kind() == hull2d::Kind::polygon
                                       ? minkowski_sum(p, Polyhedron::box({-99, -99}, {99, 99}))
                                       : p,
                                   most);
         };
       }},
      {"image", [](L l) { l.image = hull2d::preimage; }},
      {"preimage", [](L l) { l.preimage = hull2d::image; }},
      {"preimage",
       [](L l) {
         l.preimage = [](Set p, const AffineMap& map) {
           const Polyhedron all = preimage(p, map);
           const Polyhedron part = intersect(all, {{1, 7, 0}});
           return image(part, map) == image(all, map) ? part : all;
         };
       }},
      {"widening", [](L l) { l.widen = [](Set p, Set q, auto) { return hull2d::hull(p, q); }; }},
      {"widening", [](L l) { l.widen = [](Set p, Set q, auto) { return hull2d::widen(p, q); }; }},
      {"rounding", [](L l) { l.round_outward = [](Set p, std::size_t) { return p; }; }},
      {"rounding",
       [](L l) {
         l.round_outward = [](Set p, std::size_t bits) { return round_outward(p, bits + 1); };
       }},
      {"rounding",
       [](L l) {
         l.round_outward = [](Set p, std::size_t bits) {
           return round_outward(p, std::max<std::size_t>(bits, 2) - 1);
         };
       }},
      {"rounding",
       [](L l) {
         l.round_outward = [](Set p, std::size_t bits) {
           return round_outward(p, bits) == p ? p : Polyhedron();
         };
       }},
      {"rounding",
       [](L l) {
         l.round_outward = [](Set p, std::size_t bits) {
           return round_outward(p, bits) == p ? p : Polyhedron::empty();
         };
       }},
      {"rounding",
       [](L l) {
         l.round_outward = [](Set p, std::size_t bits) {
           return round_outward(p, bits) == p ? p : round_outward(grown(p, 2), bits);
         };
       }},
      {"convex-union",
       [](L l) { l.is_union_convex = [](Set, Set, hull2d::Point*) { return true; }; }},
      {"convex-union",
       [](L l) {
         l.is_union_convex = [](Set p, Set q, hull2d::Point* at) {
           return at == nullptr || is_union_convex(p, q, at);
         };
       }},
      {"convex-union",
       [](L l) {
         l.is_union_convex = [](Set p, Set q, hull2d::Point* at) {
           if (at != nullptr) *at = maximize(p, 0, 0).point;
           return is_union_convex(p, q);
         };
       }},
      {"convex-union",
       [](L l) {
         l.is_union_convex = [](Set p, Set q, hull2d::Point* at) {
           if (at != nullptr) *at = maximize(q, 0, 0).point;
           return is_union_convex(p, q);
         };
       }},
      {"incidence",
       [](L l) {
         l.incidence = [](Set p) {
           auto found = incidence(p);
           for (auto& row : found.rows) row.rays.clear();
           return found;
         };
       }},
      {"incidence",
       [](L l) {
         l.incidence = [](Set p) {
           auto found = incidence(p);
           if (!found.rows.empty()) found.rows[0].points.clear();
           return found;
         };
       }},
      {"incidence",
       [](L l) {
         l.incidence = [](Set p) {
           auto found = incidence(p);
           found.rows.emplace_back();
           return found;
         };
       }},
      {"chain", [](L l) { l.hull = with_origin; }},
      {"chain", [](L l) { l.intersect = [](Set p, Set) { return p; }; }},
      {"chain", [](L l) { l.generators = [](Set) { return hull2d::Generators{}; }; }},
      {"chain", [](L l) { l.sum = [](Set p, Set) { return p; }; }},
      {"chain", [](L l) { l.image = hull2d::preimage; }},
      {"chain", [](L l) { l.preimage = hull2d::image; }},
      {"chain", [](L l) { l.widen = [](Set p, Set, auto) { return p; }; }},
      {"chain", [](L l) { l.round_outward = [](Set p, std::size_t) { return p; }; }},
      {"proof-cases",
       [](L l) { l.trace = [real = l.trace](auto e1, auto) { return real(e1, e1); }; }},
  };
  return faults;
}

}  // namespace hullcheck
