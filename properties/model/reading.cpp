#include "model/reading.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <hullcheck/numbers.h>

#include <algorithm>
#include <charconv>
#include <ranges>

#include "model/floating.h"
#include "support/characters.h"
#include "support/input_limits.h"
#include "support/json_sets.h"

namespace hullcheck {
namespace {

namespace limits = hull2d::limits;

/// Removes a leading sign, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  return is_negative;
}

std::string_view before_exponent(std::string_view text) {
  return text.substr(0, text.find_first_of("eE"));
}

/// Whether a program that printed `piece` must have had more digits than a double.
bool looks_exact(std::string_view piece) {
  constexpr std::size_t digits_of_a_double = 17;
  std::string digits;
  std::ranges::copy_if(before_exponent(piece), std::back_inserter(digits), hull2d::is_digit);
  const std::size_t significant = digits.find_last_not_of('0') + 1 - digits.find_first_not_of('0');
  return piece.find('/') != std::string_view::npos || significant > digits_of_a_double;
}

const Signature* find_in(const Signatures& known, std::string_view name) {
  const auto found = std::ranges::find(known, name, &Signature::name);
  return found == known.end() ? nullptr : &*found;
}

bool lacks_its_argument(const Step& step, const Signature& wanted) {
  const MostBits* const bits = std::get_if<MostBits>(&step.argument);
  return !std::holds_alternative<std::monostate>(wanted.takes) &&
         (step.argument.index() != wanted.takes.index() || (bits != nullptr && bits->count == 0));
}

}  // namespace

mpq_class NumberReader::decimal(std::string_view text, std::string_view piece) {
  text = hull2d::trimmed(text);
  const bool is_negative = take_sign(text);
  if (text.empty() || hull2d::decimal_length(text) != text.size()) {
    source_.fail(piece, "expected a finite number such as 3, -1/2 or 2.5e3, and found " +
                            hull2d::quoted_excerpt(piece));
  }
  std::string digits(before_exponent(text));
  std::string_view exponent = text.substr(std::min(digits.size() + 1, text.size()));
  const bool is_down = take_sign(exponent);
  std::size_t size = 0;
  const std::errc error = std::from_chars(exponent.begin(), exponent.end(), size).ec;
  if (size > limits::free_exponent) exponent_total_ += size;
  if (error == std::errc::result_out_of_range || size > limits::exponent ||
      exponent_total_ > limits::exponent_total)
    source_.fail(piece, "the exponent is over the limit");

  long power = is_down ? -static_cast<long>(size) : static_cast<long>(size);
  if (const std::size_t mark = digits.find('.'); mark != std::string::npos) {
    digits.erase(mark, 1);
    power -= static_cast<long>(digits.size() - mark);
  }
  if (digits.size() > limits::digits)
    source_.fail(piece, fmt::format("the number is over the limit of {} digits", limits::digits));
  constexpr int base = 10;
  mpq_class value(mpz_class(digits, base));
  if (power != 0) {
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), base, static_cast<unsigned long>(std::abs(power)));
    power > 0 ? value *= scale : value /= scale;
  }
  return is_negative ? mpq_class(-value) : value;
}

mpq_class NumberReader::read(std::string_view piece) {
  const std::size_t slash = piece.find('/');
  mpq_class value = decimal(piece.substr(0, slash), piece);
  if (slash != std::string_view::npos) {
    const mpq_class divisor = decimal(piece.substr(slash + 1), piece);
    if (divisor == 0) source_.fail(piece, "zero denominator; divide by another number");
    value /= divisor;
  }
  if (!is_floating(numbers_)) return value;
  const double meant = nearest(numbers_, value);
  if (!std::isfinite(meant)) source_.fail(piece, "the number is out of range");
  if (!first_rounded_ && value != meant && looks_exact(piece)) first_rounded_ = piece;
  return meant;
}

bool is_negative_zero(std::string_view piece) {
  return take_sign(piece) && before_exponent(piece).find_first_not_of("0.") == std::string::npos;
}

