// What the verbs share for `--operation`.
#pragma once

#include <string>
#include <vector>

#include "cases/saved_case.h"
#include "cli/options.h"

namespace hullcheck::cli {

hull2d::cli::Purpose purpose_of(const Promise& promise);

/// Makes the `result` a ring if `--ring` says so. Otherwise, a list that would be a wrong one gets
/// a note.
void settle_ring(const Options& options, const hull2d::formats::Description& result,
                 hull2d::formats::Origin& origin);

/// Has `reader` read `--with` or `--objective` too, in the operands' variables.
void read_functions(const Options& options, hull2d::formats::OperandReader& reader);

/// The operation with the argument that the options give it, if they do. `functions` are those that
/// were read.
std::optional<Step> given_step(Operation operation, const Options& options,
                               const std::vector<hull2d::formats::Linear>& functions);

/// Throws `std::invalid_argument` unless `operation` takes so many operands.
void expect_operands(Operation operation, std::size_t count);

/// The library answers requests for operations as `hull2d batch`, so that becomes the candidate if
/// they are asked for and there is none.
Options with_candidate_for_operations(Options options);

}  // namespace hullcheck::cli
