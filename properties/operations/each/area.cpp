// The area of the set.
#include <fmt/format.h>

#include "operations/situations.h"

namespace hullcheck {
namespace {

Verdict flaw_in_area(const Ruling& ruling, const Question& asked) {
  const std::optional<mpq_class>& given = std::get<Area>(ruling).value;
  const mpq_class& margin = asked.leeway.distance;
  const std::optional<mpq_class> least =
      area(margin == 0 ? asked.p.least : core_of(asked.p.least, margin));
  const std::optional<mpq_class> most =
      area(margin == 0 ? asked.p.most : sum(asked.p.most, square(margin)));
  if (given ? least && *least <= *given && (!most || *given <= *most) : !most) return {};
  const auto in_words = [&](const std::optional<mpq_class>& value) {
    return value ? shown(*value, asked.notation) : "unbounded";
  };
  return Failure{fmt::format("{}, but it is {}", in_words(given), in_words(area(asked.p.truth)))};
}

}  // namespace

Operation area_operation() {
  return {.signature = {.name = "area", .sets = 1, .gives = Gives::area},
          .property = "area",
          .rule = QuestionRule{[](const Applied& a) -> Ruling { return Area{area(a.p)}; },
                               flaw_in_area}};
}

}  // namespace hullcheck
