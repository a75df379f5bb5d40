#include "operations/arguments.h"

#include <algorithm>

#include "families/promises.h"
#include "judge/templates.h"
#include "model/floating.h"
#include "operations/statements.h"

namespace hullcheck {
namespace {

/// The magnitude of a number that someone would type.
constexpr int typed = 3;

Ray in_lowest_terms(const mpz_class& x, const mpz_class& y) {
  const Row row = lowest_terms({x, y, 0});
  return {row.a, row.b};
}

/// What is drawn around one set.
class Surroundings {
 public:
  Surroundings(const oracle::Set& set, const Promise& promise, Random& random)
      : set_(set), generators_(set.generators()), promise_(promise), random_(random) {}

  Point point() {
    const Points& points = generators_.points;
    if (points.empty() || random_.one_in(rare)) return {any_small(), any_small()};
    const std::size_t at = random_.below(points.size());
    const Point& p = points[at];
    Point q = points[(at + 1) % points.size()];
    if (!set_.rays().empty() && (points.size() == 1 || random_.one_in(2))) {
      const Ray& ray = random_.pick(set_.rays());
      q = {p.x + 2 * ray.x, p.y + 2 * ray.y};
    }
    // The vertex itself, the middle of an edge, or its line beyond either end.
    const auto along = random_.pick<mpq_class>({0, 0, mpq_class(1, 2), mpq_class(1, 2), -1, 2});
    Point result{p.x + along * (q.x - p.x), p.y + along * (q.y - p.y)};
    if (random_.one_in(rare)) {
      const Point& other = random_.pick(points);
      result = {(result.x + other.x) / 2, (result.y + other.y) / 2};
    }
    const bool is_beside = random_.one_in(2);
    return {in_type(result.x, is_beside), in_type(result.y, is_beside)};
  }

  /// The normal of an edge, or one that is level with a ray, or the least turn away from those.
  Ray objective() {
    if (set_.dimension() < 0 || set_.rows().empty() || random_.one_in(rare))
      return random_.one_in(4) ? Ray{} : Ray{any_small(), any_small()};
    const Row& row = random_.pick(set_.rows());
    Ray normal = in_lowest_terms(row.a, row.b);
    if (!set_.rays().empty() && random_.one_in(2)) {
      const Ray& ray = random_.pick(set_.rays());
      normal = in_lowest_terms(ray.y, -ray.x);
    }
    const int factor = random_.pick({1, 1, 1, -1, 2});
    const mpz_class scale = random_.one_in(3) ? fineness() : 1;
    const int turn = scale > 1 || random_.one_in(rare) ? random_.sign() : 0;
    return {factor * scale * normal.x + turn, factor * scale * normal.y - turn * any_small()};
  }

  Affine map() {
    enum class Sort : std::uint8_t { translation, any, assignment, flat, constant, wide };
    using enum Sort;
    if (promise_.shape && random_.one_in(2)) return any_map_of(*promise_.shape, random_);
    const Sort sort =
        random_.pick({translation, any, any, assignment, flat, flat, flat, constant, wide});
    const Point offset = random_.one_in(2) ? point() : Point{any_small(), any_small()};
    oracle::Map lines{{{1, 0, offset.x}, {0, 1, offset.y}}};
    // A flat map takes no notice of one direction, and sends everything along another.
    const Ray seen = objective();
    const Ray normal = objective();
    const std::array<mpz_class, 2> along{normal.y, -normal.x};
    const std::size_t assigned = random_.below(2);
    const mpz_class divisor = promise_.numbers == Numbers::exact && promise_.over == Over::rationals
                                  ? random_.pick({1, 1, 2, 3})
                                  : 1;
    constexpr std::size_t wide_bits = 70;
    for (std::size_t i = 0; i < 2; ++i) {
      for (std::size_t k = 0; k < 2; ++k) {
        mpq_class& entry = lines.at(i).at(k);
        if (sort == any || (sort == assignment && i == assigned))
          entry = mpq_class(any_small()) / divisor;
        if (sort == flat) entry = along.at(i) * (k == 0 ? seen.x : seen.y);
        if (sort == constant) entry = 0;
        if (sort == wide) entry = random_.integer(1 + random_.below(wide_bits));
      }
    }
    if (sort == assignment) lines.at(1 - assigned)[2] = 0;
    return Affine::of(lines);
  }

  Rows kin() {
    enum class Way : std::uint8_t { same, moved, turned, dropped, face, across, ray, one_point };
    using enum Way;
    Rows rows = own_rows();
    if (rows.empty()) {
      if (!random_.one_in(2)) rows.push_back({1, 0, any_small()});
      return rows;
    }
    const std::size_t at = random_.below(rows.size());
    const Row row = rows[at];
    switch (
        random_.pick({same, same, moved, moved, turned, dropped, face, across, ray, one_point})) {
      case same:
        rows.push_back(promise_.shape ? Row{row.a, row.b, row.c + 1}
                                      : combination(1, row, 1, random_.pick(rows)));
        break;
      case moved:
        rows[at] = by_least_step(row, random_.sign());
        break;
      case turned:
        rows[at] = by_least_step(row, 0);
        (random_.one_in(2) ? rows[at].a : rows[at].b) += random_.sign();
        break;
      case dropped:
        rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(at));
        break;
      case face:
        rows.push_back(opposite(row));
        break;
      case across:
        return {by_least_step(opposite(row), random_.between(-1, 1))};
      case ray:
        return with_shape(oracle::Set(with_a_ray()));
      case one_point:
        return with_shape(oracle::Set(Generators{{point()}, {}}));
    }
    random_.shuffle(rows);
    return rows;
  }

