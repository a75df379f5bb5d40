// The judge. It works on points and rays, and shares neither code nor types with the library.
#pragma once

#include <oracle/description.h>

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace oracle {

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
  /// The same in far less memory, since no operand becomes a `Set`.
  static Set hull_of_written(std::vector<Description> operands);

  [[nodiscard]] Kind kind() const { return kind_; }
  /// -1 for the empty set.
  [[nodiscard]] int dimension() const { return dimension_; }
  /// The canonical form.
  [[nodiscard]] const Rows& rows() const { return rows_; }
  /// Points in convex position, counter-clockwise, among which are all vertices; and at most four
  /// rays.
  [[nodiscard]] Generators generators() const;
  /// Those points, as they are kept.
  [[nodiscard]] const std::vector<Homogeneous>& corners() const { return corners_; }
  [[nodiscard]] const std::vector<Ray>& rays() const { return rays_; }
  /// The extreme points; a set that holds a line has none.
  [[nodiscard]] std::vector<Point> vertices() const;

  /// The greatest value of a·x + b·y, unless the set is empty or the values have no bound.
  [[nodiscard]] std::optional<mpq_class> maximum(const mpz_class& a, const mpz_class& b) const;
  /// A point of the set with that value, in O(log n).
  [[nodiscard]] std::optional<Point> maximizer(const mpz_class& a, const mpz_class& b) const;
  /// A point of the set that violates `row`, in O(log n).
  [[nodiscard]] std::optional<Point> point_outside(const Row& row) const;
  /// A point of the set that violates one of `rows`.
  [[nodiscard]] std::optional<Point> point_outside(const Rows& rows) const;
  [[nodiscard]] bool contains(const Point& point) const;
  [[nodiscard]] bool includes(const Set& inner) const { return !inner.point_outside(rows_); }

  friend bool operator==(const Set& p, const Set& q) { return p.rows_ == q.rows_; }

 private:
  Set() = default;
  void build(std::vector<Homogeneous> points, const std::vector<Ray>& rays);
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

/// Whether the angle in [0, 2π) of the normal of `r` is below that of `s`.
bool direction_less(const Row& r, const Row& s);

/// A point of an operand outside `claim`.
std::optional<Point> containment_witness(std::span<const Set> operands, const Rows& claim);

/// The index of one of `rows` that can be dropped without changing their set, which is `claimed`.
std::optional<std::size_t> redundancy_witness(const Rows& rows, const Set& claimed);

/// The indices of all rows that can be dropped together, so that the rest give `claimed` and none
/// of those can go.
std::vector<std::size_t> redundant_rows(const Rows& rows, const Set& claimed);

}  // namespace oracle
