// The area of the set.
#include <fmt/format.h>

#include "judge/numbers.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

Flaw flaw_in_area(const Ruling& ruling, const Question& asked) {
  const std::optional<mpq_class>& given = std::get<Measure>(ruling).value;
  const std::optional<mpq_class> right = area(asked.p.truth);
  const std::optional<mpq_class> least = area(shrunken(asked.p.least, asked));
  const std::optional<mpq_class> most =
      asked.takes_any_upper_bound ? std::nullopt : area(grown(asked.p.most, asked));
  if (given ? least && *least - asked.blur_of_areas <= *given &&
                  (!most || *given <= *most + asked.blur_of_areas)
            : !most)
    return {};
  const mpq_class size = size_of(asked.p.truth);
  if (given && right && given != right)
    return unless_within({*right, *right}, *given, *right, size > 0 ? 1 / size : mpq_class(1),
                         asked);
  return Breach{fmt::format("{}, but it is {}", ruling_words(ruling, asked.notation),
                            ruling_words(Measure{right}, asked.notation))};
}

}  // namespace

Operation area_operation() {
  return {.signature = {.name = "area", .sets = 1, .gives = Gives::number},
          .takes = Takes::sets_or_polygons,
          .property = "area",
          .rule = QuestionRule{[](const Applied& a) -> Ruling { return Measure{area(a.p)}; },
                               flaw_in_area, 2}};
}

}  // namespace hullcheck
