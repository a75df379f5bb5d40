// What makes two failures count as one in a report. It excuses none.
#pragma once

#include <string>
#include <vector>

#include "model/finding.h"

namespace hullcheck {

/// The tag of a failure that shows only after other requests.
inline constexpr std::string_view after_others = "after-others";

bool has_tag(const Tags& tags, std::string_view tag);

/// The failures of one name that have one tag.
struct Likeness {
  std::string name;
  std::string tag;

  [[nodiscard]] bool covers(const Failure& failure, const Tags& tags) const {
    return failure.name() == name && has_tag(tags, tag);
  }
};

/// The tag for failures like one that had the tags `before` its reduction, and `after` it. If it
/// has stayed wide or large, that is what matters; otherwise it is `kept`.
std::string tag_after_reduction(const Tags& before, const Tags& after, const std::string& kept);

/// The kind of operand that explains the failures with `hull_tag` and those of two other kinds of
/// hull, if there is one, or else `hull_tag`. All `failures` are of one name.
std::string widest_tag(const std::string& hull_tag, const std::vector<const Tags*>& failures);

}  // namespace hullcheck
