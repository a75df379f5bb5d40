#include "engine/likeness.h"

#include <algorithm>
#include <map>

namespace hullcheck {

bool has_tag(const Tags& tags, std::string_view tag) {
  return std::ranges::find(tags, tag) != tags.end();
}

std::string tag_after_reduction(const Tags& before, const Tags& after, const std::string& kept) {
  for (const char* start : {"large", "wide"}) {
    for (const std::string& tag : after) {
      if (tag.starts_with(start) && has_tag(before, tag)) return tag;
    }
  }
  return kept;
}

std::string widest_tag(const std::string& hull_tag, const std::vector<const Tags*>& failures) {
  // For each kind of hull, the kinds of operand that all of its failures have.
  std::map<std::string, Tags> common;
  for (const Tags* tags : failures) {
    std::erase_if(common.try_emplace(tags->front(), *tags).first->second,
                  [&](const std::string& tag) {
                    return !tag.starts_with("operand=") || !has_tag(*tags, tag);
                  });
  }
  std::string widest = hull_tag;
  std::ptrdiff_t most = 2;
  for (const std::string& tag : common[hull_tag]) {
    const auto hulls = std::ranges::count_if(
        common, [&](const auto& entry) { return has_tag(entry.second, tag); });
    if (hulls > most) std::tie(widest, most) = std::pair(tag, hulls);
  }
  return widest;
}

}  // namespace hullcheck
