// A user's target whose hull aborts in two places, one of which only a large operand reaches.
#include <hullcheck/fuzz.h>

#include <cstdlib>

namespace {

[[gnu::noinline]] void check_count(const hullcheck::Rows& rows) {
  constexpr std::size_t room = 200;
  if (rows.size() > room) std::abort();
}

[[gnu::noinline]] void check_constants(const hullcheck::Rows& rows) {
  constexpr long unlucky = 1'234'567;
  if (!rows.empty() && rows[0].c == unlucky) std::abort();
}

hullcheck::Answer checks_only(const hullcheck::Rows& first, const hullcheck::Rows& /*second*/) {
  check_count(first);
  check_constants(first);
  return hullcheck::Unsupported{};
}

}  // namespace

HULLCHECK_FUZZ(checks_only);
