// Ways to make a right answer wrong.
#pragma once

#include "operations/truth.h"

namespace hullcheck {

struct Damage {
  std::string name;
  std::string property;  ///< That it breaks.
  Reply::Content content;
  bool is_gross = true;
};

/// Each is wrong, where there is no tolerance.
std::vector<Damage> damages_to(const Reply::Content& right, const Truth& truth);

/// `right`, moved by `share` of the largest number. A truth has no such damage, nor has the plane.
std::optional<Damage> moved_by(const mpq_class& share, const Reply::Content& right,
                               const Truth& truth);

}  // namespace hullcheck
