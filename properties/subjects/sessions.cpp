#include "subjects/sessions.h"

#include "subjects/weighing.h"

namespace hullcheck {

Verdict JudgingSession::judge(const Request& request, Observed& observed) {
  const Truth truth(request);
  observed.situations = subject_.situations_met(truth, manner_.classifying);
  Verdict verdict = judge_by(truth, observed);
  if (verdict) {
    verdict->operation = operation_of(request);
    verdict->gravity = gravity_of(*verdict, truth, subject_.setup.promise);
  }
  return verdict;
}

}  // namespace hullcheck
