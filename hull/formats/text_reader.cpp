#include "formats/text_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/labels.h"
#include "support/characters.h"
#include "support/input_limits.h"

namespace hull2d::formats {
namespace {

Inequality at_most(const Linear& f, const Linear& g) {
  const Linear difference = f + -g;
  return make_row(difference.coefficients[0], difference.coefficients[1], -difference.constant);
}

/// About how many rows `text` has, so that too many are refused before any takes time and memory.
std::size_t estimate_rows(std::string_view text) {
  std::size_t separators = 0;
  std::size_t relations = 0;
  for (std::size_t i = 1; i < text.size(); ++i) {
    const char c = text[i];
    if (is_digit(c) || c == ' ') continue;
    const char before = text[i - 1];
    if (c == ',' || c == ';' || (c == '&' && before == '&') ||
        (c == '\n' && before != ',' && before != ';') ||
        (to_lower(c) == 'd' && i >= 3 && same_word(text.substr(i - 3, 3), " an"))) {
      ++separators;
    }
    if (c == '=' || (before == '\x89' && (c == '\xA4' || c == '\xA5'))) ++relations;  // ≤ and ≥.
  }
  return std::max(separators, relations);
}

/// Reads `name , name`, and returns both as parts of `source`.
std::pair<std::string_view, std::string_view> take_names(const Source& source,
                                                         std::string_view rest) {
  std::array<Token, 4> tokens;
  for (Token& token : tokens) token = take_token(source, rest);
  if (tokens[0].symbol != Symbol::name || tokens[1].text != "," ||
      tokens[2].symbol != Symbol::name || tokens[3].symbol != Symbol::end) {
    source.fail(tokens[0].text, "expected two variable names, such as u,v");
  }
  return {tokens[0].text, tokens[2].text};
}

Linear on_axis(std::size_t slot) {
  Linear axis{{}, {}, true};
  axis.coefficients.at(slot) = {1};
  return axis;
}

std::vector<std::string_view> skipped_pieces(const Source& source) {
  std::vector<std::string_view> pieces = numbered_labels(source);
  if (const std::optional<std::string_view> words = opening_words(source))
    pieces.insert(pieces.begin(), *words);
  return pieces;
}

/// The first blank in a `member` of a chain at which a new constraint could start: after a number
/// and before a name, or before a sign that clings to what follows.
std::optional<std::string_view> gap_in(std::string_view member) {
  for (std::size_t at = member.find(' '); at != std::string_view::npos;
       at = member.find(' ', at + 1)) {
    const std::string_view after = trimmed(member.substr(at));
    const bool starts_a_name =
        is_digit(member[at - 1]) && to_lower(after[0]) >= 'a' && to_lower(after[0]) <= 'z';
    if (starts_a_name ||
        (is_digit(member[at - 1]) && after.size() > 1 && after[0] == '-' && after[1] != ' '))
      return after;
  }
  return std::nullopt;
}

/// Whether the text starts as `hull2d` writes a set.
bool has_our_heading(std::string_view text) {
  const std::string_view heading = text.substr(0, text.find_first_of(",\n"));
  for (int kind = 0; kind <= static_cast<int>(Kind::polygon); ++kind) {
    if (heading == fmt::format("# {}", to_string(static_cast<Kind>(kind)))) return true;
  }
  return false;
}

class Parser {
 public:
  Parser(const Source& source, Variables& variables, bool closure)
      : source_(source),
        variables_(variables),
        in_(source, variables, skipped_pieces(source)),
        closure_(closure) {}

  Written document() {
    const std::size_t estimate = estimate_rows(source_.text());
    source_.check_rows(source_.text(), estimate);
    std::get<Rows>(written_.set).reserve(estimate);
    written_.places.reserve(estimate);
    written_.has_names = true;
    skip_separators();
    const std::string_view system = is(Symbol::system) ? in_.advance().text : "";
    if (is(Symbol::open_list)) {
      enclosed_list(system);
    } else {
      list(0);
    }
    if (!is(Symbol::end)) in_.expected("a constraint");
    if (!has_constraints_ && !has_generators_) {
      source_.fail(source_.end(),
                   "the input is blank; write true for the plane, or false for the empty set");
    }
    in_.check_exponent();
    if (!system.empty()) variables_.count_from_x0();
    return std::move(written_);
  }

 private:
  [[nodiscard]] bool is(Symbol symbol) const { return in_.token().symbol == symbol; }
  [[nodiscard]] bool is_at_list_end() const {
    return is(Symbol::end) || is(Symbol::close_list) || is(Symbol::close);
  }

  void skip_separators() {
    while (is(Symbol::separator)) in_.advance();
  }

