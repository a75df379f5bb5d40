// SVG pictures of sets.
#pragma once

#include <hull2d/polyhedron.h>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/description.h"

namespace hull2d::drawing {

/// The colours are Okabe and Ito's, and each style also has a dash pattern or width of its own.
struct Style {
  std::string_view colour;
  std::string_view dashes;
  double width;
  double opacity;  ///< Of the inside.
};

inline constexpr Style result_style{"#000000", "none", 5, 0.07};
inline constexpr Style claim_style{"#CC79A7", "none", 3, 0.15};
inline constexpr Style guide_style{"#777777", "2 3", 1.2, 0};
inline constexpr Style alert_style{"#D55E00", "none", 3, 0};
Style operand_style(std::size_t index);

/// An empty label leaves a layer out of the legend.
struct Layer {
  std::string label;
  Polyhedron set;
  Style style;
};

struct Marks {
  std::string label;
  std::vector<Point> points;
  Style style;
  double size = 4;
};

/// Later layers are drawn over earlier ones, and marks over all.
struct Panel {
  std::string title;
  std::vector<Layer> layers;
  std::vector<Marks> marks;
  /// Each is drawn as a closed line through its points in their order, which are numbered from 0.
  std::vector<Marks> rings{};
  /// If there are any, the view is just around these, and is the panel's own.
  std::vector<Point> zoom{};
};

/// Adds a layer for each operand: A, B and so on.
void add_operands(Panel& panel, std::span<const Polyhedron> operands);

/// The panels side by side, with one view.
std::string to_svg(std::span<const Panel> panels, const formats::Names& names = {});

}  // namespace hull2d::drawing
