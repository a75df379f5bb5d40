// `integer_hull` beside one that is found by isl's integer programs.
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <hull2d/hull2d.h>
#include <isl/ilp.h>
#include <isl/point.h>

#include "adapters/isl_rows.h"
#include "bench/suite.h"
#include "bench/workloads.h"
#include "laws/convert.h"

namespace hullcheck::bench {
namespace {

using hull2d::Polyhedron;

Polyhedron by_hull2d(const Rows& rows) { return integer_hull(Polyhedron(to_library(rows))); }

/// isl has no such hull. So each edge between two known vertices asks it for a point beyond.
Polyhedron by_isl(const Rows& rows) {
  static isl_ctx* const context = isl_ctx_alloc();
  const std::string condition = condition_of(rows);
  const auto furthest = [&](const Row& way) {
    const std::string text = fmt::format("{{ [t, x, y] : t = {}*x + {}*y and {} }}",
                                         way.a.get_str(), way.b.get_str(), condition);
    isl_point* const best =
        isl_set_sample_point(isl_set_lexmax(isl_set_read_from_str(context, text.c_str())));
    const auto coordinate = [&](int place) {
      return taken(isl_point_get_coordinate_val(best, isl_dim_set, place));
    };
    hull2d::Point point{coordinate(1), coordinate(2)};
    isl_point_free(best);
    return point;
  };
  hull2d::Generators hull{{furthest({1, 0, 0}), furthest({-1, 0, 0})}, {}};
  for (std::size_t i = 0; i < hull.points.size();) {
    const auto [x, y] = hull.points[i];
    const hull2d::Point& next = hull.points[(i + 1) % hull.points.size()];
    const Row way{mpz_class(next.y - y), mpz_class(x - next.x), 0};
    const hull2d::Point beyond = furthest(way);
    if (way.a * (beyond.x - x) + way.b * (beyond.y - y) > 0) {
      hull.points.insert(hull.points.begin() + static_cast<std::ptrdiff_t>(i + 1), beyond);
    } else {
      ++i;
    }
  }
  return Polyhedron(hull);
}

}  // namespace

void register_integer_hulls() {
  constexpr std::size_t count = 4;
  constexpr std::size_t rows = 8;
  for (const unsigned bits : {20U, 60U}) {
    for (const auto& peer : {std::pair{"hull2d", &by_hull2d}, {"isl", by_isl}}) {
      register_steps(fmt::format("integer-hull/{}-bits/{}", bits, peer.first), count, [=] {
        const std::vector<Pair> all = polygons(count, rows, bits);
        if (peer.second(all[0][0]) != by_hull2d(all[0][0]))
          throw std::runtime_error(fmt::format("{} has another hull", peer.first));
        return [=](std::size_t i) { benchmark::DoNotOptimize(peer.second(all[i][0])); };
      });
    }
  }
}

}  // namespace hullcheck::bench
