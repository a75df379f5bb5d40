#include "subjects/precision.h"

namespace hullcheck {
namespace {

bool leaves_a_choice(const Terms& terms) {
  return terms.sound || (terms.over == Over::integers && !terms.tight);
}

}  // namespace

bool is_best(const oracle::Set& answer, const Truth& truth, const Terms& terms) {
  const Target target = truth.target(terms);
  if (!leaves_a_choice(terms) && !target.takes_any_superset && target.name_of_most.empty())
    return true;
  return target.right_set().includes(answer);
}

bool is_best(const Ruling& answer, const Truth& truth, const Terms& terms, Notation notation) {
  if (!leaves_a_choice(terms)) return true;
  Terms strictest = terms;
  strictest.sound = false;
  strictest.tight = terms.over == Over::integers;
  return !truth.flaw_in(answer, strictest, notation);
}

}  // namespace hullcheck
