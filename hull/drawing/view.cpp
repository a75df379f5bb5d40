#include "drawing/view.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <optional>

namespace hull2d::drawing {
namespace {

void include(std::optional<View>& view, const Point& p) {
  if (!view) view = View{{p.x, p.x}, {p.y, p.y}};
  view->x = {std::min(view->x.low, p.x), std::max(view->x.high, p.x)};
  view->y = {std::min(view->y.low, p.y), std::max(view->y.high, p.y)};
}

Point nearest_on_boundary(const Inequality& row, const Point& p) {
  const mpz_class a = row.a.to_mpz();
  const mpz_class b = row.b.to_mpz();
  const mpq_class step = (row.c.to_mpz() - a * p.x - b * p.y) / (a * a + b * b);
  return {p.x + step * a, p.y + step * b};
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
  std::optional<View> tight;
  std::vector<Inequality> lines;
  for (const Panel& panel : panels) {
    for (const Layer& layer : panel.layers) {
      const Kind kind = layer.set.kind();
      if (kind == Kind::half_plane || kind == Kind::strip || kind == Kind::line) {
        for (const Inequality& row : layer.set.inequalities()) lines.push_back(row);
      } else if (kind != Kind::plane) {
        for (const Point& point : layer.set.generators().points) include(tight, point);
      }
    }
    for (const std::vector<Marks>* all : {&panel.marks, &panel.rings}) {
      for (const Marks& marks : *all) {
        for (const Point& point : marks.points) include(tight, point);
      }
    }
  }
  for (const Inequality& row : lines) {
    include(tight, nearest_on_boundary(row, tight ? Point{tight->x.low, tight->y.low} : Point{}));
  }
  const View box = tight.value_or(View{});
  mpq_class width = box.x.high - box.x.low;
  mpq_class height = box.y.high - box.y.low;
  mpq_class larger = std::max(width, height);
  if (larger == 0) larger = std::max<mpq_class>(abs(box.x.low), abs(box.y.low)) * 2;
  if (larger == 0) larger = 4;
  if (std::min(width, height) == 0 || std::min(width, height) * 20 >= larger) {
    width = height = larger;
  }
  return {around(box.x, width), around(box.y, height)};
}

Axis choose_ticks(const Range& range, std::string_view variable) {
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
  Axis axis{std::string(variable), {}};
  if (offset != 0) axis.title += (offset < 0 ? " + " : " − ") + label(abs(offset), exponent);
  for (mpz_class at = first; at * unit <= range.high; at += step) {
    axis.ticks.push_back({range.fraction(at * unit), label(at - offset, exponent), at == 0});
  }
  return axis;
}

}  // namespace hull2d::drawing
