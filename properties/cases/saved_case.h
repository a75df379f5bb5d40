// A case as a file holds it. docs/formats.md describes the keys.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cases/failure.h"
#include "support/source.h"

namespace hullcheck {

struct SavedCase {
  std::string name;
  Request request;
  std::string why{};
  /// If so, signs of zeros and scales of rows are those that the candidate got. If not, and no zero
  /// has a sign, the harness chooses.
  bool is_as_sent = false;
  std::uint64_t seed = 0;  ///< It stands for the arguments that the request lacks.
  std::optional<Description> expected{};
  std::optional<std::string> expected_kind{};

  // For a failure:
  std::optional<std::string> failure_name{};
  /// The further properties that it broke. A case without this key may break any.
  std::optional<std::vector<std::string>> also_broken{};
  std::string tag{};
  std::vector<Request> before{};  ///< What the same process must get first.

  bool is_built_in = false;  ///< It is of the project's corpus, and not one of the user's own.

  /// Whether `failure` is the one that was saved, and breaks nothing more.
  [[nodiscard]] bool has_recorded(const Failure& failure) const;
};

/// `numbers` says what the numbers of the text stand for. Throws `hull2d::InputError`.
SavedCase read_case(const hull2d::Source& source, Numbers numbers = Numbers::exact);

/// One line, in exact numbers, for a subject that takes these `numbers`.
std::string case_json(const SavedCase& saved, Numbers numbers);

}  // namespace hullcheck
