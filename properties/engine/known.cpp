#include "engine/known.h"

#include "model/program.h"

namespace hullcheck {

KnownFailures::KnownFailures(const Subject& subject, const KnownFolder& folder)
    : excused(folder.snapshot.value_or(Snapshot{})) {
  for (const SavedCase& saved : folder.cases) {
    if (!saved.failure) {
      throw std::invalid_argument("the known case " + saved.name +
                                  " is no failure that --save wrote");
    }
    replay(subject, saved, *saved.failure);
  }
}

void KnownFailures::replay(const Subject& subject, const SavedCase& saved,
                           const SavedFailure& recorded) {
  const std::string& name = recorded.name;
  const Failure as_saved = failure_named(name);
  if (as_saved.is<Breach>() && !subject.checks(name))
    return not_tried.push_back({saved.name, name + " is not checked"});
  const Manner focused = subject.focused_on(name);
  const std::optional<std::vector<Request>> requests = subject.requests_for(saved, focused);
  if (!requests) return not_tried.push_back({saved.name, "it is outside the promise"});

  Observed observed;
  const Verdict verdict = judge_afresh(subject, focused, *requests, true, &observed);
  const Outcome outcome = outcome_of(verdict, observed);
  const Failure* const failure = failure_in(outcome);
  if (failure == nullptr && !std::holds_alternative<Right>(outcome))
    return not_tried.push_back({saved.name, "the candidate declines it"});
  // That it passes once says nothing of a failure that comes and goes.
  if (failure == nullptr && as_saved.is<Flaky>()) return;
  if (failure == nullptr || !recorded.covers(*failure)) return mended.push_back(saved);
  excused.add(key_of(*requests, *failure, subject), failure->broken());
  replayed.enter(Known{*failure}, operation_of(saved.request));
}

Outcome outcome_of(const Verdict& verdict, const Observed& observed,
                   std::span<const Request> requests, const Subject& subject,
                   const Snapshot& excused) {
  if (verdict && excused.covers(key_of(requests, *verdict, subject), *verdict))
    return Known{*verdict};
  return outcome_of(verdict, observed);
}

}  // namespace hullcheck
