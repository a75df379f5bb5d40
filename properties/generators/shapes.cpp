#include "generators/shapes.h"

#include "generators/affine.h"

namespace hullcheck {
namespace {

using oracle::Generators;

Generators generators(Kind kind, Random& random) {
  const int length = random.between(1, 4);
  const int lean = random.between(-2, 2);
  const int height = random.between(1, 3);
  const oracle::Point origin{0, 0};
  const oracle::Point end{length, 0};
  const oracle::Point top{lean, height};
  switch (kind) {
    case Kind::empty:
      return {};
    case Kind::plane:
      return {{origin}, {{1, 0}, {0, 1}, {-1, -1}}};
    case Kind::half_plane:
      return {{origin}, {{1, 0}, {0, 1}, {-1, 0}}};
    case Kind::strip:
      return {{origin, top}, {{1, 0}, {-1, 0}}};
    case Kind::line:
      return {{origin}, {{1, 0}, {-1, 0}}};
    case Kind::ray:
      return {{origin}, {{1, 0}}};
    case Kind::segment:
      return {{origin, end}, {}};
    case Kind::point:
      return {{origin}, {}};
    case Kind::wedge:
      return {{origin}, {{1, 0}, {lean, height}}};
    case Kind::half_strip:
      if (random.one_in(2)) return {{origin, end}, {{lean, height}}};
      return {{origin, top, {random.between(-3, 1), random.between(1, 3)}}, {{1, 0}}};
    case Kind::unbounded:
      if (random.one_in(2)) return {{origin, end}, {{lean, height}, {lean + length, height}}};
      return {{origin, top}, {{1, 0}, {lean + length, height}}};
    case Kind::polygon:
      break;
  }
  Generators polygon{{origin, end, top}, {}};
  for (int more = random.between(0, 4); more > 0; --more) {
    polygon.points.push_back({random.between(-3, 5), random.between(1, 5)});
  }
  return polygon;
}

Affine move_of_second(Position position, Random& random) {
  const int step = random.between(1, 3);
  switch (position) {
    case Position::touching:
      return {step, -1, -1, -4, 1, 0, 2};
    case Position::shared_vertex: {
      Affine turn = random_affine(random, 2);
      turn.tx = turn.ty = 0;
      return turn;
    }
    case Position::shared_edge:
      return {1, 0, 0, -1};
    case Position::shared_line:
      return {2, random.between(-2, 2), 0, 2, random.between(-1, 1), 0, 2};
    case Position::collinear:
      return {random.sign(), 0, 0, 1, random.sign() * (8 + step), 0};
    case Position::parallel:
      return Affine::shift(step - 2, step);
    case Position::opposite:
      return {-1, 0, 0, -1, random.between(-2, 2), 0};
    case Position::facing:
      return {1, 0, 0, -1, 0, step};
    case Position::apart:
      return {random.sign(), random.between(-2, 2), 0, -1, random.between(-9, 9), -step};
    case Position::equal:
    case Position::nested:
      break;
  }
  return {};
}

}  // namespace

Rows shape(Kind kind, Random& random) { return oracle::Set(generators(kind, random)).rows(); }

Kind random_kind(Random& random) { return static_cast<Kind>(random.below(oracle::kind_count)); }

Pair placed(Kind first, Kind second, Position position, Random& random) {
  Pair pair{shape(first, random), shape(second, random)};
  pair[1] = position == Position::equal ? pair[0] : move_of_second(position, random)(pair[1]);
  if (position == Position::nested) {
    pair[0] = oracle::Set::hull(std::array{oracle::Set(pair[0]), oracle::Set(pair[1])}).rows();
  }
  return pair;
}

}  // namespace hullcheck
