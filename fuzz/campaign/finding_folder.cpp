#include "campaign/finding_folder.h"

#include <fmt/format.h>

#include "report/findings.h"
#include "support/characters.h"
#include "support/output_files.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

/// What a state folder and a campaign's report call the sort of a failure.
std::string stored_sort(const Failure& failure) {
  if (failure.is<Breach>()) return "wrong-answer";
  if (failure.is<Flaky>()) return "not-reproduced";
  return failure.is_a_hang() ? "timeout" : failure.name();
}

}  // namespace

FindingFolder::FindingFolder(const State& state, const Target& target, const Failure& failure,
                             const std::string& cause)
    : target_(target.name) {
  constexpr std::size_t digits = 8;
  path_ = state.findings() / fmt::format("{}-{}-{}", target.name, stored_sort(failure),
                                         fingerprint(cause).substr(0, digits));
}

std::vector<FindingFolder> FindingFolder::all(const State& state, const Target& target) {
  std::vector<FindingFolder> found;
  for (const fs::path& folder : entries(state.findings())) {
    if (folder.filename().native().starts_with(target.name) && fs::exists(folder / "cause"))
      found.push_back({folder, target});
  }
  return found;
}

void FindingFolder::renew() const {
  fs::create_directories(path_ / "raw");
  hull2d::write_file(path_ / "new", "");
}

void FindingFolder::add_raw_input(const std::string& name, const std::string& bytes) const {
  hull2d::write_file(path_ / "raw" / name, bytes);
}

fs::path FindingFolder::replace_case(const Finding& finding, Numbers numbers) const {
  const std::vector<fs::path> before = entries(path_);
  fs::path saved = save(finding, numbers, path_);
  for (const fs::path& old : before) {
    const bool is_case = old.extension() == ".json" || old.extension() == ".svg";
    if (is_case && old.stem() != saved.stem()) fs::remove(old);
  }
  return saved;
}

void FindingFolder::show(const Failure& failure, const std::string& bytes,
                         const std::string& log) const {
  fs::remove(path_ / "reduced");
  hull2d::write_file(input(), bytes);
  hull2d::write_file(path_ / "log.txt", log);
  hull2d::write_file(path_ / "cause", stored_sort(failure) + '\n' + stored_detail(failure) + '\n');
}

void FindingFolder::mark_reduced() const { hull2d::write_file(path_ / "reduced", ""); }

std::optional<std::string> FindingFolder::doubt(
    const Outcome& now, const std::function<bool(const std::string&)>& checks) const {
  const Json stored = json(false);
  const std::string property = stored["property"];
  std::string why;
  if (stored["sort"] == "wrong-answer" && !checks(property)) why = property + " is not checked";
  if (stored["sort"] == "not-reproduced")
    why = "it comes and goes, so a right answer does not show that it is mended";
  if (!std::holds_alternative<Right>(now))
    why = "the hull declines it, or it is outside the promise";
  if (why.empty()) return std::nullopt;
  return fmt::format("it stays open: {}; to close it yourself, delete {}", why, path_.native());
}

Json FindingFolder::json(bool fails_now) const {
  // On a full disk, a finding may have no folder.
  if (!fs::exists(path_ / "cause")) return {{"target", target_}};
  const std::string cause = read_file(path_ / "cause");
  std::string_view lines = cause;
  const std::string_view sort = hull2d::take_line(lines);
  const std::string_view detail = hull2d::take_line(lines);
  return {{"target", target_},
          {"property", sort == "wrong-answer" ? detail : sort},
          {"sort", sort},
          {"detail", detail},
          {"open", fails_now || is_new()},
          {"reduced", is_reduced()},
          {"inputs", raw_inputs().size()},
          {"folder", path_}};
}

std::string stored_detail(const Failure& failure) {
  return failure.is<Breach>() ? failure.name() : failure.crash().signature;
}

void mark_reported(const State& state) {
  for (const fs::path& folder : entries(state.findings())) fs::remove(folder / "new");
}

}  // namespace hullfuzz
