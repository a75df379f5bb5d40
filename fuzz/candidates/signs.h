// What can be seen of a candidate from outside. It stands in for the coverage of its code.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "families/lead.h"
#include "judge/properties.h"
#include "operations/truth.h"

namespace hullfuzz {

/// The ways in which an answer can be off and still be within its tolerance.
enum class Error : std::uint8_t {
  lost,    ///< It lacks a part of the true set.
  gained,  ///< It has more than that.
  dent,    ///< It lists a point that is inside it.
  value,   ///< A maximum is off.
};
inline constexpr std::size_t error_count = 4;

struct Miss {
  double level;  ///< The binary logarithm of its share of the tolerance. Over 0 the answer fails.
  std::optional<hullcheck::Focus> focus;
};

using Errors = std::array<std::optional<Miss>, error_count>;

/// The size of a request on a logarithmic scale.
std::size_t size_class(const hullcheck::Request& request);

class Signs {
 public:
  Signs(const hullcheck::Request& request, const hullcheck::Terms& terms)
      : request_(request), terms_(terms) {}

  /// An `Observed` that shows the answer to this object.
  hullcheck::Observed observer();

  /// Tells libFuzzer the situations of the case, the shape of its answer and the sizes of its
  /// errors. It keeps each input that is the first to show one of these.
  void raise(const hullcheck::Observed& observed) const;
  /// libFuzzer gives up if no input shows anything, so each shows this.
  static void raise_the_least();

  [[nodiscard]] const Errors& errors() const { return errors_; }

 private:
  void see(const hullcheck::Claim& claim);
  void see(const hullcheck::Truth& truth, const hullcheck::Ruling& ruling);
  void note(Error error, const oracle::Distance& distance, const mpq_class& allowed,
            const std::optional<oracle::Point>& place);

  const hullcheck::Request& request_;
  const hullcheck::Terms& terms_;
  Errors errors_{};
  std::vector<std::string> shapes_;
};

}  // namespace hullfuzz
