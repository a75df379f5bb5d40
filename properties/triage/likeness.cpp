#include "triage/likeness.h"

#include <algorithm>
#include <map>

namespace hullcheck {
namespace {

// A reduced case is far within both, unless the fault needs more.
constexpr std::size_t most_narrow_bits = 10;
constexpr std::size_t most_small_size = 8;

}  // namespace

bool has_tag(const Tags& tags, std::string_view tag) {
  return std::ranges::find(tags, tag) != tags.end();
}

Tags tags_of(const Truth& truth, const Failure& failure) {
  if (!failure.signature.empty()) return {"crash=" + failure.signature};
  Tags tags{"hull=" + std::string(oracle::name(truth.hull.kind()))};
  for (const oracle::Set& operand : truth.operands)
    tags.push_back("operand=" + std::string(oracle::name(operand.kind())));
  for (const Description& operand : truth.request.operands) {
    if (written_size(operand) > most_small_size) tags.emplace_back("large");
    if (bit_width(operand) > most_narrow_bits) tags.emplace_back("wide");
  }
  if (const Operation operation = operation_of(truth.request); operation != Operation::hull) {
    tags.front() = "set=" + std::string(oracle::name(truth.hull.kind()));
    for (std::string& tag : tags) tag.append(" in ").append(name(operation));
  }
  return tags;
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
