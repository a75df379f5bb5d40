// Whether the set has no point.
#include "judge/templates.h"
#include "operations/arguments.h"
#include "operations/posing.h"
#include "operations/situations.h"

namespace hullcheck {
namespace {

Flaw flaw_in_emptiness(const Ruling& ruling, const Question& asked) {
  if (!std::get<bool>(ruling))
    return is_empty(asked.p.most) ? refuted(false, "the set has no point") : Flaw();
  return asked.may_be_empty
             ? Flaw()
             : asked.refuted(true, Question::witness_outside({empty_set()}, asked.p), "in the set");
}

std::vector<Part> a_set_that_is_nearly_empty(Posing& posing) {
  constexpr std::size_t whole_one_in = 3;
  const Part whole = posing.first_operand();
  if (posing.random.one_in(whole_one_in) || posing.keeps_operands || !whole.program.steps.empty())
    return {whole};
  return {leaf(cut_to_the_bone(whole.value, posing.promise, posing.random))};
}

/// The fewest of the written rows that contradict each other, if those are few and do.
std::size_t rows_that_contradict(const Asked& asked) {
  constexpr std::size_t most_looked_at = 8;
  const Rows* const rows = std::get_if<Rows>(&asked.first_written);
  if (!is_empty(asked.p) || rows == nullptr || rows->size() > most_looked_at ||
      !is_empty(oracle::Set(*rows)))
    return 0;
  std::size_t fewest = 3;
  for (const Row& r : *rows) {
    if (is_trivial(r) && r.c < 0) return 1;
    for (const Row& s : *rows) {
      if (has_normal(opposite(r), {s.a, s.b}) && is_empty(oracle::Set(Rows{r, s}))) fewest = 2;
    }
  }
  return fewest;
}

}  // namespace

Operation is_empty_operation() {
  return {
      .signature = {.name = "is-empty", .sets = 1, .gives = Gives::truth},
      .property = "emptiness",
      .rule =
          QuestionRule{[](const Applied& a) -> Ruling { return is_empty(a.p); }, flaw_in_emptiness},
      .operands = a_set_that_is_nearly_empty,
      .situations = {
          {"one-row-contradicts", [](const Asked& a) { return rows_that_contradict(a) == 1; }},
          {"two-rows-contradict", [](const Asked& a) { return rows_that_contradict(a) == 2; }},
          {"three-rows-contradict", [](const Asked& a) { return rows_that_contradict(a) == 3; }}}};
}

}  // namespace hullcheck
