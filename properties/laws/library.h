#pragma once

#include <hull2d/hull2d.h>

#include <functional>
#include <span>
#include <string>

#include "formats/description.h"
#include "formats/write.h"
#include "paper/trace.h"

namespace hullcheck {

using hull2d::Engine;
using hull2d::Polyhedron;

/// Every call that a property makes. Tests swap one for a faulty one, to show that it can fail.
struct Library {
  using Inequalities = std::span<const hull2d::Inequality>;

  std::function<Polyhedron(const hull2d::formats::Description&)> build;
  std::function<Polyhedron(const Polyhedron&, const Polyhedron&, Engine)> hull;
  std::function<Polyhedron(std::span<const Polyhedron>, Engine)> hull_of_all;
  std::function<hull2d::formats::Rows(const Polyhedron&)> rows;
  std::function<Polyhedron(const Polyhedron&, const Polyhedron&)> intersect;
  std::function<bool(const Polyhedron&, const Polyhedron&)> includes;
  std::function<bool(const Polyhedron&, const Polyhedron&)> equal;
  std::function<std::size_t(const Polyhedron&)> hash;
  std::function<bool(const Polyhedron&, const hull2d::Point&)> contains;
  std::function<hull2d::Maximum(const Polyhedron&, const hull2d::Integer&, const hull2d::Integer&)>
      maximize;
  std::function<hull2d::Generators(const Polyhedron&)> generators;
  std::function<std::vector<std::size_t>(std::span<const std::array<double, 2>>)> extreme_doubles;
  std::function<std::vector<std::size_t>(std::span<const std::array<std::int64_t, 2>>)>
      extreme_words;
  std::function<Polyhedron(std::span<const std::array<double, 2>>)> from_double_points;
  std::function<Polyhedron(std::span<const std::array<std::int64_t, 2>>)> from_word_points;
  std::function<Polyhedron(const Polyhedron&, const Polyhedron&)> sum;
  std::function<Polyhedron(std::span<const Polyhedron>)> sum_of_all;
  std::function<Polyhedron(const Polyhedron&, const Polyhedron&)> difference;
  std::function<std::optional<mpq_class>(const Polyhedron&)> area;
  std::function<Polyhedron(const Polyhedron&, std::size_t)> simplify_outward;
  std::function<Polyhedron(const Polyhedron&, std::size_t)> simplify_inward;
  std::function<Polyhedron(const Polyhedron&, const hull2d::AffineMap&)> image;
  std::function<Polyhedron(const Polyhedron&, const hull2d::AffineMap&)> preimage;
  std::function<Polyhedron(const Polyhedron&, const Polyhedron&, Inequalities)> widen;
  std::function<Polyhedron(const Polyhedron&, std::size_t)> round_outward;
  std::function<bool(const Polyhedron&, const Polyhedron&, hull2d::Point*)> is_union_convex;
  std::function<hull2d::Incidence(const Polyhedron&)> incidence;
  std::function<Polyhedron(const Polyhedron&)> integer_hull;
  std::function<Polyhedron(const Polyhedron&, const Polyhedron&)> compose;
  std::function<Polyhedron(const Polyhedron&, hull2d::Axis)> forget;
  std::function<Polyhedron(const Polyhedron&)> transpose;
  std::function<hull2d::Bounds(const Polyhedron&, hull2d::Axis)> bounds;
  std::function<hull2d::Inequality(double, double, double)> from_doubles;
  std::function<std::string(const Polyhedron&, const hull2d::formats::WriteOptions&)> write;
  std::function<hull2d::paper::Trace(Inequalities, Inequalities)> trace;

  static Library real();
};

inline std::string name(Engine engine) { return engine == Engine::fast ? "fast" : "paper"; }

}  // namespace hullcheck
