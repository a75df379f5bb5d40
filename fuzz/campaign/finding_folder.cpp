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
  if (failure.sort == Sort::wrong_answer) return "wrong-answer";
  if (failure.sort == Sort::flaky) return "not-reproduced";
  return failure.sort == Sort::hang ? "timeout" : failure.name();
}

}  // namespace

std::vector<fs::path> finding_folders(const State& state, const Target& target) {
  std::vector<fs::path> all = entries(state.findings());
  std::erase_if(all, [&](const fs::path& folder) {
    return !folder.filename().native().starts_with(target.name) || !fs::exists(folder / "cause");
  });
  return all;
}

fs::path folder_for(const State& state, const Target& target, const Failure& failure,
                    const std::string& cause) {
  constexpr std::size_t digits = 8;
  return state.findings() / fmt::format("{}-{}-{}", target.name, stored_sort(failure),
                                        fingerprint(cause).substr(0, digits));
}

std::string stored_detail(const Failure& failure) {
  return failure.sort == Sort::wrong_answer ? failure.property : failure.signature;
}

fs::path replace_case(const fs::path& folder, const Finding& finding, Numbers numbers) {
  const std::vector<fs::path> before = entries(folder);
  fs::path saved = save(finding, numbers, folder);
  for (const fs::path& old : before) {
    const bool is_case = old.extension() == ".json" || old.extension() == ".svg";
    if (is_case && old.stem() != saved.stem()) fs::remove(old);
  }
  return saved;
}

void write_cause(const fs::path& folder, const Failure& failure) {
  hull2d::write_file(folder / "cause", stored_sort(failure) + '\n' + stored_detail(failure) + '\n');
}

Json folder_json(const fs::path& folder, const Target& target, bool fails_now) {
  const std::string cause = read_file(folder / "cause");
  std::string_view lines = cause;
  const std::string_view sort = hull2d::take_line(lines);
  const std::string_view detail = hull2d::take_line(lines);
  return {{"target", target.name},
          {"property", sort == "wrong-answer" ? detail : sort},
          {"sort", sort},
          {"detail", detail},
          {"open", fails_now || fs::exists(folder / "new")},
          {"reduced", fs::exists(folder / "reduced")},
          {"inputs", entries(folder / "raw").size()},
          {"folder", folder}};
}

std::string why_it_stays_open(std::string_view doubt, const fs::path& folder) {
  return fmt::format("it stays open: {}; to close it yourself, delete {}", doubt, folder.native());
}

void mark_reported(const State& state) {
  for (const fs::path& folder : entries(state.findings())) fs::remove(folder / "new");
}

}  // namespace hullfuzz
