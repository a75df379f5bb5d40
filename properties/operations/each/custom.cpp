// A property that the adapter checks itself.
#include "operations/operation.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

Flaw flaw_that_it_tells(const Ruling& ruling, const Question& /*asked*/) {
  const std::optional<std::string>& why = std::get<OwnVerdict>(ruling).why_wrong;
  return why ? Flaw(Breach{"wrong " + hull2d::printable(*why)}) : std::nullopt;
}

}  // namespace

Operation custom_operation() {
  return {.signature = {.name = "custom", .sets = 2, .gives = Gives::own_verdict},
          .takes = Takes::polygons,
          .property = "custom",
          .rule = QuestionRule{[](const Applied&) -> Ruling { return OwnVerdict{}; },
                               flaw_that_it_tells}};
}

}  // namespace hullcheck
