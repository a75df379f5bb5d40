// The lines that a candidate gets and gives. docs/candidates.md describes them.
#pragma once

#include <hullcheck/judge.h>

#include <string>
#include <vector>

#include "cases/failure.h"
#include "cases/reading.h"
#include "support/source.h"

namespace hullcheck {

/// Without its line break.
std::string request_line(const Request& request, const Promise& promise);

struct Reply {
  Answer answer;
  bool is_plain = false;  ///< It was no JSON.
  bool has_indices = false;
  std::vector<std::string> notes{};  ///< What was assumed in reading it.
  std::optional<Ruling> ruling{};    ///< In place of `answer`, for a question.
};

/// Throws `hull2d::InputError` if `line` is no answer.
Reply read_reply(const std::string& line, const Request& request, const Promise& promise);

/// The list on a line of plain numbers, each the nearest of its type. Throws `hull2d::InputError`.
Request read_list(const hull2d::Source& source, const Promise& promise);

/// Adds the line that would have given `set`, in the form of `reply`, and the notes on both.
void add_right_answer(Exchange& exchange, const oracle::Set& set, const Reply& reply,
                      const Request& request, const Promise& promise,
                      std::optional<Orientation> orientation);

}  // namespace hullcheck
