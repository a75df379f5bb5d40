// A library of convex polygons as a candidate. Like serve.h, this header needs only GMP.
#pragma once

#include <hullcheck/serve.h>

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace hullcheck {

template <class Number>
struct RotatedBox {
  Number x;  ///< Of its centre, as is `y`.
  Number y;
  Number width;
  Number height;
  Number angle;  ///< Counter-clockwise, in degrees.
};

/// Your operations on polygons of `double`, `float` or `std::int64_t`. `Polygon` is their ring, or
/// a `RotatedBox<Number>`. Those that are given are checked. A function may throw `Unsupported`.
template <class Number, class Polygon = PlainPoints<Number>>
struct Polygons {
  using Corners = PlainPoints<Number>;
  template <class Result>
  using OfOne = std::function<Result(const Polygon&)>;
  template <class Result>
  using OfTwo = std::function<Result(const Polygon&, const Polygon&)>;

  OfTwo<Corners> hull{};
  OfTwo<Corners> intersect{};
  OfTwo<Corners> sum{};
  OfTwo<bool> includes{};
  OfTwo<bool> equal{};
  OfTwo<bool> overlaps{};
  std::function<bool(const Polygon&, const std::array<Number, 2>&)> contains{};
  OfOne<double> area{};
  OfTwo<double> distance{};
  OfTwo<double> iou{};
  OfOne<PlainPoints<double>> enclosing_rectangle{};
  OfOne<std::array<double, 3>> enclosing_circle{};  ///< x, y and the radius.
  OfTwo<std::optional<std::string>> custom{};  ///< Why a property of your own fails, if it does.

  /// Calls `visit` with the name and the function of each operation that is given.
  template <class Visit>
  void for_each(const Visit& visit) const {
    const auto give = [&](std::string_view name, const auto& function) {
      if (function) visit(name, function);
    };
    give("hull", hull);
    give("intersect", intersect);
    give("sum", sum);
    give("includes", includes);
    give("equal", equal);
    give("overlaps", overlaps);
    give("contains", contains);
    give("area", area);
    give("distance", distance);
    give("iou", iou);
    give("enclosing-rectangle", enclosing_rectangle);
    give("enclosing-circle", enclosing_circle);
    give("custom", custom);
  }

  /// `promise`, narrowed to what these functions take.
  [[nodiscard]] Promise narrowed(Promise promise) const {
    const Numbers type = std::is_integral_v<Number>      ? Numbers::integer
                         : std::is_same_v<Number, float> ? Numbers::floats
                                                         : Numbers::doubles;
    promise = Promise::of_polygons(type, promise);
    promise.polygons().shape = std::is_same_v<Polygon, Corners> ? Shape::ring : Shape::box;
    if (promise.operations.empty())
      for_each([&](std::string_view name, const auto&) { promise.operations.emplace_back(name); });
    return promise;
  }
};

namespace detail {

inline std::string plain_words(bool truth) { return truth ? "true" : "false"; }
inline std::string plain_words(double number) { return shortest_decimal(number); }
inline std::string plain_words(std::int64_t number) { return std::to_string(number); }
inline std::string plain_words(const std::optional<std::string>& why_wrong) {
  return why_wrong ? "wrong " + harmless(*why_wrong) : "ok";
}
template <class Items, class = typename Items::iterator>
std::string plain_words(const Items& items) {
  std::string text;
  for (const auto& item : items) text += (text.empty() ? "" : " ") + plain_words(item);
  return text;
}

template <class Number>
void fill(PlainPoints<Number>& ring, const std::vector<Number>& numbers) {
  for (std::size_t i = 0; i < numbers.size(); i += 2)
    ring.push_back({numbers[i], numbers.at(i + 1)});
}
template <class Number>
void fill(RotatedBox<Number>& box, const std::vector<Number>& numbers) {
  if (numbers.size() != sizeof(box) / sizeof(Number))
    throw std::invalid_argument("this library needs --shape box");
  box = {numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]};
}

template <class Number, class Polygon>
std::string answer_polygons(const Polygons<Number, Polygon>& library, std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  std::vector<std::vector<Number>> parts(1);
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (words[i] == "|") {
      parts.emplace_back();
    } else {
      parts.back().push_back(to_number<Number>(read_number(words[i])));
    }
  }
  const auto polygon = [&](std::size_t i) {
    Polygon made{};
    fill(made, parts.at(i));
    return made;
  };
  std::string answer = "unsupported the library has no function for this";
  library.for_each([&](std::string_view name, const auto& function) {
    using Function = decltype(function);
    if (name != words.at(0)) return;
    if constexpr (std::is_invocable_v<Function, Polygon>) {
      answer = plain_words(call_users(function, polygon(0)));
    } else if constexpr (std::is_invocable_v<Function, Polygon, Polygon>) {
      answer = plain_words(call_users(function, polygon(0), polygon(1)));
    } else {
      answer = plain_words(
          call_users(function, polygon(0), std::array{parts.at(1).at(0), parts.at(1).at(1)}));
    }
  });
  return answer;
}

template <class Number, class Polygon>
Answerer answerer_for(const Polygons<Number, Polygon>& library) {
  return [library](std::string_view line) {
    try {
      return answer_polygons(library, line);
    } catch (const Unsupported& declined) {
      return "unsupported " + harmless(declined.why);
    }
  };
}

}  // namespace detail

/// As `serve` for a hull.
template <class Number, class Polygon>
int serve(const Polygons<Number, Polygon>& library) {
  return detail::serve_lines(detail::answerer_for(library));
}

}  // namespace hullcheck
