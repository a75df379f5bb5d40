#include "bench/workloads.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "rows/maps.h"
#include "rows/positions.h"
#include "rows/spelling.h"

namespace hullcheck::bench {
namespace {

bool is_small(const Rows& rows) {
  const std::vector<oracle::Point> points = oracle::Set(rows).generators().points;
  return std::ranges::all_of(points, [](auto& p) { return abs(p.x) <= 20 && abs(p.y) <= 20; }) &&
         std::ranges::all_of(rows, [](auto& r) { return abs(r.a) <= 20 && abs(r.b) <= 20; });
}

/// Neighbouring angles differ by at least 1/n, so a row stands out from its neighbours' corner by
/// about radius / n². Rounding c moves it by at most 1 / |normal|, which is less.
Rows polygon(std::size_t n, unsigned bits, Random& random) {
  const int radius = bits == 0 ? static_cast<int>(n) : 1000;
  const auto length = static_cast<double>(4 * n);
  const oracle::Ray centre{random.between(-radius / 2, radius / 2),
                           random.between(-radius / 2, radius / 2)};
  const double start = random.between(0, 999) / 1000.0;
  Rows rows;
  for (std::size_t i = 0; i < n; ++i) {
    const double turn =
        start + (static_cast<double>(i) + random.between(0, 500) / 1000.0) / static_cast<double>(n);
    Row row{std::lround(length * std::cos(2 * std::numbers::pi * turn)),
            std::lround(length * std::sin(2 * std::numbers::pi * turn)), 0};
    for (mpz_class* value : {&row.a, &row.b}) {
      if (bits != 0) *value = (*value << (bits - 16)) + random.integer(bits - 17);
    }
    row.c = sqrt((row.a * row.a + row.b * row.b) * radius * radius) + row.a * centre.x +
            row.b * centre.y;
    rows.push_back(lowest_terms(row));
  }
  random.shuffle(rows);
  return rows;
}

}  // namespace

std::vector<Pair> mixed_kinds(std::size_t count) {
  Random random(1);
  std::vector<Pair> pairs;
  while (pairs.size() < count) {
    Pair pair = any_position(random);
    const Affine map = random_affine(random, 2);
    for (Rows& rows : pair) rows = minimal_spelling(oracle::Set(map(rows)), random);
    if (std::ranges::all_of(pair, is_small)) pairs.push_back(pair);
  }
  return pairs;
}

std::vector<Pair> polygons(std::size_t count, std::size_t rows, unsigned bits) {
  Random random(rows);
  std::vector<Pair> pairs;
  while (pairs.size() < count)
    pairs.push_back({polygon(rows, bits, random), polygon(rows, bits, random)});
  return pairs;
}

std::vector<Pair> mapped_polygons(std::size_t count, std::size_t rows, unsigned bits) {
  Random random(rows);
  std::vector<Pair> pairs(count);
  for (Pair& pair : pairs) {
    std::array<mpz_class, 6> map;
    for (mpz_class& entry : map) entry = random.integer(bits);
    for (Rows& all : pair) {
      oracle::Generators lattice;
      while (all.size() != rows) {
        if (all.size() > rows) lattice.points.clear();
        const double angle = random.between(0, 6283) / 1000.0;
        lattice.points.push_back(
            {std::lround(100 * std::cos(angle)), std::lround(100 * std::sin(angle))});
        all = oracle::Set(lattice).rows();
      }
      const oracle::Ray shift{random.between(-50, 50), random.between(-50, 50)};
      for (oracle::Point& point : lattice.points) {
        const mpq_class x = point.x + shift.x;
        const mpq_class y = point.y + shift.y;
        point = {map[0] * x + map[1] * y + map[2], map[3] * x + map[4] * y + map[5]};
      }
      all = oracle::Set(lattice).rows();
      random.shuffle(all);
    }
  }
  return pairs;
}

std::vector<Pair> double_polygons(std::size_t count, std::size_t rows) {
  Random random(rows);
  const auto unit = [&] { return random.between(0, 999'999) / 1e6; };
  std::vector<Pair> pairs(count);
  for (Pair& pair : pairs) {
    for (Rows& all : pair) {
      const std::array centre{unit() - 0.5, unit() - 0.5};
      for (std::size_t i = 0; i < rows; ++i) {
        const double angle = 2 * std::numbers::pi * (static_cast<double>(i) + unit() / 2) /
                             static_cast<double>(rows);
        const mpq_class a = std::cos(angle);
        const mpq_class b = std::sin(angle);
        const mpq_class c = 1 + a.get_d() * centre[0] + b.get_d() * centre[1];
        const mpz_class scale = lcm(lcm(a.get_den(), b.get_den()), c.get_den());
        all.push_back({mpz_class(a * scale), mpz_class(b * scale), mpz_class(c * scale)});
      }
      random.shuffle(all);
    }
  }
  return pairs;
}

Pair redundant(std::size_t rows) {
  Random random(rows);
  Pair pair{Rows{{1, 1, 3}, {-1, 0, 1}, {0, -1, 1}}, Rows{{-1, -1, 3}, {1, 0, 1}, {0, 1, 1}}};
  for (Rows& all : pair) {
    for (std::size_t i = 3; i < rows; ++i) {
      const int weight = random.between(1, 2000);
      all.push_back(combination(weight, all[i % 3], random.between(1, 2000), all[(i + 1) % 3]));
    }
    random.shuffle(all);
  }
  return pair;
}

Request collinear(std::size_t points) {
  Random random(points);
  Request input;
  for (int side = 0; side < 2; ++side) {
    oracle::Generators set;
    while (set.points.size() < points) {
      const int x = random.between(-1'000'000, 1'000'000);
      set.points.push_back({x, 3 * x + 1});
    }
    input.operands.emplace_back(std::move(set));
  }
  return input;
}

std::vector<Workload> workloads() {
  const std::vector<std::string> all{"PPL", "cddlib", "CGAL"};
  return {{"mixed", [] { return mixed_kinds(4096); }, {"PPL", "cddlib"}, 25, 60},
          {"8-rows", [] { return polygons(4096, 8); }, all, 40, 100},
          {"40-rows", [] { return polygons(256, 40); }, all, 40, 100},
          {"16-rows-160-bits", [] { return polygons(128, 16, 160); }, all, 4, 4},
          {"16-rows-mapped", [] { return mapped_polygons(128, 16, 160); }, {"PPL"}, 10, 12},
          {"16-rows-doubles", [] { return double_polygons(256, 16); }, {"PPL"}, 50, 50},
          {"1000-rows", [] { return polygons(8, 1000); }, {"PPL", "CGAL"}, 40, 100},
          {"100000-rows", [] { return polygons(2, 100'000); }, {"CGAL"}, 40, 100}};
}

}  // namespace hullcheck::bench
