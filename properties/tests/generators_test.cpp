// The generators make what they say, and the reducer ends on something small.
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <hullcheck/generators.h>

#include <algorithm>
#include <set>

#include "operations/shrinking.h"
#include "operations/truth.h"
#include "report/findings.h"
#include "rows/blind.h"
#include "rows/enumeration.h"
#include "rows/frames.h"
#include "rows/maps.h"
#include "rows/positions.h"
#include "rows/rapid.h"
#include "rows/schedule.h"
#include "rows/shapes.h"
#include "rows/spelling.h"
#include "rows/triples.h"
#include "shrinking/shrinking.h"

namespace hullcheck {
namespace {

using oracle::Set;

Kind kind_at(std::size_t i) { return static_cast<Kind>(i % oracle::kind_count); }

Set meet(const Pair& pair) {
  Rows rows = pair[0];
  rows.insert(rows.end(), pair[1].begin(), pair[1].end());
  return Set(rows);
}

Triple triple_of(const Input& input) {
  const Request request{input.operands};
  const Truth truth(request);
  return Triple::of(truth.operands[0].kind(), truth.operands[1].kind(), truth.result.kind());
}

std::size_t row_count(const Input& input) {
  return rows_of(input.operands[0]).size() + rows_of(input.operands[1]).size();
}

std::size_t width(const Input& input) {
  return std::max(bit_width(rows_of(input.operands[0])), bit_width(rows_of(input.operands[1])));
}

TEST(Shapes, HaveTheKindAskedForInEveryPosition) {
  Random random(1);
  for (std::size_t i = 0; i < std::size_t{144} * 14; ++i) {
    const auto position = static_cast<Position>(i / 144);
    const Pair pair = moved(placed(kind_at(i), kind_at(i / 12), position, random), random, 200);
    ASSERT_EQ(Set(pair[0]).kind(), kind_at(i));
    if (position == Position::nested) continue;
    ASSERT_EQ(Set(pair[1]).kind(), kind_at(position == Position::equal ? i : i / 12));
  }
}

TEST(Positions, PutPolygonsAsTheirNamesSay) {
  Random random(2);
  const auto polygons = [&](Position position) {
    return placed(Kind::polygon, Kind::polygon, position, random);
  };
  for (int round = 0; round < 100; ++round) {
    const Pair nested = polygons(Position::nested);
    ASSERT_TRUE(Set(nested[1]).includes(Set(nested[0])));
    ASSERT_EQ(meet(polygons(Position::shared_edge)).kind(), Kind::segment);
    ASSERT_EQ(meet(polygons(Position::touching)).kind(), Kind::point);
    ASSERT_EQ(meet(polygons(Position::apart)).kind(), Kind::empty);
    ASSERT_EQ(meet(polygons(Position::shared_line)).dimension(), 2);
    for (const Rows& rows : polygons(Position::shared_vertex)) {
      ASSERT_THAT(Set(rows).vertices(), testing::Contains(oracle::Point{0, 0}));
    }
  }
}

TEST(Positions, PutFlatAndOpenSetsAsTheirNamesSay) {
  Random random(3);
  const auto hull_kind = [&](Kind kind, Position position) {
    const Pair pair = placed(kind, kind, position, random);
    return triple_of({{pair[0], pair[1]}, 0}).result;
  };
  for (int round = 0; round < 50; ++round) {
    ASSERT_EQ(hull_kind(Kind::segment, Position::collinear), Kind::segment);
    ASSERT_EQ(hull_kind(Kind::line, Position::parallel), Kind::strip);
    ASSERT_EQ(hull_kind(Kind::ray, Position::opposite), Kind::line);
    ASSERT_EQ(meet(placed(Kind::half_plane, Kind::half_plane, Position::facing, random)).kind(),
              Kind::strip);
  }
}

TEST(Triples, The143DerivedOnesAreJustThoseThatOccur) {
  EXPECT_EQ(possible_triples().size(), 143U);
  for (std::size_t i = 0; i < triple_slots; ++i) {
    const Triple triple = Triple::at(i);
    EXPECT_EQ(std::ranges::count(possible_triples(), triple) == 1, !pairs_for(triple).empty())
        << triple.name();
  }
  const Schedule schedule(4);
  for (std::uint64_t index = 1; index < 2000; index += 2) {
    ASSERT_FALSE(pairs_for(triple_of({schedule.at(index).request.operands})).empty()) << index;
  }
}

TEST(Triples, TheFirst572CasesReachAllWhateverTheSeedAndThePromise) {
  std::uint64_t seed = 0;
  for (const Promise& promise :
       {Promise{}, Promise{true, {}}, Promise{false, 2}, Promise{true, 31}}) {
    std::vector<Triple> reached;
    const Schedule schedule(++seed, promise);
    for (std::uint64_t index = 0; index < 572; ++index) {
      const Generated generated = schedule.at(index);
      const Input input{generated.request.operands, generated.seed};
      ASSERT_TRUE(promise.admits(input));
      if (index % 4 == 0) reached.push_back(triple_of(input));
    }
    EXPECT_THAT(reached, testing::IsSupersetOf(promised_triples(promise)));
    std::erase(reached, Triple(reached.back()));
    EXPECT_THAT(reached, testing::Not(testing::IsSupersetOf(promised_triples(promise))));
  }
}

TEST(Spellings, KeepTheSetAndTakeEachShape) {
  Random random(5);
  std::set<std::pair<Kind, std::size_t>> sizes;
  bool has_slanted_cap = false;
  for (std::size_t i = 0; i < 600; ++i) {
    const Set set(shape(kind_at(i), random));
    const Rows minimal = minimal_spelling(set, random);
    const Rows more = padded(minimal, random);
    ASSERT_EQ(Set(minimal), set);
    ASSERT_EQ(Set(more), set);
    ASSERT_EQ(Set(padded_generators(set, random)), set);
    ASSERT_FALSE(oracle::redundancy_witness(minimal, set));
    ASSERT_TRUE(oracle::redundancy_witness(more, set));
    sizes.emplace(set.kind(), minimal.size());
    for (const Row& row : minimal) has_slanted_cap |= set.kind() == Kind::ray && row.a * row.b != 0;
  }
  using Size = std::pair<Kind, std::size_t>;
  EXPECT_THAT(sizes, testing::IsSupersetOf({Size{Kind::point, 3}, Size{Kind::point, 4},
                                            Size{Kind::empty, 2}, Size{Kind::empty, 3}}));
  EXPECT_TRUE(has_slanted_cap);
}

TEST(Cases, HoldEachWordLimitAndItsNeighbours) {
  Random random(7);
  std::set<mpz_class> seen;
  for (int round = 0; round < 500; ++round) {
    const Pair pair = at_word_limits(random);
    for (const Row& row : pair[0]) seen.insert({row.a, row.b, row.c});
  }
  for (const unsigned bits : {31U, 53U, 63U, 64U, 127U}) {
    for (const int step : {-1, 0, 1}) {
      const mpz_class value = (mpz_class(1) << bits) + step;
      EXPECT_TRUE(seen.contains(value) && seen.contains(-value)) << value.get_str();
    }
  }
}

TEST(Cases, DependOnlyOnSeedAndIndexOnEveryCompiler) {
  const Schedule schedule(9);
  std::string all;
  for (std::uint64_t index = 0; index < 4000; index += 7)
    all += operands_json({schedule.at(index).request.operands});
  EXPECT_EQ(fingerprint(all), "b34f80d520e9ddf8");
  EXPECT_NE(schedule.at(3).request.operands, Schedule(10).at(3).request.operands);
}

TEST(Cases, WhatAPropertyDrawsFromASavedSeedStaysAsReleased) {
  std::string all;
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    Random random(seed);
    const Set set(grid_hulls(random)[0]);
    const Rows minimal = minimal_spelling(set, random);
    all += operands_json({{padded(minimal, random), padded_generators(set, random),
                           random_affine(random, 3)(minimal), random_symmetry(random)(minimal)}});
  }
  EXPECT_EQ(fingerprint(all), "424ef4a23d5e88cd");
}

TEST(Reduction, BringsWideDegeneratePairsDownToAFewSmallRows) {
  const auto is_target = [](const Request& request) {
    return triple_of({request.operands}) == Triple::of(Kind::ray, Kind::ray, Kind::line);
  };
  Random random(10);
  for (int round = 0; round < 5; ++round) {
    const Affine map = random_affine(random, 200);
    const Pair pair = placed(Kind::ray, Kind::ray, Position::opposite, random);
    const Input small{shrunk({{padded(map(pair[0]), random), padded(map(pair[1]), random)}},
                             Numbers::exact, is_target)
                          .operands};
    EXPECT_TRUE(is_target({small.operands}));
    EXPECT_EQ(row_count(small), 6U);
    EXPECT_LE(width(small), 2U) << small;
  }
}

TEST(Reduction, IsWhatRapidCheckShrinksBy) {
  const auto is_wedge = [](const Input& input) { return triple_of(input).result == Kind::wedge; };
  std::uint64_t seed = 0;
  while (!is_wedge(gen::inputs()(rc::Random(seed), 25).value())) ++seed;
  const Input found =
      rc::shrinkable::findLocalMin(gen::inputs()(rc::Random(seed), 25), is_wedge).first;
  EXPECT_LE(row_count(found), 7U);
  EXPECT_LE(width(found), 3U);
}

TEST(Enumeration, FindsThe1425SetsOfBound1AndRefusesWhatIsTooLarge) {
  EXPECT_EQ(enumerate_sets(1).size(), 1425U);
  EXPECT_EQ(enumerate_sets(1, 1).size(), 8U * 3 + 2);
  EXPECT_EQ(enumerate_sets(0).size(), 1U);
  EXPECT_THROW(enumerate_sets(2), std::invalid_argument);
  EXPECT_THROW(enumerate_sets(1'000'000'000'000, 1), std::invalid_argument);
}

}  // namespace
}  // namespace hullcheck
