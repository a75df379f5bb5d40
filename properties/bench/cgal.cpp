// What one would write with CGAL, which has no H-polyhedra in the plane: sort the lines, intersect
// neighbours, and take the hull of the points. It needs polygons without redundant rows.
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/minkowski_sum_2.h>
#include <benchmark/benchmark.h>

#include <algorithm>

#include "bench/suite.h"
#include "bench/workloads.h"

namespace hullcheck::bench {
namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Lines = std::vector<Kernel::Line_2>;
using Points = std::vector<Kernel::Point_2>;

struct Cgal {
  static Lines convert(const Rows& rows) {
    const auto number = [](const mpz_class& value) {
      return value.fits_sint_p() ? Kernel::FT(static_cast<int>(value.get_si()))
                                 : Kernel::FT(mpq_class(value));
    };
    Lines lines;
    for (const auto& [a, b, c] : rows) lines.emplace_back(number(-a), number(-b), number(c));
    return lines;
  }

  static Points build(const Lines& lines) {
    std::vector<std::pair<Kernel::Direction_2, const Kernel::Line_2*>> sorted;
    sorted.reserve(lines.size());
    for (const Kernel::Line_2& line : lines) sorted.emplace_back(line.direction(), &line);
    std::sort(sorted.begin(), sorted.end(), [](auto& r, auto& s) { return r.first < s.first; });
    Points points;
    points.reserve(lines.size());
    for (std::size_t i = 0; i < sorted.size(); ++i) {
      const auto meeting =
          CGAL::intersection(*sorted[i].second, *sorted[(i + 1) % sorted.size()].second);
      points.push_back(boost::get<Kernel::Point_2>(meeting.value()));
    }
    return points;
  }

  /// The kernel is lazy: a line has no exact coefficients until they are asked for.
  static Lines hull(const Points& p, const Points& q) {
    Points all = p;
    all.insert(all.end(), q.begin(), q.end());
    Points vertices;
    CGAL::convex_hull_2(all.begin(), all.end(), std::back_inserter(vertices));
    Lines lines;
    lines.reserve(vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      lines.emplace_back(vertices[i], vertices[(i + 1) % vertices.size()]).exact();
    }
    return lines;
  }

  static Rows rows(const Lines& lines) {
    Rows result;
    for (const Kernel::Line_2& line : lines) {
      const mpq_class a = line.exact().a();
      const mpq_class b = line.exact().b();
      const mpq_class c = line.exact().c();
      const mpz_class scale = lcm(lcm(a.get_den(), b.get_den()), c.get_den());
      result.push_back({mpz_class(-a * scale), mpz_class(-b * scale), mpz_class(c * scale)});
    }
    return result;
  }
};

using Polygon = CGAL::Polygon_2<Kernel>;

std::vector<std::array<Polygon, 2>> as_polygons(std::size_t count, std::size_t rows) {
  const auto polygon_of = [](const Rows& sides) {
    const Points corners = Cgal::build(Cgal::convert(sides));
    return Polygon(corners.begin(), corners.end());
  };
  std::vector<std::array<Polygon, 2>> all;
  for (const Pair& pair : polygons(count, rows))
    all.push_back({polygon_of(pair[0]), polygon_of(pair[1])});
  return all;
}

}  // namespace

std::unique_ptr<Peer> make_cgal() { return std::make_unique<PeerOf<Cgal>>(); }

Step areas_by_cgal(std::size_t count, std::size_t rows) {
  return [all = as_polygons(count, rows)](std::size_t i) {
    benchmark::DoNotOptimize(all[i][0].area().exact());
  };
}

Step sums_by_cgal(std::size_t count, std::size_t rows) {
  return [all = as_polygons(count, rows)](std::size_t i) {
    benchmark::DoNotOptimize(CGAL::minkowski_sum_2(all[i][0], all[i][1]));
  };
}

}  // namespace hullcheck::bench
