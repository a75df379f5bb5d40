// The gate's cases as RapidCheck generators. Each honours RapidCheck's size: at 0 it gives its
// simplest values, and from 100 on all of them.
#pragma once

#include <hullcheck/axes.h>
#include <hullcheck/promise.h>
#include <rapidcheck.h>

namespace hullcheck::gen {

rc::Gen<Kind> kind();
rc::Gen<Outline> outline();
/// Large sizes are rare, since they take long.
rc::Gen<Size> size();
rc::Gen<Multiplicity> multiplicity();
rc::Gen<Width> width();
rc::Gen<Scale> scale();
rc::Gen<Order> order();
rc::Gen<Spelling> spelling();
rc::Gen<Position> position();
rc::Gen<Products> products();
rc::Gen<Arithmetic> arithmetic();

/// A value from each of the above but the last.
rc::Gen<OperandPlan> operand_plan();
rc::Gen<Plan> plan();

/// Two operands within `promise`, built after one of `plans` as far as its values agree with each
/// other and with the promise. The first is that of `Plan::first`. They shrink by geometric steps,
/// and stay within the promise.
rc::Gen<Input> inputs(rc::Gen<Plan> plans, const Promise& promise = {});

/// Two operands as real data comes about. If the promise is one list, the second has no point.
rc::Gen<Input> inputs(rc::Gen<Arithmetic> origins, const Promise& promise = {});

/// The gate's own mixture: both of these, and operands whose numbers are drawn blindly.
rc::Gen<Input> inputs(const Promise& promise = {});

/// One set, likewise.
rc::Gen<Description> operand(rc::Gen<OperandPlan> plans, const Promise& promise = {});
rc::Gen<Description> operand(const Promise& promise = {});

// These are built from each other with RapidCheck's combinators, and shrink by its own steps. That
// is quick, and does well on a fault that has room around it. A fault that needs three points on a
// line is lost with the first digit that changes, so those above shrink geometrically.

/// A number of the promised type and range: a small whole one, a short decimal, or any.
rc::Gen<mpq_class> coordinate(const Promise& promise = {});
rc::Gen<Point> point(const Promise& promise = {});
/// At least one. Like a polygon and rows, the list is within the promise; RapidCheck gives up where
/// few are.
rc::Gen<Points> points(const Promise& promise = Promise::of_points(Numbers::doubles));
/// The vertices of a convex polygon, the promised way round.
rc::Gen<Points> polygon(const Promise& promise = Promise::of_polygons(Numbers::doubles));
rc::Gen<Row> row(const Promise& promise = {});
rc::Gen<Rows> rows(const Promise& promise = {});

}  // namespace hullcheck::gen
