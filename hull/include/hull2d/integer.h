#pragma once

#include <gmpxx.h>

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

namespace hull2d {

namespace detail {
struct Words;
}

/// An integer of any size. Below 2^62 in magnitude it is one machine word; larger values share
/// immutable storage, so copies are cheap and safe between threads.
class Integer {
 public:
  constexpr Integer() noexcept = default;

  template <std::integral T>
    requires(sizeof(T) <= sizeof(std::int64_t))
  Integer(T value) {
    using Widest = std::conditional_t<std::is_signed_v<T>, long, unsigned long>;
    const auto widest = Widest{value};
    word_ = std::cmp_less(widest, limit) && std::cmp_greater(widest, -limit)
                ? static_cast<std::int64_t>(widest) * 2
                : encode(mpz_class(widest));
  }

  /// From an `mpz_class`, or an expression of them.
  template <std::convertible_to<mpz_class> T>
    requires std::is_class_v<T>
  Integer(const T& value) : word_(encode(value)) {}

  Integer(const Integer& other) noexcept : word_(other.word_) {
    if (is_shared()) retain();
  }
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
  Integer& operator=(Integer other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (is_shared()) release();
  }

  /// -1, 0 or 1.
  [[nodiscard]] int sign() const noexcept {
    return is_shared() ? shared_sign() : static_cast<int>(word_ > 0) - static_cast<int>(word_ < 0);
  }
  /// The number of bits in the magnitude; 0 for zero.
  [[nodiscard]] std::size_t bit_width() const noexcept;
  [[nodiscard]] mpz_class to_mpz() const;
  /// The value, if it fits.
  [[nodiscard]] std::optional<std::int64_t> to_int64() const noexcept;
  [[nodiscard]] std::string to_string() const;

  friend bool operator==(const Integer& x, const Integer& y) noexcept {
    return x.word_ == y.word_ || (x.is_shared() && std::is_eq(x <=> y));
  }
  friend std::strong_ordering operator<=>(const Integer& x, const Integer& y) noexcept;

 private:
  friend struct detail::Words;

  static constexpr std::int64_t limit = std::int64_t{1} << 62;

  static std::int64_t encode(const mpz_class& value);
  [[nodiscard]] bool is_shared() const noexcept { return (word_ & 1) != 0; }
  [[nodiscard]] int shared_sign() const noexcept;
  void retain() const noexcept;
  void release() const noexcept;

  std::int64_t word_ = 0;
};

Integer operator-(const Integer& x);
Integer operator+(const Integer& x, const Integer& y);
Integer operator-(const Integer& x, const Integer& y);
Integer operator*(const Integer& x, const Integer& y);
std::ostream& operator<<(std::ostream& out, const Integer& value);

}  // namespace hull2d

template <>
struct std::hash<hull2d::Integer> {
  std::size_t operator()(const hull2d::Integer& value) const noexcept;
};
