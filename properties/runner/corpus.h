// Files and folders of saved cases.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cases/failure.h"
#include "cases/saved_case.h"

namespace hullcheck {

/// The project's corpus, which lies in `share/hull2d/corpus` beside the program's folder.
std::filesystem::path own_corpus();

/// The cases of one file, or of all .json and .jsonl files below a folder, in a fixed order.
/// Throws if there is none.
std::vector<SavedCase> read_corpus(const std::filesystem::path& path);

/// The same, but a folder may be without cases.
std::vector<SavedCase> read_known_failures(const std::filesystem::path& path);

/// The cases on the lines of `text`.
std::vector<SavedCase> read_lines(const std::string& name, std::string_view text);

/// Fails if the oracle's hull is not the one that the case expects.
Verdict check_expectation(const SavedCase& entry);

}  // namespace hullcheck
