#include "cases/writing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <ostream>

#include "cases/expressions.h"
#include "cases/failure_json.h"
#include "cases/floating.h"

namespace hullcheck {
namespace {

using Tuple = std::vector<std::string>;

/// A set whose numbers are spelled.
struct SpelledSet {
  bool has_rows = false;
  std::vector<Tuple> items;  ///< The rows or the points.
  std::vector<Tuple> rays;
};

template <class... Values>
Tuple spelled_tuple(const FloatForm& form, Notation notation, const Values&... values) {
  Tuple tuple{shown(mpq_class(values), notation)...};
  for (std::size_t i = 0; i < tuple.size(); ++i) {
    if (form.is_negative_zero[i]) tuple[i] = "-0";
  }
  return tuple;
}

Tuple spelled_row(const Row& row, const FloatForm& form, Notation notation) {
  const std::size_t shift =
      is_floating(notation.numbers) ? shift_for(notation.numbers, row, form.shift) : 0;
  return spelled_tuple(form, notation, mpq_class(row.a) >> shift, mpq_class(row.b) >> shift,
                       mpq_class(row.c) >> shift);
}

SpelledSet spelled_set(const Description& set, Notation notation,
                       const std::map<Place, FloatForm>& forms = {}, std::size_t operand = 0) {
  SpelledSet result;
  const auto next_form = [&] {
    const auto found = forms.find({operand, result.items.size() + result.rays.size()});
    return found == forms.end() ? FloatForm{} : found->second;
  };
  if (const Rows* rows = std::get_if<Rows>(&set)) {
    result.has_rows = true;
    for (const Row& row : *rows) result.items.push_back(spelled_row(row, next_form(), notation));
    return result;
  }
  const auto& [points, rays] = std::get<Generators>(set);
  for (const auto& [x, y] : points)
    result.items.push_back(spelled_tuple(next_form(), notation, x, y));
  for (const auto& [x, y] : rays) result.rays.push_back(spelled_tuple(next_form(), notation, x, y));
  return result;
}

SpelledSet spelled_operand(const Request& request, std::size_t operand, Notation notation) {
  return spelled_set(request.operands.at(operand), notation, request.forms, operand);
}

std::string tuple_json(const Tuple& tuple) {
  return fmt::format(R"(["{}"])", fmt::join(tuple, R"(", ")"));
}

template <class Items, class Write>
std::string joined(const Items& items, const Write& write) {
  std::string text;
  for (const auto& item : items) text.append(text.empty() ? "" : ", ").append(write(item));
  return text;
}

std::string members(const SpelledSet& set) {
  if (set.has_rows) return fmt::format(R"("inequalities": [{}])", joined(set.items, tuple_json));
  return fmt::format(R"("points": [{}], "rays": [{}])", joined(set.items, tuple_json),
                     joined(set.rays, tuple_json));
}

/// Such as `x - 2y + 3`, from the factors of x, y and perhaps 1.
std::string linear_text(const Tuple& factors) {
  constexpr std::array names{"x", "y", ""};
  std::string text;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (factors[i] == "0") continue;
    const bool is_negative = factors[i].starts_with('-');
    const std::string magnitude = factors[i].substr(is_negative ? 1 : 0);
    text += text.empty() ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
    text += (magnitude == "1" && i < 2 ? "" : magnitude) + names.at(i);
  }
  return text.empty() ? "0" : text;
}

std::string as_text(const SpelledSet& set) {
  std::vector<std::string> all;
  all.reserve(set.items.size() + set.rays.size());
  for (const Tuple& item : set.items) {
    all.push_back(set.has_rows ? linear_text({item[0], item[1]}) + " <= " + item[2]
                               : fmt::format("point {}", fmt::join(item, " ")));
  }
  for (const Tuple& ray : set.rays) all.push_back(fmt::format("ray {}", fmt::join(ray, " ")));
  if (all.empty()) return set.has_rows ? "true" : "false";
  return fmt::to_string(fmt::join(all, ", "));
}

/// In many languages -0 is a whole number, and so has no sign.
std::string as_list(const std::vector<Tuple>& pairs) {
  const auto number = [](const std::string& text) { return text == "-0" ? "-0.0" : text; };
  const auto pair = [&](const Tuple& one) {
    return fmt::format("[{}, {}]", number(one[0]), number(one[1]));
  };
  return '[' + joined(pairs, pair) + ']';
}

std::array<Tuple, 2> spelled_map(const Affine& map, Notation notation) {
  const auto [x, y] = map.lines();
  return {spelled_tuple({}, notation, x[0], x[1], x[2]),
          spelled_tuple({}, notation, y[0], y[1], y[2])};
}

/// Each member comes after a comma.
std::string argument_members(const Step& step, Notation notation) {
  std::string text;
  const auto add = [&](std::string_view key, const std::string& value) {
    text += fmt::format(R"(, "{}": {})", key, value);
  };
  const auto add_pair = [&](std::string_view key, const auto& pair) {
    if (pair) add(key, tuple_json(spelled_tuple({}, notation, pair->x, pair->y)));
  };
  if (step.set) add("set", set_json(*step.set));
  if (step.map) add("map", '[' + joined(spelled_map(*step.map, notation), tuple_json) + ']');
  add_pair("point", step.point);
  add_pair("objective", step.objective);
  if (step.max_rows) add("rows", std::to_string(*step.max_rows));
  if (step.bits) add("bits", std::to_string(*step.bits));
  const auto quoted = [](const mpq_class& value) { return '"' + value.get_str() + '"'; };
  if (!step.numbers.empty()) add("numbers", '[' + joined(step.numbers, quoted) + ']');
  return text;
}

std::string step_json(const Step& step) {
  return fmt::format(R"({{"operation": "{}", "of": [{}]{}}})", name(step.operation),
                     fmt::join(step.of, ", "), argument_members(step, {}));
}

/// Writes the parts of an expression, and counts its leaves on the way.
struct ExpressionWriter {
  const Request& request;
  Notation notation;
  std::size_t next_leaf = 0;

