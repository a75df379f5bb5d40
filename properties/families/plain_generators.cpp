// Numbers, points and rows, and operands that are lists of those.
#include <hullcheck/generators.h>

#include <algorithm>
#include <cmath>

#include "families/promises.h"
#include "model/floating.h"

namespace hullcheck::gen {
namespace {

/// It shrinks towards 0.
rc::Gen<int> within(int most) {
  return rc::gen::apply([](int size, bool is_negative) { return is_negative ? -size : size; },
                        rc::gen::inRange(0, most + 1), rc::gen::arbitrary<bool>());
}

/// The nearest that the type has.
mpq_class in_type(Numbers numbers, const mpq_class& value) {
  if (numbers == Numbers::integer) return nearest_whole(value);
  return is_floating(numbers) ? mpq_class(nearest(numbers, value)) : value;
}

template <class Value, class Operand>
rc::Gen<Value> kept_within(const Promise& promise, rc::Gen<Value> source, Operand as_operand) {
  return rc::gen::suchThat(std::move(source), [=](const Value& value) {
    return is_within(promise, {as_operand(value)});
  });
}

Description as_set(const Points& points) { return Generators{points, {}}; }

/// Of at least `least` items, and as short as the promise asks.
template <class Item>
rc::Gen<std::vector<Item>> list_of(const rc::Gen<Item>& item, std::size_t least,
                                   const Promise& promise) {
  constexpr double items_for_each_size = 0.2;
  const std::size_t most =
      std::min(promise.max_points.value_or(SIZE_MAX), promise.max_rows.value_or(SIZE_MAX));
  const auto joined = [most](std::vector<Item> first, const std::vector<Item>& more) {
    first.insert(first.end(), more.begin(), more.end());
    first.resize(std::min(first.size(), most));
    return first;
  };
  return rc::gen::apply(
      joined, rc::gen::container<std::vector<Item>>(least, item),
      rc::gen::scale(items_for_each_size, rc::gen::container<std::vector<Item>>(
                                              rc::gen::scale(1 / items_for_each_size, item))));
}

}  // namespace

rc::Gen<mpq_class> coordinate(const Promise& promise) {
  constexpr int small = 9;
  constexpr int hundredths = 100;
  const Range range = promise.range.value_or(*Promise::of_points(Numbers::floats).range);
  const std::optional<Widths> widths = width_limits(promise);
  const double most =
      widths ? std::min(range.most, std::ldexp(0.5, static_cast<int>(widths->constants)))
             : range.most;
  const auto whole = [](int value) { return mpq_class(value); };
  const auto decimal = [](int value) -> mpq_class { return mpq_class(value) / hundredths; };
  const auto any = [most](std::int64_t digits, int power) -> mpq_class {
    constexpr int word_bits = 63;
    return std::ldexp(static_cast<double>(digits), std::min(power, std::ilogb(most)) - word_bits);
  };
  const auto fitted = [=, numbers = promise.numbers](const mpq_class& value) -> mpq_class {
    const mpq_class near = in_type(numbers, std::clamp<mpq_class>(value, -most, most));
    return abs(near) < range.least || abs(near) > most ? mpq_class(0) : near;
  };
  return rc::gen::map(rc::gen::oneOf(rc::gen::map(within(small), whole),
                                     rc::gen::map(within(hundredths * hundredths), decimal),
                                     rc::gen::apply(any, rc::gen::arbitrary<std::int64_t>(),
                                                    within(std::abs(std::ilogb(most))))),
                      fitted);
}

rc::Gen<Point> point(const Promise& promise) {
  return rc::gen::apply(
      [](const mpq_class& x, const mpq_class& y) {
        return Point{x, y};
      },
      coordinate(promise), coordinate(promise));
}

rc::Gen<Points> points(const Promise& promise) {
  return kept_within(promise,
                     list_of(point(promise), std::max<std::size_t>(promise.min_points, 1), promise),
                     as_set);
}

rc::Gen<Points> polygon(const Promise& promise) {
  const auto ring = [winding = promise.polygons().winding](const Points& cloud) {
    Points vertices = oracle::Set(Generators{cloud, {}}).vertices();
    if (winding == Winding::clockwise) std::ranges::reverse(vertices);
    return vertices;
  };
  return kept_within(
      promise,
      rc::gen::map(list_of(point(promise), std::max<std::size_t>(promise.min_points, 3), promise),
                   ring),
      as_set);
}

rc::Gen<Row> row(const Promise& promise) {
  Promise of_whole_numbers = promise;
  of_whole_numbers.numbers = Numbers::integer;
  const rc::Gen<mpz_class> whole = rc::gen::map(
      coordinate(of_whole_numbers), [](const mpq_class& value) { return value.get_num(); });
  return rc::gen::apply(
      [](const mpz_class& a, const mpz_class& b, const mpz_class& c) {
        return Row{a, b, c};
      },
      whole, whole, whole);
}

rc::Gen<Rows> rows(const Promise& promise) {
  return kept_within(promise, list_of(row(promise), 0, promise),
                     [](const Rows& all) { return Description(all); });
}

}  // namespace hullcheck::gen