  void enclosed_list(std::string_view system) {
    const std::string_view opening = in_.advance().text;
    if (opening == "{") isl_tuple();
    list(0);
    // LaTeX's brace before a system has no partner.
    if (opening == "\\{" && is(Symbol::end)) return;
    const std::string_view closing = opening == "[" ? "]" : opening == "[|" ? "|]" : "}";
    if (!in_.token().text.ends_with(closing))
      in_.expected(fmt::format("a constraint or '{}'", closing));
    // Apron's plane is [||], and pplpy's an empty system.
    if (system.starts_with('G') && !has_constraints_) {
      has_generators_ = true;
      written_.generators();
    }
    if ((opening == "[|" || !system.empty()) && !has_generators_) has_constraints_ = true;
    in_.advance();
    skip_separators();
  }

  /// The `[i, j] :` of an isl set, if there is one. An entry may fix its axis, as in `[i, j = 2i]`.
  void isl_tuple() {
    if (in_.token().text == "rat" && in_.peek().symbol == Symbol::colon) {
      in_.advance();
      in_.advance();
    }
    if (is(Symbol::name) && in_.peek().text == "[") in_.advance();
    if (in_.token().text != "[") return;
    is_isl_ = has_constraints_ = true;
    std::string_view ahead = in_.rest();
    std::array<Token, 4> tokens;
    for (Token& token : tokens) token = take_token(source_, ahead);
    const auto& [first, comma, second, end] = tokens;
    if (first.symbol == Symbol::name && comma.text == "," && second.symbol == Symbol::name &&
        end.text == "]" && first.text != second.text &&
        variables_.has_room_for(first.text, second.text)) {
      variables_.declare(source_, first.text, second.text);
      for (std::size_t i = 0; i <= tokens.size(); ++i) in_.advance();
    } else {
      isl_entries();
    }
    in_.accept(Symbol::colon);
  }

  /// Here the names are the set's own, and each stands for its place in the tuple.
  void isl_entries() {
    written_.has_names = false;
    in_.use(own_names_);
    for (std::size_t axis = 0; axis < 2; ++axis) {
      in_.advance();
      const Token entry = in_.token();
      const bool is_name =
          own_names_.give_slot(source_, axis, entry.text, entry.symbol == Symbol::name);
      if (is_name) in_.advance();
      if (!is_name || in_.accept(Symbol::equal))
        relate(on_axis(axis), {Symbol::equal, entry.text}, in_.sum());
      if (in_.token().text != (axis == 0 ? "," : "]"))
        in_.expected("an isl tuple of two entries, since sets are planar");
    }
    in_.advance();
  }

  void list(std::size_t depth) {
    for (skip_separators(); !is_at_list_end();) {
      const std::string_view start = in_.token().text;
      item(depth);
      if (has_constraints_ && has_generators_) {
        source_.fail(start,
                     "constraints and generators are mixed; make each an operand of its own");
      }
      source_.check_rows(start, written_.places.size() + rays_);
      if (is_at_list_end()) return;
      if (!is(Symbol::separator) && !is(Symbol::conjunction))
        in_.expected("a comma, a semicolon or a new line");
      if (is_isl_ && is(Symbol::separator) && in_.token().text != "\n")
        in_.expected("'and', between the constraints of one isl set");
      skip_separators();
      if (in_.accept(Symbol::conjunction)) {
        skip_separators();
        if (is(Symbol::end)) in_.expected("a constraint");
      }
    }
  }

  void item(std::size_t depth) {
    in_.start_constraint();
    skip_name();
    if (same_word(in_.token().text, "and") && in_.peek().symbol == Symbol::open)
      in_.advance();  // And(a, b).
    if (is(Symbol::open) && encloses_constraints()) {
      if (depth == limits::nesting)
        source_.fail(in_.token().text,
                     fmt::format("brackets are nested over the limit of {}", limits::nesting));
      in_.advance();
      list(depth + 1);
      if (!in_.accept(Symbol::close)) in_.expected("')'");
      return;
    }
    if (in_.token().symbol >= Symbol::point && in_.token().symbol <= Symbol::line)
      return generator();
    has_constraints_ = true;
    if (has_generators_) return;
    if (is(Symbol::sage_row)) return sage_row();
    if (!is(Symbol::falsity) && !is(Symbol::truth)) return chain();
    in_.may_end();
    const Token word = in_.advance();
    if (word.symbol == Symbol::falsity) written_.add({0, 0, -1}, word.text);
  }

  /// A row's name: `budget:`, `3:` or `3)`.
  void skip_name() {
    if (!is(Symbol::name) && !is(Symbol::number)) return;
    const std::string_view after = in_.rest().substr(0, 2);
    const bool has_bracket = after == ") " && is(Symbol::number);
    if (!has_bracket && !after.starts_with(':') && after != " :") return;
    in_.advance();
    in_.advance();
  }

