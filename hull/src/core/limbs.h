#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>

#include "core/words.h"

namespace hull2d::detail {

/// An integer of a few words, on the stack. At these sizes `mpz_class` would spend more time on
/// allocating than on computing.
class Limbs {
 public:
  /// It holds sums of products of four numbers that each have up to this many limbs.
  static constexpr mp_size_t factor_limbs = 8;

  static bool can_take(const auto&... numbers) {
    return ((Words::limb_count(numbers) <= factor_limbs) && ...);
  }
  static bool can_take_rows(const auto&... rows) {
    return (can_take(rows.a, rows.b, rows.c) && ...);
  }

  explicit Limbs(const Integer& x) noexcept {
    if (Words::is_small(x)) {
      size_ = x.sign();
      limbs_[0] = static_cast<mp_limb_t>(std::abs(Words::small(x)));
    } else {
      size_ = Words::shared(x)->signed_size;
      std::copy_n(Words::shared(x)->limbs(), length(), limbs_.begin());
    }
  }

  /// a·d - b·c, for magnitudes below 2^125. A branch on a sign would be mispredicted.
  static Limbs cross(Int128 a, Int128 b, Int128 c, Int128 d) noexcept {
    // x = high·2^64 + low, with -2^63 <= low < 2^63 and |high| <= 2^61. So each sum is below 2^127.
    const auto low = [](Int128 x) { return static_cast<std::int64_t>(x); };
    const auto high = [&](Int128 x) { return low((x - low(x)) >> 64); };
    const auto part = [&](auto first, auto second) {
      return Int128{first(a)} * second(d) - Int128{first(b)} * second(c);
    };
    const Int128 bottom = part(low, low);
    const Int128 middle = part(low, high) + part(high, low) + (bottom >> 64);
    const Int128 top = part(high, high) + (middle >> 64);
    // A negative value is negated: its bits are flipped, and 1 is added.
    const Int128 flips = top >> 127;
    Limbs result;
    mp_limb_t* out = result.limbs_.data();
    auto carry = static_cast<UInt128>(-flips);
    for (const Int128 word : {bottom, middle, top, top >> 64}) {
      carry += static_cast<mp_limb_t>(word ^ flips);
      *out++ = static_cast<mp_limb_t>(carry);
      carry >>= 64;
    }
    result.trim(4, static_cast<int>(flips | 1));
    return result;
  }

  [[nodiscard]] int sign() const noexcept {
    return static_cast<int>(size_ > 0) - static_cast<int>(size_ < 0);
  }
  /// Makes `view` a read-only GMP number with this value.
  mpz_srcptr viewed(mpz_ptr view) const noexcept {
    return mpz_roinit_n(view, limbs_.data(), size_);
  }

  friend Limbs operator*(const Limbs& x, const Limbs& y) noexcept {
    Limbs product;
    if (x.size_ == 0 || y.size_ == 0) return product;
    const auto [shorter, longer] = x.length() < y.length() ? std::pair(&x, &y) : std::pair(&y, &x);
    mpn_mul(product.limbs_.data(), longer->limbs_.data(), longer->length(), shorter->limbs_.data(),
            shorter->length());
    product.trim(x.length() + y.length(), x.sign() * y.sign());
    return product;
  }
  friend Limbs operator+(const Limbs& x, const Limbs& y) noexcept { return sum(x, y, y.sign()); }
  friend Limbs operator-(const Limbs& x, const Limbs& y) noexcept { return sum(x, y, -y.sign()); }

 private:
  Limbs() noexcept {}  // NOLINT(modernize-use-equals-default): that would zero all limbs

  [[nodiscard]] mp_size_t length() const noexcept { return std::abs(size_); }

  void trim(mp_size_t length, int sign) noexcept {
    while (length > 0 && limbs_.begin()[length - 1] == 0) --length;
    size_ = sign * length;
  }

  /// x + y_sign·|y|.
  static Limbs sum(const Limbs& x, const Limbs& y, int y_sign) noexcept {
    const bool y_is_larger = x.length() != y.length()
                                 ? x.length() < y.length()
                                 : mpn_cmp(x.limbs_.data(), y.limbs_.data(), x.length()) < 0;
    const Limbs& large = y_is_larger ? y : x;
    const Limbs& small = y_is_larger ? x : y;
    Limbs result;
    mp_limb_t* const out = result.limbs_.data();
    out[large.length()] = x.sign() == y_sign ? mpn_add(out, large.limbs_.data(), large.length(),
                                                       small.limbs_.data(), small.length())
                                             : mpn_sub(out, large.limbs_.data(), large.length(),
                                                       small.limbs_.data(), small.length());
    result.trim(large.length() + 1, y_is_larger ? y_sign : x.sign());
    return result;
  }

  mp_size_t size_ = 0;  ///< Negative for a negative value.
  // A sum of two products of two factors has one limb more, and a second such round one more again.
  std::array<mp_limb_t, 4 * factor_limbs + 3> limbs_;
};

}  // namespace hull2d::detail
