#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>

namespace oracle {

/// A Euclidean distance. It is kept as its square, which is rational.
struct Distance {
  std::optional<mpq_class> squared = mpq_class(0);  ///< Nothing if it is infinite.

  friend bool operator<(const Distance& x, const Distance& y) {
    return x.squared && (!y.squared || *x.squared < *y.squared);
  }
  [[nodiscard]] Distance divided_by(const mpq_class& length) const;
  /// To six digits, rounded up, or `inf`.
  [[nodiscard]] std::string decimal() const;
};

}  // namespace oracle
