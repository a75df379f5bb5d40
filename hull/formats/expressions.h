// The tokens of a text, and the linear expressions among them.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "formats/numbers.h"
#include "formats/text_lexer.h"
#include "formats/variables.h"

namespace hull2d::formats {

/// The function coefficients[0]·u + coefficients[1]·v + constant, for the slots u and v.
struct Linear {
  std::array<Number, 2> coefficients;
  Number constant;
  bool mentions_variable = false;
};

Linear operator+(const Linear& f, const Linear& g);
Linear operator*(const Linear& f, const Number& k);
Linear operator-(const Linear& f);

inline bool is_relation(Symbol symbol) {
  return symbol >= Symbol::at_most && symbol <= Symbol::greater;
}

class Expressions {
 public:
  /// `skipped` are pieces of `source`, in their order, that give no tokens.
  Expressions(const Source& source, Variables& variables,
              std::vector<std::string_view> skipped = {});

  [[nodiscard]] const Token& token() const { return token_; }
  /// The text after `token`.
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] Token peek() const;
  Token advance();
  bool accept(Symbol symbol);
  [[noreturn]] void expected(std::string_view what) const;

  /// The limit on terms holds for each constraint.
  void start_constraint();
  /// From here on a gap ends the constraint, if it could end there.
  void may_end() { may_end_ = true; }
  void use(Variables& variables) { variables_ = &variables; }

  Linear sum(std::size_t depth = 0);
  /// A number with a sign, and perhaps a divisor.
  Number coordinate();
  /// Fails for a number such as 2e1 if a variable is called e1, or if it stands after `start`.
  void check_exponent(const char* start = nullptr) const;

 private:
  Number literal();
  void check_base(std::string_view zero) const;
  Linear product(std::size_t depth);
  Linear factor(std::size_t depth);
  Linear atom(std::size_t depth);
  Linear fraction(std::size_t depth);
  [[nodiscard]] Linear quotient(const Linear& f, const Linear& divisor,
                                std::string_view place) const;
  std::size_t variable();
  void count_term();
  void check_size(const Linear& f) const;

  const Source& source_;
  Variables* variables_;
  NumberReader numbers_;
  std::vector<std::string_view> skipped_;
  std::size_t next_skipped_ = 0;
  std::string_view rest_;
  Token token_{Symbol::separator, {}};
  bool may_end_ = false;
  std::size_t terms_ = 0;
  std::optional<std::string_view> exponent_;  ///< The last number that had one.
};

}  // namespace hull2d::formats
