#pragma once

#include <gmpxx.h>

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <limits>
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
  friend std::strong_ordering operator<=>(const Integer& x, const Integer& y) noexcept {
    return are_small(x, y) ? x.word_ <=> y.word_ : compare_wide(x, y) <=> 0;
  }

  friend Integer operator+(const Integer& x, const Integer& y);
  friend Integer operator-(const Integer& x, const Integer& y);
  friend Integer operator*(const Integer& x, const Integer& y);

 private:
  friend struct detail::Words;

  static constexpr std::int64_t limit = std::int64_t{1} << 62;

  static bool are_small(const Integer& x, const Integer& y) noexcept {
    return ((x.word_ | y.word_) & 1) == 0;
  }
  /// Whether a computed word holds a small value: -2^62 is none.
  static bool is_valid(bool has_overflowed, std::int64_t word) noexcept {
    return !has_overflowed && word != std::numeric_limits<std::int64_t>::min();
  }
  static Integer of_word(std::int64_t word) noexcept {
    Integer result;
    result.word_ = word;
    return result;
  }
  static int compare_wide(const Integer& x, const Integer& y) noexcept;
  static Integer wide_sum(const Integer& x, const Integer& y);
  static Integer wide_difference(const Integer& x, const Integer& y);
  static Integer wide_product(const Integer& x, const Integer& y);

  static std::int64_t encode(const mpz_class& value);
  [[nodiscard]] bool is_shared() const noexcept { return (word_ & 1) != 0; }
  [[nodiscard]] int shared_sign() const noexcept;
  void retain() const noexcept;
  void release() const noexcept;

  std::int64_t word_ = 0;
};

inline Integer operator+(const Integer& x, const Integer& y) {
  std::int64_t word;
  const bool has_overflowed = __builtin_add_overflow(x.word_, y.word_, &word);
  return Integer::are_small(x, y) && Integer::is_valid(has_overflowed, word)
             ? Integer::of_word(word)
             : Integer::wide_sum(x, y);
}

inline Integer operator-(const Integer& x, const Integer& y) {
  std::int64_t word;
  const bool has_overflowed = __builtin_sub_overflow(x.word_, y.word_, &word);
  return Integer::are_small(x, y) && Integer::is_valid(has_overflowed, word)
             ? Integer::of_word(word)
             : Integer::wide_difference(x, y);
}

inline Integer operator*(const Integer& x, const Integer& y) {
  std::int64_t word;
  const bool has_overflowed = __builtin_mul_overflow(x.word_ >> 1, y.word_, &word);
  return Integer::are_small(x, y) && Integer::is_valid(has_overflowed, word)
             ? Integer::of_word(word)
             : Integer::wide_product(x, y);
}

inline Integer operator-(const Integer& x) { return Integer() - x; }
std::ostream& operator<<(std::ostream& out, const Integer& value);

}  // namespace hull2d

template <>
struct std::hash<hull2d::Integer> {
  std::size_t operator()(const hull2d::Integer& value) const noexcept;
};
