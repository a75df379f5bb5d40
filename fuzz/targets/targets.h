// What each fuzz target checks. Nothing here needs libFuzzer, so any compiler can replay inputs.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "subjects/checker.h"

namespace hullfuzz {

enum class Bytes : std::uint8_t { pair, pair_and_seed, file };

struct Target {
  std::string_view name;
  Bytes bytes;
  std::size_t max_length;
  hullcheck::Verdict (*check)(std::string_view bytes, hullcheck::Observed& observed);
  /// Its mutator seeks the limits of the tiers of arithmetic, in short inputs.
  bool seeks_limits = false;
};

hullcheck::Verdict check_pair(std::string_view bytes, hullcheck::Observed& observed);
hullcheck::Verdict check_engines(std::string_view bytes, hullcheck::Observed& observed);
hullcheck::Verdict check_chain(std::string_view bytes, hullcheck::Observed& observed);
hullcheck::Verdict check_file(std::string_view bytes, hullcheck::Observed& observed);
/// The properties of the target `chains`.
inline const std::vector<std::string> chain_properties{
    "chain", "exact-doubles", "sum", "difference", "area", "simplification", "long-point-lists"};
/// Whether `message` reads `input:line:column: cause`.
bool has_a_place(std::string_view message);
/// `check_file` for a given library.
hullcheck::Verdict check_readers(std::string_view bytes, const hullcheck::Library& library,
                                 hullcheck::Observed& observed);

inline constexpr std::array<Target, 4> targets{{{"pairs", Bytes::pair, 96, check_pair},
                                                {"engines", Bytes::pair, 800, check_engines, true},
                                                {"chains", Bytes::pair_and_seed, 96, check_chain},
                                                {"readers", Bytes::file, 400, check_file}}};

/// A program that was built with <hullcheck/fuzz.h>. An input has room for two thousand points in
/// doubles.
inline constexpr std::array<Target, 1> user_targets{{{"own", Bytes::pair, 1 << 16, nullptr}}};

}  // namespace hullfuzz
