#include "candidates/findings.h"

#include <fmt/format.h>

#include <algorithm>

#include "campaign/checksums.h"
#include "campaign/finding_folder.h"
#include "candidates/messages.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

constexpr const Target& candidate_target = candidate_targets.front();

/// The one that `seen` counts as, if there is any.
const Finding* finding_of(const Sighting& seen, const std::vector<Finding>& findings) {
  const Finding* of_its_name = nullptr;
  for (const Finding& finding : findings) {
    if (Likeness{finding.failure.name(), finding.tag}.covers(seen.failure, seen.tags))
      return &finding;
    if (finding.failure.name() == seen.failure.name() || finding.failure.is<Flaky>())
      of_its_name = &finding;
  }
  return of_its_name;
}

/// A fault may show only now and then, so one right answer is not enough.
Outcome replay(const Examinee& subject, const Manner& manner, const std::vector<Request>& requests,
               const Snapshot& excused) {
  constexpr int right_answers_wanted = 5;
  Outcome outcome = Right{};
  for (int i = 0; i < right_answers_wanted && std::holds_alternative<Right>(outcome); ++i) {
    Observed observed;
    const Verdict verdict = judge_afresh(subject, manner, requests, true, &observed);
    outcome = outcome_of(verdict, observed, requests, subject, excused);
  }
  return outcome;
}

FindingFolder folder_of(const State& state, const Finding& finding) {
  return {state, candidate_target, finding.failure, finding.failure.name() + finding.tag};
}

}  // namespace

CandidateFindings::CandidateFindings(const State& state, const Examinee& subject,
                                     const Snapshot& excused)
    : state_(state), subject_(subject) {
  for (const FindingFolder& folder : FindingFolder::all(state, candidate_target))
    review(folder, excused);
}

void CandidateFindings::review(const FindingFolder& folder, const Snapshot& excused) {
  const SavedCase saved = read_saved_case(hull2d::Source::open(folder.input()));
  const std::optional<std::vector<Request>> requests = subject_.requests_for(saved);
  const SavedFailure recorded = saved.failure.value_or(SavedFailure{});
  Failure as_saved = failure_named(recorded.name);
  const Outcome now =
      requests ? replay(subject_, subject_.focused_on(as_saved.name()), *requests, excused)
               : NotSent{};
  const std::string_view operation = operation_of(saved.request);
  const std::optional<std::string> doubt =
      folder.doubt(now, [&](const std::string& property) { return subject_.checks(property); });
  if (std::holds_alternative<Known>(now)) return replayed_.enter(now, operation);
  if (std::holds_alternative<Right>(now) && !doubt && !folder.is_new())
    return mended_.push_back(folder);

  const Failure* const failure = failure_in(now);
  as_saved.cause() =
      saved.why + '\n' +
      doubt.value_or("it was found by a run that did not end, and does not fail now");
  open_.push_back({.request = requests ? requests->back() : saved.request,
                   .failure = failure != nullptr ? *failure : as_saved,
                   .before = saved.before,
                   .tag = recorded.tag,
                   .saved = folder.input()});
  folders_.push_back(folder);
  replayed_.enter(Failed{open_.back().failure}, operation);
  if (failure != nullptr) failing_.push_back({failure->name(), recorded.tag});
}

void CandidateFindings::write_folder(const FindingFolder& folder, Finding& finding,
                                     const Report& report) const {
  folder.renew();
  const std::string input = read_file(folder.replace_case(finding, report.numbers()));
  finding.saved = folder.input();
  folder.show(finding.failure, input, report.described(finding));
  if (!finding.is_cut_short) folder.mark_reduced();
}

void CandidateFindings::empty_inbox(const std::vector<Finding>& findings) const {
  for (const fs::path& file : entries(state_.inbox(candidate_target))) {
    const std::string text = read_file(file);
    if (const Finding* const finding = finding_of(read_sighting(text), findings)) {
      const std::string input(failing_input(text));
      folder_of(state_, *finding).add_raw_input("failure-" + sha1(input), input);
    }
    fs::remove(file);
  }
}

void CandidateFindings::file(Report& report) {
  std::vector<Finding>& findings = report.outcome.findings;
  std::vector<FindingFolder> folders;
  for (const Finding& finding : findings)
    std::erase(mended_, folders.emplace_back(folder_of(state_, finding)));
  try {
    for (std::size_t i = 0; i < findings.size(); ++i) write_folder(folders[i], findings[i], report);
    empty_inbox(findings);
  } catch (const std::system_error& error) {
    report.outcome.warnings.push_back(
        fmt::format("a finding stays in the inbox for the next run: {}", error.what()));
  }
  for (std::size_t i = 0; i < open_.size(); ++i) {
    if (std::ranges::count(folders, folders_[i]) != 0) continue;
    findings.push_back(open_[i]);
    folders.push_back(folders_[i]);
    report.outcome.broken_properties.insert(open_[i].failure.name());
  }
  folders_ = std::move(folders);
}

Json CandidateFindings::json(const Report& report) const {
  Json all = Json::array();
  for (std::size_t i = 0; i < folders_.size(); ++i) {
    const Finding& finding = report.outcome.findings.at(i);
    Json one = folders_[i].json(true);
    one.update(failure_json(finding));
    one["text"] = report.described(finding);
    all.push_back(std::move(one));
  }
  for (const FindingFolder& folder : mended_) all.push_back(folder.json(false));
  return all;
}

}  // namespace hullfuzz
