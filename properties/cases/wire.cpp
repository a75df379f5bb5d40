#include "cases/wire.h"

#include <fmt/format.h>

#include <algorithm>

#include "cases/floating.h"
#include "cases/promises.h"
#include "cases/reading.h"
#include "cases/writing.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

/// The vertices of `set`, the same way round as `like`, and closed if that is.
Points ring_of(const oracle::Set& set, const Points& like) {
  Points ring = set.vertices();
  if (doubled_area(like) < 0) std::ranges::reverse(ring);
  const auto start = like.empty() ? ring.end() : std::ranges::find(ring, like.front());
  if (start != ring.end()) std::ranges::rotate(ring, start);
  if (ring.size() > 2 && like.size() > 2 && like.front() == like.back())
    ring.push_back(ring.front());
  return ring;
}

}  // namespace

std::string request_line(const Request& request, const Promise& promise) {
  return fmt::format(R"({{"operands": {}}})", operands_json(request, {promise.numbers}));
}

Reply read_reply(const std::string& line, const Promise& promise) {
  const hull2d::Source source("answer", line);
  JsonReader reader(source, promise.numbers);
  WrittenSet written = reader.set();
  reader.cursor.finish();
  if (written.unsupported) return {Unsupported{*written.unsupported}};
  Reply reply{written.is_ring ? Answer(Ring{std::get<Generators>(std::move(written.set)).points})
                              : as_answer(std::move(written.set))};
  if (const std::optional<std::string>& number = reader.numbers.first_rounded()) {
    reply.notes.push_back(fmt::format(
        "the harness rounded the answer's {} to the nearest {}, and judged that; to have an exact "
        "answer judged as it is, send exact numbers or integers",
        hull2d::quoted_excerpt(*number), name(promise.numbers)));
  }
  return reply;
}

void add_right_answer(Exchange& exchange, const oracle::Set& set, const Reply& reply,
                      const Promise& promise) {
  const Notation notation{promise.numbers};
  const Description right =
      std::holds_alternative<Rows>(reply.answer) ? Description(set.rows()) : fewest_generators(set);
  const Ring* const ring = std::get_if<Ring>(&reply.answer);
  exchange.right_answer = ring != nullptr && set.rays().empty()
                              ? ring_json(ring_of(set, ring->points), notation)
                              : set_json(right, notation);
  exchange.notes = reply.notes;
  if (is_floating(promise.numbers) && !holds(promise.numbers, right)) {
    exchange.notes.push_back(fmt::format(
        "no {}s give the right answer exactly, so it is shown rounded; an answer in {}s "
        "needs a tolerance",
        name(promise.numbers), name(promise.numbers)));
  }
}

}  // namespace hullcheck
