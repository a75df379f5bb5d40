#pragma once

#include <gmpxx.h>
#include <hull2d/generators.h>
#include <hull2d/integer.h>
#include <hull2d/polyhedron.h>

#include <concepts>
#include <cstdint>
#include <span>

namespace hull2d {

/// Both engines are exact and give identical rows.
enum class Engine : std::uint8_t {
  fast,   ///< One merge of the two lists of rows: O(n).
  paper,  ///< Simon and King's algorithm, line by line: O(n log n).
};

/// The smallest closed convex polyhedron that holds `p` and `q`. It is commutative, associative and
/// idempotent, and the empty set is its identity.
Polyhedron hull(const Polyhedron& p, const Polyhedron& q, Engine engine = Engine::fast);

/// The hull of k operands, joined in a balanced tree of depth log k. Of none, it is the empty set.
Polyhedron hull(std::span<const Polyhedron> operands, Engine engine = Engine::fast);

/// The points common to `p` and `q`, in O(n).
Polyhedron intersect(const Polyhedron& p, const Polyhedron& q);

/// Whether every point of `inner` lies in `outer`, in O(n). It ends at the first row that
/// fails, and allocates nothing for coefficients of up to 512 bits.
bool includes(const Polyhedron& outer, const Polyhedron& inner);

/// Whether `point` lies in `polyhedron`, its boundary included, in O(log n).
bool contains(const Polyhedron& polyhedron, const Point& point);

struct Maximum {
  enum class Status : std::uint8_t { attained, unbounded, empty };

  Status status = Status::empty;
  mpq_class value;  ///< The maximum, if attained.
  Point point;      ///< A point of the set with that value, if attained.
};

/// The greatest value of a·x + b·y over `polyhedron`, in O(log n).
Maximum maximize(const Polyhedron& polyhedron, const Integer& a, const Integer& b);

namespace detail {
Maximum maximize_fractions(const Polyhedron& polyhedron, const mpq_class& a, const mpq_class& b);

template <class T>
concept Fraction =
    std::is_class_v<T> && std::convertible_to<T, mpq_class> && !std::convertible_to<T, Integer>;
}  // namespace detail

/// The same where a or b is an `mpq_class`. Throws `std::invalid_argument` for a zero denominator.
template <std::convertible_to<mpq_class> A, std::convertible_to<mpq_class> B>
  requires(detail::Fraction<A> || detail::Fraction<B>)
Maximum maximize(const Polyhedron& polyhedron, const A& a, const B& b) {
  return detail::maximize_fractions(polyhedron, a, b);
}

using Minimum = Maximum;

/// The least value of a·x + b·y, as `maximize` gives the greatest.
template <class A, class B>
  requires requires(const Polyhedron& p, const A& a, const B& b) { maximize(p, a, b); }
Minimum minimize(const Polyhedron& polyhedron, const A& a, const B& b) {
  using Number = std::conditional_t<detail::Fraction<A> || detail::Fraction<B>, mpq_class, Integer>;
  Minimum least = maximize(polyhedron, Number(-Number(a)), Number(-Number(b)));
  least.value = -least.value;
  return least;
}

}  // namespace hull2d