  Rows cut() {
    Rows rows = own_rows();
    if (rows.empty()) return rows;
    const std::size_t at = random_.below(rows.size());
    const Row first = rows[at];
    const Row second = rows[(at + (promise_.shape ? random_.below(rows.size()) : 1)) % rows.size()];
    // No two of the three contradict each other, unless the second is left out.
    const Row implied = combination(1, first, random_.one_in(3) ? 0 : 1, second);
    if (random_.one_in(2)) rows = {first, second};
    rows.push_back(by_least_step(opposite(lowest_terms(implied)), random_.pick({-1, -1, 0, 1})));
    random_.shuffle(rows);
    return rows;
  }

 private:
  static constexpr std::size_t rare = 8;

  int any_small() { return random_.between(-typed, typed); }

  /// The least step is one in so many.
  mpz_class fineness() {
    constexpr std::array<std::size_t, 5> bits{0, 0, 24, 60, 130};
    return promise_.shape ? mpz_class(1) : mpz_class(1) << bits.at(random_.below(bits.size()));
  }

  Row by_least_step(const Row& row, int steps) {
    const mpz_class scale = fineness();
    return {row.a * scale, row.b * scale, row.c * scale + steps};
  }

  mpq_class in_type(const mpq_class& value, bool is_beside) {
    const int side = is_beside ? random_.between(-1, 1) : 0;
    if (promise_.numbers == Numbers::integer || promise_.over == Over::integers)
      return nearest_whole(value) + side;
    if (!is_floating(promise_.numbers)) return value + mpq_class(side) / fineness();
    const double close = nearest(promise_.numbers, value);
    if (!std::isfinite(close)) return 0;
    return side == 0 || close == 0 ? close : neighbour(promise_.numbers, close, side);
  }

  Generators with_a_ray() {
    Generators more = generators_;
    const Ray normal = objective();
    if (normal.x != 0 || normal.y != 0) more.rays.push_back({normal.y, -normal.x});
    return more;
  }

  [[nodiscard]] Rows with_shape(const oracle::Set& set) const {
    return promise_.shape ? best_around(set, *promise_.shape) : set.rows();
  }
  [[nodiscard]] Rows own_rows() const { return with_shape(set_); }

  const oracle::Set& set_;
  Generators generators_;
  const Promise& promise_;
  Random& random_;
};

}  // namespace

Step step_for(const Signature& signature, const oracle::Set& set, const Promise& promise,
              Random& random) {
  Step step{signature.name, {}, signature.takes};
  if (std::holds_alternative<std::monostate>(step.argument)) return step;
  Surroundings around(set, promise, random);
  if (std::holds_alternative<Affine>(step.argument)) step.argument = around.map();
  if (std::holds_alternative<Point>(step.argument)) step.argument = around.point();
  if (std::holds_alternative<Objective>(step.argument)) step.argument = around.objective();
  if (std::holds_alternative<Variable>(step.argument))
    step.argument = random.pick({Variable::x, Variable::y});
  if (std::holds_alternative<Condition>(step.argument))
    step.argument = any_condition(set, promise, random);
  if (std::holds_alternative<Assignment>(step.argument))
    step.argument = any_assignment(promise, random);
  if (std::holds_alternative<Thresholds>(step.argument))
    step.argument = any_thresholds(set, promise, random);
  return step;
}

Rows kin_of(const oracle::Set& set, const Promise& promise, Random& random) {
  return Surroundings(set, promise, random).kin();
}

Rows cut_to_the_bone(const oracle::Set& set, const Promise& promise, Random& random) {
  return Surroundings(set, promise, random).cut();
}

Operands shaped_pair(Template shape, const Promise& promise, Random& random) {
  // Sums of two or three constants pass the ends of the usual types.
  const auto bits = random.pick<std::size_t>({0, 0, 0, 0, 0, 1, 4, 22, 29, 51, 61, 100});
  const std::size_t most = width_limits(promise).value_or(Widths{SIZE_MAX, SIZE_MAX}).constants;
  const mpz_class unit = mpz_class(1) << std::min(bits, most > typed ? most - typed : 0);
  const auto constant = [&](int low, int high) -> mpz_class {
    const int steps = random.between(low, high);
    return unit * steps + (unit > 1 && random.one_in(typed) ? random.sign() : 0);
  };
  constexpr std::size_t twice_one_in = 6;
  Operands pair;
  while (pair.size() < 2) {
    const std::array centre{constant(-2, 2), constant(-2, 2)};
    const auto kept_in_four = static_cast<std::size_t>(random.between(1, 4));
    const int least = random.pick({0, 0, 0, 1, -1});
    const int widest = random.pick({0, 1, typed, typed});
    Rows rows;
    for (const auto& [a, b] : normals_of(shape)) {
      for (bool is_wanted = random.below(4) < kept_in_four; is_wanted;
           is_wanted = random.one_in(twice_one_in)) {
        rows.push_back(
            {a, b, a * centre[0] + b * centre[1] + constant(least, std::max(least, widest))});
      }
    }
    random.shuffle(rows);
    rows.resize(std::min(rows.size(), promise.max_rows.value_or(rows.size())));
    pair.emplace_back(std::move(rows));
  }
  return pair;
}

}  // namespace hullcheck
