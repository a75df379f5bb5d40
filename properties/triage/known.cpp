#include "triage/known.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "support/characters.h"

namespace hullcheck {
namespace {

std::string without_digits(std::string text) {
  std::erase_if(text, hull2d::is_digit);
  return text;
}

}  // namespace

KnownFailures::KnownFailures(const Subject& subject, const std::vector<SavedCase>& cases) {
  for (const SavedCase& saved : cases) {
    if (!saved.failure_name) {
      throw std::invalid_argument("the known case " + saved.name +
                                  " is no failure that --save wrote");
    }
    replay(subject, saved, *saved.failure_name);
  }
}

void KnownFailures::replay(const Subject& subject, const SavedCase& saved,
                           const std::string& name) {
  const Sort sort = failure_named(name).sort;
  // That it passes once says nothing of a failure that comes and goes.
  if (sort == Sort::flaky) return likenesses_.push_back({name, std::string(after_others)});
  if (sort == Sort::wrong_answer && std::ranges::count(subject.properties, name) == 0)
    return not_tried.push_back({saved.name, name + " is not checked"});
  const Subject focused = subject.focused_on(name);
  const std::optional<std::vector<Request>> requests = requests_for(focused, saved);
  if (!requests) return not_tried.push_back({saved.name, "it is outside the promise"});

  Observed observed;
  const Verdict verdict = judge_afresh(focused, *requests, true, &observed);
  if (!verdict && observed.unsupported)
    return not_tried.push_back({saved.name, "the candidate declines it"});
  if (!verdict && observed.fails_baseline_too) return;
  if (!verdict || verdict->name() != name) return mended.push_back(saved);

  const Tags tags = tags_of(requests->back(), *verdict);
  std::string tag = saved.tag.empty() ? tag_after_reduction(tags, tags, tags.front()) : saved.tag;
  if (tag.starts_with(crash_tag) && tags.front().starts_with(crash_tag)) {
    // The lines of the frames move with each edit of the candidate.
    if (without_digits(tag) != without_digits(tags.front())) return mended.push_back(saved);
    tag = tags.front();
  }
  if (tag.starts_with(last_words_tag) && verdict->signature != verdict->last_words) {
    warnings.push_back(
        fmt::format("the known crash {} stands for each with the same last words; save it again to "
                    "tell crashes "
                    "apart by their frames",
                    saved.name));
  }
  likenesses_.push_back({name, tag});
}

bool KnownFailures::cover(const Failure& failure, const Tags& tags) const {
  return std::ranges::any_of(likenesses_,
                             [&](const Likeness& known) { return known.covers(failure, tags); });
}

}  // namespace hullcheck
