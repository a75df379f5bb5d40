#include "options/corpus.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "families/promises.h"
#include "laws/steps.h"
#include "migrations/saved_cases.h"
#include "process/child.h"
#include "subjects/examinee.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

namespace fs = std::filesystem;

/// What a case expects holds for its numbers as they are written.
SavedCase in_promised_numbers(SavedCase exact, const hull2d::Source& source,
                              const Promise& promise) {
  if (promise.numbers == Numbers::exact || check_expectation(exact)) return exact;
  try {
    SavedCase rounded = read_saved_case(source, promise.numbers);
    round_points(rounded.request, promise);
    rounded.expected.reset();
    return rounded;
  } catch (const hull2d::InputError&) {
    return exact;  // A number is beyond the type, so the case will be counted as not sent.
  }
}

SavedCase read_named_case(const hull2d::Source& source, const std::string& place,
                          const Promise& promise) {
  SavedCase entry = in_promised_numbers(read_saved_case(source), source, promise);
  if (entry.name.empty()) entry.name = place;
  return entry;
}

bool holds_cases(const fs::path& file) {
  return file.extension() == ".json" || file.extension() == ".jsonl";
}

void read_cases(const fs::path& file, const Promise& promise, std::vector<SavedCase>& cases) {
  const hull2d::Source source = hull2d::Source::open(file);
  if (file.extension() == ".json")
    return cases.push_back(read_named_case(source, file.stem(), promise));
  std::ranges::move(read_lines(file, source.text(), promise), std::back_inserter(cases));
}

}  // namespace

std::vector<SavedCase> read_lines(const std::string& name, std::string_view text,
                                  const Promise& promise) {
  std::vector<SavedCase> cases;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = hull2d::take_line(text);
    if (hull2d::trimmed(line).empty()) continue;
    cases.push_back(read_named_case({name, std::string(line), number},
                                    fmt::format("{}-{}", fs::path(name).stem().native(), number),
                                    promise));
  }
  return cases;
}

fs::path own_corpus() {
  return (own_path().parent_path() / HULL2D_CORPUS_FROM_BIN).lexically_normal();
}

std::vector<SavedCase> read_own_corpus() { return read_corpus(own_corpus()); }

std::vector<SavedCase> read_corpus(const fs::path& path, const Promise& promise) {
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
  for (const fs::path& file : files) read_cases(file, promise, cases);
  if (cases.empty()) throw std::runtime_error("the corpus " + path.native() + " holds no case");
  return cases;
}

KnownFolder read_known_failures(const fs::path& path) {
  KnownFolder known;
  if (fs::exists(path / snapshot_file))
    known.snapshot = Snapshot::read(hull2d::Source::open(path / snapshot_file));
  if (!fs::is_directory(path) ||
      std::ranges::any_of(fs::recursive_directory_iterator(path), holds_cases))
    known.cases = read_corpus(path);
  return known;
}

SavedCase read_saved_case(const hull2d::Source& source, Numbers numbers) {
  return migrated(read_case(source, vocabulary(), numbers), source);
}

}  // namespace hullcheck
