#include "polygons/boxes.h"

#include <cmath>
#include <numbers>

#include "model/portable.h"
#include "polygons/scenes.h"

namespace hullcheck {
namespace {

constexpr int right_angle = 90;
constexpr int half_turn = 180;

double to_places(double value, double per_one) { return std::round(value * per_one) / per_one; }

double any_angle(Random& random) {
  const double any = half_turn * (2 * random_fraction(random) - 1);
  return random.pick({0.0, 0.0, 1.0 * right_angle * random.between(-2, 4),
                      0.5 * right_angle * random.between(-4, 4), std::round(any),
                      to_places(any, 10), to_places(any, 10), any, any * 1e-5});
}

/// `shares` are of its width and height, from its centre.
Xy point_at(const PlainBox& box, const Xy& shares) {
  const double radians = box.angle * std::numbers::pi / half_turn;
  const double along = shares[0] * box.size[0];
  const double across = shares[1] * box.size[1];
  const double cos = portable::cos(radians);
  const double sin = portable::sin(radians);
  return {box.centre[0] + along * cos - across * sin, box.centre[1] + along * sin + across * cos};
}

void change_one_number(PlainBox& box, Numbers numbers, Random& random) {
  const double size = std::max(box.size[0], box.size[1]);
  double& value = *random.pick({&box.centre.at(random.below(2)), &box.size.at(random.below(2)),
                                &box.size.at(random.below(2)), &box.angle});
  const int sign = random.sign();
  const double typed = sign * random.pick({1.0, 1.0, 0.1, 0.01, 0.001});
  value = random.one_in(2) && size > 1 ? value + typed : nearly(value, size, numbers, random);
}

void write_otherwise(PlainBox& box, Numbers /*numbers*/, Random& random) {
  const int quarters = random.pick({-1, 1, 2, -2, 4});
  box.angle += quarters * right_angle;
  if (quarters % 2 != 0) std::swap(box.size[0], box.size[1]);
}

void slide(PlainBox& box, Numbers /*numbers*/, Random& random) {
  box.centre = point_at(
      box, {random.pick({0.0, 0.25, 0.5, 1.0, -1.0, 2.0}), random.pick({0.0, 0.0, 0.5, 1.0})});
}

/// It keeps its centre, an edge or a corner.
void resize(PlainBox& box, Numbers /*numbers*/, Random& random) {
  const double factor = random.pick({0.5, 0.5, 2.0, 0.9, 1.0 / 128});
  const Xy factors{factor, random.one_in(2) ? factor : 1};
  box.centre = point_at(box, {random.between(0, 1) * (1 - factors[0]) / 2,
                              random.between(0, 1) * (1 - factors[1]) / 2});
  box.size = {box.size[0] * factors[0], box.size[1] * factors[1]};
}

void turn(PlainBox& box, Numbers /*numbers*/, Random& random) { box.angle += any_angle(random); }

void stray(PlainBox& box, Numbers /*numbers*/, Random& random) {
  box.centre = landmark_of(box, random);
  for (double& side : box.size) side *= 0.25 + random_fraction(random);
  box.angle = any_angle(random);
}

}  // namespace

PlainBox any_box(Random& random) {
  struct Setting {
    double reach;    ///< Of the centre.
    double longest;  ///< Side.
    double per_one;  ///< Numbers are multiples of its inverse.
  };
  const auto [reach, longest, per_one] = random.pick<Setting>({{10, 20, 1},
                                                               {10, 20, 1},
                                                               {640, 300, 10},
                                                               {640, 300, 10},
                                                               {2000, 500, 1},
                                                               {0, 4000, 1},
                                                               {0, 4000, 1},
                                                               {1000, 300, 1e9},
                                                               {1, 0.5, 1e4},
                                                               {90, 0.1, 1e6},
                                                               {5e5, 500, 100}});
  const auto up_to = [&, places = per_one](double most) {
    return to_places(most * random_fraction(random), places);
  };
  PlainBox box{{up_to(reach), up_to(reach)},
               {up_to(longest) + 1 / per_one,
                up_to(random.one_in(4) ? longest / 16 : longest) + 1 / per_one},
               any_angle(random)};
  if (random.one_in(4)) box.size[1] = box.size[0];
  return box;
}

PlainBox kin_of(PlainBox box, Numbers numbers, Random& random) {
  for (int left = random.pick({0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3}); left > 0; --left) {
    const auto change = random.pick({change_one_number, change_one_number, change_one_number,
                                     write_otherwise, slide, slide, resize, turn, stray});
    change(box, numbers, random);
  }
  return box;
}

Xy landmark_of(const PlainBox& box, Random& random) {
  const auto share = [&] {
    return random.pick({0.5, 0.5, -0.5, 0.0, 0.25, 1.0, random_fraction(random)});
  };
  return point_at(box, {share(), share()});
}

}  // namespace hullcheck
