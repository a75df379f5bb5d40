// A case as a file holds it. docs/formats.md describes the keys.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/failure.h"
#include "support/source.h"

namespace hullcheck {

/// What a case has recorded of the failure for which it was saved.
struct SavedFailure {
  std::string name;
  std::vector<std::string> also_broken{};
  std::string tag{};

  /// Whether `failure` is that one, and breaks nothing more.
  [[nodiscard]] bool covers(const Failure& failure) const;
};

/// The operations that a case may name: those of requests, and those of the library's laws.
struct Vocabulary {
  Signatures of_requests;
  Signatures of_laws;
};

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

  std::optional<SavedFailure> failure{};
  std::vector<Request> before{};  ///< What the same process must get first.

  bool is_built_in = false;  ///< It is of the project's corpus, and not one of the user's own.
};

/// `numbers` says what the numbers of the text stand for. Throws `hull2d::InputError`.
SavedCase read_case(const hull2d::Source& source, const Vocabulary& known, Numbers numbers);

/// One line, in exact numbers, for a subject that takes these `numbers`.
std::string case_json(const SavedCase& saved, Numbers numbers);

}  // namespace hullcheck