template <std::size_t size>
std::array<mpq_class, size> JsonReader::tuple(std::string_view shape, FloatForm* form) {
  std::size_t column = 0;
  return hull2d::read_tuple<size>(source_, cursor, shape, [&](std::string_view piece) {
    if (form != nullptr && column < form->is_negative_zero.size())
      form->is_negative_zero[column++] = is_negative_zero(piece);
    return numbers.read(piece);
  });
}

WrittenSet JsonReader::set() {
  const std::string_view start = cursor.here();
  WrittenSet written;
  std::optional<Rows> rows;
  std::optional<Generators> generators;
  std::vector<FloatForm> forms;
  std::vector<FloatForm> forms_of_rays;
  cursor.object([&](const std::string& key, std::string_view place) {
    if (key == "inequalities") {
      cursor.array([&, &list = rows.emplace()] {
        FloatForm& form = forms.emplace_back();
        const auto [a, b, c] = tuple<3>("[a, b, c] for a·x + b·y <= c", &form);
        list.push_back(whole_row(a, b, c));
        form.shift = shift_of({a, b, c});
      });
    } else if (key == "points" || key == "rays" || key == "ring") {
      if (generators && (key == "ring" || written.is_ring))
        source_.fail(place, "a ring goes with no other points or rays");
      written.is_ring = key == "ring";
      cursor.array([&, &all = generators ? *generators : generators.emplace()] {
        const auto [x, y] =
            tuple<2>("[x, y]", &(key == "rays" ? forms_of_rays : forms).emplace_back());
        if (key != "rays") return all.points.push_back({x, y});
        const Row whole = whole_row(x, y, 0);
        all.rays.push_back({whole.a, whole.b});
      });
    } else if (key == "kind" && cursor.here().starts_with('"')) {
      written.kind = cursor.string();
    } else if (key == "unsupported") {
      written.unsupported = cursor.string();
    } else if (key == "operands") {
      source_.fail(start, R"(this is a request; answer with "inequalities", "points" or "ring")");
    } else {
      skip_key_of_set(source_, cursor, key, place);
    }
  });
  if (rows && generators)
    source_.fail(start, "the set has both inequalities and generators; keep one of the two");
  if (!rows && !generators && !written.unsupported)
    source_.fail(start, R"(the set has no known key; use "inequalities", or "points" and "rays")");
  if (rows) written.set = std::move(*rows);
  if (generators) written.set = std::move(*generators);
  forms.insert(forms.end(), forms_of_rays.begin(), forms_of_rays.end());
  for (std::size_t i = 0; i < forms.size(); ++i) {
    if (forms[i].shift || forms[i].is_negative_zero.any()) written.forms[i] = forms[i];
  }
  return written;
}

/// Its forms go into `request`, as those of the operand with this `number`.
Description JsonReader::operand(Request& request, std::size_t number) {
  const std::string_view start = cursor.here();
  WrittenSet written = set();
  if (written.unsupported) source_.fail(start, "an operand is a set, and cannot decline");
  for (const auto& [item, form] : written.forms) request.forms[{number, item}] = form;
  return std::move(written.set);
}

Request JsonReader::operands() {
  Request request;
  cursor.array([&] { request.operands.push_back(operand(request, request.operands.size())); });
  return request;
}

