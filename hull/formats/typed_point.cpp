#include "formats/typed_point.h"

#include "formats/list_reader.h"
#include "formats/numbers.h"
#include "support/characters.h"

namespace hull2d::formats {

TypedPoint read_point(const Source& source) {
  std::string_view text = trimmed(source.text());
  if (text.starts_with('(') && text.ends_with(')') && text.find('(', 1) == std::string_view::npos)
    text = trimmed(text.substr(1, text.size() - 2));
  if (text.find_first_of("([{") != std::string_view::npos) {
    const Written list = read_list(source, Convention::plain);
    source.refuse_if_in_doubt();
    const Generators* const set = std::get_if<Generators>(&list.set);
    if (set == nullptr || set->points.size() != 1)
      source.fail(text, "expected one point, as in [1/2, -3]");
    if (list.geography == Geography::none) return {set->points[0]};
    return {set->points[0], Names{"lon", "lat"}};
  }
  const std::size_t gap = text.find(text.find(',') != std::string_view::npos ? ',' : ' ');
  if (gap == std::string_view::npos) source.fail(text, "expected two coordinates, as in 1/2,-3");
  NumberReader numbers(source);
  std::vector<std::string> names;
  const auto coordinate = [&](std::string_view piece) {
    const std::size_t sign = piece.find_first_of("=:");
    if (sign != std::string_view::npos) names.emplace_back(trimmed(piece.substr(0, sign)));
    return numbers.literal(trimmed(piece.substr(sign + 1)));
  };
  const Number first = coordinate(text.substr(0, gap));
  const Point point = make_point(first, coordinate(text.substr(gap + 1)));
  if (names.size() == 1) source.fail(text, "name both coordinates, or neither");
  if (names.empty()) return {point};
  return {point, Names{names[0], names[1]}};
}

}  // namespace hull2d::formats
