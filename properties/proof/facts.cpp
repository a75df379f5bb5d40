#include "proof/facts.h"

#include <algorithm>
#include <utility>

#include "laws/convert.h"

namespace hullcheck::proof {
namespace {

bool point_less(const Point& p, const Point& q) { return p.x != q.x ? p.x < q.x : p.y < q.y; }

Rows minimal_rows(Rows written, const oracle::Set& set) {
  if (oracle::redundancy_witness(written, set)) return set.rows();
  std::ranges::sort(written, angle_less);
  return written;
}

}  // namespace

int Operand::gap_after(std::size_t i) const {
  return rows.size() == 1 ? -1 : turn(row(i), row(i + 1));
}

std::optional<Facts> gather(const Trial& trial) {
  const Truth& truth = trial.truth;
  const auto is_empty = [](const oracle::Set& set) { return set.kind() == Kind::empty; };
  if (truth.operands.size() != 2 || std::ranges::any_of(truth.operands, is_empty)) return {};

  const std::array written{rows_of(truth.request.operands[0]), rows_of(truth.request.operands[1])};
  const std::array rows{minimal_rows(written[0], truth.operands[0]),
                        minimal_rows(written[1], truth.operands[1])};
  Facts facts{{},           written,
              truth.result, trial.library.trace(to_library(rows[0]), to_library(rows[1])),
              {},           {}};
  facts.result = to_oracle(facts.trace.result);
  facts.second_result =
      to_oracle(trial.library.trace(facts.trace.result, to_library(rows[1])).result);
  for (std::size_t i = 0; i < 2 && !rows[0].empty() && !rows[1].empty(); ++i) {
    const auto& [points, rays] = facts.trace.operands.at(i);
    facts.operands.push_back(
        {truth.operands[i], rows.at(i), as_set(to_points(points)), as_set(to_points(rays))});
  }
  return facts;
}

int side(const Point& point, const Row& row) {
  const auto& [x, y] = point;
  return sgn(row.a * x.get_num() * y.get_den() + row.b * y.get_num() * x.get_den() -
             row.c * x.get_den() * y.get_den());
}

int turn(const Row& r, const Row& s) { return sgn(r.a * s.b - r.b * s.a); }

bool angle_less(const Row& r, const Row& s) {
  const auto lower = [](const Row& row) { return row.b < 0 || (row.b == 0 && row.a < 0); };
  return lower(r) != lower(s) ? lower(s) : turn(r, s) > 0;
}

Points as_set(Points points) {
  std::ranges::sort(points, point_less);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

bool holds(const Points& set, const Point& point) {
  return std::ranges::binary_search(set, point, point_less);
}

Points to_points(const std::vector<hull2d::Point>& points) {
  Points result;
  result.reserve(points.size());
  for (const hull2d::Point& point : points) result.push_back(to_oracle(point));
  return result;
}

Point unit(const mpz_class& x, const mpz_class& y) {
  const mpz_class norm = std::max<mpz_class>(abs(x), abs(y));
  return {mpq_class(x) / norm, mpq_class(y) / norm};
}

oracle::Set spanned(const Points& points, const Points& rays) {
  oracle::Generators generators{points, {}};
  for (const auto& [x, y] : rays) {
    generators.rays.push_back({x.get_num() * y.get_den(), y.get_num() * x.get_den()});
  }
  return oracle::Set(generators);
}

}  // namespace hullcheck::proof
