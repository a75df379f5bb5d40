// The filter for large clouds, alone and on each of its two paths.
#include "points/slabs.h"

#include <gtest/gtest.h>
#include <hull2d/hull2d.h>

#include <random>

namespace hull2d::points {
namespace {

using Cloud = std::vector<Xy<double>>;

std::vector<std::size_t> kept_by(const Slabs& slabs, const Cloud& cloud, bool in_lanes) {
  std::vector<Indexed<double>> room(cloud.size());
  const Indexed<double>* const end = in_lanes ? slabs.keep_outer_in_lanes(cloud, room.data())
                                              : slabs.keep_outer<double>(cloud, 0, room.data());
  std::vector<std::size_t> indices;
  for (const Indexed<double>* at = room.data(); at != end; ++at) indices.push_back(at->index);
  return indices;
}

TEST(Slabs, BothPathsDropOnlyWhatIsStrictlyInsideAndMostOfThat) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> unit(-1, 1);
  for (const double scale : {0x1p-900, 1e-9, 1.0, 0x1p400}) {
    for (const double thickness : {1.0, 1e-9}) {
      // A slanted rectangle, with half of the points on its long edges but for rounding.
      const auto at = [&](double along, double across) {
        return Xy<double>{scale * (3 + along), scale * (0.7 * along + thickness * across)};
      };
      const Cloud corners{at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)};
      Cloud cloud{{NAN, 0}, {3 * scale, NAN}, {HUGE_VAL, 0}, {3 * scale, -HUGE_VAL}};
      const std::size_t not_finite = cloud.size();
      for (int i = 0; i < 1000; ++i)
        cloud.push_back(at(unit(random), i % 2 == 0 ? unit(random) / 2 : i % 4 - 2));
      const Slabs slabs(corners, 64);
      const std::vector<std::size_t> kept = kept_by(slabs, cloud, false);
      EXPECT_EQ(kept_by(slabs, cloud, true), kept);
      EXPECT_LT(kept.size(), 600U);
      EXPECT_EQ(kept.at(not_finite - 1), not_finite - 1);
      const Polyhedron outline = Polyhedron::from_points(corners);
      for (std::size_t i = 0; i < cloud.size(); ++i) {
        if (std::ranges::binary_search(kept, i)) continue;
        for (const auto& [a, b, c] : outline.inequalities())
          ASSERT_LT(a.to_mpz() * mpq_class(cloud[i][0]) + b.to_mpz() * mpq_class(cloud[i][1]),
                    c.to_mpz());
      }
    }
  }
}

/// Whether the slabs of a rectangle around `centre` hold that.
bool holds_the_centre(const Xy<double>& centre, double half_width, double half_height) {
  const auto [x, y] = centre;
  const Cloud corners{{x - half_width, y - half_height},
                      {x + half_width, y - half_height},
                      {x + half_width, y + half_height},
                      {x - half_width, y + half_height}};
  return Slabs(corners, 64).holds(x, y);
}

TEST(Slabs, HoldNothingWhereTheBoundsOnTheirErrorsDoNot) {
  EXPECT_TRUE(holds_the_centre({0x1p30, 0}, 1, 1));
  EXPECT_FALSE(holds_the_centre({0x1p40, 0}, 1, 0x1p20));
  EXPECT_TRUE(holds_the_centre({0, 0}, 0x1p498, 0x1p498));
  EXPECT_FALSE(holds_the_centre({0, 0}, 0x1p500, 1));
  EXPECT_FALSE(holds_the_centre({0x1p500, 0}, 0x1p500, 1));
  EXPECT_FALSE(holds_the_centre({0, 0}, 1, 0x1p499));
  EXPECT_FALSE(holds_the_centre({0, 0}, 1, 0x1p-1010));
}

TEST(Slabs, TheMarginGrowsWithTheHeightAndWithTheSlope) {
  constexpr double margin = 0x1p-48;
  EXPECT_TRUE(holds_the_centre({0, 1}, 1, 2 * margin));
  EXPECT_FALSE(holds_the_centre({0, 1}, 0x1p-20, margin / 2));
  // Far to the right, a steep band has small heights with large errors.
  const auto holds = [](double thickness) {
    constexpr double x = 0x1p20;
    return Slabs(Cloud{{x - 1, -1}, {x, -thickness}, {x + 1, 1}, {x, thickness}}, 64).holds(x, 0);
  };
  EXPECT_TRUE(holds(0x1p21 * margin));
  EXPECT_FALSE(holds(0x1p19 * margin));
}

TEST(Slabs, ALargeCloudHasTheHullOfTheHullsOfItsParts) {
  std::mt19937_64 random(2);
  std::normal_distribution<double> normal;
  for (int shape = 0; shape < 6; ++shape) {
    Cloud cloud;
    std::vector<std::array<std::int64_t, 2>> words;
    while (cloud.size() < 10'000) {
      const double x = normal(random);
      const double y = normal(random);
      const std::array<Xy<double>, 6> shapes{{{x, y},
                                              {x, x / 3 + y * 1e-15},
                                              {std::round(x), std::round(y)},
                                              {1, y},
                                              {std::cos(x * 9), std::sin(x * 9)},
                                              {1e15 + x, y}}};
      const auto [u, v] = cloud.emplace_back(shapes.at(static_cast<std::size_t>(shape)));
      const double stretch = shape == 5 ? 1e3 : 1e17;
      words.push_back(
          {std::llround(u * stretch) + static_cast<int>(random() % 3), std::llround(v * stretch)});
    }
    const auto by_parts = [](const auto& points) {
      Polyhedron all = Polyhedron::empty();
      for (std::size_t i = 0; i < points.size(); i += 1000)
        all = hull(all, Polyhedron::from_points(std::span(points).subspan(i, 1000)));
      return all;
    };
    EXPECT_EQ(Polyhedron::from_points(cloud), by_parts(cloud)) << shape;
    EXPECT_EQ(Polyhedron::from_points(words), by_parts(words)) << shape;
    for (const std::size_t place : {0U, 5001U, 9999U}) {
      Cloud spoilt = cloud;
      spoilt[place].at(place % 2) = NAN;
      EXPECT_THROW(extreme_points(spoilt), std::invalid_argument);
    }
  }
}

}  // namespace
}  // namespace hull2d::points
