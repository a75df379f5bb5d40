#include "cli/explain.h"

#include <fmt/format.h>
#include <hull2d/operations.h>

#include <utility>

#include "drawing/picture.h"
#include "formats/write.h"

namespace hull2d::cli {
namespace {

using Fate = paper::Edge::Fate;

std::string shown(const Point& p) { return fmt::format("({}, {})", p.x.get_str(), p.y.get_str()); }

std::string shown(const std::vector<Point>& points) {
  std::string text;
  for (const Point& point : points) text += (text.empty() ? "" : " ") + shown(point);
  return text.empty() ? "none" : text;
}

std::string step(std::string_view lines, const std::string& text) {
  return fmt::format("{:<12}{}\n", lines, text);
}

std::string verdict(const paper::Edge& edge) {
  switch (edge.fate) {
    case Fate::first_end_in_box:
      return step("  line 50", "kept: its first end is in the box");
    case Fate::second_end_in_box:
      return step("  line 50", "kept: its second end is in the box");
    case Fate::one_dimensional:
      return step("  line 50", "kept: neither end is in the box, but m = 2");
    case Fate::point_in_box:
      return step("  line 54",
                  "kept: " + shown(edge.found.value_or(Point{})) + " is on it and in the box");
    case Fate::misses_box:
      return step("  line 60", "dropped: its line misses the box, so the inner loop is skipped");
    case Fate::no_point_in_box:
      break;
  }
  return step("  line 60", "dropped: the inner loop finds no point on it that is in the box");
}

}  // namespace

Explanation::Explanation(const Polyhedron& p, const Polyhedron& q, formats::Names names)
    : operands_{p, q}, names_(std::move(names)), result_(hull(p, q, Engine::paper)) {
  if (p.kind() != Kind::empty && q.kind() != Kind::empty) {
    trace_ = paper::traced_hull(p.inequalities(), q.inequalities());
  }
}

std::string Explanation::spelled(const Inequality& row) const {
  return to_string(row, names_.x, names_.y);
}

std::string Explanation::text() const {
  std::string text;
  for (std::size_t i = 0; i < 2; ++i) {
    const formats::Rows rows = operands_.at(i).inequalities();
    text += step("line 26", fmt::format("E{} ({}): {}", i + 1, to_string(operands_.at(i).kind()),
                                        formats::to_line(rows, names_)));
  }
  return text + steps() + '\n' + formats::write(result_, {formats::Format::text, false, names_});
}

std::string Explanation::steps() const {
  if (trace_.exit_line == 0) {
    return step("line 26", "an operand is empty, which the paper excludes; the hull is the other");
  }
  if (trace_.exit_line == 27) return step("line 27", "an operand has no rows, nor has the hull");
  std::string text;
  for (std::size_t i = 0; i < 2; ++i) {
    const paper::Extremes& found = trace_.operands.at(i);
    text +=
        step(fmt::format("line {}", 28 + i), fmt::format("extreme(E{}): points {}; rays {}", i + 1,
                                                         shown(found.points), shown(found.rays)));
  }
  text += step("line 30", "P: " + shown(trace_.joined.points));
  text += step("line 31", "R: " + shown(trace_.joined.rays));
  text += step("line 32", fmt::format("s = {0}: the box is |{1}| < {0}, |{2}| < {0}",
                                      trace_.s.get_str(), names_.x, names_.y));
  text += step("line 36", "Q, which is P and P moved by 2s along each ray: " + shown(trace_.q));
  if (trace_.exit_line == 38) return text + step("line 38", "Q is one point, which four rows give");
  text += step("line 40", trace_.pivot ? "pivot: " + shown(*trace_.pivot)
                                       : "no pivot: Q is on one line, and is ordered along it");
  text += step("line 42", "sorted: " + shown(trace_.sorted));
  return text + edges();
}

std::string Explanation::edges() const {
  std::vector<Point> vertices;
  std::string text;
  for (const paper::Edge& edge : trace_.edges) {
    vertices.push_back(edge.from);
    text += step("line 48", fmt::format("edge {} to {}: {}", shown(edge.from), shown(edge.to),
                                        spelled(edge.row)));
    text += verdict(edge);
    if (edge.cap) {
      text += step(edge.from.y == edge.to.y ? "  line 58" : "  line 59",
                   fmt::format("cap at {}: {}", shown(edge.from), spelled(*edge.cap)));
    }
  }
  return step("line 44", fmt::format("m = {} vertices: {}", vertices.size(), shown(vertices))) +
         text + step("line 63", fmt::format("{} rows are returned", trace_.result.size()));
}

std::string Explanation::svg() const {
  using namespace drawing;
  std::array<Panel, 3> stages{Panel{"1. Points and rays (lines 28–32)", {}, {}},
                              Panel{"2. Move along the rays (lines 35–36)", {}, {}},
                              Panel{"3. Keep the edges at the box (lines 40–62)", {}, {}}};
  add_operands(stages[0], operands_);
  stages[2].layers.push_back(
      {fmt::format("hull: {}", to_string(result_.kind())), result_, result_style});
  if (trace_.q.empty()) return to_svg(stages, names_);

  const mpq_class& s = trace_.s;
  const Polyhedron box(Generators{{{s, s}, {-s, s}, {-s, -s}, {s, -s}}, {}});
  std::vector<Point> moved;
  for (const Point& point : trace_.q) {
    if (abs(point.x) >= s || abs(point.y) >= s) moved.push_back(point);
  }
  std::string label = "translation";
  for (const Point& p : trace_.joined.points) {
    for (const Point& r : trace_.joined.rays) {
      const Polyhedron way(Generators{{p, {p.x + 2 * s * r.x, p.y + 2 * s * r.y}}, {}});
      stages[1].layers.push_back({std::exchange(label, ""), way, {"#56B4E9", "none", 1, 0}});
    }
  }
  std::array<std::string, 2> labels{"dropped edge", "kept edge"};
  const std::array styles{Style{"#D55E00", "6 4", 1.5, 0}, Style{"#009E73", "none", 2, 0}};
  for (const paper::Edge& edge : trace_.edges) {
    const std::size_t kept = edge.kept() ? 1 : 0;
    stages[2].layers.push_back({std::exchange(labels.at(kept), ""),
                                Polyhedron(Generators{{edge.from, edge.to}, {}}), styles.at(kept)});
  }
  for (Panel& stage : stages) {
    stage.layers.push_back({"box", box, guide_style});
    stage.marks.push_back({"P", trace_.joined.points, result_style});
  }
  stages[1].marks.push_back({"moved points of Q", moved, operand_style(0)});
  if (trace_.pivot) stages[2].marks.push_back({"pivot", {*trace_.pivot}, claim_style, 6});
  return to_svg(stages, names_);
}

}  // namespace hull2d::cli
