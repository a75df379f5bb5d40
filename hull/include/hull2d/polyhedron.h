#pragma once

#include <hull2d/generators.h>
#include <hull2d/inequality.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <iosfwd>
#include <span>
#include <string_view>
#include <vector>

namespace hull2d {

namespace detail {
class Builder;
}

enum class Kind : std::uint8_t {
  empty,
  plane,
  half_plane,
  strip,
  line,
  ray,
  segment,
  point,
  wedge,       ///< Two rows that are not parallel.
  half_strip,  ///< Two-dimensional, receding in one direction.
  unbounded,   ///< Three or more rows and two extreme rays.
  polygon,
};

/// The kind's name in the file formats, such as `half-plane`.
std::string_view to_string(Kind kind);
std::ostream& operator<<(std::ostream& out, Kind kind);

/// The rows of a polyhedron, valid until that polyhedron is assigned to, moved or destroyed.
class RowView : public std::span<const Inequality> {
 public:
  using std::span<const Inequality>::span;
  using const_iterator = iterator;

  operator std::vector<Inequality>() const { return {begin(), end()}; }
  friend bool operator==(RowView x, RowView y) {
    return std::equal(x.begin(), x.end(), y.begin(), y.end());
  }
};

/// A closed convex subset of the plane: an immutable value, safe to share between threads.
///
/// Its rows are canonical, so equal sets have identical rows. They are integers with
/// gcd(a, b, c) = 1, none is redundant, and they are sorted by the angle of (a, b) in [0, 2π).
/// The plane has no rows, the empty set is `0 0 -1`, and a point has four axis-parallel rows. A ray
/// or a segment has two opposite rows and a cap per end: on x if it is horizontal, otherwise on y.
class Polyhedron {
 public:
  /// The whole plane.
  Polyhedron() noexcept : rows_(local_) {}
  /// The points that satisfy all of `rows`, which may be unsorted, redundant or unsatisfiable.
  /// Takes O(n log n), and O(n) if they are sorted by angle.
  explicit Polyhedron(std::span<const Inequality> rows);
  Polyhedron(std::initializer_list<Inequality> rows)
      : Polyhedron(std::span(rows.begin(), rows.size())) {}
  /// Takes O(n log n).
  explicit Polyhedron(const Generators& generators);

  /// The hull of the very values of `points`. Throws like `extreme_points`.
  static Polyhedron from_points(std::span<const std::array<double, 2>> points);
  static Polyhedron from_points(std::span<const std::array<std::int64_t, 2>> points);

  /// The points from `low` to `high` on both axes. It is empty if `low` is beyond `high` on one.
  static Polyhedron box(const Point& low, const Point& high);

  static Polyhedron empty();
  static Polyhedron plane() noexcept { return {}; }

  Polyhedron(const Polyhedron& other);
  /// Leaves `other` as the plane.
  Polyhedron(Polyhedron&& other) noexcept;
  Polyhedron& operator=(const Polyhedron& other);
  Polyhedron& operator=(Polyhedron&& other) noexcept;
  ~Polyhedron();

  [[nodiscard]] Kind kind() const noexcept { return kind_; }
  /// The number of rows.
  [[nodiscard]] std::size_t size() const noexcept { return size_; }
  [[nodiscard]] RowView inequalities() const& noexcept { return {rows_, size_}; }
  /// A temporary hands out a copy, so that looping over `hull(p, q).inequalities()` is safe.
  [[nodiscard]] std::vector<Inequality> inequalities() const&& { return {rows_, rows_ + size_}; }
  /// Points and rays that give this set, none of them redundant. If the set holds no line, the
  /// points are its vertices, counter-clockwise.
  [[nodiscard]] Generators generators() const;

  /// Equality of sets.
  friend bool operator==(const Polyhedron& p, const Polyhedron& q) {
    return p.inequalities() == q.inequalities();
  }

 private:
  friend class detail::Builder;

  /// A box needs no allocation, and the whole value has 128 bytes.
  static constexpr std::size_t local_capacity = 4;

  void clear() noexcept;
  void take(Polyhedron& other) noexcept;

  Inequality* rows_;
  std::size_t size_ = 0;
  std::uint64_t width_ = 0;
  Kind kind_ = Kind::plane;
  union {
    Inequality local_[local_capacity];  // NOLINT(modernize-avoid-c-arrays): raw storage
  };
};

/// Prints the rows in the text format on one line, such as `{x <= 1, -y <= 0}`.
std::ostream& operator<<(std::ostream& out, const Polyhedron& polyhedron);

}  // namespace hull2d

template <>
struct std::hash<hull2d::Polyhedron> {
  std::size_t operator()(const hull2d::Polyhedron& polyhedron) const noexcept;
};
