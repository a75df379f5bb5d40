#include "formats/code_numbers.h"

#include <algorithm>
#include <iterator>

#include "formats/call_names.h"
#include "support/characters.h"

namespace hull2d::formats {

bool is_scalar(const Node& node) {
  if (!node.is_group()) return node.is_number();
  if (node.text.empty() || node.items.empty() || node.items.size() > 2 ||
      !std::ranges::all_of(node.items, &Node::is_number))
    return false;
  const Role role = role_of(node.text);
  if (role == Role::number && node.items.size() == 1) return true;
  // CGAL's FT(1, 2) is a half. But float2(1, 2) is a point, and Julia's Rational[1, 2] an array.
  const std::string type = plain_name(node.text);
  const bool is_exact = role == Role::number && (type.starts_with("rational") || type == "ft");
  return role == Role::fraction || (is_exact && *node.text.end() == '(');
}

const Node& unwrapped(const Node& node) {
  const auto count = std::ranges::count_if(node.items, &Node::has_numbers);
  const auto inner = std::ranges::find_if(node.items, &Node::has_numbers);
  const Role role = role_of(node.text);
  const bool is_wrapper =
      count == 1 && !is_scalar(*inner) && (role == Role::container || role == Role::number);
  return is_wrapper && !node.text.empty() ? unwrapped(*inner) : node;
}

Number CodeNumbers::scalar(const Node& node) {
  if (node.is_group()) {
    const Number first = scalar(node.items.front());
    return node.items.size() == 1
               ? first
               : numbers_.quotient(first, scalar(node.items[1]), node.items[1].text);
  }
  const std::string_view piece = node.text;
  if (piece.size() >= 3 && piece[0] == '0' && is_digit(piece[1]))
    source_.fail(piece, "a leading zero is ambiguous; write no thousands separators");
  const std::size_t strokes = piece.find("//");
  if (strokes == std::string_view::npos) return numbers_.literal(piece);
  return numbers_.quotient(numbers_.literal(piece.substr(0, strokes)),
                           numbers_.literal(piece.substr(strokes + 2)), piece);
}

std::vector<Line> CodeNumbers::lines(const Node& group, bool is_wkt) {
  std::vector<Line> all;
  bool goes_on = false;
  bool has_commas = false;
  for (const Node& item : group.items) {
    if (!is_scalar(item)) {
      goes_on = false;
      continue;
    }
    const Node::Gap gap = is_wkt && item.gap == Node::Gap::line ? Node::Gap::space : item.gap;
    // Between numbers that spaces separate, a comma ends the line, as in WKT.
    if (goes_on && gap == Node::Gap::comma && all.back().numbers.size() == 1) has_commas = true;
    if (!goes_on || gap == Node::Gap::line || (gap == Node::Gap::comma && !has_commas)) {
      all.push_back({{}, item.text});
      has_commas = false;
    } else if (has_commas && gap == Node::Gap::space) {
      source_.fail(item.text,
                   "this number is ambiguous: commas separate the others, and a space this one");
    }
    all.back().numbers.push_back(scalar(item));
    goes_on = true;
  }
  return all;
}

std::optional<std::vector<Line>> CodeNumbers::matrix(const Node& node) {
  const Node& group = unwrapped(node);
  const Role role = role_of(group.text);
  if (!group.is_group() || (role != Role::container && role != Role::number)) return std::nullopt;
  if (std::ranges::all_of(group.items, is_scalar)) return lines(group, false);
  std::vector<Line> all;
  for (const Node& item : group.items) {
    std::optional<std::vector<Line>> inner = matrix(item);
    if (!inner) return std::nullopt;
    std::ranges::move(*inner, std::back_inserter(all));
  }
  return all;
}

std::optional<std::vector<Number>> CodeNumbers::vector(const Node& node) {
  const std::optional<std::vector<Line>> rows = matrix(node);
  if (!rows || rows->empty()) return std::nullopt;
  // numpy breaks a long row, and keeps it in one bracket.
  const bool is_one_row =
      rows->size() == 1 || (std::ranges::all_of(unwrapped(node).items, is_scalar) &&
                            rows->back().numbers.size() < rows->front().numbers.size());
  std::vector<Number> all;
  for (const Line& line : *rows) {
    if (!is_one_row && line.numbers.size() > 1) return std::nullopt;
    std::ranges::copy(line.numbers, std::back_inserter(all));
  }
  return all;
}

}  // namespace hull2d::formats
