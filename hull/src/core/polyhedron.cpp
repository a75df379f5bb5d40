// The storage of a Polyhedron.
#include <hull2d/polyhedron.h>

#include <memory>

#include "core/builder.h"

namespace hull2d {

Polyhedron::Polyhedron(const Polyhedron& other) : Polyhedron() {
  detail::Builder out(*this, other.size_);
  for (const Inequality& row : other.inequalities()) out.add(row);
  out.set_kind(other.kind_);
}

Polyhedron::Polyhedron(Polyhedron&& other) noexcept : Polyhedron() { take(other); }

Polyhedron& Polyhedron::operator=(const Polyhedron& other) {
  *this = Polyhedron(other);
  return *this;
}

Polyhedron& Polyhedron::operator=(Polyhedron&& other) noexcept {
  if (this != &other) {
    clear();
    take(other);
  }
  return *this;
}

Polyhedron::~Polyhedron() { clear(); }

void Polyhedron::clear() noexcept {
  if (!detail::fits(width_, detail::small_bits)) std::destroy_n(rows_, size_);
  if (rows_ != local_) ::operator delete(rows_);
  rows_ = local_;
}

void Polyhedron::take(Polyhedron& other) noexcept {
  if (other.rows_ == other.local_) {
    // A row moved from holds three zeros, which own nothing.
    std::uninitialized_move_n(other.rows_, other.size_, local_);
  } else {
    rows_ = std::exchange(other.rows_, other.local_);
  }
  size_ = std::exchange(other.size_, 0);
  width_ = std::exchange(other.width_, 0);
  kind_ = std::exchange(other.kind_, Kind::plane);
}

}  // namespace hull2d

std::size_t std::hash<hull2d::Polyhedron>::operator()(
    const hull2d::Polyhedron& polyhedron) const noexcept {
  std::size_t result = 0;
  for (const hull2d::Inequality& row : polyhedron.inequalities()) {
    result = hull2d::detail::mix(result, std::hash<hull2d::Inequality>{}(row));
  }
  return result;
}
