#include "laws/trial.h"

#include <fmt/format.h>

#include "laws/convert.h"

namespace hullcheck {
namespace {

Flaw compare(std::string_view what, const Polyhedron& got, const Rows& rows,
             std::string_view kind) {
  const Rows found = to_oracle(got.inequalities());
  if (found != rows)
    return Breach{fmt::format("{} has other rows than it should", what), found, rows};
  if (to_string(got.kind()) == kind) return {};
  return Breach{fmt::format("{} has the kind {}, not {}", what, to_string(got.kind()), kind), found,
                rows};
}

}  // namespace

Trial::Trial(const Truth& known, const Library& calls, Observed& seen)
    : truth(known), library(calls), observed(seen) {
  operands.reserve(truth.request.operands.size());
  for (const Description& operand : truth.request.operands) operands.push_back(build(operand));
}

Polyhedron Trial::build(const Description& description) const {
  return library.build(to_written(description));
}

void Trial::use(Engine next) {
  engine = next;
  result = operands.size() == 2 ? hull(p(), q()) : library.hull_of_all(operands, engine);
}

std::vector<Description> Trial::given_sets() const {
  std::vector<Description> sets;
  for (const Step& step : arguments) {
    if (const auto* const set = std::get_if<Description>(&step.argument)) sets.push_back(*set);
  }
  return sets;
}

Flaw expect_set(std::string_view what, const Polyhedron& got, const oracle::Set& expected) {
  return compare(what, got, expected.rows(), oracle::name(expected.kind()));
}

Flaw expect_same(std::string_view what, const Polyhedron& got, const Polyhedron& expected) {
  return compare(what, got, to_oracle(expected.inequalities()), to_string(expected.kind()));
}

}  // namespace hullcheck
