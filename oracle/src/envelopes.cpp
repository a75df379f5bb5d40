#include "envelopes.h"

#include <optional>
#include <utility>

#include "kernel.h"
#include "products.h"

namespace oracle {
namespace {

/// The number x/w, where w > 0.
struct Abscissa {
  mpz_class x;
  mpz_class w;
};

/// Each is an `Abscissa` or a `Homogeneous`.
bool is_left_of(const auto& s, const auto& t) { return cross_sign(s.x, s.w, t.x, t.w) < 0; }

/// The values of x that some rows allow.
struct Interval {
  std::optional<Abscissa> low;
  std::optional<Abscissa> high;
  bool contradicted = false;

  /// Keeps the values with a·x <= c.
  void restrict(mpz_class a, mpz_class c) {
    if (a > 0) {
      Abscissa bound{std::move(c), std::move(a)};
      if (!high || is_left_of(bound, *high)) high = std::move(bound);
    } else if (a < 0) {
      Abscissa bound{-c, -a};
      if (!low || is_left_of(*low, bound)) low = std::move(bound);
    } else if (c < 0) {
      contradicted = true;
    }
  }

  [[nodiscard]] bool empty() const {
    return contradicted || (low && high && is_left_of(*high, *low));
  }
  [[nodiscard]] bool surrounds(const Homogeneous& point) const {
    return (!low || is_left_of(*low, point)) && (!high || is_left_of(point, *high));
  }
};

/// The graph of the greatest y that rows with b > 0 allow over each x.
///
/// Such a row reads y <= v - u·x for its dual point (u, v) = (a/b, c/b). The least v - u·x is at a
/// vertex of the duals' lower hull, and moves along it to the right as x grows.
struct Roof {
  std::vector<Row> pieces;
  std::vector<Homogeneous> joints;  ///< Between one piece and the next.

  explicit Roof(std::vector<Homogeneous> duals) {
    pieces.reserve(duals.size());
    if (duals.size() > 1) joints.reserve(duals.size());
    for (auto& [a, c, b] : convex_hull(std::move(duals))) {
      if (!pieces.empty()) {
        const Row& r = pieces.back();
        mpz_class w = cross(a, b, r.a, r.b);
        if (w <= 0) break;
        joints.push_back({cross(c, b, r.c, r.b), cross(a, c, r.a, r.c), std::move(w)});
      }
      pieces.push_back({std::move(a), std::move(b), std::move(c)});
    }
  }
};

/// Adds the generators of the graph of `roof` over `range`, with y multiplied by `sign`.
void trace(Roof roof, const Interval& range, const std::vector<Abscissa>& stations, int sign,
           Span& span) {
  const auto& pieces = roof.pieces;
  if (pieces.empty()) return span.rays.push_back({0, sign});
  for (std::size_t i = 0; const Abscissa& at : stations) {
    while (i < roof.joints.size() && is_left_of(roof.joints[i], at)) ++i;
    const auto& [a, b, c] = pieces[i];
    span.points.push_back({at.x * b, sign * cross(c, a, at.x, at.w), at.w * b});
  }
  for (Homogeneous& joint : roof.joints) {
    if (sign == -1) joint.y = -joint.y;
    if (range.surrounds(joint)) span.points.push_back(std::move(joint));
  }
  if (!range.low) span.rays.push_back({-pieces.front().b, sign * pieces.front().a});
  if (!range.high) span.rays.push_back({pieces.back().b, -sign * pieces.back().a});
}

/// The roof must not be below the floor. Only pieces that lie over each other need comparing,
/// since the height between them is concave, and so is the least of its own linear pieces.
void restrict_to_overlap(const Roof& roof, const Roof& floor, Interval& range) {
  if (roof.pieces.empty() || floor.pieces.empty()) return;
  for (std::size_t i = 0, j = 0;;) {
    const Row& r = roof.pieces[i];
    const Row& s = floor.pieces[j];
    range.restrict(dot(r.a, s.a, s.b, r.b), dot(r.c, s.c, s.b, r.b));
    const bool roof_done = i == roof.joints.size();
    const bool floor_done = j == floor.joints.size();
    if (roof_done && floor_done) return;
    ++(floor_done || (!roof_done && is_left_of(roof.joints[i], floor.joints[j])) ? i : j);
  }
}

}  // namespace

Span span_of(Rows rows) {
  Interval range;
  std::vector<Homogeneous> above;
  std::vector<Homogeneous> below;  // Mirrored in the x axis, so that the floor is a roof too.
  above.reserve(rows.size());
  below.reserve(rows.size());
  for (auto& [a, b, c] : std::exchange(rows, {})) {
    if (b == 0) {
      range.restrict(std::move(a), std::move(c));
    } else {
      auto& duals = b > 0 ? above : below;
      b = abs(b);
      duals.push_back({std::move(a), std::move(c), std::move(b)});
    }
  }
  Roof roof(std::move(above));
  Roof floor(std::move(below));
  restrict_to_overlap(roof, floor, range);
  if (range.empty()) return {};

  std::vector<Abscissa> stations;
  stations.reserve(2);
  if (range.low) stations.push_back(*range.low);
  if (range.high) stations.push_back(*range.high);
  if (stations.empty()) stations.push_back({0, 1});

  Span span;
  span.rays.reserve(4);
  span.points.reserve(roof.joints.size() + floor.joints.size() + 2 * stations.size());
  if (roof.pieces.empty() && floor.pieces.empty()) {
    for (const auto& [x, w] : stations) span.points.push_back({x, 0, w});
    if (!range.low) span.rays.push_back({-1, 0});
    if (!range.high) span.rays.push_back({1, 0});
  }
  trace(std::move(roof), range, stations, 1, span);
  trace(std::move(floor), range, stations, -1, span);
  return span;
}

}  // namespace oracle
