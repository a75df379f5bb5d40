#include "candidates/findings.h"

#include <fmt/format.h>

#include <algorithm>

#include "campaign/checksums.h"
#include "campaign/finding_folder.h"
#include "candidates/messages.h"
#include "support/output_files.h"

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
    if (finding.failure.name() == seen.failure.name() || finding.failure.sort == Sort::flaky)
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

/// For a finding that was `saved` as this failure.
std::optional<std::string> why_not_judged_right(const Outcome& now, const Failure& saved,
                                                const Examinee& subject) {
  if (std::holds_alternative<NotSent>(now)) return "it is outside the promise";
  if (!std::holds_alternative<Right>(now)) return "the candidate declines it";
  if (saved.sort == Sort::flaky) return std::string(comes_and_goes);
  if (saved.sort == Sort::wrong_answer && !subject.checks(saved.property))
    return saved.property + " is not checked";
  return std::nullopt;
}

fs::path folder_of(const State& state, const Finding& finding) {
  return folder_for(state, candidate_target, finding.failure, finding.failure.name() + finding.tag);
}

}  // namespace

CandidateFindings::CandidateFindings(const State& state, const Examinee& subject,
                                     const Snapshot& excused)
    : state_(state), subject_(subject) {
  for (const fs::path& folder : finding_folders(state, candidate_target)) review(folder, excused);
}

void CandidateFindings::review(const fs::path& folder, const Snapshot& excused) {
  const SavedCase saved = read_saved_case(hull2d::Source::open(folder / "input"));
  const std::optional<std::vector<Request>> requests = subject_.requests_for(saved);
  const SavedFailure recorded = saved.failure.value_or(SavedFailure{});
  Failure as_saved = failure_named(recorded.name);
  const Outcome now =
      requests ? replay(subject_, subject_.focused_on(as_saved.name()), *requests, excused)
               : NotSent{};
  const std::string_view operation = operation_of(saved.request);
  const std::optional<std::string> doubt = why_not_judged_right(now, as_saved, subject_);
  const bool is_new = fs::exists(folder / "new");
  if (std::holds_alternative<Known>(now)) return replayed_.enter(now, operation);
  if (std::holds_alternative<Right>(now) && !doubt && !is_new) return mended_.push_back(folder);

  const Failure* const failure = failure_in(now);
  as_saved.cause = saved.why + '\n' +
                   (doubt ? why_it_stays_open(*doubt, folder)
                          : "it was found by a run that did not end, and does not fail now");
  open_.push_back({.request = requests ? requests->back() : saved.request,
                   .failure = failure != nullptr ? *failure : as_saved,
                   .before = saved.before,
                   .tag = recorded.tag,
                   .saved = folder / "input"});
  folders_.push_back(folder);
  replayed_.enter(Failed{open_.back().failure}, operation);
  if (failure != nullptr) failing_.push_back({failure->name(), recorded.tag});
}

void CandidateFindings::write_folder(const fs::path& folder, Finding& finding,
                                     const Report& report) const {
  fs::create_directories(folder / "raw");
  hull2d::write_file(folder / "new", "");
  const std::string input = read_file(replace_case(folder, finding, report.numbers()));
  hull2d::write_file(folder / "input", input);
  finding.saved = folder / "input";
  hull2d::write_file(folder / "log.txt", report.described(finding));
  fs::remove(folder / "reduced");
  if (!finding.is_cut_short) hull2d::write_file(folder / "reduced", "");
  write_cause(folder, finding.failure);
}

void CandidateFindings::empty_inbox(const std::vector<Finding>& findings) const {
  for (const fs::path& file : entries(state_.inbox(candidate_target))) {
    const std::string text = read_file(file);
    if (const Finding* const finding = finding_of(read_sighting(text), findings)) {
      const std::string input(failing_input(text));
      hull2d::write_file(folder_of(state_, *finding) / "raw" / ("failure-" + sha1(input)), input);
    }
    fs::remove(file);
  }
}

void CandidateFindings::file(Report& report) {
  std::vector<Finding>& findings = report.outcome.findings;
  std::vector<fs::path> folders;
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
    Json one = fs::exists(folders_[i] / "cause") ? folder_json(folders_[i], candidate_target, true)
                                                 : Json{{"target", candidate_target.name}};
    one.update(failure_json(finding));
    one["text"] = report.described(finding);
    all.push_back(std::move(one));
  }
  for (const fs::path& folder : mended_)
    all.push_back(folder_json(folder, candidate_target, false));
  return all;
}

}  // namespace hullfuzz
