// A whole abstract domain as a candidate. Like serve.h, this header needs only GMP.
#pragma once

#include <hullcheck/serve.h>
#include <hullcheck/statements.h>

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hullcheck {

/// {{a, b, c}, {d, e, f}} sends (x, y) to (ax + by + c, dx + ey + f).
using Map = std::array<std::array<mpq_class, 3>, 2>;

/// The operations on your own type of set. A request that needs one that is not given is declined,
/// as is one for which a function throws `Unsupported`. In a nested request, each function gets the
/// very values that the others have returned.
template <class Value>
struct Domain {
  std::function<Value(const Rows&)> from_rows{};
  std::function<Value(const Generators&)> from_generators{};
  std::function<Answer(const Value&)> answer{};

  std::function<Value(Value, const Value&)> hull{};
  std::function<Value(Value, const Value&)> intersect{};
  std::function<Value(Value, const Value&)> sum{};
  std::function<Value(Value)> convert{};
  std::function<Value(Value, const Map&)> image{};
  std::function<Value(Value, const Map&)> preimage{};
  std::function<Value(Value previous, const Value& next)> widen{};

  std::function<bool(const Value& outer, const Value& inner)> includes{};
  std::function<bool(const Value&, const Value&)> equal{};
  std::function<bool(const Value&)> is_empty{};
  std::function<bool(const Value&, const Point&)> contains{};
  std::function<Maximum(const Value&, const Ray& objective)> maximize{};

  /// All shifts that put the second inside the first.
  std::function<Value(Value, const Value&)> difference{};
  /// Nothing if it is infinite.
  std::function<std::optional<mpq_class>(const Value&)> area{};

  std::function<Value(Value, Variable)> forget{};
  std::function<Value(Value, const Condition&)> assume{};
  std::function<Value(Value, const Assignment&)> assign{};
  std::function<Value(Value outer, const Value& inner)> narrow{};
  std::function<Value(Value previous, const Value& next, const Rows& thresholds)> widen_up_to{};
  std::function<Value(Value)> integer_hull{};
  std::function<Value(Value, const Value&)> compose{};

  /// The names of those that are given, as `--operation` takes them. `widen-chain` is made of
  /// `widen` and `hull`.
  [[nodiscard]] std::vector<std::string> operations() const {
    std::vector<std::string> names;
    const auto add = [&](const char* name, const auto& function) {
      if (function) names.emplace_back(name);
    };
    add("hull", hull);
    add("intersect", intersect);
    add("sum", sum);
    add("convert", convert);
    add("image", image);
    add("preimage", preimage);
    add("widen", widen);
    add("includes", includes);
    add("equal", equal);
    add("is-empty", is_empty);
    add("contains", contains);
    add("maximize", maximize);
    add("difference", difference);
    add("area", area);
    add("forget", forget);
    add("assume", assume);
    add("assign", assign);
    add("narrow", narrow);
    add("widen-up-to", widen_up_to);
    add("widen-chain", widen && hull);
    add("integer-hull", integer_hull);
    add("compose", compose);
    return names;
  }
};

namespace detail {

/// Works out one request with the functions of a domain.
template <class Value>
class Evaluation {
 public:
  Evaluation(const Domain<Value>& domain, std::string_view line)
      : domain_(domain), request_(line), has_decimals_(has_decimals(line)) {}

  std::string answer() {
    const std::string_view name = request_.operation();
    const auto truth = [](bool value) {
      return std::string(R"({"truth": )") + (value ? "true}" : "false}");
    };
    if (name == "includes" || name == "equal") {
      const Value first = operand();
      return truth(given(name == "equal" ? domain_.equal : domain_.includes)(first, operand()));
    }
    if (name == "is-empty") return truth(given(domain_.is_empty)(operand()));
    if (name == "area") {
      const std::optional<mpq_class> value = given(domain_.area)(operand());
      return value ? R"({"value": ")" + spelled(*value, has_decimals_) + "\"}"
                   : R"({"status": "unbounded"})";
    }
    if (name != "contains" && name != "maximize")
      return in_json(given(domain_.answer)(result_of(name)), has_decimals_);
    const Value set = operand();
    const std::vector<mpq_class> pair = request_.numbers_after_key();
    if (name == "contains")
      return truth(given(domain_.contains)(set, Point{pair.at(0), pair.at(1)}));
    return maximum_json(
        given(domain_.maximize)(set, Ray{pair.at(0).get_num(), pair.at(1).get_num()}));
  }

 private:
  template <class Function>
  static auto given(const Function& function) {
    if (!function) throw Unsupported{"the domain has no function for this"};
    return [&function](auto&&... arguments) {
      return call_users(function, std::forward<decltype(arguments)>(arguments)...);
    };
  }

  Value operand() {
    if (!request_.is_at_a_set()) return result_of(request_.operation());
    const Description set = request_.set();
    if (const Rows* const rows = std::get_if<Rows>(&set)) return given(domain_.from_rows)(*rows);
    return given(domain_.from_generators)(std::get<Generators>(set));
  }

  Value result_of(std::string_view name) {
    Value first = operand();
    if (name == "convert") return given(domain_.convert)(std::move(first));
    if (name == "image" || name == "preimage") {
      Map map;
      const std::vector<mpq_class> numbers = request_.numbers_after_key();
      for (std::size_t i = 0; i < numbers.size(); ++i) map.at(i / 3).at(i % 3) = numbers[i];
      return given(name == "image" ? domain_.image : domain_.preimage)(std::move(first), map);
    }
    if (name == "integer-hull") return given(domain_.integer_hull)(std::move(first));
    if (name == "forget") return given(domain_.forget)(std::move(first), variable());
    if (name == "assume") {
      const Condition test{request_.rows_after_key().at(0),
                           static_cast<Relation>(request_.choice_after_key(relation_names))};
      return given(domain_.assume)(std::move(first), test);
    }
    if (name == "assign") {
      const Variable target = variable();
      const std::vector<mpq_class> form = request_.numbers_after_key();
      return given(domain_.assign)(
          std::move(first), Assignment{target, form.at(0), form.at(1), form.at(2), form.at(3)});
    }
    return name == "widen-chain" ? widened_in_turn(std::move(first))
                                 : result_of_two(name, std::move(first));
  }

  Variable variable() { return static_cast<Variable>(request_.choice_after_key(variable_names)); }

  /// The value may have outgrown the next operand, so it is widened by their hull.
  Value widened_in_turn(Value value) {
    while (request_.is_at_a_set()) {
      const Value next = given(domain_.hull)(Value(value), operand());
      value = given(domain_.widen)(std::move(value), next);
    }
    return value;
  }

  Value result_of_two(std::string_view name, Value first) {
    const Value second = operand();
    if (name == "compose") return given(domain_.compose)(std::move(first), second);
    if (name == "narrow") return given(domain_.narrow)(std::move(first), second);
    if (name == "widen-up-to")
      return given(domain_.widen_up_to)(std::move(first), second, request_.rows_after_key());
    if (name == "hull") return given(domain_.hull)(std::move(first), second);
    if (name == "intersect") return given(domain_.intersect)(std::move(first), second);
    if (name == "sum") return given(domain_.sum)(std::move(first), second);
    if (name == "difference") return given(domain_.difference)(std::move(first), second);
    if (name == "widen") return given(domain_.widen)(std::move(first), second);
    throw Unsupported{"the operation is unknown"};
  }

  [[nodiscard]] std::string maximum_json(const Maximum& maximum) const {
    const auto number = [&](const mpq_class& value) {
      return '"' + spelled(value, has_decimals_) + '"';
    };
    std::string text = R"({"status": ")" + std::string(name(maximum.status)) + '"';
    if (maximum.status != Maximum::Status::attained) return text + '}';
    text += R"(, "value": )" + number(maximum.value);
    if (const std::optional<Point>& point = maximum.point)
      text += R"(, "point": [)" + number(point->x) + ", " + number(point->y) + ']';
    return text + '}';
  }

  const Domain<Value>& domain_;
  RequestReader request_;
  bool has_decimals_;
};

template <class Value>
Answerer answerer_for(const Domain<Value>& domain) {
  return [domain](std::string_view line) {
    try {
      return Evaluation<Value>(domain, line).answer();
    } catch (const Unsupported& declined) {
      return in_json(declined, false);
    }
  };
}

}  // namespace detail

/// As `serve` for a hull.
template <class Value>
int serve(const Domain<Value>& domain) {
  return detail::serve_lines(detail::answerer_for(domain));
}

}  // namespace hullcheck
