#include "cases/reading.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <hullcheck/numbers.h>

#include <algorithm>
#include <charconv>

#include "cases/expressions.h"
#include "cases/floating.h"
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

std::string_view key_of(Argument argument) {
  if (argument == Argument::map) return "map";
  if (argument == Argument::point) return "point";
  return argument == Argument::objective ? "objective" : "";
}

bool has_its_argument(const Step& step) {
  switch (signature(step.operation).argument) {
    case Argument::map:
      return step.map.has_value();
    case Argument::point:
      return step.point.has_value();
    case Argument::objective:
      return step.objective.has_value();
    case Argument::bits:
      return step.bits > 0U;
    case Argument::rows:
      return step.max_rows.has_value();
    case Argument::none:
      break;
  }
  return true;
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
    if (form != nullptr && column < size)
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

void JsonReader::add_operand(Request& request) {
  const std::string_view start = cursor.here();
  WrittenSet written = set();
  if (written.unsupported) source_.fail(start, "an operand is a set, and cannot decline");
  for (const auto& [item, form] : written.forms)
    request.forms[{request.operands.size(), item}] = form;
  request.operands.push_back(std::move(written.set));
}

Request JsonReader::operands() {
  Request request;
  cursor.array([&] { add_operand(request); });
  return request;
}

Expression JsonReader::expression(Request& request) {
  const std::string_view start = cursor.here();
  const std::optional<std::string> word = operation_ahead(cursor);
  const std::optional<Operation> operation = offered_operation(word.value_or("hull"));
  if (!operation) {
    source_.fail(start, fmt::format("unknown operation {}; choose from {}",
                                    hull2d::quoted_excerpt(word.value_or("")),
                                    fmt::join(offered_operations(), ", ")));
  }
  const Signature& wanted = signature(*operation);
  Expression result{{*operation}};
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    if (key != "operands") {
      if (key != key_of(wanted.argument) || !read_argument(key, result.step)) cursor.skip_value();
      return;
    }
    cursor.array([&] {
      const std::string_view place = cursor.here();
      const bool is_nested = operation_ahead(cursor).has_value();
      if (!is_nested) add_operand(request);
      const Expression& operand =
          result.operands.emplace_back(is_nested ? expression(request) : Expression{});
      if (is_nested && !can_be_nested(operand.step.operation))
        source_.fail(place, "an operand is a set, or a request for one other than widen");
    });
  });
  if (result.operands.empty())
    source_.fail(start, R"(a case needs an operand, under the key "operands")");
  const bool is_plain_hull =
      operation == Operation::hull && std::ranges::all_of(result.operands, is_leaf);
  if (!is_plain_hull && result.operands.size() != wanted.sets) {
    source_.fail(start, fmt::format("{} takes {}", wanted.name,
                                    wanted.sets == 1 ? "one operand" : "two operands"));
  }
  if (!has_its_argument(result.step))
    source_.fail(start,
                 fmt::format(R"({} needs the key "{}")", wanted.name, key_of(wanted.argument)));
  return result;
}

Request JsonReader::request() {
  Request result;
  Expression asked = expression(result);
  set_expression(result, std::move(asked));
  return result;
}

std::optional<Ruling> JsonReader::area(std::string& declined) {
  const std::string_view start = cursor.here();
  std::optional<Ruling> result;
  bool has_declined = false;
  bool is_unbounded = false;
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    if (key == "unsupported") {
      has_declined = true;
      declined = cursor.string();
    } else if (key == "value" && !cursor.here().starts_with("null")) {
      result = Area{numbers.read(cursor.scalar())};
    } else if (key == "status") {
      is_unbounded = cursor.string() == "unbounded";
    } else {
      cursor.skip_value();
    }
  });
  if (has_declined) return std::nullopt;
  if (is_unbounded) return Area{};
  if (!result) source_.fail(start, R"(area is answered with a "value", or the "status" unbounded)");
  return result;
}

