// GEOS's operations on polygons.
#include <geos_c.h>
#include <hullcheck/polygons.h>

#include <memory>

namespace {

using Corners = hullcheck::PlainPoints<double>;
using Geometry = std::unique_ptr<GEOSGeometry, decltype(&GEOSGeom_destroy)>;

void require(bool has_worked) {
  if (!has_worked) throw hullcheck::Unsupported{"GEOS reports an error"};
}

Geometry owned(GEOSGeometry* geometry) {
  require(geometry != nullptr);
  return {geometry, GEOSGeom_destroy};
}

bool truth(char answer) {
  require(answer == 0 || answer == 1);
  return answer == 1;
}

Geometry built(Corners corners) {
  corners.push_back(corners.front());
  const auto count = static_cast<unsigned>(corners.size());
  GEOSCoordSequence* const ring = GEOSCoordSeq_create(count, 2);
  for (unsigned i = 0; i < count; ++i) GEOSCoordSeq_setXY(ring, i, corners[i][0], corners[i][1]);
  return owned(GEOSGeom_createPolygon(GEOSGeom_createLinearRing(ring), nullptr, 0));
}

Corners corners_of(const Geometry& whole) {
  Corners corners;
  for (int i = 0; i < GEOSGetNumGeometries(whole.get()); ++i) {
    const GEOSGeometry* const part = GEOSGetGeometryN(whole.get(), i);
    const GEOSCoordSequence* const line = GEOSGeom_getCoordSeq(
        GEOSGeomTypeId(part) == GEOS_POLYGON ? GEOSGetExteriorRing(part) : part);
    unsigned count = 0;
    GEOSCoordSeq_getSize(line, &count);
    for (unsigned j = 0; j < count; ++j) {
      auto& [x, y] = corners.emplace_back();
      GEOSCoordSeq_getXY(line, j, &x, &y);
    }
  }
  return corners;
}

double area(const Corners& p) {
  double value = 0;
  require(GEOSArea(built(p).get(), &value) == 1);
  return value;
}

double distance(const Corners& p, const Corners& q) {
  double value = 0;
  require(GEOSDistance(built(p).get(), built(q).get(), &value) == 1);
  return value;
}

std::array<double, 3> circle(const Corners& p) {
  double radius = 0;
  GEOSGeometry* centre = nullptr;
  owned(GEOSMinimumBoundingCircle(built(p).get(), &radius, &centre));
  const auto [x, y] = corners_of(owned(centre)).at(0);
  return {x, y, radius};
}

}  // namespace

int main() {
  initGEOS(nullptr, nullptr);
  return hullcheck::serve(hullcheck::Polygons<double>{
      .intersect =
          [](auto& p, auto& q) {
            return corners_of(owned(GEOSIntersection(built(p).get(), built(q).get())));
          },
      .includes = [](auto& p,
                     auto& q) { return truth(GEOSCovers(built(p).get(), built(q).get())); },
      .equal = [](auto& p, auto& q) { return truth(GEOSEquals(built(p).get(), built(q).get())); },
      .overlaps = [](auto& p,
                     auto& q) { return truth(GEOSIntersects(built(p).get(), built(q).get())); },
      .contains =
          [](auto& p, auto& at) {
            return truth(
                GEOSCovers(built(p).get(), owned(GEOSGeom_createPointFromXY(at[0], at[1])).get()));
          },
      .area = area,
      .distance = distance,
      .enclosing_circle = circle});
}
