// The true results of the operations beside the hull.
#pragma once

#include <oracle/oracle.h>

#include <array>
#include <optional>

namespace oracle {

/// The factors of x, y and 1 in the new x, and those in the new y.
using Map = std::array<std::array<mpq_class, 3>, 2>;

Set meet(const Set& p, const Set& q);
/// All sums of a point of each.
Set sum(const Set& p, const Set& q);
/// All shifts that put `q` inside `p`.
Set difference(const Set& p, const Set& q);
/// Nothing if it is infinite.
std::optional<mpq_class> area(const Set& set);
Set image(const Set& set, const Map& map);
Set preimage(const Set& set, const Map& map);

/// All (x, z) with (x, y) in `p` and (y, z) in `q` for some y. It tries each pair of rows.
Set compose(const Set& p, const Set& q);

/// A direction in which `inner` goes on without end, and `outer` does not.
std::optional<Ray> escaping_direction(const Set& inner, const Set& outer);

}  // namespace oracle
