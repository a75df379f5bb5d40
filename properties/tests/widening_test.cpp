// `widen` beside the standard widening in PPL.
#include <gtest/gtest.h>
#include <hull2d/hull2d.h>

#include <cfenv>
#include <ppl.hh>

#include "laws/convert.h"
#include "rows/positions.h"

namespace hullcheck {
namespace {

namespace ppl = Parma_Polyhedra_Library;

ppl::C_Polyhedron to_ppl(const Rows& rows) {
  ppl::C_Polyhedron set(2);
  for (const auto& [a, b, c] : rows)
    set.add_constraint(a * ppl::Variable(0) + b * ppl::Variable(1) <= c);
  return set;
}

TEST(Widening, IsPplsH79OnAnyKindsInAnyPosition) {
  const int mode_of_ppl = std::fegetround();
  std::fesetround(FE_TONEAREST);
  Random random(1);
  int beyond_the_hull = 0;
  for (int i = 0; i < 3000; ++i) {
    const Pair pair = any_position(random);
    const hull2d::Polyhedron previous(to_library(pair[0]));
    const hull2d::Polyhedron next(to_library(pair[1]));
    const hull2d::Polyhedron ours = widen(previous, next);
    ppl::C_Polyhedron theirs = to_ppl(pair[0]);
    theirs.poly_hull_assign(to_ppl(pair[1]));
    theirs.H79_widening_assign(to_ppl(pair[0]));
    ASSERT_TRUE(theirs == to_ppl(to_oracle(ours.inequalities()))) << previous << next << ours;
    beyond_the_hull += static_cast<int>(ours != hull(previous, next));
  }
  std::fesetround(mode_of_ppl);  // CGAL checks at exit that the mode is as it was at the start.
  EXPECT_GT(beyond_the_hull, 500);
}

}  // namespace
}  // namespace hullcheck
