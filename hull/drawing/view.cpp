#include "drawing/view.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <iterator>

#include "drawing/corners.h"

namespace hull2d::drawing {
namespace {

/// The box around `corners`, to so many binary places.
View box_around(const std::vector<Corner>& corners, std::size_t places) {
  const Point first = corners.empty() ? Point{} : corners[0].rounded(places);
  View box{{first.x, first.x}, {first.y, first.y}, places};
  for (const Corner& corner : corners) {
    const Point p = corner.rounded(places);
    box.x = {std::min(box.x.low, p.x), std::max(box.x.high, p.x)};
    box.y = {std::min(box.y.low, p.y), std::max(box.y.high, p.y)};
  }
  return box;
}

/// So many binary places of a length are far more than pixels can show.
constexpr std::size_t telling_places = 64;

/// The binary places that tell a `length`, which is positive.
std::size_t places_for(const mpq_class& length) {
  const std::size_t above = mpz_sizeinbase(length.get_num_mpz_t(), 2);
  const std::size_t below = mpz_sizeinbase(length.get_den_mpz_t(), 2);
  return telling_places + below - std::min(above, below);
}

/// Takes more places until they tell each side. Two coordinates that differ at all do so within the
/// bits of their two denominators.
View tight_box(const std::vector<Corner>& corners) {
  constexpr std::size_t growth = 8;
  std::size_t enough = telling_places;
  for (const Corner& corner : corners)
    enough = std::max(enough, telling_places + 2 * mpz_sizeinbase(corner.w.get_mpz_t(), 2));
  for (std::size_t places = 2 * telling_places;; places = std::min(places * growth, enough)) {
    View box = box_around(corners, places);
    const mpq_class least = std::min<mpq_class>(box.x.high - box.x.low, box.y.high - box.y.low);
    if (places >= enough || (least > 0 && places_for(least) <= places)) return box;
  }
}

Range around(const Range& range, const mpq_class& length) {
  const mpq_class middle = (range.low + range.high) / 2;
  return {middle - length * 3 / 4, middle + length * 3 / 4};
}

mpq_class power_of_ten(long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? mpq_class(1, power) : mpq_class(power);
}

/// digits · 10^exponent, kept short.
std::string label(const mpz_class& digits, long exponent) {
  if (digits == 0) return "0";
  std::string text = mpz_class(abs(digits)).get_str();
  for (; text.back() == '0'; ++exponent) text.pop_back();
  const long whole = std::ssize(text) + exponent;
  if (whole > 6 || whole < -3) {
    if (text.size() > 24) text = text.substr(0, 14) + "…" + text.substr(text.size() - 8);
    if (text.size() > 1) text.insert(1, ".");
    text += fmt::format("e{}", whole - 1);
  } else if (exponent >= 0) {
    text.append(static_cast<std::size_t>(exponent), '0');
  } else {
    if (text.size() > 24) text = text.substr(0, 14) + "…" + text.substr(text.size() - 8);
    if (whole <= 0) text.insert(0, static_cast<std::size_t>(1 - whole), '0');
    text.insert(static_cast<std::size_t>(std::max(whole, 1L)), ".");
  }
  return digits < 0 ? "−" + text : text;
}

}  // namespace

View choose_view(std::span<const Panel> panels) {
  std::vector<Corner> corners;
  std::vector<Inequality> lines;
  for (const Panel& panel : panels) {
    for (const Layer& layer : panel.layers) {
      const Kind kind = layer.set.kind();
      if (kind == Kind::half_plane || kind == Kind::strip || kind == Kind::line)
        std::ranges::copy(layer.set.inequalities(), std::back_inserter(lines));
      std::ranges::move(corners_of(layer.set), std::back_inserter(corners));
    }
    for (const std::vector<Marks>* all : {&panel.marks, &panel.rings}) {
      for (const Marks& marks : *all)
        std::ranges::transform(marks.points, std::back_inserter(corners), Corner::of);
    }
  }
  for (const Inequality& row : lines)
    corners.push_back(nearest_on_boundary(row, corners.empty() ? Corner{} : corners.front()));
  const View box = tight_box(corners);
  mpq_class width = box.x.high - box.x.low;
  mpq_class height = box.y.high - box.y.low;
  mpq_class larger = std::max(width, height);
  if (larger == 0) larger = std::max<mpq_class>(abs(box.x.low), abs(box.y.low)) * 2;
  if (larger == 0) larger = 4;
  if (std::min(width, height) == 0 || std::min(width, height) * 20 >= larger) {
    width = height = larger;
  }
  const std::size_t places = places_for(std::min(width, height));
  const Range x = around(box.x, width);
  const Range y = around(box.y, height);
  const Point low = Corner::of({x.low, y.low}).rounded(places);
  const Point high = Corner::of({x.high, y.high}).rounded(places);
  return {{low.x, high.x}, {low.y, high.y}, places};
}

Ruler choose_ticks(const Range& range, std::string_view variable) {
  const mpq_class least = (range.high - range.low) / 8;
  const auto digits = [](const mpz_class& z) {
    return static_cast<long>(mpz_sizeinbase(z.get_mpz_t(), 10));
  };
  long exponent = digits(least.get_num()) - digits(least.get_den()) - 3;
  while (power_of_ten(exponent) * 5 < least) ++exponent;
  const mpq_class unit = power_of_ten(exponent);
  const int step = unit >= least ? 1 : unit * 2 >= least ? 2 : 5;

  mpz_class first(range.low / unit / step);
  if (first * step * unit < range.low) ++first;
  first *= step;
  const mpz_class offset = abs(first) < 10000 ? 0 : mpz_class(first / 100 * 100);
  Ruler axis{std::string(variable), {}};
  if (offset != 0) axis.title += (offset < 0 ? " + " : " − ") + label(abs(offset), exponent);
  for (mpz_class at = first; at * unit <= range.high; at += step) {
    axis.ticks.push_back({range.fraction(at * unit), label(at - offset, exponent), at == 0});
  }
  return axis;
}

}  // namespace hull2d::drawing
