#include "points/lines.h"

#include <fmt/format.h>
#include <hullcheck/serve.h>

#include <algorithm>
#include <charconv>

#include "model/floating.h"
#include "model/writing.h"

namespace hullcheck {

std::vector<std::string_view> words_in(std::string_view text) {
  return detail::words_of(text, " \t\n,");
}

std::string list_line(const Request& list, Numbers numbers, std::size_t operand) {
  std::string line;
  for (const std::vector<std::string>& item : spelled(list, operand, {numbers})) {
    for (const std::string& number : item) line.append(line.empty() ? "" : " ").append(number);
  }
  return line;
}

Request list_of(const hull2d::Source& source, std::string_view text, NumberReader& reader,
                Numbers numbers) {
  const std::vector<std::string_view> words = words_in(text);
  Points points(words.size() / 2 + 1);
  Request list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    (i % 2 == 0 ? points[i / 2].x : points[i / 2].y) = reader.read(words[i]);
    if (is_floating(numbers) && is_negative_zero(words[i]))
      list.forms[{0, i / 2}].is_negative_zero.set(i % 2);
  }
  if (words.size() % 2 != 0) source.fail(words.back(), "this x has no y; a point is two numbers");
  points.pop_back();
  list.operands.emplace_back(Generators{std::move(points), {}});
  return list;
}

Ring ring_at_indices(const hull2d::Source& source, std::string_view text, const Points& points) {
  Ring ring;
  for (const std::string_view word : words_in(text)) {
    std::size_t index = 0;
    const auto [end, error] = std::from_chars(word.begin(), word.end(), index);
    if (error != std::errc{} || end != word.end() || index >= points.size())
      source.fail(word, fmt::format("an index is a whole number from 0 to {}", points.size() - 1));
    ring.points.push_back(points[index]);
  }
  return ring;
}

std::string indices_line(const Points& ring, const Points& points) {
  std::string line = "indices";
  for (const Point& point : ring)
    line += fmt::format(" {}", std::ranges::find(points, point) - points.begin());
  return line;
}

}  // namespace hullcheck
