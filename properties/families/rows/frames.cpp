#include "rows/frames.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "families/axes.h"
#include "families/promises.h"
#include "model/floating.h"
#include "rows/maps.h"

namespace hullcheck {
namespace {

constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();
/// Numbers of fewer bits are small: they leave no room for a map, or gain from one.
constexpr std::size_t small_bits = 12;

std::size_t widest_narrow() { return described(Axis::normals, Width::narrow).most; }

std::size_t room(std::size_t goal, std::size_t used) { return goal - std::min(goal, used); }

/// Whole numbers and denominators of these widths are within the promise.
Widths room_within(const Promise& promise) {
  Widths most = width_limits(promise).value_or(Widths{unlimited, unlimited});
  if (!promise.range) return most;
  const auto bits_below = [](double value) {
    return static_cast<std::size_t>(std::max(std::ilogb(value), 1));
  };
  const auto [least, greatest] = *promise.range;
  most.constants = std::min(most.constants, bits_below(greatest));
  if (promise.send == Send::rows) most.normals = most.constants;
  if (promise.send == Send::points && least > 0)
    most.normals = std::min(most.normals, bits_below(1 / least));
  return most;
}

/// 0 leaves the numbers as small as they come.
std::size_t random_bits(Width width, bool is_stretched, std::size_t most, Random& random) {
  constexpr std::size_t widened_one_in = 4;
  if (width == Width::edge && most != unlimited) return most;
  if (width == Width::narrow && is_stretched) return std::min(widest_narrow(), most);
  if (width == Width::narrow && !random.one_in(widened_one_in)) return 0;
  const Width built = width == Width::edge ? Width::beyond_double : width;
  return std::min(random.pick(described(Axis::normals, built).usual_bits), most);
}

/// A matrix of determinant 1 whose entries have up to `bits` bits.
Affine unimodular(std::size_t bits, Random& random) {
  Affine map;
  if (bits < 2) return map;
  const mpz_class top = mpz_class(1) << (bits - 1);
  map.xx = top + abs(random.integer(bits - 1));
  map.xy = top + abs(random.integer(bits - 1));
  while (gcd(map.xx, map.xy) != 1) --map.xy;
  mpz_invert(map.yy.get_mpz_t(), map.xx.get_mpz_t(), map.xy.get_mpz_t());
  map.yx = (map.xx * map.yy - 1) / map.xy;
  return map;
}

/// Calls `visit` on each pair of numbers that the matrix acts on: normals, points and rays.
template <class Visit>
void for_each_vector(std::span<Description> operands, const Visit& visit) {
  for (Description& operand : operands) {
    if (Rows* const rows = std::get_if<Rows>(&operand)) {
      for (Row& row : *rows) visit(row.a, row.b);
      continue;
    }
    auto& [points, rays] = std::get<Generators>(operand);
    for (Point& point : points) visit(point.x.get_num(), point.y.get_num());
    for (Ray& ray : rays) visit(ray.x, ray.y);
  }
}

/// A row (n, c) becomes (q·Mn, p·c + Mn·t), and a point v becomes (p·Mv + t) / q. The matrix M
/// gives numbers without a pattern; p, q and t then fill them up to the very width.
class Frame {
 public:
  Frame(std::span<Description> operands, const OperandPlan& plan, Products products,
        const Promise& promise, Random& random)
      : operands_(operands),
        plan_(plan),
        products_(products),
        random_(random),
        has_rows_(promise.send == Send::rows),
        // The rest are rounded, which gives neighbouring doubles and points nearly on a line.
        stays_exact_(is_floating(promise.numbers) && !random.one_in(4)),
        divides_by_twos_(is_floating(promise.numbers)),
        exact_bits_(float_type(promise.numbers).precision - 1) {
    const Widths most = room_within(promise);
    goal_.normals = random_bits(plan.normals, plan.scale == Scale::tiny, most.normals, random);
    goal_.constants = random_bits(plan.constants, plan.scale == Scale::far, most.constants, random);
    std::size_t& mixed = has_rows_ ? goal_.normals : goal_.constants;
    if (products != Products::any && mixed < widest_narrow())
      mixed = std::min(widest_narrow(), most.constants);
    is_cramped_ = most.constants < small_bits;
  }

  void apply() {
    const Affine m = matrix();
    for_each_vector(operands_, [&](mpz_class& x, mpz_class& y) {
      mpz_class first = m.xx * x + m.xy * y;
      y = m.yx * x + m.yy * y;
      x = std::move(first);
    });
    has_rows_ ? fill_rows() : fill_points();
  }

 private:
  mpz_class largest_vector() {
    mpz_class most;
    for_each_vector(operands_, [&](const mpz_class& x, const mpz_class& y) {
      most = std::max<mpz_class>({most, abs(x), abs(y)});
    });
    return most;
  }