  std::string operands_of(const Expression& expression) {
    const auto object = [&](const Expression& operand) {
      return '{' +
             (is_leaf(operand) ? members(spelled_operand(request, next_leaf++, notation))
                               : members_of(operand)) +
             '}';
    };
    return '[' + joined(expression.operands, object) + ']';
  }

  std::string members_of(const Expression& expression) {
    return fmt::format(R"("operation": "{}", "operands": {}{})", name(expression.step.operation),
                       operands_of(expression), argument_members(expression.step, notation));
  }
};

std::string argument_text(const Step& step, Notation notation) {
  if (step.map) return " under (" + joined(spelled_map(*step.map, notation), linear_text) + ')';
  if (step.point) return " at " + shown(*step.point, notation);
  return step.objective ? " towards " + shown(*step.objective) : "";
}

std::string expression_text(const Expression& expression, Notation notation, std::size_t& leaves) {
  if (is_leaf(expression)) return fmt::format("operand {}", ++leaves);
  const auto inner = [&](const Expression& one) { return expression_text(one, notation, leaves); };
  return fmt::format("{}({}){}", name(expression.step.operation),
                     joined(expression.operands, inner), argument_text(expression.step, notation));
}

}  // namespace

std::string shown(const mpq_class& value, Notation notation) {
  if (!is_floating(notation.numbers) || notation.has_fractions) return value.get_str();
  const double close = nearest(Numbers::doubles, value);
  return std::isfinite(close) ? fmt::to_string(close) : value.get_str();
}

std::string shown(const Point& point, Notation notation) {
  return '(' + shown(point.x, notation) + ", " + shown(point.y, notation) + ')';
}

std::string shown(const Ray& ray) { return shown(Point{ray.x, ray.y}); }

std::string shown(const Description& set, Notation notation) {
  return as_text(spelled_set(set, notation));
}

std::string shown(const Step& step) {
  const auto value = [](std::size_t number) { return 'v' + std::to_string(number); };
  std::string text(signature(step.operation).name);
  if (!step.of.empty()) text += '(' + joined(step.of, value) + ')';
  if (step.set) text += (step.of.empty() ? " {" : " with {") + shown(*step.set) + '}';
  text += argument_text(step, {});
  if (step.max_rows) text += fmt::format(" to {} rows", *step.max_rows);
  if (step.bits) text += fmt::format(" to {} bits", *step.bits);
  for (const mpq_class& number : step.numbers) text += ' ' + shown(number, {Numbers::doubles});
  return text;
}

std::string shown(const Expression& expression, Notation notation) {
  std::size_t leaves = 0;
  return expression_text(expression, notation, leaves);
}

std::string ruling_json(const Ruling& ruling, Notation notation) {
  if (const bool* const truth = std::get_if<bool>(&ruling))
    return fmt::format(R"({{"truth": {}}})", *truth);
  if (const Area* const area = std::get_if<Area>(&ruling)) {
    return area->value ? fmt::format(R"({{"value": "{}"}})", shown(*area->value, notation))
                       : R"({"status": "unbounded"})";
  }
  const auto& [status, value, point] = std::get<Maximum>(ruling);
  if (status != Maximum::Status::attained)
    return fmt::format(R"({{"status": "{}"}})", name(status));
  return fmt::format(R"({{"status": "attained", "value": "{}"{}}})", shown(value, notation),
                     argument_members({.point = point}, notation));
}

std::string pasteable(const Request& request, std::size_t operand, Notation notation) {
  const SpelledSet set = spelled_operand(request, operand, notation);
  if (set.has_rows) return as_text(set);
  return as_list(set.items) + (set.rays.empty() ? "" : " and the rays " + as_list(set.rays));
}

std::vector<Tuple> spelled(const Request& request, std::size_t operand, Notation notation) {
  return spelled_operand(request, operand, notation).items;
}

std::string set_json(const Description& set, Notation notation, std::string_view kind) {
  const std::string title = kind.empty() ? "" : fmt::format(R"("kind": "{}", )", kind);
  return '{' + title + members(spelled_set(set, notation)) + '}';
}

std::string ring_json(const Points& points, Notation notation) {
  return fmt::format(R"({{"ring": [{}]}})",
                     joined(spelled_set(Generators{points, {}}, notation).items, tuple_json));
}

std::string operands_json(const Request& request, Notation notation) {
  return ExpressionWriter{request, notation}.operands_of(expression_of(request));
}

std::string request_members(const Request& request, Notation notation) {
  if (!request.expression) return R"("operands": )" + operands_json(request, notation);
  return ExpressionWriter{request, notation}.members_of(*request.expression);
}

std::string earlier_json(const Request& request, Notation notation) {
  return request.expression ? '{' + request_members(request, notation) + '}'
                            : operands_json(request, notation);
}

std::string arguments_json(const Request& request) {
  const auto member = [](const auto& entry) {
    return fmt::format(R"("{}": [{}])", entry.first, joined(entry.second, step_json));
  };
  return '{' + joined(request.arguments, member) + '}';
}

std::string json_string(std::string_view text) {
  return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::ostream& operator<<(std::ostream& out, const Input& input) {
  for (const Description& operand : input.operands) {
    std::visit([&](const auto& set) { out << detail::printed(set) << '\n'; }, operand);
  }
  return out;
}

}  // namespace hullcheck
