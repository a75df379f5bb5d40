#pragma once

#include <hullcheck/modes.h>
#include <hullcheck/numbers.h>
#include <hullcheck/promise.h>

#include <array>
#include <cstring>
#include <functional>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace hullcheck {

/// Points in a machine's numbers: `double`, `float` or `std::int64_t`.
template <class Number>
using PlainPoints = std::vector<std::array<Number, 2>>;

/// A user's hull: any callable that returns `Rows`, `Generators`, a `Ring` or an `Answer`. What it
/// takes tells what it is sent:
///
///     (const Rows&, const Rows&)
///     (const Generators&, const Generators&)
///     (const Points&)                          the points of two bounded operands, in one list
///     (const PlainPoints<Number>&)             a list, as under `--points`
///
/// The last may also return its ring as `PlainPoints`, or as a vector of indices.
class Hull {
  /// `Tag` tells the constructors apart.
  template <bool condition, class Tag>
  using If = std::enable_if_t<condition, Tag*>;
  template <class Function, class Number>
  static constexpr bool takes = std::is_invocable_v<Function, const PlainPoints<Number>&>;

 public:
  template <class Function,
            If<std::is_invocable_v<Function, const Rows&, const Rows&>, Rows> = nullptr>
  Hull(Function function)
      : call_([function](const Description& p, const Description& q) mutable -> Answer {
          return detail::call_users(function, as<Rows>(p), as<Rows>(q));
        }) {}

  template <class Function, If<std::is_invocable_v<Function, const Generators&, const Generators&>,
                               Generators> = nullptr>
  Hull(Function function)
      : send_(Send::points),
        call_([function](const Description& p, const Description& q) mutable -> Answer {
          return detail::call_users(function, as<Generators>(p), as<Generators>(q));
        }) {}

  template <class Function, If<std::is_invocable_v<Function, const Points&>, Points> = nullptr>
  Hull(Function function)
      : Hull([function = std::move(function)](const Generators& p,
                                              const Generators& q) mutable -> Answer {
          if (!p.rays.empty() || !q.rays.empty()) return Unsupported{"an operand has rays"};
          Points all = p.points;
          all.insert(all.end(), q.points.begin(), q.points.end());
          return function(all);
        }) {
    takes_points_alone_ = true;
  }

  template <class Function, If<!std::is_invocable_v<Function, const Points&> &&
                                   (takes<Function, double> || takes<Function, float> ||
                                    takes<Function, std::int64_t>),
                               void> = nullptr>
  Hull(Function function) {
    if constexpr (takes<Function, double>) {
      take_plain<double>(function, Numbers::doubles);
    } else if constexpr (takes<Function, float>) {
      take_plain<float>(function, Numbers::floats);
    } else {
      take_plain<std::int64_t>(function, Numbers::integer);
    }
  }

  Answer operator()(const Description& p, const Description& q) const { return call_(p, q); }

  /// For one list. A callable of floating-point numbers gets the zeros at `negative_zeros`, which
  /// count coordinates, with their sign.
  Answer operator()(const Points& points, const std::vector<std::size_t>& negative_zeros) const {
    return call_plain_ ? call_plain_(points, negative_zeros)
                       : call_(Generators{points, {}}, Generators{});
  }

  /// `promise`, narrowed to what the callable takes.
  [[nodiscard]] Promise narrowed(Promise promise) const {
    if (call_plain_) return Promise::of_points(numbers_, promise);
    if (promise.is_of_points()) return Promise::of_points(promise.numbers, promise);
    promise.send = send_;
    if (takes_points_alone_ && promise.kinds.empty())
      promise.kinds = {Kind::point, Kind::segment, Kind::polygon};
    return promise;
  }

 private:
  template <class Set>
  static const Set& as(const Description& operand) {
    if (const Set* set = std::get_if<Set>(&operand)) return *set;
    throw std::invalid_argument(std::is_same_v<Set, Rows>
                                    ? "this hull takes rows"
                                    : "this hull needs --points, or --send points");
  }

  template <class Number, class Function>
  void take_plain(Function function, Numbers numbers) {
    const auto call = [function](const Points& points,
                                 const std::vector<std::size_t>& negative_zeros) {
      const detail::Modes modes;
      PlainPoints<Number> plain;
      plain.reserve(points.size());
      for (const auto& [x, y] : points)
        plain.push_back({to_number<Number>(x), to_number<Number>(y)});
      for (const std::size_t at : negative_zeros) plain[at / 2][at % 2] = negative_zero<Number>();
      return as_answer(detail::call_users(Function(function), std::as_const(plain)), points);
    };
    *this = Hull([call](const Points& points) { return call(points, {}); });
    call_plain_ = call;
    numbers_ = numbers;
  }

  /// -ffast-math would drop the sign of a literal.
  template <class Number>
  static Number negative_zero() {
    const volatile std::uint64_t sign_bit = std::uint64_t{1}
                                            << std::numeric_limits<std::int64_t>::digits;
    const std::uint64_t bits = sign_bit;
    double zero = 0;
    std::memcpy(&zero, &bits, sizeof zero);
    return static_cast<Number>(zero);
  }

  static Answer as_answer(Answer answer, const Points& /*given*/) { return answer; }

  template <class Item, If<!std::is_same_v<Item, Row>, void> = nullptr>
  static Answer as_answer(const std::vector<Item>& items, const Points& given) {
    Ring ring;
    for (const Item& item : items) {
      if constexpr (std::is_integral_v<Item>) {
        ring.points.push_back(given.at(static_cast<std::size_t>(item)));
      } else if constexpr (std::is_integral_v<typename Item::value_type>) {
        ring.points.push_back({from_int64(item[0]), from_int64(item[1])});
      } else {
        ring.points.push_back({from_double(item[0]), from_double(item[1])});
      }
    }
    return ring;
  }

  Send send_ = Send::rows;
  bool takes_points_alone_ = false;
  std::function<Answer(const Description&, const Description&)> call_;
  Numbers numbers_ = Numbers::exact;
  std::function<Answer(const Points&, const std::vector<std::size_t>&)> call_plain_;
};

}  // namespace hullcheck
