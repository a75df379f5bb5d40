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

fs::path folder_of(const State& state, const Finding& finding) {
  return folder_for(state, candidate_target, finding.failure, finding.failure.name() + finding.tag);
}

}  // namespace

CandidateFindings::CandidateFindings(const State& state, const Subject& subject,
                                     const std::vector<SavedCase>& known)
    : state_(state), subject_(subject) {
  const std::vector<fs::path> folders = finding_folders(state, candidate_target);
  if (folders.empty()) return;
  const KnownFailures failures(subject, known);
  for (const fs::path& folder : folders) review(folder, failures);
}

void CandidateFindings::review(const fs::path& folder, const KnownFailures& known) {
  SavedCase saved = read_case(hull2d::Source::open(folder / "input"));
  const std::string name = saved.failure_name.value_or("");
  const std::optional<std::vector<Request>> requests = requests_for(subject_, saved);
  Observed observed;
  const Verdict verdict =
      requests ? judge_afresh(subject_.focused_on(name), *requests, true, &observed) : Verdict();
  if (observed.fails_baseline_too) return;
  if (verdict && known.cover(*verdict, requests->size() > 1 ? Tags{std::string(after_others)}
                                                            : tags_of(requests->back(), *verdict)))
    return;
  if (!verdict && !fs::exists(folder / "new")) {
    if (requests && !observed.unsupported) return mended_.push_back(folder);
    return warnings_.push_back(
        fmt::format("the earlier finding {} was not tried: {}", folder.filename().native(),
                    requests ? "the candidate declines it" : "it is outside the promise"));
  }
  Failure as_saved = failure_named(name);
  as_saved.cause = saved.why + "\nit was found by a run that did not end, and does not fail now";
  open_.push_back({.request = requests ? requests->back() : saved.request,
                   .failure = verdict.value_or(as_saved),
                   .before = saved.before,
                   .tag = saved.tag,
                   .saved = folder / "input"});
  folders_.push_back(folder);
  if (!verdict) return;
  saved.failure_name = verdict->name();
  failing_.push_back(std::move(saved));
}

void CandidateFindings::file(Report& report) {
  std::vector<Finding>& findings = report.outcome.findings;
  std::vector<fs::path> folders;
  for (Finding& finding : findings) {
    const fs::path& folder = folders.emplace_back(folder_of(state_, finding));
    fs::create_directories(folder / "raw");
    hull2d::write_file(folder / "new", "");
    const std::string input = read_file(replace_case(folder, finding, report.numbers()));
    hull2d::write_file(folder / "input", input);
    finding.saved = folder / "input";
    hull2d::write_file(folder / "log.txt", report.described(finding));
    fs::remove(folder / "reduced");
    if (!finding.is_cut_short) hull2d::write_file(folder / "reduced", "");
    write_cause(folder, finding.failure);
    std::erase(mended_, folder);
  }
  for (const fs::path& file : entries(state_.inbox(candidate_target))) {
    const std::string text = read_file(file);
    if (const Finding* const finding = finding_of(read_sighting(text), findings)) {
      const std::string input(failing_input(text));
      hull2d::write_file(folder_of(state_, *finding) / "raw" / ("failure-" + sha1(input)), input);
    }
    fs::remove(file);
  }
  for (std::size_t i = 0; i < open_.size(); ++i) {
    if (std::ranges::count(folders, folders_[i]) != 0) continue;
    findings.push_back(open_[i]);
    folders.push_back(folders_[i]);
    report.outcome.broken_properties.insert(open_[i].failure.name());
  }
  folders_ = std::move(folders);
  report.outcome.known -= std::min<std::uint64_t>(report.outcome.known, failing_.size());
  std::ranges::copy(warnings_, std::back_inserter(report.outcome.warnings));
}

Json CandidateFindings::json(const Report& report) const {
  Json all = Json::array();
  for (std::size_t i = 0; i < folders_.size(); ++i) {
    const Finding& finding = report.outcome.findings.at(i);
    Json one = folder_json(folders_[i], candidate_target, true);
    one.update(failure_json(finding));
    one["text"] = report.described(finding);
    all.push_back(std::move(one));
  }
  for (const fs::path& folder : mended_)
    all.push_back(folder_json(folder, candidate_target, false));
  return all;
}

}  // namespace hullfuzz
