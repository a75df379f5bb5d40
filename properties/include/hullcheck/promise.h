#pragma once

#include <hullcheck/sets.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace hullcheck {

enum class Send : std::uint8_t { rows, points };

enum class Numbers : std::uint8_t {
  exact,
  integer,  ///< Whole numbers, below 2^63 unless `max_bits` says otherwise.
  doubles,  ///< For a row, after it has been divided by some power of two.
  floats,   ///< Likewise, in 32 bits.
};

/// The normals that rows may have: along the axes; also ±(1, -1); also ±(1, 1).
enum class Template : std::uint8_t { box, zone, octagon };

/// The values of the variables.
enum class Over : std::uint8_t { rationals, integers };

/// Each number is 0, or has a magnitude from `least` to `most`.
struct Range {
  double least = 0;
  double most = 0;

#ifdef __cpp_impl_three_way_comparison
  friend bool operator==(const Range&, const Range&) = default;
#endif
};

/// What is never sent.
struct Without {
  bool negative_zero = false;
  bool repeats = false;
  bool collinear = false;  ///< Three different points on one line.
  bool touching = false;   ///< A vertex or a point on the boundary of another polygon.

#ifdef __cpp_impl_three_way_comparison
  friend bool operator==(const Without&, const Without&) = default;
#endif
};

enum class Winding : std::uint8_t { counter_clockwise, clockwise, any };
enum class Shape : std::uint8_t {
  ring,
  box,  ///< Its centre, its width and height, and its turn counter-clockwise in degrees.
};

/// How convex polygons are sent.
struct PolygonLimits {
  Winding winding = Winding::counter_clockwise;
  double min_size = 0;  ///< The least width.
  Shape shape = Shape::ring;

#ifdef __cpp_impl_three_way_comparison
  friend bool operator==(const PolygonLimits&, const PolygonLimits&) = default;
#endif
};

/// A case is one list of at least one point.
struct OneList {
#ifdef __cpp_impl_three_way_comparison
  friend bool operator==(const OneList&, const OneList&) = default;
#endif
};

/// The operands that an implementation promises to handle. Cases are built within it.
struct Promise {
  bool clean_operands = false;  ///< Only satisfiable, non-redundant ones.
  /// Coefficients, or the numerators and denominators of points, are below 2^max_bits.
  std::optional<std::size_t> max_bits{};
  Send send = Send::rows;
  Numbers numbers = Numbers::exact;
  std::vector<Kind> kinds{};              ///< All, if none is named.
  std::optional<std::size_t> max_rows{};  ///< Rows or points in one operand.

  /// Any sets, unless `of_points` or `of_polygons` has set this, and what goes with it.
  std::variant<std::monostate, OneList, PolygonLimits> family{};
  std::optional<Range> range{};
  std::size_t min_points = 0;  ///< Different points in the list.
  std::optional<std::size_t> max_points{};
  /// A bounded operand is at least so many times as wide as it is long.
  double min_thickness = 0;
  Without without{};
  bool unit_normals = false;  ///< In floating point, each row has a normal of length 1.

  std::vector<std::string> operations{};  ///< As for `--operation`. The hull, if none is named.
  std::size_t depth = 1;                  ///< Of requests whose operands are requests.
  std::optional<Template> shape{};        ///< As for `--template`.

  Over over = Over::rationals;

  /// What `--points` promises: a list of ordinary numbers of this type, unless `more` has a range.
  static Promise of_points(Numbers type, Promise more);
  static Promise of_points(Numbers type) { return of_points(type, {}); }

  /// The same for `--polygons`.
  static Promise of_polygons(Numbers type, Promise more);
  static Promise of_polygons(Numbers type) { return of_polygons(type, {}); }

  [[nodiscard]] bool is_of_sets() const { return std::holds_alternative<std::monostate>(family); }
  [[nodiscard]] bool is_of_points() const { return std::holds_alternative<OneList>(family); }
  [[nodiscard]] bool is_of_polygons() const {
    return std::holds_alternative<PolygonLimits>(family);
  }
  /// These two throw unless it is of polygons.
  [[nodiscard]] const PolygonLimits& polygons() const { return std::get<PolygonLimits>(family); }
  PolygonLimits& polygons() { return std::get<PolygonLimits>(family); }

  [[nodiscard]] bool admits(const Input& input) const;

#ifdef __cpp_impl_three_way_comparison
  friend bool operator==(const Promise&, const Promise&) = default;
#endif
};

inline Promise Promise::of_points(Numbers type, Promise more) {
  constexpr Range of_doubles{1e-30, 1e15};
  constexpr Range of_floats{1e-12, 1e6};
  constexpr Range of_integers{0, 1e9};
  more.send = Send::points;
  more.numbers = type;
  more.family = OneList{};
  if (more.range || type == Numbers::exact) return more;
  more.range = type == Numbers::doubles  ? of_doubles
               : type == Numbers::floats ? of_floats
                                         : of_integers;
  return more;
}

inline Promise Promise::of_polygons(Numbers type, Promise more) {
  const PolygonLimits limits = more.is_of_polygons() ? more.polygons() : PolygonLimits{};
  more = of_points(type, std::move(more));
  more.family = limits;
  return more;
}

}  // namespace hullcheck
