// What the verbs share for operands and arguments that are typed.
#pragma once

#include "cli/options.h"
#include "operations/list.h"

namespace hullcheck::cli {

hull2d::cli::Purpose purpose_of(const Promise& promise);

/// Has `reader` read `--with` or `--objective` too, in the operands' variables.
void read_functions(const TypedOptions& typed, hull2d::formats::OperandReader& reader);

/// The operation with the argument that the options give it, if they do. `functions` are those that
/// were read.
std::optional<Step> given_step(const Signature& signature, const TypedOptions& typed,
                               const hull2d::formats::OperandReader::Result& read);

/// Throws `std::invalid_argument` unless the operation takes so many operands.
void expect_operands(const Signature& signature, std::size_t count);

/// The library answers requests for operations as `hull2d batch`, so that becomes the candidate if
/// they are asked for and there is none.
Options with_candidate_for_operations(Options options);

/// A line of plain numbers is what a hull of points is sent. The readers would take it for a table.
bool is_a_plain_list(const std::string& text);

/// That of `--request`. In JSON it may be a whole saved case.
SavedCase read_typed_request(const std::string& text, const Promise& promise);

}  // namespace hullcheck::cli
