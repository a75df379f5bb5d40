// What `verify` is given.
#pragma once

#include "cli/operations.h"

namespace hullcheck::cli {

/// The operands and the result, as they were written.
struct Posed {
  /// Empty if `request` has them.
  std::vector<hull2d::formats::Description> operands;
  /// Without its operands, unless it was given as a whole.
  Request request;
  hull2d::formats::Names names;

  /// A set that the user gives.
  struct Written {
    hull2d::formats::Description set;
    hull2d::formats::Origin origin;
  };
  /// That, or the library's own hull, or the answer to a question.
  std::variant<Written, hull2d::Polyhedron, Ruling> result;
};

/// The request that is given as a candidate would get it, if one is: by `--request`, or as plain
/// numbers for each polygon.
std::optional<Request> whole_request(const Options& options);

Posed read_posed(const Options& options, const std::optional<Request>& whole);

}  // namespace hullcheck::cli
