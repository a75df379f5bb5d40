// Files and folders of saved cases.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "engine/known.h"
#include "model/failure.h"
#include "model/saved_case.h"

namespace hullcheck {

/// The project's corpus, which lies in `share/hull2d/corpus` beside the program's folder.
std::filesystem::path own_corpus();

/// Its cases.
std::vector<SavedCase> read_own_corpus();

/// The cases of one file, or of all .json and .jsonl files below a folder, in a fixed order.
/// Each number of an operand or an argument stands for the nearest that the promise's type has.
/// Throws if there is no case.
std::vector<SavedCase> read_corpus(const std::filesystem::path& path, const Promise& promise = {});

/// A folder may be without cases.
KnownFolder read_known_failures(const std::filesystem::path& path);

/// The cases on the lines of `text`.
std::vector<SavedCase> read_lines(const std::string& name, std::string_view text,
                                  const Promise& promise = {});

/// Of any release. `numbers` says what the numbers of the text stand for.
SavedCase read_saved_case(const hull2d::Source& source, Numbers numbers = Numbers::exact);

}  // namespace hullcheck