  /// Whether the bracket here holds more than an expression.
  [[nodiscard]] bool encloses_constraints() const {
    std::string_view ahead = in_.rest();
    for (std::size_t depth = 1, seen = 0; depth > 0 && seen < limits::terms; ++seen) {
      const Symbol symbol = take_token(source_, ahead).symbol;
      if (is_relation(symbol) || symbol == Symbol::sage_row ||
          (symbol >= Symbol::truth && symbol <= Symbol::line))
        return true;
      if (symbol == Symbol::end) break;
      depth += symbol == Symbol::open ? 1 : 0;
      depth -= symbol == Symbol::close ? 1 : 0;
    }
    return false;
  }

  std::array<Number, 2> coordinates() {
    const bool is_enclosed = in_.accept(Symbol::open);
    const Number x = in_.coordinate();
    if (in_.token().text == ",") in_.advance();
    in_.may_end();
    const Number y = in_.coordinate();
    if (is(Symbol::number) || is(Symbol::minus) || (is_enclosed && in_.token().text == ",")) {
      source_.fail(in_.token().text, "a third coordinate; sets are planar, so give two");
    }
    if (is_enclosed && !in_.accept(Symbol::close)) in_.expected("')' after two coordinates");
    return {x, y};
  }

  void generator() {
    has_generators_ = true;
    const auto [symbol, place] = in_.advance();
    const auto [x, y] = coordinates();
    if (has_constraints_) return;
    if (symbol == Symbol::point) return written_.add(make_point(x, y), place);
    written_.add(make_ray(x, y));
    if (symbol == Symbol::line) written_.add(make_ray(-x, -y));
    ++rays_;
  }

  /// `An inequality (1, 2) x + 3 >= 0`, where x is both axes. The empty set has no vector.
  void sage_row() {
    if (written_.has_names && !written_.places.empty())
      in_.expected("a constraint like those before");
    written_.has_names = false;
    in_.advance();
    Linear left;
    if (is(Symbol::open)) {
      left.coefficients = coordinates();
      if (!in_.accept(Symbol::name)) in_.expected("x");
    }
    left.constant = in_.coordinate();
    if (!is_relation(in_.token().symbol)) in_.expected(">= or ==");
    const Token relation = in_.advance();
    relate(left, relation, {{}, in_.coordinate()});
  }

  void relate(const Linear& left, const Token& relation, const Linear& right) {
    const auto [symbol, place] = relation;
    if (symbol >= Symbol::less && !closure_) {
      source_.fail(
          place,
          "a strict inequality gives no closed set; write <= or >=, or pass --closure to relax it");
    }
    if (symbol >= Symbol::less) written_.strict.push_back(written_.places.size());
    if (symbol != Symbol::at_least && symbol != Symbol::greater)
      written_.add(at_most(left, right), place);
    if (symbol != Symbol::at_most && symbol != Symbol::less)
      written_.add(at_most(right, left), place);
  }

  void chain() {
    if (!written_.has_names && !is_isl_) in_.expected("a row of Sage's, like those before");
    const char* const start = in_.token().text.data();
    std::optional<Linear> partner;  // The x of `x, y >= 0`.
    if (is(Symbol::name) && in_.rest().starts_with(',') &&
        relation_after_name(in_.rest().substr(1))) {
      partner = in_.sum();
      in_.advance();
    }
    Linear left = in_.sum();
    const bool starts_with_variable = left.mentions_variable;
    bool mentions_variable = starts_with_variable;
    if (!is_relation(in_.token().symbol)) {
      check_comma(start, mentions_variable);
      in_.expected("<=, >= or =");
    }
    for (bool is_first = true; is_relation(in_.token().symbol); is_first = false) {
      const Token relation = in_.advance();
      in_.may_end();
      if (is_first && !starts_with_variable) doubt_shared_bounds(relation.symbol);
      const char* const member = in_.token().text.data();
      Linear right = in_.sum();
      if (is_relation(in_.token().symbol) && left.mentions_variable)
        doubt_a_gap(trimmed({member, in_.token().text.data()}));
      if (is_first && relation.symbol == Symbol::equal && !right.mentions_variable)
        count_value(left, relation.text);
      if (partner && is_first) relate(*partner, relation, right);
      relate(left, relation, right);
      mentions_variable = mentions_variable || right.mentions_variable;
      left = std::move(right);
    }
    // 2e1 + 3e2 <= 4 is more likely about e1 and e2 than a statement on three numbers.
    if (!mentions_variable) in_.check_exponent(start);
    check_comma(start, mentions_variable);
  }

  void doubt_a_gap(std::string_view member) const {
    if (const std::optional<std::string_view> gap = gap_in(member))
      source_.doubt(*gap,
                    "a new constraint may start here, or the chain may go on; put a comma between "
                    "constraints, or * between factors");
  }

