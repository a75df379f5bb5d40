#include "engine/triage.h"

#include <algorithm>

namespace hullcheck {
namespace {

const Tags needs_others{std::string(after_others)};

Attempt afresh(const Subject& subject, const Manner& manner, bool closes) {
  return [=, &subject](const std::vector<Request>& requests) {
    return judge_afresh(subject, manner, requests, closes);
  };
}

/// Quicker than a process for each attempt, but its memory may mislead.
Attempt in_one_process(const Subject& subject, const Manner& manner) {
  return [session = std::shared_ptr(subject.open(manner))](const std::vector<Request>& requests) {
    Observed observed;
    return session->judge(requests.back(), observed);
  };
}

/// It waits only briefly for a hang, and so may blame a slow answer.
Manner impatient(Manner manner) {
  constexpr int haste = 20;
  const Seconds for_the_start = manner.start_timeout - manner.timeout;
  manner.timeout /= haste;
  manner.start_timeout = std::max(for_the_start + manner.timeout, manner.start_timeout / haste);
  return manner;
}

/// Whether the failure came on one of the further requests that the answer has led to.
bool is_of_a_follow_up(const Finding& finding, const Subject& subject) {
  const std::optional<Exchange>& exchange = finding.failure.exchange;
  return exchange && !finding.failure.is_at_end &&
         exchange->sent != subject.line_of(finding.request);
}

/// Only the arguments of the property that fails are of any interest.
void drop_idle_arguments(Finding& finding) {
  std::erase_if(finding.request.arguments, [&](const auto& entry) {
    if (!finding.failure.is<Breach>()) return entry.second.empty();
    return entry.first != finding.failure.breach().property;
  });
}

}  // namespace

void Triage::take(const Sighting& seen, const std::vector<Sighting>& others) {
  if (matches(seen.failure, seen.tags)) return;
  Finding finding = confirm(seen);
  drop_idle_arguments(finding);
  const bool is_flaky = finding.failure.is<Flaky>();
  const bool stands_alone = !is_flaky && finding.before.empty();
  const Tags tags =
      stands_alone ? subject_.tags_of(finding.request, finding.failure) : needs_others;
  if (matches(finding.failure, tags)) return remember(seen.failure, finding.failure);
  note_broken(finding.failure);
  const Failure unreduced = finding.failure;

  std::vector<const Tags*> of_its_name;
  for (const Sighting& other : others) {
    if (other.failure.name() == finding.failure.name()) of_its_name.push_back(&other.tags);
  }
  finding.tag = widest_tag(tags.front(), of_its_name);
  if (!has_tag(tags, finding.tag)) finding.tag = tags.front();
  if (!is_flaky && (options_.reduces || !stands_alone)) {
    const bool keeps_tag = stands_alone && options_.keeps_likeness;
    finding = reduce(finding, keeps_tag ? std::optional(finding.tag) : std::nullopt);
    drop_idle_arguments(finding);
    if (stands_alone) {
      const Tags left = subject_.tags_of(finding.request, finding.failure);
      finding.tag = tag_after_reduction(tags, left, keeps_tag ? finding.tag : left.front());
    }
  }
  note_broken(finding.failure);
  const Failure shown = finding.failure;
  if (options_.keeps_likeness || !matches(shown, {})) {
    faults_.emplace_back(shown, findings.size());
    findings.push_back(std::move(finding));
  }
  for (const Failure& other : {seen.failure, unreduced}) remember(other, shown);
}

/// Further failures like `seen` count for the finding of `shown`.
void Triage::remember(const Failure& seen, const Failure& shown) {
  if (const std::optional<std::size_t> place = place_of(shown); place && !place_of(seen))
    faults_.emplace_back(seen, *place);
}

std::optional<std::size_t> Triage::place_of(const Failure& failure) const {
  for (const auto& [fault, place] : faults_) {
    if (are_one_fault(fault, failure)) return place;
  }
  return std::nullopt;
}

/// Tries the request alone, and then with all that its process had got before.
Finding Triage::confirm(const Sighting& seen) const {
  Finding finding{.request = seen.request(), .failure = seen.failure, .case_name = seen.case_name};
  // A second wait for a candidate that has never answered would show nothing new.
  if (subject_.has_its_own_process() && !start_time_ && seen.failure.is_a_hang()) return finding;
  const Manner manner = for_attempts(seen.failure);
  const Attempt attempt = afresh(subject_, manner, seen.failure.is_at_end);
  if (is_of_a_follow_up(finding, subject_)) {
    const Finding direct{subject_.request_in(finding.failure.exchange->sent), finding.failure};
    if (std::optional<Finding> alone = confirmed(direct, attempt)) return *alone;
  }
  if (std::optional<Finding> alone = confirmed(finding, attempt)) return *alone;
  if (seen.history) {
    // A line too many is taken for the next answer, and shows for what it is only at the end.
    const std::optional<Finding> at_end = confirmed(finding, afresh(subject_, manner, true));
    if (at_end && at_end->failure.is(Breakdown::Sort::protocol)) return *at_end;
    // Many failures may need earlier requests, and one replay of those is enough for a report.
    const auto needs_others_too = [&](const Finding& other) {
      return other.tag == after_others && other.failure.broken().contains(seen.failure.name());
    };
    if (const auto like = std::ranges::find_if(findings, needs_others_too); like != findings.end())
      return *like;
    finding.before = seen.history();
    if (std::optional<Finding> after = confirmed(finding, attempt)) return *after;
  }
  return as_flaky(finding);
}

/// Takes a quick way first, where there is one, and checks what it gives.
Finding Triage::reduce(const Finding& finding, const std::optional<std::string>& kept_tag) const {
  const Failure& failure = finding.failure;
  Manner manner = for_attempts(failure);
  manner.focus = failure.name();
  // A chain from any simpler request might lead to this one again.
  Manner direct = manner;
  direct.follows_up = false;
  if (failure.is<Breach>() && failure.exchange &&
      judge_afresh(subject_, direct, finding.requests(), false))
    manner = direct;
  ReductionRules rules{options_.reduction_budget,
                       options_.reduces ? subject_.shrinker(manner) : Shrinker()};
  rules.is_alike = [&](const Request& request, const Failure& other) {
    // A new failure must not be shown by a request that is known.
    return (!kept_tag || has_tag(subject_.tags_of(request, other), *kept_tag)) &&
           (excused_.broken.empty() ||
            !excused_.covers(key_of({&request, 1}, other, subject_), other));
  };
  const Attempt sure = afresh(subject_, manner, failure.is_at_end);
  const bool may_share =
      subject_.has_its_own_process() && finding.before.empty() && !failure.is_at_end;
  if (!may_share && !failure.is_a_hang()) return reduced(finding, sure, rules);

  const auto start = std::chrono::steady_clock::now();
  const Manner hasty = failure.is_a_hang() ? impatient(manner) : manner;
  const std::optional<Finding> quick = confirmed(
      reduced(finding, may_share ? in_one_process(subject_, hasty) : afresh(subject_, hasty, false),
              rules),
      sure);
  if (quick && keeps_the_fault(failure, quick->failure) &&
      rules.is_alike(quick->request, quick->failure))
    return *quick;
  constexpr int least_share = 4;
  rules.budget = std::max<Seconds>(rules.budget - (std::chrono::steady_clock::now() - start),
                                   rules.budget / least_share);
  return reduced(finding, sure, rules);
}

/// Counts the failure, if it is like a finding.
bool Triage::matches(const Failure& failure, const Tags& tags) {
  if (!options_.keeps_likeness) {
    const std::optional<std::size_t> place = place_of(failure);
    if (place) {
      ++findings[*place].count;
      note_broken(failure);
    }
    return place.has_value();
  }
  for (const std::string& tag : tags) {
    for (Finding& finding : findings) {
      if (!Likeness{finding.failure.name(), finding.tag}.covers(failure, {tag})) continue;
      ++finding.count;
      note_broken(failure);
      return true;
    }
  }
  return false;
}

void Triage::note_broken(const Failure& failure) { broken_properties.merge(failure.broken()); }

Seconds Triage::start_timeout() const {
  constexpr int slower_by = 3;
  constexpr Seconds margin(0.2);
  const Manner usual = subject_.usual_manner();
  if (!start_time_) return usual.start_timeout;
  return std::min(usual.start_timeout, slower_by * *start_time_ + margin + usual.timeout);
}

Manner Triage::for_attempts(const Failure& failure) const {
  Manner manner = subject_.usual_manner();
  manner.start_timeout = start_timeout();
  manner.is_patient = !failure.is_a_hang();
  return manner;
}

}  // namespace hullcheck
