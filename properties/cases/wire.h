// The lines that a candidate gets and gives. docs/candidates.md describes them.
#pragma once

#include <string>
#include <vector>

#include "cases/failure.h"

namespace hullcheck {

/// Without its line break.
std::string request_line(const Request& request, const Promise& promise);

struct Reply {
  Answer answer;
  std::vector<std::string> notes{};  ///< What was assumed in reading it.
};

/// Throws `hull2d::InputError` if `line` is no answer.
Reply read_reply(const std::string& line, const Promise& promise);

/// Adds the line that would have given `set`, in the form of `reply`, and the notes on both.
void add_right_answer(Exchange& exchange, const oracle::Set& set, const Reply& reply,
                      const Promise& promise);

}  // namespace hullcheck
