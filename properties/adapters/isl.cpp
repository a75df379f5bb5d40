// isl, on rational sets.
#include <hullcheck/serve.h>

#include "isl_rows.h"

int main() {
  using namespace hullcheck;
  isl_ctx* const context = isl_ctx_alloc();
  const auto set_of = [&](const Rows& rows) {
    return isl_set_read_from_str(context, ("{ rat: [x, y] : " + condition_of(rows) + " }").c_str());
  };
  return serve([&](const Rows& p, const Rows& q) -> Answer {
    isl_basic_set* const hull = isl_set_convex_hull(isl_set_union(set_of(p), set_of(q)));
    if (hull == nullptr) return Unsupported{"isl reports an error"};
    return taken(hull);
  });
}
