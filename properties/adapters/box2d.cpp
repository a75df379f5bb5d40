// The hull that Box2D takes of the points of a polygon shape.
#include <box2d/b2_polygon_shape.h>
#include <hullcheck/serve.h>

int main() {
  using namespace hullcheck;
  return serve([](const PlainPoints<float>& points) -> Answer {
    if (points.size() < 3 || points.size() > b2_maxPolygonVertices)
      return Unsupported{"it takes from 3 to 8 points"};
    std::vector<b2Vec2> given;
    given.reserve(points.size());
    for (const auto& [x, y] : points) given.emplace_back(x, y);
    b2PolygonShape shape;
    shape.Set(given.data(), static_cast<int32>(given.size()));
    Ring ring;
    for (int32 i = 0; i < shape.m_count; ++i)
      ring.points.push_back({shape.m_vertices[i].x, shape.m_vertices[i].y});
    return ring;
  });
}
