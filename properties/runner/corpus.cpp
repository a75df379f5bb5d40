#include "runner/corpus.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "operations/truth.h"
#include "process/child.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

namespace fs = std::filesystem;

SavedCase read_named_case(const hull2d::Source& source, const std::string& place) {
  SavedCase entry = read_case(source);
  if (entry.name.empty()) entry.name = place;
  return entry;
}

bool holds_cases(const fs::path& file) {
  return file.extension() == ".json" || file.extension() == ".jsonl";
}

void read_cases(const fs::path& file, std::vector<SavedCase>& cases) {
  const hull2d::Source source = hull2d::Source::open(file);
  if (file.extension() == ".json") return cases.push_back(read_named_case(source, file.stem()));
  std::ranges::move(read_lines(file, source.text()), std::back_inserter(cases));
}

}  // namespace

std::vector<SavedCase> read_lines(const std::string& name, std::string_view text) {
  std::vector<SavedCase> cases;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = hull2d::take_line(text);
    if (hull2d::trimmed(line).empty()) continue;
    cases.push_back(read_named_case({name, std::string(line), number},
                                    fmt::format("{}-{}", fs::path(name).stem().native(), number)));
  }
  return cases;
}

fs::path own_corpus() {
  return (own_path().parent_path() / HULL2D_CORPUS_FROM_BIN).lexically_normal();
}

std::vector<SavedCase> read_corpus(const fs::path& path) {
  std::vector<fs::path> files;
  if (fs::is_directory(path)) {
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(path)) {
      const fs::path& file = entry.path();
      if (holds_cases(file)) files.push_back(file);
    }
    std::ranges::sort(files);
  } else {
    files.push_back(path);
  }
  std::vector<SavedCase> cases;
  for (const fs::path& file : files) read_cases(file, cases);
  if (cases.empty()) throw std::runtime_error("the corpus " + path.native() + " holds no case");
  return cases;
}

std::vector<SavedCase> read_known_failures(const fs::path& path) {
  if (fs::is_directory(path) &&
      std::ranges::none_of(fs::recursive_directory_iterator(path), holds_cases))
    return {};
  return read_corpus(path);
}

Verdict check_expectation(const SavedCase& entry) {
  if (!entry.expected) return {};
  const Truth truth(entry.request);
  const oracle::Set expected = oracle::Set::of(*entry.expected);
  const std::string_view kind = oracle::name(truth.hull.kind());
  if (expected == truth.hull && entry.expected_kind.value_or(std::string(kind)) == kind) return {};
  return Failure{.cause = fmt::format("the oracle finds another {} than the case expects: a {}",
                                      entry.request.expression ? "set" : "hull", kind),
                 .got = truth.hull.rows(),
                 .expected = expected.rows(),
                 .property = "expected",
                 .subject = "oracle"};
}

}  // namespace hullcheck
