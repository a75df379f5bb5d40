// The sum of the triangles between the origin and each edge.
#include <hull2d/analysis.h>

#include <algorithm>

#include "core/builder.h"
#include "operations/balanced.h"

namespace hull2d {
namespace {

/// So many triangles share a denominator, and so one gcd.
constexpr std::size_t run_length = 16;

/// For the edges from `first` to before `end`. That of the row s, between r and t, has the doubled
/// area -c·side(r, s, t), over the w of both of its corners.
template <class N>
mpq_class area_of_run(RowView rows, std::size_t first, std::size_t end) {
  const auto row = [&](std::size_t i) -> const Inequality& { return rows[i % rows.size()]; };
  N w_of_start = detail::meet<N>(row(first + rows.size() - 1), rows[first]).w;
  mpq_class area;
  mpz_class& sum = area.get_num();
  mpz_class& earlier = area.get_den();
  mpz_class term;
  for (std::size_t i = first; i < end; ++i) {
    N w_of_end = detail::meet<N>(rows[i], row(i + 1)).w;
    term = earlier * detail::load<N>(rows[i].c);
    term *= detail::side_value<N>(row(i + rows.size() - 1), rows[i], row(i + 1));
    sum *= w_of_end;
    sum -= term;
    earlier *= std::exchange(w_of_start, std::move(w_of_end));
  }
  earlier *= 2 * w_of_start;
  area.canonicalize();
  return area;
}

}  // namespace

std::optional<mpq_class> area(const Polyhedron& p) {
  if (p.kind() == Kind::empty || p.kind() == Kind::line || detail::has_caps(p.kind())) return 0;
  if (p.kind() != Kind::polygon) return std::nullopt;
  const auto of_run = detail::fits(detail::Builder::width(p), detail::narrow_bits)
                          ? area_of_run<std::int64_t>
                          : area_of_run<mpz_class>;
  // The denominators pile up, so a running sum would take quadratic time.
  return detail::balanced(
      0, (p.size() + run_length - 1) / run_length,
      [&](std::size_t run) {
        return of_run(p.inequalities(), run * run_length,
                      std::min(p.size(), (run + 1) * run_length));
      },
      [](const mpq_class& x, const mpq_class& y) -> mpq_class { return x + y; });
}

}  // namespace hull2d