std::optional<Ruling> JsonReader::ruling(Operation question, std::string& declined) {
  if (question == Operation::area) return area(declined);
  const std::string_view start = cursor.here();
  const bool is_maximum = question == Operation::maximize;
  std::optional<Ruling> result;
  std::optional<mpq_class> value;
  Step found;
  bool has_declined = false;

  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    const std::string_view place = cursor.here();
    if (key == "unsupported") {
      has_declined = true;
      declined = cursor.string();
    } else if (key == "truth" && !is_maximum) {
      const std::string_view word = cursor.scalar();
      if (word != "true" && word != "false") source_.fail(place, "a truth is true or false");
      result = word == "true";
    } else if (key == "status" && is_maximum) {
      using enum Maximum::Status;
      const std::string word = cursor.string();
      for (const Maximum::Status status : {attained, unbounded, empty}) {
        if (word == name(status)) result = Maximum{status};
      }
      if (!result) source_.fail(place, "a status is attained, unbounded or empty");
    } else if (key == "value" && is_maximum && !place.starts_with("null")) {
      value = numbers.read(cursor.scalar());
    } else if (key != "point" || place.starts_with("null") || !read_argument(key, found)) {
      cursor.skip_value();
    }
  });
  if (has_declined) return std::nullopt;
  if (!result) {
    source_.fail(start, fmt::format(R"({} is answered with the key "{}")", name(question),
                                    is_maximum ? "status" : "truth"));
  }
  Maximum* const maximum = std::get_if<Maximum>(&*result);
  if (maximum == nullptr || maximum->status != Maximum::Status::attained) return result;
  if (!value) source_.fail(start, R"(an attained maximum has a "value")");
  return Maximum{maximum->status, *value, found.point};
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

bool JsonReader::read_argument(const std::string& key, Step& step) {
  if (key == "map") {
    step.map = map();
  } else if (key == "point") {
    const auto [x, y] = tuple<2>("[x, y]");
    step.point = {x, y};
  } else if (key == "objective") {
    const auto [x, y] = tuple<2>("[a, b]");
    const Row whole = whole_row(x, y, 0);
    step.objective = {whole.a, whole.b};
  } else {
    return false;
  }
  return true;
}

Step JsonReader::step() {
  Step result;
  cursor.object([&](const std::string& key, std::string_view place) {
    if (key == "operation") {
      const auto* const found = std::ranges::find(signatures, cursor.string(), &Signature::name);
      if (found == signatures.end()) source_.fail(place, "there is no such operation");
      result.operation = found->operation;
    } else if (key == "of") {
      cursor.array([&] { result.of.push_back(whole_number("the number of a value")); });
    } else if (key == "set") {
      result.set = set().set;
    } else if (key == "bits") {
      result.bits = whole_number("a number of bits");
    } else if (key == "rows") {
      result.max_rows = whole_number("a number of rows");
    } else if (key == "numbers") {
      cursor.array([&] { result.numbers.push_back(numbers.read(cursor.scalar())); });
    } else if (!read_argument(key, result)) {
      source_.fail(place, "a step has no key " + hull2d::quoted_excerpt(key));
    }
  });
  return result;
}

decltype(Request::arguments) JsonReader::arguments(std::size_t operands) {
  decltype(Request::arguments) all;
  cursor.object([&](const std::string& property, std::string_view /*place*/) {
    std::vector<bool> is_set(operands + 1, true);
    cursor.array([&, &steps = all[property]] {
      const std::string_view start = cursor.here();
      const Step& next = steps.emplace_back(step());
      const Signature& wanted = signature(next.operation);
      const auto is_a_set = [&](std::size_t value) {
        return value < is_set.size() && is_set[value];
      };
      if (next.of.size() != wanted.sets || !std::ranges::all_of(next.of, is_a_set))
        source_.fail(start, fmt::format("{} takes {} earlier sets", wanted.name, wanted.sets));
      if (!has_its_argument(next)) source_.fail(start, "the step lacks its argument");
      is_set.push_back(wanted.gives_a_set && (wanted.sets > 0 || next.set));
    });
  });
  return all;
}

}  // namespace hullcheck
