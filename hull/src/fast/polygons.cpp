// Which operand has the next row is as good as random, and a mispredicted branch costs more than a
// whole stop. So this sweep computes its choices instead of branching on them.
#include "fast/polygons.h"

#include <array>
#include <cstdint>

#include "core/new_rows.h"

namespace hull2d::fast {
namespace {

using Number = std::int64_t;

/// A row, and the vertex at which its edge begins.
struct Stop {
  Number a;
  Number b;
  Number c;
  detail::Corner<Number> vertex;
  const Inequality* row;

  /// `Narrow::side`, under the same bound.
  [[nodiscard]] Number excess(const detail::Corner<Number>& point) const {
    return a * point.x + b * point.y - c * point.w;
  }
};

struct Bridge {
  std::size_t place;
  std::array<const Stop*, 2> ends;
};

/// The rows, and then the first once more, a full turn later.
[[gnu::flatten]] void list_stops(RowView rows, Stop* stops) {
  const Inequality* before = &rows.back();
  Stop* next = stops;
  for (const Inequality& row : rows) {
    *next++ = {detail::load<Number>(row.a), detail::load<Number>(row.b),
               detail::load<Number>(row.c),

               detail::meet<Number>(*before, row), &row};
    before = &row;
  }
  *next = *stops;
}

}  // namespace

void sweep_small_polygons(RowView p, RowView q, detail::Builder& out) {
  std::array<Stop, few_rows + 1> p_stops;
  std::array<Stop, few_rows + 1> q_stops;
  list_stops(p, p_stops.data());
  list_stops(q, q_stops.data());

  // The hull's rows so far. A bridge holds its place with some other row, until all are known.
  std::array<const Inequality*, 2 * few_rows + 1> plan;
  std::array<Bridge, 2 * few_rows + 1> bridges;
  std::size_t planned = 0;
  std::size_t bridged = 0;

  const Stop* r = p_stops.data();
  const Stop* s = q_stops.data();
  // Positive if `p` reaches further at the next stop, and negative if `q` does.
  const auto lead_at = [&](bool at_p) {
    const std::array excess{s->excess(r->vertex), -r->excess(s->vertex)};
    return detail::sign_of(excess[at_p ? 1 : 0]);
  };
  // A polygon's gaps are under π, so both next rows are less than π ahead, and a cross product
  // orders them.
  const auto order = [&] { return s->a * r->b - s->b * r->a; };
  const int first_lead = lead_at(order() <= 0);
  int last_lead = 0;
  for (std::size_t left = p.size() + q.size(); left > 0;) {
    const std::size_t at_p = order() <= 0 ? 1 : 0;
    const std::size_t at_q = order() >= 0 ? 1 : 0;
    const int lead = lead_at(at_p != 0);
    const std::size_t q_leads = lead < 0 ? 1 : 0;
    const std::size_t changes = lead * last_lead < 0 ? 1 : 0;
    last_lead = lead;

    bridges[bridged].place = planned;
    bridges[bridged].ends[1 - q_leads] = r;
    bridges[bridged].ends[q_leads] = s;
    bridged += changes;
    plan[planned] = r->row;
    planned += changes;

    const std::size_t keeps_p = at_p & (1 - q_leads);
    plan[planned] = std::array{s->row, r->row}[keeps_p];
    planned += keeps_p | (at_q & (lead <= 0 ? 1 : 0));
    r += at_p;
    s += at_q;
    left -= at_p + at_q;
  }

  out.add_small({plan.data(), planned});
  for (std::size_t k = 0; k < bridged; ++k) {
    const auto [from, to] = bridges[k].ends;
    out.replace(bridges[k].place, detail::connect(from->vertex, to->vertex));
  }
  if (first_lead * last_lead < 0) {
    out.add_across_angle_zero(first_lead < 0 ? detail::connect(r->vertex, s->vertex)
                                             : detail::connect(s->vertex, r->vertex));
  }
}

}  // namespace hull2d::fast
