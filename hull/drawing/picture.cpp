#include "drawing/picture.h"

#include <fmt/format.h>
#include <hull2d/operations.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "drawing/corners.h"
#include "drawing/view.h"
#include "support/characters.h"

namespace hull2d::drawing {
namespace {

constexpr double side = 400;
constexpr double left = 70;
constexpr double top = 44;
constexpr double panel_width = left + side + 30;
constexpr double legend_top = top + side + 66;
constexpr double legend_step = 22;

struct Pixel {
  double x;
  double y;
};

class Painter {
 public:
  Painter(const View& view, std::string& out)
      : view_(view),
        window_(Polyhedron::box({view.x.low, view.y.low}, {view.x.high, view.y.high})),
        out_(out) {}

  /// Returns the number of lines in the legend.
  int paint(const Panel& panel, const formats::Names& names) {
    text({left + side / 2, 22}, "middle", panel.title, R"( font-size="15" font-weight="bold")");
    axes(names);
    std::vector<std::vector<Point>> outlines;
    for (const Layer& layer : panel.layers) {
      outlines.push_back(visible_corners(layer.set));
      fill(outlines.back(), layer.style);
    }
    for (std::size_t i = 0; i < outlines.size(); ++i) outline(outlines[i], panel.layers[i].style);
    for (const Marks& ring : panel.rings) numbered(ring);
    for (const Marks& marks : panel.marks) {
      for (const Point& point : marks.points) cross(pixel(point), marks);
    }
    return legend(panel);
  }

 private:
  [[nodiscard]] std::vector<Point> visible_corners(const Polyhedron& set) const {
    const Kind kind = set.kind();
    const bool is_all_in_view =
        kind == Kind::polygon || kind == Kind::segment || kind == Kind::point;
    std::vector<Point> points;
    for (const Corner& corner : corners_of(is_all_in_view ? set : intersect(set, window_))) {
      Point point = corner.rounded(view_.places);
      if (points.empty() || (point != points.back() && point != points.front()))
        points.push_back(std::move(point));
    }
    return points;
  }

  [[nodiscard]] Pixel pixel(const Point& p) const {
    return {left + side * view_.x.fraction(p.x), top + side * (1 - view_.y.fraction(p.y))};
  }

  [[nodiscard]] bool on_frame(const Point& p) const {
    return p.x == view_.x.low || p.x == view_.x.high || p.y == view_.y.low || p.y == view_.y.high;
  }

  void text(Pixel at, std::string_view anchor, std::string_view words, std::string_view more = "") {
    out_ += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}"{}>{}</text>)"
                        "\n",
                        at.x, at.y, anchor, more, xml_escaped(words));
  }

  static std::string stretch(Pixel from, Pixel to) {
    return fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", from.x, from.y, to.x, to.y);
  }

  void stroke(const std::string& path, const Style& style) {
    out_ += fmt::format(R"(<path d="{}" fill="none" stroke="{}" stroke-width="{}" )"
                        R"(stroke-dasharray="{}" stroke-linejoin="round"/>)"
                        "\n",
                        path, style.colour, style.width, style.dashes);
  }

  void axes(const formats::Names& names) {
    const auto grid = [&](const Tick& tick, Pixel from, Pixel to) {
      stroke(stretch(from, to), {tick.is_zero ? "#888888" : "#E4E4E4", "none", 1, 0});
    };
    const Ruler x = choose_ticks(view_.x, names.x);
    for (const Tick& tick : x.ticks) {
      const double at = left + side * tick.fraction;
      grid(tick, {at, top}, {at, top + side});
      text({at, top + side + 26}, "middle", tick.label, R"( font-size="11")");
    }
    const Ruler y = choose_ticks(view_.y, names.y);
    for (const Tick& tick : y.ticks) {
      const double at = top + side * (1 - tick.fraction);
      grid(tick, {left, at}, {left + side, at});
      text({left - 14, at + 4}, "end", tick.label, R"( font-size="11")");
    }
    stroke(fmt::format("M{0} {1}h{2}v{2}h-{2}z", left, top, side), {"#BBBBBB", "none", 1, 0});
    text({left + side / 2, top + side + 44}, "middle", x.title, R"( font-style="italic")");
    text({-top - side / 2, 14}, "middle", y.title,
         R"svg( font-style="italic" transform="rotate(-90)")svg");
  }

  /// Goes on from `last` to `next`, unless no eye could see the step.
  static void extend(std::string& path, Pixel& last, Pixel next) {
    if (std::hypot(next.x - last.x, next.y - last.y) < 0.3) return;
    path += fmt::format("L{:.1f} {:.1f}", next.x, next.y);
    last = next;
  }

  void fill(const std::vector<Point>& corners, const Style& style) {
    if (corners.size() < 3 || style.opacity == 0) return;
    Pixel last = pixel(corners[0]);
    std::string path = stretch(last, last);
    for (const Point& corner : corners) extend(path, last, pixel(corner));
    out_ += fmt::format(R"(<path d="{}z" fill="{}" fill-opacity="{}"/>)"
                        "\n",
                        path, style.colour, style.opacity);
  }

  /// An arrowhead that starts at `at` and points along (dx, dy).
  void arrow(Pixel at, double dx, double dy, const Style& style) {
    out_ += fmt::format(R"svg(<path d="M0 -{0}L{1} 0L0 {0}z" fill="{2}" )svg"
                        R"svg(transform="translate({3:.1f} {4:.1f}) rotate({5:.1f})"/>)svg"
                        "\n",
                        2 + style.width, 6 + style.width * 1.5, style.colour, at.x, at.y,
                        std::atan2(dy, dx) * 180 / std::numbers::pi);
  }

