// A TVPI domain: one planar set for each pair of variables.
#pragma once

#include <hull2d/hull2d.h>

#include <cstddef>
#include <initializer_list>
#include <vector>

namespace tvpi {

using hull2d::Axis;
using hull2d::Inequality;
using hull2d::Polyhedron;
using Variable = std::size_t;

enum class Over : bool { rationals, integers };

class Tvpi {
 public:
  Tvpi(std::size_t count, Over over) : count_(count), over_(over), pairs_(count * count) {}

  /// The set of all (u, v).
  [[nodiscard]] const Polyhedron& on(Variable u, Variable v) const {
    return pairs_[u * count_ + v];
  }

  /// Keeps the states in which a·u + b·v <= c.
  [[nodiscard]] Tvpi assuming(Variable u, Variable v, const Inequality& row) const {
    Tvpi result = *this;
    if (!result.tighten(u, v, Polyhedron{row})) return result;
    for (const Variable via : {u, v}) result.learn_by_way_of(via);
    return result;
  }

  /// u := factor·v + constant, where v may be u.
  [[nodiscard]] Tvpi assigning(Variable u, int factor, Variable v, int constant) const {
    Tvpi result = *this;
    const Polyhedron step{{1, -factor, constant}, {-1, factor, -constant}};
    for (Variable w = 0; w < count_; ++w) {
      if (w != u)
        result.set(u, w,
                   w == v ? intersect(step, forget(on(u, v), Axis::x)) : compose(step, on(v, w)));
    }
    return result;
  }

  /// u takes any value.
  [[nodiscard]] Tvpi forgetting(Variable u) const {
    Tvpi result = *this;
    for (Variable w = 0; w < count_; ++w) {
      if (w != u) result.set(u, w, forget(on(u, w), Axis::x));
    }
    return result;
  }

  [[nodiscard]] Tvpi joining(const Tvpi& other) const {
    return with(other, [](const Polyhedron& p, const Polyhedron& q) { return hull(p, q); });
  }

  /// Combines the two values pair by pair. A widening is not closed, so that its loop ends.
  template <class Combine>
  [[nodiscard]] Tvpi with(const Tvpi& other, const Combine& combine) const {
    Tvpi result = *this;
    for (Variable u = 0; u < count_; ++u) {
      for (Variable v = u + 1; v < count_; ++v) result.set(u, v, combine(on(u, v), other.on(u, v)));
    }
    return result;
  }

  /// Each pair learns what follows by way of a third variable. One round is sound, and may leave
  /// more to learn.
  [[nodiscard]] Tvpi closed() const {
    Tvpi result = *this;
    for (Variable via = 0; via < count_; ++via) result.learn_by_way_of(via);
    return result;
  }

  friend bool operator==(const Tvpi&, const Tvpi&) = default;

 private:
  void set(Variable u, Variable v, const Polyhedron& pair) {
    pairs_[u * count_ + v] = pair;
    pairs_[v * count_ + u] = transpose(pair);
  }

  /// Returns whether that is news.
  bool tighten(Variable u, Variable v, const Polyhedron& more) {
    if (includes(more, on(u, v))) return false;
    const Polyhedron both = intersect(on(u, v), more);
    set(u, v, over_ == Over::integers ? integer_hull(both) : both);
    return true;
  }

  void learn_by_way_of(Variable via) {
    for (Variable u = 0; u < count_; ++u) {
      for (Variable v = u + 1; v < count_; ++v) {
        if (u != via && v != via) tighten(u, v, compose(on(u, via), on(via, v)));
      }
    }
  }

  std::size_t count_;
  Over over_;
  std::vector<Polyhedron> pairs_;
};

/// The states at the head of a loop: widened until they stop growing, and then narrowed once.
template <class Body>
Tvpi invariant(const Tvpi& entry, const Body& body) {
  const auto joined = [&](const Tvpi& head) { return entry.joining(body(head.closed())); };
  for (Tvpi head = joined(entry);;) {
    const Tvpi next = head.with(joined(head), [](auto& p, auto& q) { return widen(p, q); });
    if (next == head) return joined(head);
    head = next;
  }
}

}  // namespace tvpi
