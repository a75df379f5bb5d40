// Real data is built within each promise, and the classifier sees what it has.
#include <gmock/gmock.h>

#include "families/promises.h"
#include "judge/sets.h"
#include "operations/truth.h"
#include "real_data/marks.h"
#include "rows/aiming.h"
#include "subjects/examinee.h"

namespace hullcheck {
namespace {

bool has_mark(const std::string& mark, const std::string& list) {
  const Promise promise = Promise::of_points(Numbers::doubles);
  const Request request =
      family_of(Promise::of_points(Numbers::doubles))->read_request({"list", list}, {});
  return std::ranges::any_of(
      marks_of(request, Truth(request).operands, promise),
      [&](const std::string& name) { return name.starts_with("data=" + mark + ' '); });
}

TEST(Marks, EachIsSeenWhereItIsAndNotWhereItJustFailsToBe) {
  for (const auto& [mark, has_it, misses_it] : std::vector<std::array<const char*, 3>>{
           {"all-digits", "1.0000000000000002 0", "1.0000000000000004 0"},
           {"typed-decimals", "0.1 0 1 2", "0.125 0 0.30000000000000004 2"},
           {"far-decimals", "500.1 0 501 2", "500.5 0 501 2"},
           {"far", "500 0 501 2", "50 0 51 2"},
           {"power-of-ten", "1000 0", "2000 10"},
           {"residue", "1e-16 1", "1e-14 1"},
           {"negative-zero", "-0 1", "0 -1"},
           {"near-twins", "0.3 1 0.30000000000000004 1", "0.3 1 0.3 1 0.30001 1"},
           {"near-tie", "0.3 1 0.30000000000000004 2", "0.3 1 0.3 2"},
           {"nearly-collinear", "0 0 0.1 0.3 0.3 0.9", "0 0 1 3 3 9"},
           {"collinear", "0 0 1 3 3 9", "0 0 0.1 0.3 0.3 0.9"},
           {"repeats", "1 2 3 4 1 2", "1 2 2 1"},
           {"closed-outline", "0 0 1 0 0 1 0 0", "0 0 0 0 1 0 0 1"},
           {"filled-grid", "0 0 1 0 2 0 0 1 1 1 2 1", "0 0 1 0 2 0 0 1 1 1"},
           {"moved-copy", "0 0 1 0 0 1 5 5 6 5 5 6", "0 0 1 0 0 1 5 5 6 5 5 7"},
           {"all-negative", "-1 -1 -2 -1 -1 -2", "-1 -1 -2 -1 -1 0"},
           {"top-of-range", "9e14 0", "4e14 0"},
           {"bottom-of-range", "1e-30 1", "1e-29 0"}}) {
    EXPECT_TRUE(has_mark(mark, has_it)) << mark;
    EXPECT_FALSE(has_mark(mark, misses_it)) << mark;
  }
}

TEST(Marks, AllCanBeMetUnderTheUsualPromises) {
  for (const Promise& promise :
       {Promise::of_points(Numbers::doubles), Promise::of_points(Numbers::floats),
        Promise::of_points(Numbers::integer), Promise{}}) {
    Marks wanted = feasible_marks(promise);
    aim_at_marks(wanted, 1, promise);
    EXPECT_THAT(wanted, testing::IsEmpty()) << name(promise.numbers);
  }
}

TEST(Lists, AreMeasured) {
  EXPECT_DOUBLE_EQ(thickness(oracle::Set(Generators{{{0, 0}, {4, 0}, {4, 3}, {0, 3}}, {}})), 0.6);
  EXPECT_DOUBLE_EQ(thickness(oracle::Set(Generators{{{0, 0}, {1e200, 0}, {5e199, 1e190}}, {}})),
                   1e-10);
  EXPECT_THAT(collinear_points({{0, 0}, {0, 1}, {0, 1}, {1, 1}, {0, 5}, {3, 3}, {7, 2}}),
              testing::ElementsAre(4, 5));
}

}  // namespace
}  // namespace hullcheck