  void dot(Pixel at, const Style& style) {
    out_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{}" fill="{}"/>)"
                        "\n",
                        at.x, at.y, 2.5 + style.width, style.colour);
  }

  /// Draws the set's own edges. Where the frame cuts the set off, arrows show that it goes on.
  void outline(const std::vector<Point>& corners, const Style& style) {
    const std::size_t n = corners.size();
    std::string path;
    Pixel last{};
    bool drawing = false;
    double length = 0;
    for (std::size_t i = 0; i < (n < 3 ? n / 2 : n); ++i) {
      const Point& p = corners[i];
      const Point& q = corners[(i + 1) % n];
      const Pixel from = pixel(p);
      const Pixel to = pixel(q);
      const double dx = to.x - from.x;
      const double dy = to.y - from.y;
      length += std::hypot(dx, dy);
      if (on_frame({(p.x + q.x) / 2, (p.y + q.y) / 2})) {
        if (std::hypot(dx, dy) > 40) arrow({from.x + dx / 2, from.y + dy / 2}, -dy, dx, style);
        drawing = false;
        continue;
      }
      if (!std::exchange(drawing, true)) path += stretch(from, last = from);
      extend(path, last, to);
      if (on_frame(p)) arrow(from, -dx, -dy, style);
      if (on_frame(q)) arrow(to, dx, dy, style);
    }
    if (!path.empty()) stroke(path, style);
    for (std::size_t i = 0; i < n && (n < 3 || (i == 0 && length < 12)); ++i) {
      if (!on_frame(corners[i])) dot(pixel(corners[i]), style);
    }
  }

  /// Points that no eye could tell apart share one label.
  void numbered(const Marks& ring) {
    constexpr std::size_t most_numbered = 100;
    constexpr double label_room = 14;
    if (ring.points.empty()) return;
    Pixel last = pixel(ring.points[0]);
    std::string path = stretch(last, last);
    for (const Point& point : ring.points) extend(path, last, pixel(point));
    stroke(path + 'z', ring.style);
    std::vector<std::pair<Pixel, std::string>> labels;
    for (std::size_t i = 0; i < std::min(ring.points.size(), most_numbered); ++i) {
      const Pixel at = pixel(ring.points[i]);
      dot(at, {ring.style.colour, "none", 1, 0});
      const auto near = std::ranges::find_if(labels, [&](const auto& label) {
        return std::hypot(label.first.x - at.x, label.first.y - at.y) < label_room;
      });
      if (near == labels.end()) {
        labels.emplace_back(at, std::to_string(i));
      } else {
        near->second += ", " + std::to_string(i);
      }
    }
    for (const auto& [at, words] : labels)
      text({at.x + label_room / 2, at.y - label_room / 2}, "start", words,
           R"( font-weight="bold")");
  }

  void cross(Pixel at, const Marks& marks) {
    const double r = marks.size;
    stroke(stretch({at.x - r, at.y - r}, {at.x + r, at.y + r}) +
               stretch({at.x - r, at.y + r}, {at.x + r, at.y - r}),
           {marks.style.colour, "none", r / 2.5, 0});
  }

  int legend(const Panel& panel) {
    int lines = 0;
    const auto entry = [&](std::string_view label) {
      const double y = legend_top + legend_step * lines++;
      text({left + 44, y + 4}, "start", label);
      return y;
    };
    for (const Layer& layer : panel.layers) {
      if (layer.label.empty()) continue;
      const double y = entry(layer.label);
      stroke(stretch({left, y}, {left + 34, y}), layer.style);
    }
    for (const Marks& ring : panel.rings) {
      const double y = entry(ring.label);
      stroke(stretch({left, y}, {left + 34, y}), ring.style);
    }
    for (const Marks& marks : panel.marks) {
      if (!marks.points.empty()) cross({left + 17, entry(marks.label)}, marks);
    }
    return lines;
  }

  const View& view_;
  Polyhedron window_;
  std::string& out_;
};

}  // namespace

Style operand_style(std::size_t index) {
  constexpr std::array styles{Style{"#0072B2", "none", 2.2, 0.25},
                              Style{"#E69F00", "8 4", 2.2, 0.3}, Style{"#009E73", "3 3", 2.2, 0.25},
                              Style{"#56B4E9", "9 3 2 3", 2.2, 0.25}};
  return styles.at(std::min(index, styles.size() - 1));
}

void add_operands(Panel& panel, std::span<const Polyhedron> operands) {
  for (std::size_t i = 0; i < operands.size(); ++i) {
    std::string label;
    if (i < 3 || (i == 3 && operands.size() == 4)) {
      label = fmt::format("{}: {}", "ABCD"[i], to_string(operands[i].kind()));
    } else if (i == 3) {
      label = fmt::format("{} more operands", operands.size() - 3);
    }
    panel.layers.push_back({label, operands[i], operand_style(i)});
  }
}

std::string to_svg(std::span<const Panel> panels, const formats::Names& names) {
  const View view = choose_view(panels);
  std::string body;
  int lines = 0;
  double width = 0;
  for (const Panel& panel : panels) {
    body += fmt::format("<g transform=\"translate({} 0)\">\n", width);
    const Panel close{.title = "", .layers = {}, .marks = {{"", panel.zoom, {}}}};
    const View own = panel.zoom.empty() ? view : choose_view({&close, 1});
    lines = std::max(lines, Painter(own, body).paint(panel, names));
    body += "</g>\n";
    width += panel_width;
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(font-family="sans-serif" font-size="13">)"
      "\n"
      R"(<rect width="{0}" height="{1}" fill="#FFFFFF"/>)"
      "\n{2}</svg>\n",
      width, legend_top + legend_step * lines, body);
}

}  // namespace hull2d::drawing