  /// At `x = 2`.
  void count_value(const Linear& left, std::string_view place) {
    const auto& [a, b] = left.coefficients;
    if ((a.sign() == 0) == (b.sign() == 0)) return;
    ++values_.at(a.sign() == 0 ? 1 : 0);
    if (std::ranges::min(values_) > 1)
      source_.doubt(place,
                    "each name is given several values, which may be points, or equations that all "
                    "hold; write each point as 'point 2 1'");
  }

  /// The relation, if `text` starts with a name and one.
  [[nodiscard]] std::optional<Symbol> relation_after_name(std::string_view text) const {
    if (take_token(source_, text).symbol != Symbol::name) return std::nullopt;
    const Symbol symbol = take_token(source_, text).symbol;
    return is_relation(symbol) ? std::optional(symbol) : std::nullopt;
  }

  /// At the x of `0 <= x, y <= 10`.
  void doubt_shared_bounds(Symbol relation) const {
    if (!is(Symbol::name) || !in_.rest().starts_with(',') || relation == Symbol::equal) return;
    const std::optional<Symbol> next = relation_after_name(in_.rest().substr(1));
    const auto rises = [](Symbol symbol) {
      return symbol == Symbol::at_most || symbol == Symbol::less;
    };
    if (!next || *next == Symbol::equal || rises(*next) != rises(relation)) return;
    source_.doubt(in_.rest(),
                  "this may be one bound for each name, or both bounds for both; put a semicolon "
                  "here, or write a chain for each name");
  }

  /// A comma between digits separates constraints only in text without spaces, such as
  /// `0<=x<=1,0<=y<=1`, and only if a relation follows.
  void check_comma(const char* start, bool mentions_variable) const {
    if (in_.token().text != "," || in_.rest().empty() || !is_digit(in_.rest()[0])) return;
    const std::string_view before(start, in_.token().text.data());
    if (!is_digit(before.back())) return;
    const std::string_view after = in_.rest().substr(0, in_.rest().find_first_of(",;\n#"));
    if (mentions_variable && before.find(' ') == std::string_view::npos &&
        after.find_first_of("<>=≤") != std::string_view::npos) {
      return;
    }
    source_.fail(in_.token().text,
                 "a comma between digits is ambiguous; write a decimal point and no "
                 "thousands separators, or put a space after the comma");
  }

  const Source& source_;
  Variables& variables_;
  Variables own_names_{std::nullopt};
  Expressions in_;
  bool closure_;
  bool is_isl_ = false;
  bool has_constraints_ = false;
  bool has_generators_ = false;
  std::size_t rays_ = 0;
  std::array<std::size_t, 2> values_{};  ///< How often each name was set equal to a number.
  Written written_;
};

}  // namespace

Written read_text(const Source& source, Variables& variables, bool closure) {
  constexpr std::string_view declaration = "# --vars ";
  for (std::string_view rest = source.text(); rest.starts_with('#');) {
    const std::string_view line = take_line(rest);
    if (!line.starts_with(declaration)) continue;
    const auto [first, second] = take_names(source, line.substr(declaration.size()));
    variables.declare(source, first, second);
  }
  if (has_our_heading(source.text())) variables.trust_names();
  doubt_dashes(source);
  return Parser(source, variables, closure).document();
}

std::vector<Linear> read_functions(const Source& source, Variables& variables, std::size_t count) {
  // Brackets around a pair are skipped: the first one closes only at the end.
  const std::string_view text = trimmed(source.text());
  std::size_t at = 0;
  for (int depth = 0; at < text.size() && (at == 0 || depth > 0); ++at) {
    if (text[at] == '(' || text[at] == '[') ++depth;
    if (text[at] == ')' || text[at] == ']') --depth;
  }
  const bool is_enclosed =
      count == 2 && at == text.size() && at > 2 && (text.ends_with(')') || text.ends_with(']'));
  Expressions in(source, variables,
                 is_enclosed ? std::vector{text.substr(0, 1), text.substr(at - 1)}
                             : std::vector<std::string_view>());
  std::vector<Linear> functions{in.sum()};
  while (functions.size() < count) {
    if (!in.accept(Symbol::separator))
      in.expected("a comma and a second expression, as in x + 1, 2y - x");
    functions.push_back(in.sum());
  }
  if (in.token().symbol != Symbol::end) in.expected("the end of the expression");
  in.check_exponent();
  return functions;
}

Names read_names(const Source& source) {
  const auto [first, second] = take_names(source, source.text());
  if (same_word(first, second)) source.fail(second, "the two names must differ");
  if (std::max(first.size(), second.size()) > limits::name_bytes) {
    source.fail(first, fmt::format("a name is over the limit of {} bytes", limits::name_bytes));
  }
  return {std::string(first), std::string(second)};
}

}  // namespace hull2d::formats
