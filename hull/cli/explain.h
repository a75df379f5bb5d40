#pragma once

#include <hull2d/polyhedron.h>

#include <array>
#include <string>

#include "formats/description.h"
#include "paper/trace.h"

namespace hull2d::cli {

/// One run of the paper's algorithm, told by the paper's line numbers.
class Explanation {
 public:
  Explanation(const Polyhedron& p, const Polyhedron& q, formats::Names names);

  [[nodiscard]] std::string text() const;
  /// The three stages: the operands in their box, the translated points, and the edges.
  [[nodiscard]] std::string svg() const;

 private:
  [[nodiscard]] std::string spelled(const Inequality& row) const;
  [[nodiscard]] std::string steps() const;
  [[nodiscard]] std::string edges() const;

  std::array<Polyhedron, 2> operands_;
  formats::Names names_;
  Polyhedron result_;
  paper::Trace trace_;
};

}  // namespace hull2d::cli