  Affine matrix() {
    const std::size_t used = bits_in(largest_vector());
    const std::size_t all = room(has_rows_ ? goal_.normals : goal_.constants, used);
    std::size_t bits = room(stays_exact_ ? std::min(all, room(exact_bits_, used)) : all, 1);
    const bool keeps_axes = plan_.outline == Outline::fixed ||
                            (!has_rows_ && plan_.multiplicity == Multiplicity::parallel);
    if (plan_.scale == Scale::uneven && all > 1000) return {.yy = mpz_class(1) << all};
    if (products_ == Products::unit) return unimodular(bits, random_);
    if (products_ == Products::vanishing) {
      const std::size_t twos = std::min<std::size_t>(bits >= 64 ? 64 : 32, bits);
      Affine map = unimodular(bits - twos, random_);
      map.xy <<= twos;
      map.yy <<= twos;
      return map;
    }
    if (plan_.scale != Scale::ordinary) bits = std::min<std::size_t>(bits, 2);
    if (all == 0 && !is_cramped_ && used < small_bits) bits = random_.below(3);
    if (keeps_axes || bits == 0 || random_.one_in(5)) {
      return has_rows_ || !keeps_axes ? random_symmetry(random_)
                                      : Affine{.xx = random_.sign(), .yy = random_.sign()};
    }
    return random_.one_in(4) ? unimodular(bits, random_) : random_affine(random_, bits);
  }

  /// A factor that takes `unit` close to `most`, and not beyond; 1 if there is no room.
  mpz_class factor(const mpz_class& unit, const mpz_class& most, bool is_power_of_two) {
    if (unit == 0 || most < 2 * unit) return 1;
    const mpz_class greatest = most / unit;
    const std::size_t bits = bits_in(greatest);
    if (is_power_of_two) return mpz_class(1) << (bits - 1);
    return random_.one_in(2) ? greatest : greatest - abs(random_.integer(room(bits, 3)));
  }

  static mpz_class all_ones(std::size_t bits) { return (mpz_class(1) << bits) - 1; }

  /// A shift that adds up to `unit` for each step, to constants of up to `largest`.
  Ray shift(const mpz_class& unit, const mpz_class& largest) {
    const std::size_t goal =
        stays_exact_ ? std::min(goal_.constants, exact_bits_) : goal_.constants;
    if (goal == 0) {
      if (is_cramped_ || bits_in(unit) > small_bits) return {};
      return {random_.between(-2, 2), random_.between(-2, 2)};
    }
    const mpz_class most = all_ones(goal) - largest;
    if (most < 2 * unit ||
        (stays_exact_ && goal_.constants > exact_bits_ + 1 && plan_.scale != Scale::far))
      return {};
    if (plan_.scale == Scale::far || largest == 0) {
      const std::array signs{random_.sign(), random_.sign()};
      // Along one axis alone, all of the room can be used.
      if (random_.one_in(2)) return {signs[0] * factor(unit, most, false), 0};
      return {signs[0] * factor(2 * unit, most, false), signs[1] * factor(2 * unit, most, false)};
    }
    const std::size_t bits = random_.one_in(4) ? 0 : room(goal, bits_in(unit) + 2);
    return {random_.integer(bits), random_.integer(bits)};
  }

  void fill_rows() {
    const mpz_class normal = largest_vector();
    const mpz_class q =
        products_ == Products::unit ? 1 : factor(normal, all_ones(goal_.normals), stays_exact_);
    mpz_class constant;
    for_each_row([&](const Row& row) { constant = std::max<mpz_class>(constant, abs(row.c)); });
    const Ray t = shift(normal, constant);
    mpz_class added;
    for_each_row([&](const Row& row) {
      added = std::max<mpz_class>(added, abs(row.a * t.x + row.b * t.y));
    });
    const mpz_class p = plan_.scale == Scale::far
                            ? 1
                            : factor(constant, all_ones(goal_.constants) - added, stays_exact_);
    for_each_row([&](Row& row) {
      row = {q * row.a, q * row.b, p * row.c + row.a * t.x + row.b * t.y};
      if (row.a != 0 || row.b != 0) row = lowest_terms(row);
    });
  }

  void fill_points() {
    const mpz_class largest = largest_vector();
    const Ray t = shift(1, largest);
    const mpz_class left = all_ones(goal_.constants) - std::max<mpz_class>(abs(t.x), abs(t.y));
    const bool is_rigid = plan_.scale == Scale::far || products_ == Products::unit;
    const mpz_class p = is_rigid ? 1 : factor(largest, left, stays_exact_);
    const mpz_class q = factor(1, all_ones(goal_.normals), divides_by_twos_);
    for (Description& operand : operands_) {
      for (auto& [x, y] : std::get<Generators>(operand).points) {
        x = (p * x + t.x) / q;
        y = (p * y + t.y) / q;
      }
    }
  }

  template <class Visit>
  void for_each_row(const Visit& visit) {
    for (Description& operand : operands_) std::ranges::for_each(std::get<Rows>(operand), visit);
  }

  std::span<Description> operands_;
  const OperandPlan& plan_;
  Products products_;
  Random& random_;
  bool has_rows_;
  bool stays_exact_;
  bool divides_by_twos_;
  std::size_t exact_bits_;   ///< Sums of numbers of so many bits are not rounded.
  bool is_cramped_ = false;  ///< The promise leaves no room for a map that no width asks for.
  Widths goal_;
};

}  // namespace

void reframe(std::span<Description> operands, const OperandPlan& plan, Products products,
             const Promise& promise, Random& random) {
  Frame(operands, plan, products, promise, random).apply();
}

Pair moved(const Pair& pair, Random& random, std::size_t max_bits) {
  if (random.one_in(8)) return pair;
  // An image has coefficients of about twice the map's bits.
  const std::size_t bits = 1 + random.below(random.one_in(2) ? 3 : max_bits / 3);
  const Affine map = random.one_in(4) ? random_symmetry(random) : random_affine(random, bits);
  return {map(pair[0]), map(pair[1])};
}

}  // namespace hullcheck
