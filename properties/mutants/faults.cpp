#include "mutants/faults.h"

#include <array>

namespace hullcheck {
namespace {

constexpr std::string_view auxiliary = "paper/auxiliary.cpp";
constexpr std::string_view graham = "paper/graham.cpp";
constexpr std::string_view paper = "paper/hull.cpp";
constexpr std::string_view questions = "operations/questions.cpp";
constexpr std::string_view merge = "fast/merge.cpp";
constexpr std::string_view polygons = "fast/polygons.cpp";
constexpr std::string_view sweep = "fast/sweep.h";
constexpr std::string_view arithmetic = "core/arithmetic.h";
constexpr std::string_view new_rows = "core/new_rows.cpp";
constexpr std::string_view canonical = "core/canonical.cpp";
constexpr std::string_view operations = "operations/operations.cpp";

constexpr std::string_view relations = "operations/relations.cpp";
constexpr std::string_view lattice = "operations/integer_hull.cpp";

constexpr auto all = std::to_array<Fault>({
    {"compose-keeps-foreign-values", "operations/compose.cpp", "range.narrow_to(q, Axis::x);", ""},
    {"compose-skips-a-quadrant", "operations/compose.cpp",
     "add_resultants(left, top, {-1, 1}, rows);", ""},
    {"forget-keeps-one-bound", relations, "sign : {1, -1}", "sign : {1}"},
    {"integer-hull-walks-one-way", lattice,
     "add_nearer_columns(*roofs.at(side), to, from, columns);", "columns.push_back(to);"},
    {"integer-hull-misses-a-period", lattice, "reach += abs(x.to_mpz()) + abs(y.to_mpz())",
     "reach += 1"},
    {"half-plane-without-its-ray", auxiliary, "if (n == 1) r.push_back", "if (n == 0) r.push_back"},
    {"gap-of-pi-is-a-vertex", auxiliary, "(from, to) <= 0", "(from, to) < 0"},
    {"ray-points-backwards", auxiliary, "unit(e[i].b, -e[i].a)", "unit(-e[i].b, e[i].a)"},
    {"no-point-for-a-line", auxiliary, "if (d_pre && d_post)", "if (n == 1)"},
    {"saturates-as-at-most", auxiliary, "== e.c * p.w()", "<= e.c * p.w()"},
    {"box-test-negated", auxiliary, "p.maximum_norm() < s", "!(p.maximum_norm() < s)"},
    {"box-test-on-one-axis", auxiliary, "p.maximum_norm() < s",
     "Fraction{absolute(p.x()), p.w()} < s"},
    {"repeated-points-stay", auxiliary, "std::unique(points.begin(), points.end())",
     "points.end()"},
    {"collinear-points-stay", graham, "q[i % q.size()]) > 0", "q[i % q.size()]) >= 0"},
    {"scan-starts-anywhere", graham, "std::rotate(spokes.begin(), vertex, spokes.end());", ""},
    {"scan-does-not-close", graham, "i <= q.size(); ++i", "i < q.size(); ++i"},
    {"pivot-is-sorted-too", graham, "if (point != pivot) ", ""},
    {"pivot-on-an-edge", graham, "orientation(first, last, third) != 0", "third != first"},
    {"box-too-small", paper, "t.s.top = t.s.top + t.s.bottom;", ""},
    {"translation-too-short", paper, "reach{2 * t.s.top", "reach{t.s.top"},
    {"inner-loop-starts-late", paper, "j = (first + 1) % n", "j = (first + 2) % n"},
    {"inner-loop-without-wrap", paper, "j != last;", "j < last;"},
    {"inner-loop-ignores-box", paper, " && in_box(t.s, q[j])", ""},
    {"inner-loop-skipped-too-often", paper, "absolute(e.a) + absolute(e.b)", "absolute(e.a)"},
    {"no-test-for-m-2", paper, "if (m == 2) return", "if (m == 0) return"},
    {"missing-cap", paper, "if (m == 2 && in_box", "if (m == 2 && i == 0 && in_box"},
    {"cap-at-infinity", paper, "m == 2 && in_box(t.s, p1)", "m == 2"},
    {"cap-faces-inward", paper, "limit_y(compare_y(p1, p2)", "limit_y(compare_y(p2, p1)"},

    {"fast-bridge-on-a-tie", sweep, "lead * last_lead < 0", "lead != last_lead"},
    {"fast-bridge-to-infinity", merge, "return p_.has_corner();", "return true;"},
    {"fast-no-last-bridge", sweep, "first_lead * lead < 0", "false"},
    {"fast-endless-edge-is-lost", merge, "if (own.edge_is_endless())", "if (false)"},
    {"fast-endless-one-way-only", merge, "!has_corner_ || !meets(row(), after())", "!has_corner_"},
    {"fast-cap-is-an-edge", merge, "if (!own.row_is_cap() ||", "if (true ||"},
    {"fast-touched-cap-is-lost", merge, "beyond == 0 && other.beyond(own.after()) != 0", "false"},
    {"fast-parallel-cap-is-lost", merge, " || inner.edge_is_endless()", ""},
    {"fast-inner-cap", merge, "(*r, *s) < 0 ? s : r", "(*r, *s) > 0 ? s : r"},
    {"fast-equal-points", merge, "p.kind() == Kind::point && p == q", "false"},
    {"polygons-touched-row-is-lost", polygons, "is_negative(lead - 1)", "is_negative(lead)"},
    {"polygons-no-last-bridge", polygons, "if (!changes) return;", "return;"},
    {"polygons-doubt-is-a-tie", polygons, "Adaptive::side(*corner.before, *corner.row, *edge.row)",
     "0"},
    {"narrow-bound-too-generous", arithmetic, "narrow_bits = 20", "narrow_bits = 21"},
    {"word-bound-too-generous", arithmetic, "word_bits = 41", "word_bits = 42"},
    {"column-bound-too-generous", "core/arithmetic.cpp", "<= 3 * word_bits",
     "<= 3 * word_bits + 3"},
    {"filter-too-bold", arithmetic, "error = 0x1p-48", "error = 0x1p-56"},
    {"filter-without-magnitudes", arithmetic, "std::fabs(x) + std::fabs(y)", "std::fabs(x + y)"},
    {"narrow-corner-too-generous", new_rows, "narrow_corner_bits = 31", "narrow_corner_bits = 32"},
    {"word-corner-too-generous", new_rows, "word_corner_bits = 63", "word_corner_bits = 64"},
    {"wide-rows-not-reduced", new_rows, "if (divisor == 1) return std::nullopt;",
     "return std::nullopt;"},

    {"close-keys-are-trusted", "core/angular_sort.h", "->key < 2", "->key < 0"},
    {"looser-parallel-row-stays", canonical, "at(kept - 1)) < 0", "at(kept - 1)) > 0"},
    {"tangent-row-stays", canonical, "if (side < 0 ||", "if (side <= 0 ||"},
    {"flat-is-empty", canonical, "(side > 0 ? empty_", "(side >= 0 ? empty_"},
    {"line-is-empty", canonical, "at(1)) > 0", "at(1)) >= 0"},
    {"no-clean-up-across-angle-0", canonical, "end - begin >= 3", "false"},
    {"trivial-row-is-false", canonical, "row.c.sign() < 0", "row.c.sign() <= 0"},
    {"word-limit-off-by-one", "core/integer.cpp", ">> detail::small_bits == 0",
     ">> (detail::small_bits + 1) == 0"},
    {"generators-lose-a-ray", "core/generators.cpp", "kind_ == Kind::half_plane", "false"},
    {"empty-operand-wins", operations, "if (q.kind() == Kind::empty) return p;",
     "if (q.kind() == Kind::empty) return q;"},
    {"boundary-is-outside", questions, "<= row.c * point.w", "< row.c * point.w"},
    {"maximum-at-wrong-row", "operations/support.h",
     "return compare_angles<A>(other, direction) < 0;",
     "return compare_angles<A>(other, direction) <= 0;"},
    {"contains-takes-the-next-edge", questions, "past_the_point) > 0", "past_the_point) < 0"},
    {"includes-needs-room", questions, ".beyond(row) > 0", ".beyond(row) >= 0"},
    {"includes-skips-a-vertex", questions, "std::span(vertices.data(), end)",
     "std::span(vertices.data(), end - 1)"},
    {"includes-bound-too-generous", questions, "<= 3 * detail::narrow_bits",
     "<= 3 * detail::narrow_bits + 12"},
    {"gcd-uses-the-new-x", "core/wide_gcd.cpp", "combine(y, s, old_x, y)", "combine(y, s, x, y)"},
    {"gcd-forgets-the-twos", "core/wide_gcd.cpp", "std::min(mpz_scan1(a, 0), mpz_scan1(b, 0))",
     "0"},
    {"word-vertex-too-generous", "core/points.cpp", ">> 63 != 0", ">> 64 != 0"},
    {"limbs-lose-a-carry", "core/limbs.h", "result.trim(large.length() + 1,",
     "result.trim(large.length(),"},
    {"cross-forgets-a-borrow", "core/limbs.h", "low((x - low(x)) >> 64)", "low(x >> 64)"},
    {"subnormal-has-a-hidden-bit", "core/binary.h", "field == 0 ? 0 : hidden_bit",
     "field == 0 && bits << 1 == 0 ? 0 : hidden_bit"},

    {"turn-filter-too-bold", "points/orientation.h", "relative_error = 0x1p-50",
     "relative_error = 0x1p-60"},
    {"octagon-without-margin", "points/octagon.h", "relative_margin = 0x1p-48",
     "relative_margin = 0"},
    {"far-words-are-near", "points/extreme_points.cpp", "are_near(sorted) ?", "!sorted.empty() ?"},
    {"upright-run-loses-its-top", "points/sorting.h", "*sorted++ = *highest;", ""},

    {"slabs-without-margin", "points/slabs.cpp", "relative_margin * bound + underflow",
     "-relative_margin * bound"},
    {"lanes-are-mixed-up", "points/slabs.cpp", "lane : {0, 2, 1, 3}", "lane : {0, 1, 2, 3}"},
    {"slab-has-no-roof", "points/slabs.h", "std::min(height - range.floor, range.roof - height)",
     "height - range.floor"},

    {"sum-forgets-a-scale", "operations/moved_row.cpp", "load<N>(row.c) * by.w;",
     "load<N>(row.c);"},
    {"sum-keeps-the-caps", "operations/sum.cpp", " && !detail::has_caps(q.kind())", ""},
    {"sum-of-all-skips-one", "operations/sum.cpp", "return operands[i];",
     "return operands[i / 2];"},
    {"difference-ignores-rays", "operations/sum.cpp", "if (!narrowed) return Polyhedron::empty();",
     "if (!narrowed) continue;"},
    {"ray-has-no-area", "operations/area.cpp", "detail::has_caps(p.kind())",
     "p.kind() == Kind::point || p.kind() == Kind::segment"},
    {"simplify-rounds-inward", "operations/simplify.cpp",
     "return detail::whole_reach(p, normal[0], normal[1]);",
     "return std::optional(*detail::whole_reach(p, normal[0], normal[1]) - 1);"},
    {"simplify-drops-the-dearest", "operations/thinning.h", "std::greater<>", "std::less<>"},
    {"simplify-inward-keeps-a-vertex-more", "operations/fewer_rows.cpp",
     "is_bounded ? most : most - 1", "most"},
    {"mirror-keeps-the-order", "operations/affine.cpp", "orientation(map) < 0", "false"},
    {"flat-image-has-one-end", "operations/affine.cpp", "{along, Ray{-along.x, -along.y}}",
     "{along}"},
    {"narrow-map-too-generous", "operations/affine.cpp", "narrow_map_bits = 30",
     "narrow_map_bits = 33"},
    {"widening-keeps-the-caps", "operations/widening.cpp", " || detail::has_caps(previous.kind())",
     ""},
    {"rounding-goes-inward", "operations/rounding.cpp", "row{a, b, *c}", "row{a, b, *c - 1}"},
    {"union-looks-at-one-end", "operations/convex_union.cpp", "detail::meet<Integer>(row, after)",
     "detail::meet<Integer>(before, row)"},
    {"incidence-starts-at-row-0", "operations/incidence.cpp", "= detail::first_after_open_end(p)",
     "= 0"},

    // Each of these shows only where two axes meet.
    {"size-and-kind", merge, "Builder out(result, p.size() + q.size());",
     "if (p.size() > 1024 && q.kind() == Kind::point) return q;\nBuilder out(result, p.size() + "
     "q.size());"},
    {"size-and-width", merge, "Builder::width(p) | Builder::width(q)",
     "p.size() > 64 ? Builder::width(q) & ~1UL : Builder::width(p) | Builder::width(q)"},
    {"size-and-position", merge, "if (changes && have_corners()) out_.add(bridge_to(lead));",
     "static int bridges = 0;\nif (out_.rows().size() < 3) bridges = 0;\n"
     "if (changes && have_corners() && ++bridges < 200) out_.add(bridge_to(lead));"},
    {"written-and-kind", canonical, "detail::build_empty(*this);",
     "if (count <= 16) detail::build_empty(*this);"},
    {"written-and-order", "core/angular_sort.h", "rows.end(), exactly)) return;",
     "rows.end() - (rows.size() > 32 ? 1 : 0), exactly)) return;"},
    {"written-and-multiplicity", canonical, "rows_[kept - 1] = entry;",
     "if (&entry - rows_.data() < static_cast<std::ptrdiff_t>(kept) + 64) rows_[kept - 1] = "
     "entry;"},
});

}  // namespace

std::span<const Fault> mutants() { return all; }

}  // namespace hullcheck
