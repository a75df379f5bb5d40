#pragma once

#include <gmpxx.h>
#include <rapidcheck/Gen.h>
#include <rapidcheck/Random.h>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <random>
#include <utility>
#include <variant>
#include <vector>

namespace hullcheck {

/// Seeded choices. The standard distributions differ between libraries; these do not.
///
/// The order of a call's arguments differs between compilers, so draw once in a statement, or in a
/// braced list, whose order is fixed.
class Random {
 public:
  /// For what a property draws from a case's own seed. Saved cases rest on this very engine.
  explicit Random(std::uint64_t seed) : engine_(std::in_place_type<std::mt19937_64>, seed) {}
  /// For the details of a generated case.
  explicit Random(const rc::Random& source) : engine_(source) {}

  std::uint64_t word() {
    rc::Random* const source = std::get_if<rc::Random>(&engine_);
    return source != nullptr ? source->next() : std::get<std::mt19937_64>(engine_)();
  }
  std::size_t below(std::size_t count) { return word() % count; }
  int between(int low, int high) {
    return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
  }
  bool one_in(std::size_t count) { return below(count) == 0; }
  int sign() { return one_in(2) ? 1 : -1; }

  /// Below 2^bits in magnitude, with either sign.
  mpz_class integer(std::size_t bits) {
    mpz_class value;
    for (std::size_t filled = 0; filled < bits; filled += 64) value = (value << 64) + word();
    value >>= (64 - bits % 64) % 64;
    return value * sign();
  }

  template <class T>
  T pick(std::initializer_list<T> choices) {
    return choices.begin()[below(choices.size())];
  }
  template <class T>
  const T& pick(const std::vector<T>& choices) {
    return choices[below(choices.size())];
  }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::variant<rc::Random, std::mt19937_64> engine_;
};

/// What the case with this number is drawn from.
inline rc::Random source_of_case(std::uint64_t seed, std::uint64_t index) {
  return rc::Random(rc::Random::Key{seed, index, 0, 0});
}

/// RapidCheck's size for it, which starts small.
inline int size_of_case(std::uint64_t index) {
  constexpr std::uint64_t first_size = 4;
  constexpr std::uint64_t cases_for_each_size = 25;
  return static_cast<int>(
      std::min<std::uint64_t>(first_size + index / cases_for_each_size, rc::kNominalSize));
}

}  // namespace hullcheck
