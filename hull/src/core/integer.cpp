#include <hull2d/integer.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <limits>
#include <new>
#include <ostream>

#include "core/limbs.h"
#include "core/words.h"

namespace hull2d {
namespace {

using detail::GmpView;

using detail::Words;

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "hull2d needs an LP64 platform");

/// A number of a few words is computed on the stack, and so costs one allocation.
template <class Operation>
Integer apply(const Operation& operation, const Integer& x, const Integer& y) {
  if (!detail::Limbs::can_take(x, y)) return operation(x.to_mpz(), y.to_mpz());
  __mpz_struct view;
  return Words::from(operation(detail::Limbs(x), detail::Limbs(y)).viewed(&view));
}

}  // namespace

namespace detail {

GmpView::GmpView(const Integer& x) noexcept {
  if (Words::is_small(x)) {
    limb_ = static_cast<mp_limb_t>(std::abs(Words::small(x)));
    mpz_roinit_n(view_, &limb_, x.sign());
  } else {
    mpz_roinit_n(view_, Words::shared(x)->limbs(), Words::shared(x)->signed_size);
  }
}

mpz_class to_mpz(Int128 value) {
  mpz_class result(static_cast<long>(value >> 64));
  result <<= 64;
  result += static_cast<unsigned long>(value);
  return result;
}

}  // namespace detail

std::int64_t Words::encode(mpz_srcptr value) {
  const std::size_t size = mpz_size(value);
  if (size <= 1 && mpz_getlimbn(value, 0) >> detail::small_bits == 0) return mpz_get_si(value) * 2;

  const int sign = mpz_sgn(value);
  const bool is_finite = size * GMP_NUMB_BITS <= 1000 || mpz_sizeinbase(value, 2) <= 1000;
  const double approximation =
      is_finite ? mpz_get_d(value) : sign * std::numeric_limits<double>::infinity();
  auto* head = new (::operator new(sizeof(Shared) + size * sizeof(mp_limb_t)))
      Shared{1, approximation, sign * static_cast<mp_size_t>(size)};
  std::copy_n(mpz_limbs_read(value), size, head->limbs());
  return std::bit_cast<std::int64_t>(head) + 1;
}

std::int64_t Integer::encode(const mpz_class& value) { return Words::encode(value.get_mpz_t()); }

int Integer::shared_sign() const noexcept { return Words::shared(*this)->signed_size > 0 ? 1 : -1; }

void Integer::retain() const noexcept {
  Words::shared(*this)->owners.fetch_add(1, std::memory_order_relaxed);
}

void Integer::release() const noexcept {
  if (Words::shared(*this)->owners.fetch_sub(1, std::memory_order_acq_rel) == 1) {
    ::operator delete(Words::shared(*this));
  }
}

std::size_t Integer::bit_width() const noexcept {
  if (is_shared()) return mpz_sizeinbase(GmpView(*this).get(), 2);
  return static_cast<std::size_t>(detail::bits_of(detail::width_of(*this)));
}

mpz_class Integer::to_mpz() const { return mpz_class(GmpView(*this).get()); }

std::optional<std::int64_t> Integer::to_int64() const noexcept {
  if (!is_shared()) return Words::small(*this);
  const GmpView view(*this);
  if (mpz_fits_slong_p(view.get()) == 0) return std::nullopt;
  return mpz_get_si(view.get());
}

std::string Integer::to_string() const {
  return is_shared() ? to_mpz().get_str() : std::to_string(Words::small(*this));
}

int Integer::compare_wide(const Integer& x, const Integer& y) noexcept {
  return mpz_cmp(GmpView(x).get(), GmpView(y).get());
}

Integer Integer::wide_sum(const Integer& x, const Integer& y) { return apply(std::plus(), x, y); }

Integer Integer::wide_difference(const Integer& x, const Integer& y) {
  return apply(std::minus(), x, y);
}

Integer Integer::wide_product(const Integer& x, const Integer& y) {
  return apply(std::multiplies(), x, y);
}

std::ostream& operator<<(std::ostream& out, const Integer& value) {
  return out << value.to_string();
}

}  // namespace hull2d

std::size_t std::hash<hull2d::Integer>::operator()(const hull2d::Integer& value) const noexcept {
  const hull2d::detail::GmpView view(value);
  auto result = static_cast<std::size_t>(value.sign());
  for (std::size_t i = 0; i < mpz_size(view.get()); ++i) {
    result = hull2d::detail::mix(hull2d::detail::mix(result, i), mpz_limbs_read(view.get())[i]);
  }
  return result;
}
