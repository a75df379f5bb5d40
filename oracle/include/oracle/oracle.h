// The judge. It works on points and rays, and shares neither code nor types with the library.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

namespace oracle {

/// a·x + b·y <= c.
struct Row {
  mpz_class a;
  mpz_class b;
  mpz_class c;

  friend bool operator==(const Row&, const Row&) = default;
};

struct Point {
  mpq_class x;
  mpq_class y;

  friend bool operator==(const Point&, const Point&) = default;
};

struct Ray {
  mpz_class x;
  mpz_class y;

  friend bool operator==(const Ray&, const Ray&) = default;
};

using Rows = std::vector<Row>;

/// conv(points) + cone(rays). Rays alone are a cone at the origin.
struct Generators {
  std::vector<Point> points;
  std::vector<Ray> rays;
};

/// A set as it was written: in any order, redundant or unsatisfiable.
using Description = std::variant<Rows, Generators>;

enum class Kind : std::uint8_t {
  empty,
  plane,
  half_plane,
  strip,
  line,
  ray,
  segment,
  point,
  wedge,
  half_strip,
  unbounded,
  polygon,
};

inline constexpr std::size_t kind_count = 12;

std::string_view name(Kind kind);

/// The point (x/w, y/w), where w > 0.
struct Homogeneous {
  mpz_class x;
  mpz_class y;
  mpz_class w;
};

/// What a description means. Building one takes O(n log n).
class Set {
 public:
  explicit Set(const Rows& rows);
  explicit Set(const Generators& generators);
  static Set of(const Description& description);
  /// The smallest closed convex set that holds all `operands`.
  static Set hull(std::span<const Set> operands);

  [[nodiscard]] Kind kind() const { return kind_; }
  /// -1 for the empty set.
  [[nodiscard]] int dimension() const { return dimension_; }
  /// The canonical form.
  [[nodiscard]] const Rows& rows() const { return rows_; }
  /// Points in convex position, counter-clockwise, among which are all vertices; and at most four
  /// rays.
  [[nodiscard]] Generators generators() const;
  /// The extreme points; a set that holds a line has none.
  [[nodiscard]] std::vector<Point> vertices() const;

  /// The greatest value of a·x + b·y, unless the set is empty or the values have no bound.
  [[nodiscard]] std::optional<mpq_class> maximum(const mpz_class& a, const mpz_class& b) const;
  /// A point of the set that violates `row`, in O(log n).
  [[nodiscard]] std::optional<Point> point_outside(const Row& row) const;
  /// A point of the set that violates one of `rows`.
  [[nodiscard]] std::optional<Point> point_outside(const Rows& rows) const;
  [[nodiscard]] bool contains(const Point& point) const;
  [[nodiscard]] bool includes(const Set& inner) const { return !inner.point_outside(rows_); }

  friend bool operator==(const Set& p, const Set& q) { return p.rows_ == q.rows_; }

 private:
  Set() = default;
  void build(const std::vector<Homogeneous>& points, const std::vector<Ray>& rays);
  void find_rows();
  [[nodiscard]] const Ray* ray_along(const mpz_class& a, const mpz_class& b) const;
  [[nodiscard]] const Homogeneous& furthest(const mpz_class& a, const mpz_class& b) const;

  std::vector<Homogeneous> corners_;  ///< Counter-clockwise from the least, by x and then y.
  std::size_t greatest_ = 0;          ///< The index of the greatest corner.
  std::vector<Ray> rays_;
  Rows rows_;
  int dimension_ = -1;
  Kind kind_ = Kind::empty;
};

/// A point of an operand outside `claim`.
std::optional<Point> containment_witness(std::span<const Set> operands, const Description& claim);

/// A point of `claimed` outside `truth`.
std::optional<Point> minimality_witness(const Set& truth, const Set& claimed);

/// The index of one of `rows` that can be dropped without changing their set, which is `claimed`.
std::optional<std::size_t> redundancy_witness(const Rows& rows, const Set& claimed);

}  // namespace oracle
