#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "laws/trial.h"
#include "paper/trace.h"

namespace hullcheck::proof {

/// One operand as the paper takes it, and what `extreme` made of it.
struct Operand {
  oracle::Set set;
  Rows rows;  ///< Non-redundant and sorted by angle; as written, if that is non-redundant.
  Points points;
  Points rays;  ///< Like `points`, a set.

  [[nodiscard]] const Row& row(std::size_t i) const { return rows[i % rows.size()]; }
  /// Positive if the next row follows row `i` by less than π, zero at π, negative beyond.
  [[nodiscard]] int gap_after(std::size_t i) const;
};

/// One run of the paper's algorithm, beside the oracle's view of the same input.
struct Facts {
  std::vector<Operand> operands;  ///< Two, or none if the run ended at line 27.
  std::array<Rows, 2> written;
  oracle::Set truth;
  hull2d::paper::Trace trace;
  Rows result;
  /// The rows that come from using `result`, just as it is, as the first operand of a second run.
  Rows second_result;
};

/// Nothing if an operand is empty, which the paper excludes.
std::optional<Facts> gather(const Trial& trial);

/// Nothing if the facts do not fall under a case; otherwise whether its claim holds.
using Judgement = std::optional<bool>;

/// A case that occurs several times holds only if it holds each time.
inline void note(Judgement& judgement, bool holds) {
  judgement = judgement.value_or(true) && holds;
}

/// Negative inside `row`, zero on its boundary, positive outside.
int side(const Point& point, const Row& row);
int turn(const Row& r, const Row& s);
bool angle_less(const Row& r, const Row& s);
/// Sorted, without repeats.
Points as_set(Points points);
bool holds(const Points& set, const Point& point);
Points to_points(const std::vector<hull2d::Point>& points);
/// (x, y) at maximum norm 1, which is how the engine keeps a ray.
Point unit(const mpz_class& x, const mpz_class& y);
oracle::Set spanned(const Points& points, const Points& rays = {});

}  // namespace hullcheck::proof
