// isl's sets of integer points as a domain. Each result is made convex.
#include <hullcheck/domain.h>
#include <isl/cpp.h>

#include "isl_rows.h"

namespace {

using namespace hullcheck;

isl::ctx context() {
  static const isl::ctx shared(isl_ctx_alloc());
  return shared;
}

isl::set where(const std::string& condition) {
  return isl::set(context(), "{ [x, y] : " + condition + " }");
}

isl::basic_set convex(isl::set set) {
  return isl::manage(isl_set_remove_divs(set.release())).polyhedral_hull();
}

std::string linear(const Row& row) { return row.a.get_str() + "*x + " + row.b.get_str() + "*y"; }

/// The variable becomes any t that meets the condition.
isl::set assigned(const isl::set& set, Variable variable, const std::string& condition) {
  const std::string after = variable == Variable::x ? "[t, y]" : "[x, t]";
  return convex(set.apply(isl::map(context(), "{ [x, y] -> " + after + " : " + condition + " }")));
}

isl::set assume(const isl::set& set, const Condition& condition) {
  const std::string relation(relation_names.at(static_cast<std::size_t>(condition.relation)));
  return convex(set.intersect(
      where(linear(condition.row) + ' ' + relation + ' ' + condition.row.c.get_str())));
}

isl::set assign(const isl::set& set, const Assignment& assignment) {
  const auto& [variable, a, b, low, high] = assignment;
  for (const mpq_class& number : {a, b, low, high}) {
    if (number.get_den() != 1) throw Unsupported{"a fraction"};
  }
  return assigned(set, variable,
                  low.get_str() + " <= t - (" + linear({a.get_num(), b.get_num(), 0}) +
                      ") <= " + high.get_str());
}

}  // namespace

int main() {
  return serve(Domain<isl::set>{
      .from_rows = [](const Rows& rows) { return where(condition_of(rows)); },
      .answer = [](const isl::set& set) -> Answer { return taken(convex(set).release()); },
      .hull = [](const isl::set& p, const isl::set& q) -> isl::set { return convex(p.unite(q)); },
      .intersect = [](const isl::set& p, const isl::set& q) { return p.intersect(q); },
      .includes = [](const isl::set& outer,
                     const isl::set& inner) { return inner.is_subset(outer); },
      .equal = [](const isl::set& p, const isl::set& q) { return p.is_equal(q); },
      .is_empty = [](const isl::set& set) { return set.is_empty(); },
      .forget = [](const isl::set& set,
                   Variable variable) { return assigned(set, variable, "true"); },
      .assume = assume,
      .assign = assign});
}
