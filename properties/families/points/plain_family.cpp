#include "points/plain_family.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <ranges>

#include "families/promises.h"
#include "families/replies.h"
#include "model/writing.h"
#include "points/lines.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

std::vector<std::string_view> parts_of(std::string_view text) {
  std::vector<std::string_view> parts;
  for (const auto part : std::views::split(text, '|')) parts.emplace_back(part.begin(), part.end());
  return parts;
}

template <std::size_t count>
std::array<mpq_class, count> numbers_in(const hull2d::Source& source, std::string_view text,
                                        NumberReader& reader, std::string_view what) {
  const std::vector<std::string_view> words = words_in(text);
  if (words.size() != count) source.fail(text, fmt::format("expected {}", what));
  std::array<mpq_class, count> numbers;
  std::ranges::transform(words, numbers.begin(),
                         [&](std::string_view word) { return reader.read(word); });
  return numbers;
}

Ruling ruling_in(const hull2d::Source& source, NumberReader& reader, Gives gives) {
  const std::string_view text = hull2d::trimmed(source.text());
  std::string_view rest = text;
  const std::string_view first = hull2d::take_word(rest);
  switch (gives) {
    case Gives::truth:
      if (text == "true" || text == "True") return true;
      if (text == "false" || text == "False") return false;
      source.fail(text, "expected true or false");
    case Gives::number:
      return Measure{numbers_in<1>(source, text, reader, "one number")[0]};
    case Gives::circle: {
      const auto [x, y, radius] = numbers_in<3>(source, text, reader, "x y radius");
      return Circle{{x, y}, radius};
    }
    case Gives::rectangle: {
      Points corners = all_points(list_of(source, text, reader, Numbers::exact).operands);
      if (corners.size() == 4 + 1 && corners.front() == corners.back()) corners.pop_back();
      if (corners.size() != 4) source.fail(text, "expected the four corners of a rectangle");
      return Rectangle{corners};
    }
    case Gives::own_verdict:
      if (first == "ok") return OwnVerdict{};
      if (first == "wrong") return OwnVerdict{std::string(hull2d::trimmed(rest))};
      source.fail(text, "expected ok, or wrong and why");
    case Gives::set:
    case Gives::maximum:
      break;
  }
  throw std::logic_error("no plain line holds such an answer");
}

}  // namespace

std::string PlainFamily::request_line(const Request& request) const {
  if (!has_operations(promise)) return list_line(request, promise.numbers);
  std::vector<std::string> parts;
  parts.reserve(request.operands.size());
  for (std::size_t i = 0; i < request.operands.size(); ++i)
    parts.push_back(list_line(request, promise.numbers, i));
  const Step step = steps_of(request).back();
  if (const Point* const point = std::get_if<Point>(&step.argument))
    parts.push_back(list_line({{Generators{{*point}, {}}}}, promise.numbers));
  return fmt::format("{} {}", step.operation, fmt::join(parts, " | "));
}

Request PlainFamily::read_request(const hull2d::Source& line, const Signatures& known) const {
  NumberReader reader(line, promise.numbers);
  std::string_view rest = line.text();
  const auto named = std::ranges::find(known, hull2d::take_word(rest), &Signature::name);
  if (promise.is_of_polygons() && named == known.end())
    line.fail(line.text(), "a request starts with its operation");
  Step step{named == known.end() ? usual_operation : named->name};
  Request request;
  if (promise.is_of_points()) {
    request = list_of(line, named == known.end() ? line.text() : rest, reader, promise.numbers);
    round_points(request, promise);
  } else {
    std::vector<std::string_view> parts = parts_of(rest);
    const bool takes_a_point = std::holds_alternative<Point>(named->takes);
    if (parts.size() != named->sets + (takes_a_point ? 1 : 0))
      line.fail(line.text(), fmt::format("{} takes {}", named->name,
                                         takes_a_point      ? "a polygon, | and a point"
                                         : named->sets == 1 ? "one polygon"
                                                            : "two polygons, with | between them"));
    if (takes_a_point) {
      const auto [x, y] = numbers_in<2>(line, parts.back(), reader, "x y");
      step.argument = Point{x, y};
      parts.pop_back();
    }
    std::vector<Box> boxes;
    for (const std::string_view part : parts) {
      if (promise.polygons().shape == Shape::box) {
        boxes.push_back(
            numbers_in<std::tuple_size_v<Box>>(line, part, reader, "x y width height angle"));
      } else {
        const Request ring = list_of(line, part, reader, promise.numbers);
        for (const auto& [place, form] : ring.forms)
          request.forms[{request.operands.size(), place.item}] = form;
        request.operands.push_back(ring.operands.front());
      }
    }
    if (!boxes.empty()) set_boxes(request, std::move(boxes));
  }
  set_step(request, std::move(step));
  return request;
}

Reply PlainFamily::read_reply(const std::string& line, const Request& request, Gives gives) const {
  const hull2d::Source source("answer", line);
  std::string_view rest = source.text();
  const std::string_view first = hull2d::take_word(rest);
  if (first == "unsupported") return {Unsupported{std::string(hull2d::trimmed(rest))}};
  NumberReader reader(source, promise.numbers);
  if (gives != Gives::set) return {ruling_in(source, reader, gives)};
  if (first.starts_with('{')) return read_json_reply(source, promise.numbers, gives);
  if (first == "indices")
    return {ring_at_indices(source, rest, all_points(request.operands)), Reply::Form::indices};
  Reply reply{Ring{all_points(list_of(source, source.text(), reader, promise.numbers).operands)},
              Reply::Form::numbers};
  note_rounding(reader, promise.numbers, reply);
  return reply;
}

std::string PlainFamily::answer_line(const Answer& right, const Reply& reply,
                                     const Request& request) const {
  if (reply.form == Reply::Form::json) return json_answer(right, promise.numbers);
  const Points& ring = std::get<Ring>(right).points;
  return reply.form == Reply::Form::indices && request.steps.empty()
             ? indices_line(ring, all_points(request.operands))
             : list_line({{Generators{ring, {}}}}, promise.numbers);
}

std::string PlainFamily::ruling_line(const Ruling& right) const {
  // A root has no short fraction.
  return ruling_words(
      right, {std::holds_alternative<Rectangle>(right) ? promise.numbers : Numbers::doubles});
}

}  // namespace hullcheck
