// A set survives being turned into generators, and being written to a file.
#include <fmt/format.h>

#include "formats/read.h"
#include "laws/convert.h"
#include "laws/properties.h"

namespace hullcheck {
namespace {

namespace formats = hull2d::formats;

/// The fewest points and rays that give `set`.
std::pair<std::size_t, std::size_t> least_generators(const oracle::Set& set) {
  const std::size_t rays = set.generators().rays.size();
  if (set.kind() == Kind::plane || set.kind() == Kind::half_plane || set.kind() == Kind::line) {
    return {1, rays};
  }
  return {set.kind() == Kind::strip ? 2 : set.vertices().size(), rays};
}

Flaw reads_back(const Polyhedron& set, const Library& library,
                const formats::WriteOptions& options) {
  const std::string text = library.write(set, options);
  formats::OperandReader reader;
  try {
    reader.read(hull2d::Source("output", text));
  } catch (const hull2d::InputError& error) {
    return Breach{fmt::format("{}, in\n{}", error.what(), text)};
  }
  Flaw v = expect_same("the set", library.build(std::move(reader).finish().operands.at(0)), set);
  if (v) v->cause += ", when read back from\n" + text;
  return v;
}

}  // namespace

Flaw generator_round_trip(Trial& trial) {
  const oracle::Set& hull = trial.truth.result;
  const hull2d::Generators given = trial.library.generators(trial.result);
  const oracle::Generators found = to_oracle(given);
  const oracle::Set spanned(found);
  if (spanned != hull ||
      std::pair(found.points.size(), found.rays.size()) != least_generators(hull)) {
    return Breach{"the hull's generators are wrong or too many: " + shown(found), spanned.rows(),
                  hull.rows()};
  }
  if (Flaw v = expect_set("the set of the hull's generators", trial.library.build(given), hull)) {
    return v;
  }
  return any_spelling(trial);
}

Flaw survives_writing(const Polyhedron& set, const Library& library) {
  using enum formats::Format;
  for (const formats::Format format : formats::all_formats) {
    if (Flaw v = reads_back(set, library, {format, false, {}})) return v;
  }
  for (const formats::Format format : {text, json, csv}) {
    if (format == csv && !library.generators(set).rays.empty()) continue;
    if (Flaw v = reads_back(set, library, {format, true, {}})) return v;
  }
  return reads_back(set, library, {text, false, {"v", "e1"}});
}

Flaw format_round_trip(Trial& trial) { return survives_writing(trial.result, trial.library); }

}  // namespace hullcheck
