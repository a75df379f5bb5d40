// The generators that are built from smaller ones keep their promise, and shrink.
#include <gmock/gmock.h>
#include <hullcheck/generators.h>

#include "families/promises.h"

namespace hullcheck {
namespace {

/// What RapidCheck would report for a property that `fails` on some values.
template <class Value>
Value counterexample(const rc::Gen<Value>& source, const auto& fails) {
  for (std::uint64_t seed = 0;; ++seed) {
    const rc::Shrinkable<Value> drawn = source(rc::Random(seed), rc::kNominalSize);
    if (fails(drawn.value())) return rc::shrinkable::findLocalMin(drawn, fails).first;
  }
}

TEST(PlainGenerators, KeepThePromiseInEachType) {
  for (const Numbers type : {Numbers::doubles, Numbers::floats, Numbers::integer}) {
    const Promise of_points =
        Promise::of_points(type, {.range = Range{0.5, 1e4}, .min_points = 2, .max_points = 6});
    Promise of_polygons = Promise::of_polygons(type);
    of_polygons.polygons().winding = Winding::clockwise;
    const Promise of_rows{.max_bits = 8, .numbers = type};
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
      const auto drawn = [&](const auto& source) {
        return source(rc::Random(seed), rc::kNominalSize).value();
      };
      EXPECT_TRUE(is_within(of_points, {Generators{drawn(gen::points(of_points)), {}}}));
      EXPECT_TRUE(of_polygons.admits(drawn(gen::inputs(of_polygons))));
      EXPECT_TRUE(is_within(of_rows, {drawn(gen::rows(of_rows))}));
    }
  }
}

TEST(PlainGenerators, ShrinkToFewItemsWithShortNumbers) {
  const auto reaches_right = [](const Points& points) {
    return std::ranges::any_of(points, [](const Point& point) { return point.x > 1; });
  };
  const Points list = counterexample(gen::points(), reaches_right);
  EXPECT_LE(list.size(), 2U);
  EXPECT_THAT(list, testing::Each(testing::Field(&Point::y, 0)));
  EXPECT_EQ(counterexample(gen::polygon(), reaches_right).size(), 3U);
  const Rows rows = counterexample(gen::rows(), [](const Rows& all) { return all.size() > 1; });
  EXPECT_EQ(rows, Rows(2));
}

}  // namespace
}  // namespace hullcheck
