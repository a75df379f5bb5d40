#include "engine/snapshot.h"

#include <algorithm>

#include "model/failure_json.h"

#include "model/writing.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

constexpr int snapshot_format = 1;

}  // namespace

std::string key_of(std::span<const Request> requests, const Failure& failure,
                   const Subject& subject) {
  std::string key;
  if (failure.is_at_end) {
    key = "at the end: " + failure.crash().signature;
    // The lines of the frames move with each edit of the candidate.
    std::erase_if(key, hull2d::is_digit);
    return key;
  }
  for (const Request& request : requests) {
    key += (key.empty() ? "" : "\n") + subject.line_of(request);
    if (!request.arguments.empty()) key += ' ' + arguments_json(request);
  }
  return key;
}

void Snapshot::add(const std::string& key, const std::set<std::string>& properties) {
  broken[key].insert(properties.begin(), properties.end());
}

void Snapshot::add(const Snapshot& other) {
  for (const auto& [key, properties] : other.broken) add(key, properties);
}

bool Snapshot::covers(const std::string& key, const Failure& failure) const {
  const auto found = broken.find(key);
  return found != broken.end() && std::ranges::includes(found->second, failure.broken());
}

std::string Snapshot::text() const {
  std::string lines =
      json_line({{"format", snapshot_format}, {"seed", seed ? Json(*seed) : Json()}});
  for (const auto& [key, properties] : broken)
    lines += json_line({{"broke", properties}, {"request", key}});
  return lines;
}

Snapshot Snapshot::read(const hull2d::Source& source) {
  Snapshot snapshot;
  std::string_view rest = hull2d::trimmed(source.text());
  std::string_view line = hull2d::take_line(rest);
  try {
    const Json head = Json::parse(line);
    if (head.at("format") != snapshot_format)
      source.fail(line, "this release does not know the format of the snapshot");
    if (!head.at("seed").is_null()) snapshot.seed = head["seed"].get<std::uint64_t>();
    while (!rest.empty()) {
      if (hull2d::trimmed(line = hull2d::take_line(rest)).empty()) continue;
      const Json entry = Json::parse(line);
      snapshot.add(entry.at("request"), entry.at("broke").get<std::set<std::string>>());
    }
  } catch (const Json::exception&) {
    source.fail(line, "this is no line of a snapshot; save it again with --keep-going --save");
  }
  return snapshot;
}

}  // namespace hullcheck
