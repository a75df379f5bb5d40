#include "cases/wire.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cases/clouds.h"
#include "cases/expressions.h"
#include "cases/floating.h"
#include "cases/promises.h"
#include "cases/reading.h"
#include "cases/writing.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

/// The vertices of `set`, the same way round as `like` unless told otherwise, and closed if that
/// is.
Points ring_of(const oracle::Set& set, const Points& like, std::optional<Orientation> orientation) {
  Points ring = set.vertices();
  if (orientation ? orientation == Orientation::clockwise : doubled_area(like) < 0)
    std::ranges::reverse(ring);
  const auto start = like.empty() ? ring.end() : std::ranges::find(ring, like.front());
  if (start != ring.end()) std::ranges::rotate(ring, start);
  if (ring.size() > 2 && like.size() > 2 && like.front() == like.back())
    ring.push_back(ring.front());
  return ring;
}

std::string list_line(const Request& list, Numbers numbers) {
  std::string line;
  for (const std::vector<std::string>& point : spelled(list, 0, {numbers}))
    line += (line.empty() ? "" : " ") + point[0] + ' ' + point[1];
  return line;
}

/// Commas may stand between them too.
std::vector<std::string_view> words_of(std::string_view text) {
  constexpr std::string_view gaps = " \t\n,";
  std::vector<std::string_view> words;
  for (std::size_t at = 0; (at = text.find_first_not_of(gaps, at)) != std::string_view::npos;
       at += words.back().size())
    words.push_back(text.substr(at, text.find_first_of(gaps, at) - at));
  return words;
}

Request list_of(const hull2d::Source& source, NumberReader& reader, Numbers numbers) {
  const std::vector<std::string_view> words = words_of(source.text());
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
  for (const std::string_view word : words_of(text)) {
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

Reply plain_reply(const hull2d::Source& source, NumberReader& reader, const Request& request,
                  Numbers numbers) {
  std::string_view rest = source.text();
  const std::string_view first = hull2d::take_word(rest);
  if (first == "unsupported") return {Unsupported{std::string(hull2d::trimmed(rest))}};
  if (first == "indices")
    return {ring_at_indices(source, rest, all_points(request.operands)), true, true};
  return {Ring{all_points(list_of(source, reader, numbers).operands)}, true};
}

Reply json_reply(JsonReader& reader, Operation operation) {
  if (!signature(operation).gives_a_set) {
    std::string declined;
    std::optional<Ruling> ruling = reader.ruling(operation, declined);
    reader.cursor.finish();
    return ruling ? Reply{.answer = {}, .ruling = std::move(ruling)} : Reply{Unsupported{declined}};
  }
  WrittenSet written = reader.set();
  reader.cursor.finish();
  if (written.unsupported) return {Unsupported{*written.unsupported}};
  if (written.is_ring) return {Ring{std::get<Generators>(std::move(written.set)).points}};
  return {as_answer(std::move(written.set))};
}

}  // namespace

std::string request_line(const Request& request, const Promise& promise) {
  if (promise.one_list) return list_line(request, promise.numbers);
  return '{' + request_members(request, {promise.numbers}) + '}';
}

Request read_list(const hull2d::Source& source, const Promise& promise) {
  NumberReader reader(source, promise.numbers);
  Request list = list_of(source, reader, promise.numbers);
  round_points(list, promise);
  return list;
}

Reply read_reply(const std::string& line, const Request& request, const Promise& promise) {
  const hull2d::Source source("answer", line);
  JsonReader reader(source, promise.numbers);
  Reply reply = promise.one_list && !reader.cursor.here().starts_with('{')
                    ? plain_reply(source, reader.numbers, request, promise.numbers)
                    : json_reply(reader, operation_of(request));
  if (const std::optional<std::string>& number = reader.numbers.first_rounded()) {
    reply.notes.push_back(fmt::format(
        "the harness rounded the answer's {} to the nearest {}, and judged that; to have an exact "
        "answer judged as it is, send exact numbers or integers",
        hull2d::quoted_excerpt(*number), name(promise.numbers)));
  }
  return reply;
}

void add_right_answer(Exchange& exchange, const oracle::Set& set, const Reply& reply,
                      const Request& request, const Promise& promise,
                      std::optional<Orientation> orientation) {
  const Notation notation{promise.numbers};
  const Description right =
      std::holds_alternative<Rows>(reply.answer) ? Description(set.rows()) : fewest_generators(set);
  const Ring* const ring = std::get_if<Ring>(&reply.answer);
  if (ring == nullptr || !set.rays().empty()) {
    exchange.right_answer = set_json(right, notation);
  } else {
    const Points corners = ring_of(set, ring->points, orientation);
    exchange.right_answer = reply.has_indices ? indices_line(corners, all_points(request.operands))
                            : reply.is_plain
                                ? list_line({{Generators{corners, {}}}}, promise.numbers)
                                : ring_json(corners, notation);
  }
  exchange.notes = reply.notes;
  if (is_floating(promise.numbers) && !holds(promise.numbers, right)) {
    exchange.notes.push_back(fmt::format(
        "no {}s give the right answer exactly, so it is shown rounded; an answer in {}s "
        "needs a tolerance",
        name(promise.numbers), name(promise.numbers)));
  }
}

}  // namespace hullcheck
