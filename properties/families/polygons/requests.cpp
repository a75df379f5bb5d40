#include "polygons/requests.h"

#include <algorithm>
#include <cmath>

#include "families/polygon_limits.h"
#include "families/promises.h"
#include "model/floating.h"
#include "model/program.h"
#include "polygons/boxes.h"
#include "polygons/scenes.h"
#include "real_data/arithmetic.h"

namespace hullcheck {
namespace {

class Builder {
 public:
  Builder(const Signature& signature, const Promise& promise, Random& random)
      : signature_(signature),
        promise_(promise),
        limits_(promise.polygons()),
        range_(promise.range.value()),
        random_(random) {}

  std::optional<Request> any() {
    if (limits_.shape == Shape::box) {
      const PlainBox first = any_box(random_);
      const PlainBox second = kin_of(first, promise_.numbers, random_);
      const double zoom = zoom_for(
          std::max({first.centre[0], first.centre[1], first.size[0], first.size[1]}), true);
      return of_boxes(random_.one_in(2) ? std::array{first, second} : std::array{second, first},
                      landmark_of(first, random_), zoom);
    }
    Scene scene = any_scene(random_);
    place(scene, promise_.numbers, range_, random_);
    const bool has_fractions =
        scene.point[0] != std::round(scene.point[0]) || largest_in(scene) <= 1;
    const double zoom = zoom_for(largest_in(scene), has_fractions);
    change_points(scene, [&](const Xy& point) { return Xy{point[0] * zoom, point[1] * zoom}; });
    if (random_.one_in(3)) blur(scene, promise_.numbers, random_);
    return of_scene(scene);
  }

  std::optional<Request> like(const Request& request) {
    const Point* const asked = std::get_if<Point>(&signature_.takes);
    const Xy point = asked != nullptr ? Xy{asked->x.get_d(), asked->y.get_d()} : Xy{};
    if (limits_.shape == Shape::box) {
      std::array boxes{plain(request.boxes.front()), plain(request.boxes.back())};
      PlainBox& changed = boxes.at(random_.below(signature_.sets));
      changed = kin_of(changed, promise_.numbers, random_);
      return of_boxes(boxes, point, 1);
    }
    Scene scene{{cloud_of(request.operands.front()), cloud_of(request.operands.back())}, point};
    random_.one_in(4) ? place(scene, promise_.numbers, range_, random_)
                      : blur(scene, promise_.numbers, random_);
    return of_scene(scene);
  }

 private:
  static PlainBox plain(const Box& box) {
    const auto& [x, y, width, height, angle] = box;
    return {{x.get_d(), y.get_d()}, {width.get_d(), height.get_d()}, angle.get_d()};
  }

  static Cloud cloud_of(const Description& operand) {
    Cloud cloud;
    for (const auto& [x, y] : all_points({operand})) cloud.push_back({x.get_d(), y.get_d()});
    return cloud;
  }

  /// What takes a figure of this size into the range, and makes room for whole numbers or a width.
  double zoom_for(double size, bool has_fractions) {
    constexpr double room = 64;
    double zoom = promise_.numbers == Numbers::integer && has_fractions
                      ? random_.pick({1.0, 100.0, 1e4, 1e6})
                      : 1;
    while (size > 0 && size * zoom < room * std::max(limits_.min_size, range_.least)) zoom *= 2;
    while (size * zoom > range_.most) zoom /= 2;
    return zoom;
  }

  [[nodiscard]] mpq_class number(double value) const {
    value =
        promise_.numbers == Numbers::integer ? std::round(value) : in_type(promise_.numbers, value);
    return std::fabs(value) < range_.least ? 0 : value;
  }

  std::optional<Request> of_scene(const Scene& scene) {
    Request request;
    for (const Cloud& cloud : std::span(scene.clouds).first(signature_.sets)) {
      Generators set;
      for (const auto& [x, y] : cloud) set.points.push_back({number(x), number(y)});
      request.operands.emplace_back(
          Generators{ring_of(oracle::Set(set), limits_.winding, random_), {}});
    }
    if (is_floating(promise_.numbers) && !promise_.without.negative_zero && random_.one_in(4))
      alternate_zeros(request);
    return posed(std::move(request), scene.point);
  }

  std::optional<Request> of_boxes(const std::array<PlainBox, 2>& plain_boxes, const Xy& point,
                                  double zoom) {
    std::vector<Box> boxes;
    for (const auto& [centre, size, angle] : std::span(plain_boxes).first(signature_.sets)) {
      boxes.push_back({number(centre[0] * zoom), number(centre[1] * zoom), number(size[0] * zoom),
                       number(size[1] * zoom), number(angle)});
    }
    Request request;
    set_boxes(request, std::move(boxes));
    return posed(std::move(request), {point[0] * zoom, point[1] * zoom});
  }

  /// Real data leaves digits for the area of each shape.
  [[nodiscard]] bool is_tangible(const Request& request) const {
    constexpr unsigned spare_bits = 6;
    const mpq_class largest = largest_coordinate(all_points(request.operands));
    return !is_floating(promise_.numbers) ||
           std::ranges::all_of(request.operands, [&](const Description& operand) {
             return abs(doubled_area(all_points({operand}))) >= (largest * largest) >>
                    (float_type(promise_.numbers).precision - spare_bits);
           });
  }

  [[nodiscard]] std::optional<Request> posed(Request request, const Xy& point) const {
    Step step{signature_.name};
    if (std::holds_alternative<Point>(signature_.takes))
      step.argument = Point{number(point[0]), number(point[1])};
    set_step(request, std::move(step));
    return fit_operands(promise_, request) && is_tangible(request)
               ? std::optional(std::move(request))
               : std::nullopt;
  }

  const Signature& signature_;
  const Promise& promise_;
  const PolygonLimits& limits_;
  Range range_;
  Random& random_;
};

}  // namespace

Request any_request(const Signature& signature, const Promise& promise, Random& random) {
  constexpr int most_attempts = 20'000;
  for (int attempt = 0; attempt < most_attempts; ++attempt) {
    if (std::optional<Request> request = Builder(signature, promise, random).any())
      return std::move(*request);
  }
  throw std::invalid_argument("no polygon is within these limits");
}

std::optional<Request> request_like(const Request& request, const Promise& promise,
                                    Random& random) {
  const Step step = steps_of(request).back();
  const Signature signature{
      .name = step.operation, .sets = request.operands.size(), .takes = step.argument};
  return Builder(signature, promise, random).like(request);
}

Points ring_of(const oracle::Set& set, Winding winding, Random& random) {
  Points ring = set.vertices();
  if (winding == Winding::clockwise || (winding == Winding::any && random.one_in(2)))
    std::ranges::reverse(ring);
  if (!ring.empty())
    std::ranges::rotate(ring,
                        ring.begin() + static_cast<std::ptrdiff_t>(random.below(ring.size())));
  return ring;
}

}  // namespace hullcheck
