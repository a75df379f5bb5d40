// The very requests that failed in one run, each with the properties that it broke.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>

#include "subjects/subject.h"
#include "support/source.h"

namespace hullcheck {

/// Its name in a folder of saved failures. It is no case, so it does not end in .json.
inline constexpr const char* snapshot_file = "known.snapshot";

/// The text by which a snapshot knows the last of `requests`, which needs the others before it. A
/// crash at the end of a process follows whichever request came last, and goes by its signature.
std::string key_of(std::span<const Request> requests, const Failure& failure,
                   const Subject& subject);

struct Snapshot {
  std::optional<std::uint64_t> seed;
  std::map<std::string, std::set<std::string>> broken;  ///< By the keys of the requests.

  void add(const std::string& key, const std::set<std::string>& properties);
  void add(const Snapshot& other);

  /// Whether that request broke each property that `failure` breaks.
  [[nodiscard]] bool covers(const std::string& key, const Failure& failure) const;

  /// Lines of JSON: the format and the seed, and then one for each request.
  [[nodiscard]] std::string text() const;
  /// Throws `hull2d::InputError`.
  static Snapshot read(const hull2d::Source& source);
};

}  // namespace hullcheck
