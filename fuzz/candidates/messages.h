// What passes between the campaign on a candidate and its jobs, which may be on other machines.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/jobs.h"
#include "subjects/examinee.h"
#include "targets/targets.h"

namespace hullfuzz {

/// An input is a saved case, so the gate can replay a campaign's corpus.
inline constexpr std::array<Target, 1> candidate_targets{
    {{"candidate", Bytes::file, std::size_t{1} << 20, nullptr}}};

std::string input_of(const hullcheck::Request& request, const hullcheck::Examinee& subject);
/// Nothing if `input` is no case, or is outside the promise.
std::optional<hullcheck::Request> request_of(std::string_view input,
                                             const hullcheck::Examinee& subject);

/// A job's first argument starts so, and goes on with the folder of its `Orders`.
inline constexpr std::string_view kit_flag = "--kit=";

struct Orders {
  std::filesystem::path folder;    ///< In which the campaign was started.
  std::vector<std::string> words;  ///< Its command line.
  hullcheck::Snapshot excused;
  std::vector<hullcheck::Likeness>
      open;  ///< Failures like these are counted, and the search goes on.

  void write(const std::filesystem::path& kit) const;
  static Orders read(const std::filesystem::path& kit);
};

/// The file for a failure. `inputs` are those that the candidate's process has got, up to this one.
std::string sighting_text(const hullcheck::Failure& failure, const hullcheck::Tags& tags,
                          std::span<const std::string> inputs);
/// The input that has failed.
std::string_view failing_input(std::string_view text);
hullcheck::Sighting read_sighting(const std::string& text);

}  // namespace hullfuzz
