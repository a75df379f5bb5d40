#include <hull2d/hull2d.h>

#include <iostream>

int main() {
  const hull2d::Polyhedron p{{1, 0, 0}, {0, 1, 0}};  // x <= 0, y <= 0
  const hull2d::Polyhedron q(hull2d::Generators{{{2, -1}}, {}});
  const hull2d::Polyhedron h = hull2d::hull(p, q);
  std::cout << h.kind() << ' ' << h << '\n';
}