Program JsonReader::program(const Signatures& known, Request& request, std::size_t first_operand) {
  const std::string_view start = cursor.here();
  const std::string word = operation_ahead(cursor).value_or(std::string(usual_operation));
  const Signature* const wanted = find_in(known, word);
  if (wanted == nullptr) {
    source_.fail(start,
                 fmt::format("unknown operation {}; choose from {}", hull2d::quoted_excerpt(word),
                             fmt::join(known | std::views::transform(&Signature::name), ", ")));
  }
  Step step{wanted->name, {}, wanted->takes};
  std::array missing{key_of(wanted->takes), second_key_of(wanted->takes)};
  std::vector<Program> parts;
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    if (auto* const part = std::ranges::find(missing, key); !key.empty() && part != missing.end()) {
      *part = {};
      return read_part(key, step.argument);
    }
    if (key == "boxes") {
      cursor.array([&] {
        request.boxes.push_back(tuple<std::tuple_size_v<Box>>("[x, y, width, height, angle]"));
      });
      return;
    }
    if (key != "operands") {
      cursor.skip_value();
      return;
    }
    cursor.array([&] {
      const std::string_view place = cursor.here();
      const Program& part =
          parts.emplace_back(operation_ahead(cursor) ? program(known, request, first_operand)
                                                     : Program{{operand(request, first_operand)}});
      first_operand += part.operands.size();
      if (!part.steps.empty() && !find_in(known, part.steps.back().operation)->nests)
        source_.fail(place, fmt::format("an operand is a set, and no request for {}",
                                        part.steps.back().operation));
    });
  });
  if (parts.empty()) source_.fail(start, R"(a case needs an operand, under the key "operands")");
  const bool is_plain_hull =
      word == usual_operation &&
      std::ranges::all_of(parts, [](const Program& part) { return part.steps.empty(); });
  if (!is_plain_hull &&
      (wanted->takes_a_chain ? parts.size() < wanted->sets : parts.size() != wanted->sets))
    source_.fail(start, fmt::format("{} takes {}", word,
                                    wanted->sets == 1 ? "one operand" : "two operands"));
  for (const std::string_view key : missing) {
    if (!key.empty()) source_.fail(start, fmt::format(R"({} needs the key "{}")", word, key));
  }
  return applied(std::move(step), parts);
}

Request JsonReader::request(const Signatures& known) {
  Request result;
  Program asked = program(known, result, 0);
  set_program(result, std::move(asked));
  return result;
}

Reply JsonReader::reply(Gives gives) {
  if (gives != Gives::set) return ruling(gives);
  WrittenSet written = set();
  if (written.unsupported) return {Unsupported{*written.unsupported}};
  if (written.is_ring) return {Ring{std::get<Generators>(std::move(written.set)).points}};
  return {as_answer(std::move(written.set))};
}

Reply JsonReader::ruling(Gives gives) {
  const std::string_view start = cursor.here();
  std::optional<std::string> declined;
  std::optional<std::string_view> truth;
  std::string status;
  std::optional<mpq_class> value;
  std::optional<Point> point;
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    const bool is_null = cursor.here().starts_with("null");
    if (key == "unsupported") {
      declined = cursor.string();
    } else if (key == "truth" && gives == Gives::truth) {
      truth = cursor.scalar();
    } else if (key == "status" && gives != Gives::truth) {
      status = cursor.string();
    } else if (key == "value" && gives != Gives::truth && !is_null) {
      value = numbers.read(cursor.scalar());
    } else if (key == "point" && !is_null) {
      point = std::get<Point>(argument(key).value());
    } else {
      cursor.skip_value();
    }
  });
  if (declined) return {Unsupported{*declined}};
  if (gives == Gives::truth) {
    if (truth != "true" && truth != "false")
      source_.fail(start, R"(the answer is a "truth", which is true or false)");
    return {Ruling(truth == "true")};
  }
  if (gives == Gives::number) {
    if (status == "unbounded") return {Measure{}};
    if (!value) source_.fail(start, R"(the answer is a "value", or the "status" unbounded)");
    return {Measure{value}};
  }
  using enum Maximum::Status;
  if (status == name(unbounded) || status == name(empty))
    return {Maximum{status == name(empty) ? empty : unbounded}};
  if (status != name(attained))
    source_.fail(start, R"(the answer has a "status": attained, unbounded or empty)");
  if (!value) source_.fail(start, R"(an attained maximum has a "value")");
  return {Maximum{attained, *value, point}};
}

std::uint64_t JsonReader::whole_number(std::string_view what) {
  const std::string_view text = cursor.scalar();
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc{} || end != text.end())
    source_.fail(text, fmt::format("{} is a whole number from 0 to 2^64 - 1", what));
  return value;
}

Affine JsonReader::map() {
  const std::string_view start = cursor.here();
  std::vector<std::array<mpq_class, 3>> lines;
  cursor.array([&] { lines.push_back(tuple<3>("[a, b, c] for a·x + b·y + c")); });
  if (lines.size() != 2) source_.fail(start, "a map has two lines, for the new x and the new y");
  return Affine::of({lines[0], lines[1]});
}

