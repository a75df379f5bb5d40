// hull2d as a peer. It uses only the library's interface, so it compiles against any release.
#pragma once

#include <hull2d/hull2d.h>

#include <vector>

#include "adapters/peer.h"

namespace hullcheck::bench {

template <hull2d::Engine engine>
struct Ours {
  using System = std::vector<hull2d::Inequality>;

  static System convert(const Rows& rows) {
    System system;
    system.reserve(rows.size());
    for (const auto& [a, b, c] : rows) system.push_back({a, b, c});
    return system;
  }
  static hull2d::Polyhedron build(const System& system) { return hull2d::Polyhedron(system); }
  static hull2d::Polyhedron hull(const hull2d::Polyhedron& p, const hull2d::Polyhedron& q) {
    return hull2d::hull(p, q, engine);
  }
  static Rows rows(const hull2d::Polyhedron& set) {
    Rows all;
    for (const auto& [a, b, c] : set.inequalities())
      all.push_back({a.to_mpz(), b.to_mpz(), c.to_mpz()});
    return all;
  }
};

}  // namespace hullcheck::bench
