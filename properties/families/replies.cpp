#include "families/replies.h"

#include <fmt/format.h>

#include <algorithm>

#include "families/promises.h"
#include "model/writing.h"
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

}  // namespace

Reply read_json_reply(const hull2d::Source& source, Numbers numbers, Gives gives) {
  JsonReader reader(source, numbers);
  Reply reply = reader.reply(gives);
  reader.cursor.finish();
  note_rounding(reader.numbers, numbers, reply);
  return reply;
}

std::string json_answer(const Answer& answer, Numbers numbers) {
  if (const Ring* const ring = std::get_if<Ring>(&answer))
    return ring_json(ring->points, {numbers});
  const Rows* const rows = std::get_if<Rows>(&answer);
  return set_json(rows != nullptr ? Description(*rows) : std::get<Generators>(answer), {numbers});
}

void note_rounding(const NumberReader& reader, Numbers numbers, Reply& reply) {
  if (const std::optional<std::string>& number = reader.first_rounded()) {
    reply.notes.push_back(fmt::format(
        "the harness rounded the answer's {} to the nearest {}, and judged that; to have an exact "
        "answer judged as it is, send exact numbers or integers",
        hull2d::quoted_excerpt(*number), name(numbers)));
  }
}

Answer in_the_form_of(const Answer& given, const oracle::Set& set,
                      std::optional<Orientation> orientation) {
  if (std::holds_alternative<Rows>(given)) return set.rows();
  const Ring* const ring = std::get_if<Ring>(&given);
  if (ring == nullptr || !set.rays().empty()) return fewest_generators(set);
  return Ring{ring_of(set, ring->points, orientation)};
}

}  // namespace hullcheck