std::optional<Argument> JsonReader::argument(std::string_view key) {
  if (key == key_of(Affine{})) return map();
  if (key == key_of(Description{})) return set().set;
  if (key == key_of(MostBits{})) return MostBits{whole_number("a number of bits")};
  if (key == key_of(MostRows{})) return MostRows{whole_number("a number of rows")};
  if (key == key_of(Point{})) {
    const auto [x, y] = tuple<2>("[x, y]");
    return Point{x, y};
  }
  if (key == key_of(Objective{})) {
    const auto [x, y] = tuple<2>("[a, b]");
    const Row whole = whole_row(x, y, 0);
    return Objective{whole.a, whole.b};
  }
  if (key != key_of(PlainNumbers{})) return std::nullopt;
  PlainNumbers all;
  cursor.array([&] { all.push_back(numbers.read(cursor.scalar())); });
  return all;
}

Row JsonReader::whole() {
  const auto [a, b, c] = tuple<3>("[a, b, c]");
  return whole_row(a, b, c);
}

template <class Value, std::size_t count>
Value JsonReader::one_of(const std::array<std::string_view, count>& names) {
  const std::string_view start = cursor.here();
  const auto* const found = std::ranges::find(names, cursor.string());
  if (found == names.end())
    source_.fail(start, fmt::format("expected one of {}", fmt::join(names, ", ")));
  return static_cast<Value>(found - names.begin());
}

/// `whole_argument` has its type already.
void JsonReader::read_part(std::string_view key, Argument& whole_argument) {
  if (auto* const variable = std::get_if<Variable>(&whole_argument)) {
    *variable = one_of<Variable>(variable_names);
  } else if (auto* const condition = std::get_if<Condition>(&whole_argument)) {
    if (key == "row") condition->row = whole();
    if (key == "relation") condition->relation = one_of<Relation>(relation_names);
  } else if (auto* const assignment = std::get_if<Assignment>(&whole_argument)) {
    if (key == "variable") assignment->variable = one_of<Variable>(variable_names);
    if (key != "form") return;
    const auto [a, b, low, high] = tuple<4>("[a, b, low, high]");
    *assignment = {assignment->variable, a, b, low, high};
  } else if (auto* const thresholds = std::get_if<Thresholds>(&whole_argument)) {
    cursor.array([&] { thresholds->rows.push_back(whole()); });
  } else {
    whole_argument = argument(key).value();
  }
}

Step JsonReader::step(const Signatures& known) {
  Step result;
  cursor.object([&](const std::string& key, std::string_view place) {
    if (key == "operation") {
      const Signature* const found = find_in(known, cursor.string());
      if (found == nullptr) source_.fail(place, "there is no such operation");
      result.operation = found->name;
    } else if (key == "of") {
      cursor.array([&] { result.of.push_back(whole_number("the number of a value")); });
    } else if (std::optional<Argument> read = argument(key)) {
      result.argument = std::move(*read);
    } else {
      source_.fail(place, "a step has no key " + hull2d::quoted_excerpt(key));
    }
  });
  return result;
}

decltype(Request::arguments) JsonReader::arguments(std::size_t operands, const Signatures& known) {
  decltype(Request::arguments) all;
  cursor.object([&](const std::string& property, std::string_view /*place*/) {
    std::vector<bool> is_set(operands + 1, true);
    cursor.array([&, &steps = all[property]] {
      const std::string_view start = cursor.here();
      const Step& next = steps.emplace_back(step(known));
      const Signature* const wanted = find_in(known, next.operation);
      if (wanted == nullptr) source_.fail(start, R"(a step needs the key "operation")");
      const auto is_a_set = [&](std::size_t value) {
        return value < is_set.size() && is_set[value];
      };
      if (next.of.size() != wanted->sets || !std::ranges::all_of(next.of, is_a_set))
        source_.fail(start, fmt::format("{} takes {} earlier sets", wanted->name, wanted->sets));
      if (lacks_its_argument(next, *wanted)) source_.fail(start, "the step lacks its argument");
      is_set.push_back(wanted->gives == Gives::set &&
                       (wanted->sets > 0 || std::holds_alternative<Description>(next.argument)));
    });
  });
  return all;
}

}  // namespace hullcheck
