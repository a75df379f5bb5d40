// The distance from one set to another.
#include <oracle/distances.h>

#include <algorithm>
#include <iterator>

namespace oracle {
namespace {

/// The normals of both sets and of a box, in order. Between two of them, which are less than π
/// apart, each set has one furthest point.
std::vector<const Row*> all_normals(const Set& p, const Set& q) {
  static const Rows box{{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}};
  std::vector<const Row*> all;
  for (const Rows* const rows : {&box, &p.rows(), &q.rows()}) {
    const std::ptrdiff_t before = std::ssize(all);
    for (const Row& row : *rows) all.push_back(&row);
    std::inplace_merge(all.begin(), all.begin() + before, all.end(),
                       [](const Row* r, const Row* s) { return direction_less(*r, *s); });
  }
  return all;
}

/// The furthest corner of a set, for directions that turn counter-clockwise from (1, 0).
class FurthestCorner {
 public:
  explicit FurthestCorner(const Set& set) : set_(set), corners_(set.corners()) {
    const auto is_left_of = [](const Homogeneous& p, const Homogeneous& q) {
      return p.x * q.w < q.x * p.w;
    };
    go_to(static_cast<std::size_t>(std::ranges::max_element(corners_, is_left_of) -
                                   corners_.begin()));
  }

  /// Nothing if the set has no bound in that direction.
  const Homogeneous* along(const mpz_class& a, const mpz_class& b) {
    while (a * edge_.x > -b * edge_.y) go_to((at_ + 1) % corners_.size());
    const auto leads_on = [&](const Ray& ray) { return a * ray.x > -b * ray.y; };
    return std::ranges::any_of(set_.rays(), leads_on) ? nullptr : &corners_[at_];
  }

 private:
  void go_to(std::size_t index) {
    const Homogeneous& from = corners_[at_ = index];
    const Homogeneous& to = corners_[(index + 1) % corners_.size()];
    edge_ = {to.x * from.w - from.x * to.w, to.y * from.w - from.y * to.w};
  }

  const Set& set_;
  const std::vector<Homogeneous>& corners_;
  std::size_t at_ = 0;
  Ray edge_;  ///< From that corner to the next.
};

/// The greatest so far of some squared distances. They stay unreduced, which spares their gcds.
struct Record {
  mpz_class top = 0;
  mpz_class bottom = 1;
  const Homogeneous* corner = nullptr;

  void consider(const Homogeneous* at, mpz_class new_top, mpz_class new_bottom) {
    if (new_top * bottom > top * new_bottom)
      *this = {std::move(new_top), std::move(new_bottom), at};
  }
};

mpq_class reduced(const mpz_class& top, const mpz_class& bottom) {
  mpq_class value(top, bottom);
  value.canonicalize();
  return value;
}

}  // namespace

/// The distance is the most by which `inner` reaches further than `outer` in any direction. That is
/// at a normal, or else straight from the furthest point of `outer` to that of `inner`.
std::optional<Excess> furthest_outside(const Set& inner, const Set& outer) {
  if (inner.kind() == Kind::empty) return std::nullopt;
  if (outer.kind() == Kind::empty) return Excess{inner.generators().points.front(), {std::nullopt}};
  for (const Row& row : outer.rows()) {
    const auto leads_out = [&](const Ray& ray) { return row.a * ray.x + row.b * ray.y > 0; };
    if (std::ranges::any_of(inner.rays(), leads_out))
      return Excess{inner.point_outside(row).value_or(Point{}), {std::nullopt}};
  }
  FurthestCorner of_inner(inner);
  FurthestCorner of_outer(outer);
  Record worst;
  Homogeneous gap;
  const auto corner_with_gap = [&](const mpz_class& a, const mpz_class& b) -> const Homogeneous* {
    const Homogeneous* const p = of_inner.along(a, b);
    const Homogeneous* const q = of_outer.along(a, b);
    if (p == nullptr || q == nullptr) return nullptr;
    gap.x = p->x * q->w - q->x * p->w;
    gap.y = p->y * q->w - q->y * p->w;
    gap.w = p->w * q->w;
    return p;
  };
  const std::vector<const Row*> normals = all_normals(inner, outer);
  for (std::size_t i = 0; i < normals.size(); ++i) {
    const Row& from = *normals[i];
    const Row& to = *normals[(i + 1) % normals.size()];
    if (from.a * to.b == from.b * to.a) continue;
    if (const Homogeneous* const p = corner_with_gap(from.a, from.b)) {
      const mpz_class lead = from.a * gap.x + from.b * gap.y;
      if (lead > 0)
        worst.consider(p, lead * lead, gap.w * gap.w * (from.a * from.a + from.b * from.b));
    }
    const Homogeneous* const p = corner_with_gap(from.a + to.a, from.b + to.b);
    if (p != nullptr && from.a * gap.y > from.b * gap.x && to.a * gap.y < to.b * gap.x)
      worst.consider(p, gap.x * gap.x + gap.y * gap.y, gap.w * gap.w);
  }
  if (worst.corner == nullptr) return std::nullopt;
  const auto& [x, y, w] = *worst.corner;
  return Excess{{reduced(x, w), reduced(y, w)}, {reduced(worst.top, worst.bottom)}};
}

}  // namespace oracle
