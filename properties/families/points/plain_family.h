// The protocol of plain lines, which lists of points and polygons share.
#pragma once

#include "families/family.h"

namespace hullcheck {

class PlainFamily : public Family {
 public:
  PlainFamily(Promise given_promise, Taker given_taker, Signatures given_operations)
      : Family(std::move(given_promise), given_taker), operations(std::move(given_operations)) {}

  [[nodiscard]] bool poses_operations() const final { return true; }
  [[nodiscard]] std::string request_line(const Request& request) const final;
  [[nodiscard]] Request read_request(const hull2d::Source& line,
                                     const Signatures& known) const final;
  [[nodiscard]] Reply read_reply(const std::string& line, const Request& request,
                                 Gives gives) const final;
  [[nodiscard]] bool takes_blank_lines() const final { return true; }
  [[nodiscard]] std::string answer_line(const Answer& right, const Reply& reply,
                                        const Request& request) const final;
  [[nodiscard]] std::string ruling_line(const Ruling& right) const final;

  const Signatures operations;  ///< They take turns.
};

}  // namespace hullcheck
