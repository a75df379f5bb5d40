#include "formats/expressions.h"

#include <fmt/format.h>

#include <algorithm>
#include <new>
#include <utility>

#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d::formats {
namespace {

constexpr std::string_view non_linear =
    "this term is non-linear; multiply or divide a variable only by numbers";

}  // namespace

Linear operator+(const Linear& f, const Linear& g) {
  return {{f.coefficients[0] + g.coefficients[0], f.coefficients[1] + g.coefficients[1]},
          f.constant + g.constant,
          f.mentions_variable || g.mentions_variable};
}

Linear operator*(const Linear& f, const Number& k) {
  return {{f.coefficients[0] * k, f.coefficients[1] * k}, f.constant * k, f.mentions_variable};
}

Linear operator-(const Linear& f) {
  return {{-f.coefficients[0], -f.coefficients[1]}, -f.constant, f.mentions_variable};
}

Expressions::Expressions(const Source& source, Variables& variables,
                         std::vector<std::string_view> skipped)
    : source_(source),
      variables_(&variables),
      numbers_(source),
      skipped_(std::move(skipped)),
      rest_(source.text()) {
  advance();
}

Token Expressions::peek() const {
  std::string_view rest = rest_;
  return take_token(source_, rest);
}

Token Expressions::advance() {
  const Token last = token_;
  const bool is_after_operand = last.symbol == Symbol::number || last.symbol == Symbol::name ||
                                last.symbol == Symbol::close || last.symbol == Symbol::close_list ||
                                last.symbol == Symbol::truth || last.symbol == Symbol::falsity;
  while (true) {
    // In place: copying a token that was just written stalls the processor.
    new (&token_) Token(take_token(source_, rest_));
    if (next_skipped_ < skipped_.size() && token_.text.data() == skipped_[next_skipped_].data()) {
      rest_ = {skipped_[next_skipped_++].end(), rest_.end()};
    } else if (token_.symbol != Symbol::gap) {
      return last;
    } else if (const Symbol next = peek().symbol;
               may_end_ && is_after_operand && !is_relation(next) && next != Symbol::conjunction &&
               next != Symbol::gap) {
      token_.symbol = Symbol::conjunction;
      return last;
    }
  }
}

void Expressions::start_constraint() {
  terms_ = 0;
  may_end_ = false;
}

void Expressions::check_exponent(const char* start) const {
  if (!exponent_ ||
      !(start != nullptr ? exponent_->data() >= start : variables_->resembles_exponent()))
    return;
  source_.fail(*exponent_, quoted_excerpt(*exponent_) +
                               " is ambiguous: e may be an exponent or a variable; write a product "
                               "with *, or the number in full");
}

bool Expressions::accept(Symbol symbol) {
  if (token_.symbol != symbol) return false;
  advance();
  return true;
}

void Expressions::expected(std::string_view what) const {
  const std::string found = token_.symbol == Symbol::end ? "the end: the input is cut short"
                            : token_.text == "\n"        ? "the end of the line"
                                                         : quoted_excerpt(token_.text);
  source_.fail(token_.text, fmt::format("expected {}, and found {}", what, found));
}

Number Expressions::coordinate() {
  const bool negative = accept(Symbol::minus);
  if (!negative) accept(Symbol::plus);
  Number value = literal();
  if (accept(Symbol::divide)) {
    const std::string_view divisor = token_.text;
    value = numbers_.quotient(value, literal(), divisor);
  }
  return negative ? -value : value;
}

Number Expressions::literal() {
  if (token_.symbol != Symbol::number) expected("a number");
  const std::string_view text = advance().text;
  if (token_.symbol == Symbol::number && token_.text.starts_with('.') &&
      token_.text.begin() == text.end()) {
    numbers_.refuse({text.begin(), token_.text.end()});
  }
  if (text == "0" && token_.symbol == Symbol::name && token_.text.begin() == text.end())
    check_base(text);
  return numbers_.decimal(text);
}

/// After a `zero` that a name follows at once. Apron prints products such as 0x1.
void Expressions::check_base(std::string_view zero) const {
  const std::string name = lowered(token_.text);
  const bool is_hex = name[0] == 'x' && name.find_first_of("0123456789abcdef") == 1;
  const bool is_of_other_base =
      (name[0] == 'b' || name[0] == 'o') && name.size() > 1 && is_digit(name[1]);
  if (!is_hex && !is_of_other_base) return;
  const std::string spelling = quoted_excerpt({zero.begin(), token_.text.end()});
  if (name.size() == 2 && is_digit(name[1]) && variables_->has_a_numbered(name[0])) return;
  source_.fail(zero, spelling +
                         " may be a hexadecimal, octal or binary number, or 0 times a variable; "
                         "write a decimal, or 0*");
}

