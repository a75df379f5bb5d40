// Each axis as a RapidCheck generator, and plans and inputs as combinations of them.
#include <hullcheck/generators.h>

#include <algorithm>
#include <stdexcept>

#include "families/promises.h"
#include "real_data/arithmetic.h"
#include "real_data/real_data.h"
#include "rows/blind.h"
#include "rows/building.h"
#include "rows/rapid.h"
#include "rows/schedule.h"
#include "rows/triples.h"

namespace hullcheck {
namespace {

/// The first value alone at size 0, and each other from its own size on.
template <class Value>
rc::Gen<Value> growing(const std::vector<AxisValue>& values) {
  return rc::gen::withSize([values](int size) {
    std::vector<std::pair<int, Value>> bounds;
    for (const AxisValue& value : values) {
      if (!bounds.empty() && size < value.from_size) continue;
      bounds.emplace_back((bounds.empty() ? 0 : bounds.back().first) + value.weight,
                          static_cast<Value>(value.key.number));
    }
    return rc::gen::map(rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, bounds.back().first)),
                        [bounds](int ticket) {
                          return std::ranges::upper_bound(bounds, ticket, {},
                                                          &std::pair<int, Value>::first)
                              ->second;
                        });
  });
}

template <class Value>
rc::Gen<Value> along(Axis axis) {
  return growing<Value>(described(axis).values);
}

rc::Gen<bool> now_and_then(int percent) {
  constexpr int always = 100;
  return growing<bool>(
      {{.key = false, .weight = always - percent}, {.key = true, .weight = percent}});
}

/// Where two values exclude each other, the rarer one wins.
OperandPlan reconciled(OperandPlan plan, bool has_like_widths) {
  if (plan.size != Size::minimal && !can_be_large(plan.kind)) {
    constexpr std::array large{Kind::polygon, Kind::unbounded, Kind::polygon, Kind::half_strip};
    plan.kind = large.at(static_cast<std::size_t>(plan.kind) % large.size());
  }
  if (plan.size > Size::over_16 && plan.outline == Outline::fixed) plan.outline = Outline::circle;
  if (has_like_widths) plan.constants = plan.normals;
  if (plan.scale == Scale::far && plan.constants <= plan.normals) plan.normals = Width::narrow;
  if (plan.scale == Scale::tiny && plan.normals <= plan.constants) plan.constants = Width::narrow;
  if (plan.scale == Scale::uneven)
    (has_like_widths ? plan.normals : plan.constants) = Width::beyond_double;
  return plan;
}

/// A kind outside the promise gives way to one inside it, and a size to the greatest that fits.
Plan fitted(Plan plan, const Promise& promise, Random& random) {
  std::vector<Kind> kinds;
  for (const KindFacts& facts : all_kinds) {
    if (allows(promise, facts.kind)) kinds.push_back(facts.kind);
  }
  if (kinds.empty()) throw std::invalid_argument("no operand is within these limits");
  for (OperandPlan* own : {&plan.first, &plan.second}) {
    if (!allows(promise, own->kind)) own->kind = random.pick(kinds);
    if (promise.max_rows) own->size = std::min(own->size, size_of_count(*promise.max_rows));
  }
  return plan;
}

/// At size 0, a plan that the promise has no room for keeps only its two kinds.
Input planned(const rc::Gen<Plan>& plans, const Promise& promise, Random& random, int size) {
  const Plan plan = fitted(drawn(plans, random, size), promise, random);
  Input input = built(plan, promise, random);
  if (size > 0 || promise.admits(input)) return input;
  const Pair pair = smallest_pair(plan.first.kind, plan.second.kind, random);
  return {as_sent({pair[0], pair[1]}, promise)};
}

Input unplanned(const rc::Gen<Plan>& plans, const Promise& promise, Random& random, int size) {
  constexpr std::size_t small_one_in = 3;
  if (!random.one_in(small_one_in)) return blind_input(promise, random);
  const Pair pair = random.one_in(2) ? tiny_rows(random) : grid_hulls(random);
  return dressed(pair, drawn(plans, random, size), promise, random);
}

}  // namespace

rc::Gen<Input> exact_shapes(const Promise& promise) {
  return within(promise, [promise, plans = gen::plan()](Random& random, int size) {
    constexpr std::size_t unplanned_one_in = 3;
    const auto make = random.one_in(unplanned_one_in) ? unplanned : planned;
    return in_any_order(make(plans, promise, random, size), random);
  });
}

