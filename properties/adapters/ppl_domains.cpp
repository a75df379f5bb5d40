// The domains of the Parma Polyhedra Library, with all that they offer. The argument is
// `polyhedron`, `octagon`, `zone` or `box`. The last three may end in `-mpz` or `-int32`, for
// bounds of that type.
#include <hullcheck/domain.h>

#include <ppl.hh>

namespace {

using namespace hullcheck;
namespace ppl = Parma_Polyhedra_Library;

/// Closed intervals that may be empty or infinite.
struct WholeBounds {
  static constexpr bool store_special = true;
  static constexpr bool store_open = false;
  static constexpr bool cache_empty = true;
  static constexpr bool cache_singleton = true;
  static constexpr bool cache_normalized = false;
  static constexpr int next_bit = 0;
  static constexpr bool may_be_empty = true;
  static constexpr bool may_contain_infinity = false;
  static constexpr bool check_empty_result = false;
  static constexpr bool check_inexact = false;
};
template <class Bound>
using WholeBox = ppl::Box<ppl::Interval<Bound, ppl::Interval_Info_Bitset<unsigned, WholeBounds>>>;

const std::array axes{ppl::Variable(0), ppl::Variable(1)};

ppl::Linear_Expression linear(const mpz_class& a, const mpz_class& b) {
  return a * axes[0] + b * axes[1];
}

template <class Set>
Set from_rows(const Rows& rows) {
  Set set(2);
  for (const auto& [a, b, c] : rows) set.add_constraint(linear(a, b) <= c);
  return set;
}

template <class Set>
Answer as_rows(const Set& set) {
  Rows rows;
  for (const ppl::Constraint& given : set.minimized_constraints()) {
    const ppl::Constraint constraint(given, 2);
    const Row row{-constraint.coefficient(axes[0]), -constraint.coefficient(axes[1]),
                  constraint.inhomogeneous_term()};
    const bool is_trivial = row.a == 0 && row.b == 0;
    if (is_trivial && constraint.is_inconsistent()) return Rows{{0, 0, -1}};
    rows.push_back(row);
    if (constraint.is_equality()) rows.push_back({-row.a, -row.b, -row.c});
  }
  return rows;
}

template <class Set>
void assign(Set& set, const std::array<ppl::Variable, 2>& targets, const Map& map,
            bool is_preimage) {
  for (std::size_t i = 0; i < 2; ++i) {
    const auto& [a, b, c] = map.at(i);
    const mpz_class divisor = lcm(lcm(a.get_den(), b.get_den()), c.get_den());
    const Row whole = whole_row(a, b, c);
    const ppl::Linear_Expression value = linear(whole.a, whole.b) + whole.c;
    is_preimage ? set.affine_preimage(targets.at(i), value, divisor)
                : set.affine_image(targets.at(i), value, divisor);
  }
}

/// PPL assigns one variable at a time. So where one new value needs the other old one, both go into
/// two further variables first. For a preimage, those hold the set.
template <class Set>
Set mapped(Set set, const Map& map, bool is_preimage) {
  if (map[0][1] == 0 && map[1][0] == 0) {
    assign(set, axes, map, is_preimage);
    return set;
  }
  const std::array further{ppl::Variable(2), ppl::Variable(3)};
  if (is_preimage) {
    Set plane(2);
    plane.concatenate_assign(set);
    set = plane;
  } else {
    set.add_space_dimensions_and_embed(2);
  }
  assign(set, further, map, is_preimage);
  const auto& gone = is_preimage ? further : axes;
  set.remove_space_dimensions(ppl::Variables_Set(gone[0], gone[1]));
  return set;
}

template <class Set>
Maximum maximum_of(const Set& set, const Ray& objective) {
  mpz_class value;
  mpz_class divisor;
  bool is_attained = false;
  ppl::Generator at = ppl::point();
  if (!set.maximize(linear(objective.x, objective.y), value, divisor, is_attained, at))
    return {set.is_empty() ? Maximum::Status::empty : Maximum::Status::unbounded};
  const auto coordinate = [&](ppl::Variable axis) -> mpq_class {
    return axis.id() < at.space_dimension() ? mpq_class(at.coefficient(axis)) / at.divisor()
                                            : mpq_class(0);
  };
  return {Maximum::Status::attained, mpq_class(value) / divisor,
          Point{coordinate(axes[0]), coordinate(axes[1])}};
}

template <class Set>
bool holds(const Set& set, const Point& point) {
  const Row whole = whole_row(point.x, point.y, 1);
  return set.relation_with(ppl::point(linear(whole.a, whole.b), whole.c)) ==
         ppl::Poly_Gen_Relation::subsumes();
}

ppl::Variable axis_of(Variable variable) { return axes.at(static_cast<std::size_t>(variable)); }

template <class Set>
Set assumed(Set set, const Condition& condition) {
  const auto& [a, b, c] = condition.row;
  // A closed set cannot tell < from <=, or use !=, unless nothing is left.
  const ppl::Constraint level = linear(a, b) == c;
  if (condition.relation != Relation::unequal)
    set.refine_with_constraint(condition.relation == Relation::equal ? level : linear(a, b) <= c);
  const bool is_strict =
      condition.relation == Relation::under || condition.relation == Relation::unequal;
  return is_strict && set.relation_with(level).implies(ppl::Poly_Con_Relation::is_included())
             ? Set(2, ppl::EMPTY)
             : set;
}

template <class Set>
Set assigned(Set set, const Assignment& assignment) {
  const auto& [variable, a, b, low, high] = assignment;
  const mpz_class divisor = lcm(lcm(a.get_den(), b.get_den()), lcm(low.get_den(), high.get_den()));
  const auto whole = [&](const mpq_class& number) { return mpz_class(number * divisor); };
  const ppl::Linear_Expression form = linear(whole(a), whole(b));
  low == high
      ? set.affine_image(axis_of(variable), form + whole(low), divisor)
      : set.bounded_affine_image(axis_of(variable), form + whole(low), form + whole(high), divisor);
  return set;
}

template <class Set>
int serve_domain() {
  return serve(Domain<Set>{
      .from_rows = from_rows<Set>,
      .answer = as_rows<Set>,
      .hull =
          [](Set p, const Set& q) {
            p.upper_bound_assign(q);
            return p;
          },
      .intersect =
          [](Set p, const Set& q) {
            p.intersection_assign(q);
            return p;
          },
      .convert = [](const Set& p) { return p; },
      .image = [](const Set& p, const Map& map) { return mapped(p, map, false); },
      .preimage = [](const Set& p, const Map& map) { return mapped(p, map, true); },
      .widen =
          [](const Set& previous, Set next) {
            next.widening_assign(previous);
            return next;
          },
      .includes = [](const Set& outer, const Set& inner) { return outer.contains(inner); },
      .equal = [](const Set& p, const Set& q) { return p == q; },
      .is_empty = [](const Set& set) { return set.is_empty(); },
      .contains = holds<Set>,
      .maximize = maximum_of<Set>,
      .forget =
          [](Set set, Variable variable) {
            set.unconstrain(axis_of(variable));
            return set;
          },
      .assume = assumed<Set>,
      .assign = assigned<Set>});
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view name = argc > 1 ? argv[1] : "polyhedron";
  if (name == "octagon") return serve_domain<ppl::Octagonal_Shape<mpq_class>>();
  if (name == "zone") return serve_domain<ppl::BD_Shape<mpq_class>>();
  if (name == "box") return serve_domain<ppl::Rational_Box>();
  if (name == "octagon-mpz") return serve_domain<ppl::Octagonal_Shape<mpz_class>>();
  if (name == "zone-mpz") return serve_domain<ppl::BD_Shape<mpz_class>>();
  if (name == "box-mpz") return serve_domain<WholeBox<mpz_class>>();
  if (name == "octagon-int32") return serve_domain<ppl::Octagonal_Shape<std::int32_t>>();
  if (name == "zone-int32") return serve_domain<ppl::BD_Shape<std::int32_t>>();
  if (name == "box-int32") return serve_domain<WholeBox<std::int32_t>>();
  return serve_domain<ppl::C_Polyhedron>();
}
