// From a finding to something that a person can use.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "formats/description.h"
#include "model/finding.h"

namespace hullcheck {

/// Whether the finding is too much for a screen or a command line, and so needs a file.
bool needs_a_file(const Finding& finding);

/// What was sent, what came, what would have been right, and the witness, in these `numbers`. Long
/// sets are abridged.
std::string describe(const Finding& finding, Numbers numbers = Numbers::exact,
                     bool with_count = false);

/// The same in one line, with the options that would allow it.
std::string describe_briefly(const Finding& finding);

/// The operands, their true hull, what was claimed instead, and the witnesses.
std::string picture(const Request& request, const std::vector<Failure>& failures,
                    const hull2d::formats::Names& names = {});
/// Drawing uses the library, which may be the very thing that crashes or hangs. Then there is none.
std::optional<std::string> picture_if_possible(const Finding& finding);

/// Writes a corpus case and its picture into `folder`, and returns the case's path.
std::filesystem::path save(const Finding& finding, Numbers numbers,
                           const std::filesystem::path& folder);

/// Sixteen hexadecimal digits that are the same on every machine.
std::string fingerprint(std::string_view text);

}  // namespace hullcheck
