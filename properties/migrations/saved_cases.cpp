#include "migrations/saved_cases.h"

#include "subjects/catalogue.h"
#include "support/json_cursor.h"

namespace hullcheck {
namespace {

bool has_key(const hull2d::Source& source, std::string_view wanted) {
  bool is_there = false;
  hull2d::JsonCursor cursor(source);
  cursor.object([&](const std::string& key, std::string_view /*place*/) {
    is_there = is_there || key == wanted;
    cursor.skip_value();
  });
  return is_there;
}

/// Without the key "failure", a saved failure has its name before the colon of "why".
std::string name_in(const std::string& why) {
  const std::string head = why.substr(0, why.find(": "));
  return head == why || head.find(' ') != std::string::npos ? "" : head;
}

}  // namespace

SavedCase migrated(SavedCase saved, const hull2d::Source& source) {
  SavedFailure failure = saved.failure.value_or(SavedFailure{});
  if (failure.name.empty()) failure.name = name_in(saved.why);
  saved.failure.reset();
  if (failure.name.empty()) return saved;
  // Without this key, it may have broken any further property. A flaky one may have been anything.
  if (!has_key(source, "also_broken")) {
    failure.also_broken = properties_of_candidates();
    failure.also_broken.insert(failure.also_broken.end(), {"crash", "hang", "protocol"});
  }
  // A crash was once grouped by its last words, which no failure has as a tag now.
  if (failure.tag.starts_with("says=")) failure.tag.clear();
  saved.failure = std::move(failure);
  return saved;
}

}  // namespace hullcheck
