#include "model/writing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <ostream>
#include <ranges>

#include "model/failure_json.h"
#include "model/floating.h"
#include "model/program.h"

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
  for (std::size_t i = 0; i < std::min(tuple.size(), form.is_negative_zero.size()); ++i) {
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

Tuple spelled_box(const Box& box, Notation notation) {
  Tuple tuple;
  for (const mpq_class& number : box) tuple.push_back(shown(number, notation));
  return tuple;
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

std::string_view name_of(Variable variable) {
  return variable_names.at(static_cast<std::size_t>(variable));
}
std::string_view name_of(Relation relation) {
  return relation_names.at(static_cast<std::size_t>(relation));
}

/// It comes after a comma.
std::string argument_member(const Argument& argument, Notation notation) {
  const auto quoted = [](const mpq_class& value) { return '"' + value.get_str() + '"'; };
  const auto row_json = [&](const Row& row) {
    return tuple_json(spelled_tuple({}, notation, row.a, row.b, row.c));
  };
  const std::string value = std::visit(
      Overloaded{
          [](std::monostate) { return std::string(); },
          [&](const Affine& map) {
            return '[' + joined(spelled_map(map, notation), tuple_json) + ']';
          },
          [&](const Point& p) { return tuple_json(spelled_tuple({}, notation, p.x, p.y)); },
          [&](const Objective& o) { return tuple_json(spelled_tuple({}, notation, o.x, o.y)); },
          [](const Description& set) { return set_json(set); },
          [](MostBits most) { return std::to_string(most.count); },
          [](MostRows most) { return std::to_string(most.count); },
          [&](const PlainNumbers& all) { return '[' + joined(all, quoted) + ']'; },
          [](Variable variable) { return json_string(name_of(variable)); },
          [&](const Condition& test) {
            return fmt::format(R"({}, "relation": "{}")", row_json(test.row),
                               name_of(test.relation));
          },
          [&](const Assignment& to) {
            return fmt::format(
                R"("{}", "form": {})", name_of(to.variable),
                tuple_json(spelled_tuple({}, notation, to.a, to.b, to.low, to.high)));
          },
          [&](const Thresholds& kept) { return '[' + joined(kept.rows, row_json) + ']'; }},
      argument);
  return value.empty() ? "" : fmt::format(R"(, "{}": {})", key_of(argument), value);
}

std::string argument_text(const Argument& argument, Notation notation) {
  const auto as_double = [](const mpq_class& value) { return shown(value, {Numbers::doubles}); };
  return std::visit(
      Overloaded{[](std::monostate) { return std::string(); },
                 [&](const Affine& map) {
                   return " under (" + joined(spelled_map(map, notation), linear_text) + ')';
                 },
                 [&](const Point& point) { return " at " + shown(point, notation); },
                 [](const Objective& objective) { return " towards " + shown(objective); },
                 [](const Description& set) { return " {" + shown(set) + '}'; },
                 [](MostBits most) { return fmt::format(" to {} bits", most.count); },
                 [](MostRows most) { return fmt::format(" to {} rows", most.count); },
                 [&](const PlainNumbers& all) { return ' ' + joined(all, as_double); },
                 [](Variable variable) { return fmt::format(" of {}", name_of(variable)); },
                 [](const Condition& test) {
                   return fmt::format(" that {} {} {}",
                                      linear_text({test.row.a.get_str(), test.row.b.get_str()}),
                                      name_of(test.relation), test.row.c.get_str());
                 },
                 [&](const Assignment& to) {
                   return fmt::format(" with {} := {} + [{}, {}]", name_of(to.variable),
                                      linear_text({shown(to.a, notation), shown(to.b, notation)}),
                                      shown(to.low, notation), shown(to.high, notation));
                 },
                 [](const Thresholds& kept) { return " up to {" + shown(kept.rows) + '}'; }},
      argument);
}

std::string step_json(const Step& step) {
  return fmt::format(R"({{"operation": "{}", "of": [{}]{}}})", step.operation,
                     fmt::join(step.of, ", "), argument_member(step.argument, {}));
}

std::string members_of(const Request& request, const Step& step, Notation notation);

std::string operands_of(const Request& request, const Step& step, Notation notation) {
  const std::size_t count = request.operands.size();
  const auto object = [&](std::size_t value) {
    return '{' +
           (value < count ? members(spelled_operand(request, value, notation))
                          : members_of(request, request.steps.at(value - count), notation)) +
           '}';
  };
  return '[' + joined(step.of, object) + ']';
}

std::string members_of(const Request& request, const Step& step, Notation notation) {
  return fmt::format(R"("operation": "{}", "operands": {}{})", step.operation,
                     operands_of(request, step, notation),
                     argument_member(step.argument, notation));
}

std::string call_of(const Request& request, const Step& step, Notation notation) {
  const std::size_t count = request.operands.size();
  const auto inner = [&](std::size_t value) {
    return value < count ? fmt::format("operand {}", value + 1)
                         : call_of(request, request.steps.at(value - count), notation);
  };
  return fmt::format("{}({}){}", step.operation, joined(step.of, inner),
                     argument_text(step.argument, notation));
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
  std::string text(step.operation);
  if (!step.of.empty()) text += '(' + joined(step.of, value) + ')';
  if (!step.of.empty() && std::holds_alternative<Description>(step.argument)) text += " with";
  return text + argument_text(step.argument, {});
}

std::string shown_call(const Request& request, Notation notation) {
  return call_of(request, steps_of(request).back(), notation);
}

std::string shown_part(const Request& request, std::size_t value, Notation notation) {
  return call_of(request, request.steps.at(value - request.operands.size()), notation);
}

std::string ruling_words(const Ruling& ruling, Notation notation) {
  const auto pair = [&](const Point& p) {
    return shown(p.x, notation) + ' ' + shown(p.y, notation);
  };
  return std::visit(
      Overloaded{
          [](bool truth) { return fmt::to_string(truth); },
          [&](const Maximum& best) {
            return best.status == Maximum::Status::attained ? shown(best.value, notation)
                                                            : std::string(name(best.status));
          },
          [&](const Measure& measure) {
            return measure.value ? shown(*measure.value, notation) : "unbounded";
          },
          [&](const Circle& circle) {
            return pair(circle.centre) + ' ' + shown(circle.radius, notation);
          },
          [&](const Rectangle& rectangle) {
            return fmt::to_string(fmt::join(rectangle.corners | std::views::transform(pair), " "));
          },
          [](const OwnVerdict& own) { return own.why_wrong ? "wrong " + *own.why_wrong : "ok"; }},
      ruling);
}

std::string ruling_json(const Ruling& ruling, Notation notation) {
  const std::string words = ruling_words(ruling, notation);
  if (std::holds_alternative<bool>(ruling)) return fmt::format(R"({{"truth": {}}})", words);
  if (words == "unbounded" || words == "empty") return fmt::format(R"({{"status": "{}"}})", words);
  const Maximum* const maximum = std::get_if<Maximum>(&ruling);
  if (maximum == nullptr) return fmt::format(R"({{"value": "{}"}})", words);
  return fmt::format(R"({{"status": "attained", "value": "{}"{}}})", words,
                     maximum->point ? argument_member(*maximum->point, notation) : "");
}

std::string pasteable(const Request& request, std::size_t operand, Notation notation) {
  if (!request.boxes.empty())
    return fmt::format("({})", fmt::join(spelled_box(request.boxes.at(operand), notation), ", "));
  const SpelledSet set = spelled_operand(request, operand, notation);
  if (set.has_rows) return as_text(set);
  return as_list(set.items) + (set.rays.empty() ? "" : " and the rays " + as_list(set.rays));
}

std::vector<Tuple> spelled(const Request& request, std::size_t operand, Notation notation) {
  if (!request.boxes.empty()) return {spelled_box(request.boxes.at(operand), notation)};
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
  return operands_of(request, steps_of(request).back(), notation);
}

std::string request_members(const Request& request, Notation notation) {
  const std::string members = request.steps.empty()
                                  ? R"("operands": )" + operands_json(request, notation)
                                  : members_of(request, request.steps.back(), notation);
  const auto box_json = [&](const Box& box) { return tuple_json(spelled_box(box, notation)); };
  return request.boxes.empty()
             ? members
             : fmt::format(R"({}, "boxes": [{}])", members, joined(request.boxes, box_json));
}

std::string earlier_json(const Request& request, Notation notation) {
  return !request.steps.empty() || !request.boxes.empty()
             ? '{' + request_members(request, notation) + '}'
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
