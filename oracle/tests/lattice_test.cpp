// The integer points of a set, against counting them in a box.
#include <gtest/gtest.h>
#include <oracle/lattice.h>
#include <oracle/operations.h>

#include <random>

namespace oracle {
namespace {

Set points_within(const Set& set, int reach) {
  Generators all;
  for (int x = -reach; x <= reach; ++x) {
    for (int y = -reach; y <= reach; ++y) {
      const auto holds = [&](const Row& row) { return row.a * x + row.b * y <= row.c; };
      if (std::ranges::all_of(set.rows(), holds)) all.points.push_back({x, y});
    }
  }
  return Set(all);
}

TEST(Lattice, TheHullHasJustThePointsThatCountingFinds) {
  constexpr int reach = 12;
  const Set box(Rows{{1, 0, reach}, {-1, 0, reach}, {0, 1, reach}, {0, -1, reach}});
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test is seeded
  const auto up_to = [&](int most) {
    return static_cast<int>(random() % static_cast<unsigned>(2 * most + 1)) - most;
  };
  for (int round = 0; round < 1500; ++round) {
    const int most = 1 + round % 30;
    Rows rows;
    for (int left = 1 + round % 4; left > 0; --left)
      rows.push_back({up_to(most), up_to(most), up_to(3 * most)});
    if (round % 3 == 0)
      rows.push_back({-rows[0].a + up_to(1), -rows[0].b, -rows[0].c + 1 + up_to(1)});
    const Set set(rows);
    const Set counted = points_within(set, reach);
    ASSERT_EQ(integer_hull(meet(set, box)), counted) << round;
    ASSERT_EQ(integer_point(meet(set, box)).has_value(), counted.kind() != Kind::empty) << round;
    const Set whole = integer_hull(set);
    ASSERT_TRUE(set.includes(whole) && whole.includes(counted)) << round;
    for (const auto& [x, y] : whole.vertices()) ASSERT_TRUE(x.get_den() == 1 && y.get_den() == 1);
  }
}

TEST(Lattice, TheTimeGrowsWithTheDigits) {
  const mpz_class huge = (mpz_class(1) << 300) + 1;
  EXPECT_FALSE(
      integer_point(Set(Rows{{2 * huge, 2 * huge - 2, 1}, {-2 * huge, 2 - 2 * huge, -1}})));
  const Set sliver(Generators{
      {{mpq_class(1, 3), 0}, {huge, huge - 1}, {huge, mpq_class(2 * huge - 1) / 2}}, {}});
  EXPECT_EQ(integer_hull(sliver), Set(Generators{{{huge, huge - 1}}, {}}));
}

}  // namespace
}  // namespace oracle