namespace gen {

rc::Gen<Kind> kind() { return along<Kind>(Axis::kind); }
rc::Gen<Outline> outline() { return along<Outline>(Axis::outline); }
rc::Gen<Size> size() { return along<Size>(Axis::size); }
rc::Gen<Multiplicity> multiplicity() { return along<Multiplicity>(Axis::multiplicity); }
rc::Gen<Width> width() { return along<Width>(Axis::normals); }
rc::Gen<Scale> scale() { return along<Scale>(Axis::scale); }
rc::Gen<Order> order() { return along<Order>(Axis::order); }
rc::Gen<Spelling> spelling() { return along<Spelling>(Axis::spelling); }
rc::Gen<Position> position() { return along<Position>(Axis::position); }
rc::Gen<Products> products() { return along<Products>(Axis::products); }

rc::Gen<Arithmetic> arithmetic() {
  std::vector<AxisValue> values;
  for (const Arithmetic one : usual_arithmetic()) values.push_back({.key = one});
  return growing<Arithmetic>(values);
}

rc::Gen<OperandPlan> operand_plan() {
  using rc::gen::set;
  constexpr int like_widths_percent = 40;
  const rc::Gen<OperandPlan> unrelated = rc::gen::build<OperandPlan>(
      set(&OperandPlan::kind, kind()), set(&OperandPlan::outline, outline()),
      set(&OperandPlan::size, size()), set(&OperandPlan::written, size()),
      set(&OperandPlan::multiplicity, multiplicity()), set(&OperandPlan::normals, width()),
      set(&OperandPlan::constants, width()), set(&OperandPlan::scale, scale()),
      set(&OperandPlan::order, order()), set(&OperandPlan::spelling, spelling()));
  return rc::gen::apply(reconciled, unrelated, now_and_then(like_widths_percent));
}

rc::Gen<Plan> plan() {
  constexpr int nudged_percent = 20;
  constexpr int like_sizes_percent = 20;
  const auto combined = [](OperandPlan first, OperandPlan second, Position where, Products factors,
                           bool nudged, bool has_like_sizes) {
    if (where == Position::crossing) first.size = std::max(first.size, Size::over_8);
    if (has_like_sizes || where == Position::crossing)
      second.size = std::max(first.size, second.size);
    return Plan{reconciled(first, false), reconciled(second, false), where, factors, nudged};
  };
  return rc::gen::apply(combined, operand_plan(), operand_plan(), position(), products(),
                        now_and_then(nudged_percent), now_and_then(like_sizes_percent));
}

rc::Gen<Input> inputs(rc::Gen<Plan> plans, const Promise& promise) {
  return within(promise, [promise, source = std::move(plans)](Random& random, int size) {
    return planned(source, promise, random, size);
  });
}

rc::Gen<Input> inputs(rc::Gen<Arithmetic> origins, const Promise& promise) {
  return within(promise, [promise, source = std::move(origins)](Random& random, int size) {
    Input input{any_real_data(promise, random, size, drawn(source, random, size)).operands,
                random.word()};
    input.operands.resize(2, Generators{});
    return input;
  });
}

rc::Gen<Input> inputs(const Promise& promise) {
  if (promise.is_of_polygons()) {
    const auto both = [](const Points& p, const Points& q) {
      return Input{{Generators{p, {}}, Generators{q, {}}}};
    };
    return rc::gen::suchThat(rc::gen::apply(both, polygon(promise), polygon(promise)),
                             [promise](const Input& input) { return promise.admits(input); });
  }
  rc::Gen<Input> real = inputs(arithmetic(), promise);
  if (promise.is_of_points()) return real;
  const std::size_t share = real_eighths(promise);
  return rc::gen::weightedOneOf<Input>({{eighths - share, exact_shapes(promise)}, {share, real}});
}

rc::Gen<Description> operand(rc::Gen<OperandPlan> plans, const Promise& promise) {
  const rc::Gen<Plan> beside_itself = rc::gen::map(std::move(plans), [](const OperandPlan& own) {
    return Plan{.first = own, .second = own, .position = Position::equal};
  });
  const rc::Gen<Input> lone = within(promise, [=](Random& random, int size) {
    return Input{{planned(beside_itself, promise, random, size).operands.front()}};
  });
  return rc::gen::map(lone, [](const Input& input) { return input.operands.front(); });
}

rc::Gen<Description> operand(const Promise& promise) { return operand(operand_plan(), promise); }

}  // namespace gen
}  // namespace hullcheck
