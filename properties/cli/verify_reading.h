// What `verify` is given.
#pragma once

#include "cli/operations.h"

namespace hullcheck::cli {

/// The operands and the result, as they were written.
struct Posed {
  std::vector<hull2d::formats::Description> operands;
  Step step;
  hull2d::formats::Names names;

  /// A set that the user gives.
  struct Written {
    hull2d::formats::Description set;
    hull2d::formats::Origin origin;
  };
  /// That, or the library's own hull, or the answer to a question.
  std::variant<Written, hull2d::Polyhedron, Ruling> result;
};

Posed read_posed(const Options& options);

}  // namespace hullcheck::cli
