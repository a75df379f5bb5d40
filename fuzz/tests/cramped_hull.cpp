// An exact hull for `--points double`, with room for only as many vertices as its argument says.
#include <hull2d/extreme_points.h>
#include <hullcheck/serve.h>

#include <algorithm>
#include <string>

int main(int argc, char** argv) {
  using Points = std::vector<std::array<double, 2>>;
  const std::size_t room = std::stoul(argv[argc - 1]);
  return hullcheck::serve([room](const Points& points) {
    Points ring;
    for (const std::size_t vertex : hull2d::extreme_points(points)) ring.push_back(points[vertex]);
    ring.resize(std::min(ring.size(), room));
    return ring;
  });
}
