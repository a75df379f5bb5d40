#include "polygons/box_shrinking.h"

#include <fmt/format.h>

#include <cmath>

#include "model/floating.h"
#include "model/writing.h"

namespace hullcheck {
namespace {

constexpr std::size_t box_size = std::tuple_size_v<Box>;
constexpr std::size_t angle_place = box_size - 1;

/// Those of each box, and then x and y of the point, if there is one.
using Values = std::vector<double>;

Values values_of(const Request& request) {
  Values values;
  for (const Box& box : request.boxes) {
    for (const mpq_class& number : box) values.push_back(number.get_d());
  }
  for (const Step& step : request.steps) {
    if (const Point* const point = std::get_if<Point>(&step.argument))
      values.insert(values.end(), {point->x.get_d(), point->y.get_d()});
  }
  return values;
}

Request with_values(Request request, const Values& values) {
  auto next = values.begin();
  std::vector<Box> boxes = request.boxes;
  for (Box& box : boxes) {
    for (mpq_class& number : box) number = *next++;
  }
  if (next != values.end()) request.steps.back().argument = Point{next[0], next[1]};
  set_boxes(request, std::move(boxes));
  return request;
}

/// Its characters as a user would type them, and then the count of numbers other than 0.
std::pair<std::size_t, std::size_t> bulk_of(const Values& values, Numbers numbers) {
  std::pair<std::size_t, std::size_t> bulk;
  for (const double value : values) {
    bulk.first += (numbers == Numbers::floats ? fmt::to_string(static_cast<float>(value))
                                              : fmt::to_string(value))
                      .size();
    bulk.second += value == 0 ? 0 : 1;
  }
  return bulk;
}

double shortened(double value, int digits) {
  return digits == 0 ? 0 : std::strtod(fmt::format("{:.{}g}", value, digits).c_str(), nullptr);
}

std::vector<Values> simpler_than(const Values& values) {
  std::vector<Values> all;
  const auto add = [&](const auto& change) {
    Values& other = all.emplace_back(values);
    for (std::size_t i = 0; i < other.size(); ++i) other[i] = change(other[i], i);
  };
  for (const std::size_t place : {std::size_t{0}, std::size_t{1}, angle_place})
    add([&](double value, std::size_t i) {
      return i % box_size == place ? value - values[place] : value;
    });
  for (const double factor : {0.1, 0.5, 10.0, 2.0})
    add([&](double value, std::size_t i) {
      return i % box_size == angle_place ? value : value * factor;
    });
  for (const int digits : {0, 1, 2, 3, 4, 5, 6, 8, 11, 14}) {
    add([&](double value, std::size_t) { return shortened(value, digits); });
    for (std::size_t chosen = 0; chosen < values.size(); ++chosen) {
      // Alone, and with its like in the other box, which keeps their difference.
      const double shorter = shortened(values[chosen], digits);
      add([&](double value, std::size_t i) {
        return i % box_size == chosen % box_size ? shorter + (value - values[chosen]) : value;
      });
      add([&](double value, std::size_t i) { return i == chosen ? shorter : value; });
    }
  }
  return all;
}

}  // namespace

void shrink_boxes(const Request& request, Numbers numbers,
                  const std::function<bool(Request&)>& fails,
                  const std::function<bool()>& must_stop) {
  Values values = values_of(request);
  std::vector<Values> all = simpler_than(values);
  for (std::size_t at = 0, idle = 0; idle < all.size() && !must_stop(); ++at, ++idle) {
    Values other = all[at % all.size()];
    for (double& value : other)
      value = is_floating(numbers) ? nearest(numbers, value) : std::round(value);
    if (bulk_of(other, numbers) >= bulk_of(values, numbers)) continue;
    if (Request changed = with_values(request, other); fails(changed)) {
      values = other;
      all = simpler_than(values);
      idle = 0;
    }
  }
}

}  // namespace hullcheck
