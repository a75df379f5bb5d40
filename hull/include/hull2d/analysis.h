// What an analyser needs beside the hull. All of it is exact, for every kind of set.
#pragma once

#include <gmpxx.h>
#include <hull2d/generators.h>
#include <hull2d/polyhedron.h>

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace hull2d {

/// All sums of a point of `p` and a point of `q`, in O(n).
Polyhedron minkowski_sum(const Polyhedron& p, const Polyhedron& q);

/// The sum of k operands, in O(n log k). Of none, it is the origin.
Polyhedron minkowski_sum(std::span<const Polyhedron> operands);

/// All points x for which x + `q` lies in `p`, in O(n). If `q` is empty, that is the plane.
Polyhedron minkowski_difference(const Polyhedron& p, const Polyhedron& q);

/// Nothing if it is infinite. That of a line or a ray is 0. It takes O(n).
std::optional<mpq_class> area(const Polyhedron& p);

/// The function a·x + b·y + c.
struct AffineForm {
  mpq_class a;
  mpq_class b;
  mpq_class c;
};

/// Any map (x, y) -> (new_x, new_y), singular ones too. `AffineMap({1, 0, 1}, {-1, 2, 0})` is the
/// assignment x, y = x + 1, 2y - x.
class AffineMap {
 public:
  /// Throws `std::invalid_argument` for a zero denominator.
  AffineMap(const AffineForm& new_x, const AffineForm& new_y);

 private:
  friend Polyhedron image(const Polyhedron& p, const AffineMap& map);
  friend Polyhedron preimage(const Polyhedron& p, const AffineMap& map);

  std::array<Integer, 7> forward_;
  std::array<Integer, 7> backward_;
};

/// The points that `map` makes of those of `p`, in O(n).
Polyhedron image(const Polyhedron& p, const AffineMap& map);

/// The points that `map` sends into `p`, in O(n).
Polyhedron preimage(const Polyhedron& p, const AffineMap& map);

/// The standard widening of `previous` by its hull with `next`, in O(n): a set that holds both, and
/// such that every chain of widenings stops growing.
///
/// It has those rows of the hull that could stand in for a row of `previous`. It also has each of
/// the `thresholds` that holds for the hull; k of them add O(k log n + k log k).
Polyhedron widen(const Polyhedron& previous, const Polyhedron& next,
                 std::span<const Inequality> thresholds = {});

/// A superset of `p` whose coefficients are below 2^bits in magnitude; `p` itself if it fits. No
/// constant of the result could be one less. A row whose constant is out of reach is dropped, and a
/// bounded set stays bounded if its coordinates are at most 2^bits - 1.
///
/// For a polygon with coordinates up to R, where 8(R + 1) <= 2^bits, no added point is further from
/// it than 32(R + 1)² / 2^bits. It takes O(n log n), for one search of `p` in each new direction.
/// Throws `std::invalid_argument` if `bits` is 0.
Polyhedron round_outward(const Polyhedron& p, std::size_t bits);

/// A close superset of `p` with at most `max_rows` rows, in O(n log n). It is `p` itself if that
/// has no more rows, and no coefficient of over 62 bits. Otherwise the coefficients are cut to what
/// so many rows can tell of the set, whatever its unit and its place.
///
/// From 3 rows on a bounded set stays bounded, and a point or a segment becomes a thin polygon.
/// A half-strip keeps its ray from 3 rows on, and any other unbounded set with an interior keeps
/// its rays from 2 on. With fewer, no such set exists, and the result is any that holds `p`; with
/// none, it is the plane. A set with under two vertices has no size by which to cut its
/// coefficients.
Polyhedron simplify_outward(const Polyhedron& p, std::size_t max_rows);

/// The same for a subset. It is empty just if no other subset has so few rows: under 3 for a
/// polygon or a half-strip, under 2 for any other set with an interior, and under its own number
/// for a flat one. The one row of the empty set does not count.
Polyhedron simplify_inward(const Polyhedron& p, std::size_t max_rows);

/// Whether the hull adds no point to the union. If it does, `witness` gets one. It takes O(n log
/// n), since vertices of `p` are looked up in `q`.
bool is_union_convex(const Polyhedron& p, const Polyhedron& q, Point* witness = nullptr);

struct Incidence {
  /// Indices into `generators`, in ascending order.
  struct OnRow {
    std::vector<std::size_t> points;  ///< Those on the row's boundary.
    std::vector<std::size_t> rays;    ///< Those that run along it.
  };

  Generators generators;    ///< As `Polyhedron::generators` gives them.
  std::vector<OnRow> rows;  ///< One for each row of the set.
};

/// The vertices and rays on each row, in O(n).
Incidence incidence(const Polyhedron& p);

}  // namespace hull2d