Linear Expressions::sum(std::size_t depth) {
  Linear result = product(depth);
  while (token_.symbol == Symbol::plus || token_.symbol == Symbol::minus) {
    result = result + product(depth);
    check_size(result);
  }
  return result;
}

Linear Expressions::product(std::size_t depth) {
  Linear result = factor(depth);
  while (true) {
    const std::string_view at = token_.text;
    if (token_.symbol == Symbol::number) {
      source_.fail(at,
                   "a space before this number is ambiguous; put an operator here, and "
                   "write no thousands separators");
    }
    if (token_.symbol == Symbol::name && !result.mentions_variable) {  // The commonest product.
      count_term();
      std::swap(result.coefficients.at(variable()), result.constant);
      result.mentions_variable = true;
      continue;
    }
    const bool may_be_mixed = token_.symbol == Symbol::fraction && !result.mentions_variable;
    const bool divides = accept(Symbol::divide);
    if (!divides && !accept(Symbol::times) && token_.symbol != Symbol::name &&
        token_.symbol != Symbol::open && token_.symbol != Symbol::fraction) {
      return result;
    }
    const Linear next = factor(depth);
    if (next.mentions_variable && result.mentions_variable) source_.fail(at, non_linear);
    if (may_be_mixed && !next.mentions_variable) {
      source_.doubt(
          at,
          R"(this fraction may be a factor, or part of a mixed number; put \cdot or + before it)");
    }
    result = divides                  ? quotient(result, next, at)
             : next.mentions_variable ? next * result.constant
                                      : result * next.constant;
    check_size(result);
  }
}

Linear Expressions::factor(std::size_t depth) {
  bool negative = false;
  for (; token_.symbol == Symbol::plus || token_.symbol == Symbol::minus; count_term()) {
    negative = negative != (advance().symbol == Symbol::minus);
  }
  count_term();
  return negative ? -atom(depth) : atom(depth);
}

Linear Expressions::atom(std::size_t depth) {
  Linear result;
  if (token_.symbol == Symbol::number) {
    const std::string_view text = token_.text;
    if (text.find('e') != std::string_view::npos || text.find('E') != std::string_view::npos)
      exponent_ = text;
    result.constant = literal();
  } else if (token_.symbol == Symbol::name) {
    result.coefficients.at(variable()) = {1};
    result.mentions_variable = true;
  } else {
    if (depth == limits::nesting) {
      source_.fail(token_.text,
                   fmt::format("brackets are nested over the limit of {}", limits::nesting));
    }
    if (accept(Symbol::fraction)) return fraction(depth);
    if (!accept(Symbol::open)) expected("a number or a variable");
    result = sum(depth + 1);
    if (!accept(Symbol::close)) expected("')'");
  }
  return result;
}

/// Takes a name, and returns its slot.
std::size_t Expressions::variable() {
  const std::string_view name = advance().text;
  if (token_.symbol == Symbol::open)
    source_.fail(name, "a function is non-linear; only terms such as 2x are allowed");
  return variables_->slot(source_, name);
}

void Expressions::count_term() {
  if (++terms_ <= limits::terms) return;
  source_.fail(token_.text, fmt::format("the constraint is over the limit of {} numbers, names "
                                        "and signs",
                                        limits::terms));
}

/// Products and sums must not grow far past what could have been written as one number.
void Expressions::check_size(const Linear& f) const {
  for (const Number* x : {f.coefficients.data(), &f.coefficients[1], &f.constant}) {
    if (x->sign() != 0 &&
        std::max(x->numerator.bit_width(), x->denominator.bit_width()) > 4 * limits::digits) {
      source_.fail(token_.text,
                   fmt::format("the value is over the limit of {} digits", limits::digits));
    }
  }
}

/// After `\frac`: two expressions in braces or, as in `\frac12`, two digits.
Linear Expressions::fraction(std::size_t depth) {
  const std::string_view at = token_.text;
  if (token_.symbol == Symbol::number && at.size() == 2 && is_digit(at[0]) && is_digit(at[1])) {
    advance();
    return quotient({{}, {at[0] - '0'}}, {{}, {at[1] - '0'}}, at);
  }
  std::array<Linear, 2> parts;
  for (Linear& part : parts) {
    if (!accept(Symbol::open_list)) expected("'{' after \\frac");
    part = sum(depth + 1);
    if (!accept(Symbol::close_list)) expected("'}'");
  }
  return quotient(parts[0], parts[1], at);
}

Linear Expressions::quotient(const Linear& f, const Linear& divisor, std::string_view place) const {
  if (divisor.mentions_variable) source_.fail(place, non_linear);
  Linear result = f * numbers_.quotient({1}, divisor.constant, place);
  check_size(result);
  return result;
}

}  // namespace hull2d::formats
