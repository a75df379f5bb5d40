// Finds the maximal invariant set of a braked double integrator: all states from which
//
//     position' = position + speed / 2 + w₁
//     speed'    = -position / 4 + speed / 2 + w₂
//
// stays within its limits for ever, whatever the disturbances w₁ and w₂ of up to 1/20 do.
#include <hull2d/hull2d.h>

#include <iostream>

using hull2d::Polyhedron;

int main() {
  const mpq_class half(1, 2);
  const mpq_class noise(1, 20);
  const hull2d::AffineMap step({1, half, 0}, {-half / 2, half, 0});
  const Polyhedron disturbances = Polyhedron::box({-noise, -noise}, {noise, noise});

  // Keeps the states whose next state is in the set under every disturbance, until none is lost.
  Polyhedron safe = Polyhedron::box({-1, -1}, {1, 1});
  for (Polyhedron before; safe != before;) {
    before = safe;
    safe = intersect(safe, preimage(minkowski_difference(safe, disturbances), step));
  }
  std::cout << "invariant: " << safe << "\narea: " << area(safe).value_or(-1) << '\n';
  std::cout << "it stays inside: " << includes(safe, minkowski_sum(image(safe, step), disturbances))
            << '\n';
}
