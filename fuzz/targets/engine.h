// What all fuzz targets do towards the engine that runs them.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "operations/truth.h"

namespace hullfuzz {

/// A target prints this, and then the name of the violated property, before it aborts.
inline constexpr std::string_view wrong_answer_mark = "hull2d wrong answer: ";
/// A user's target prints this, and then the operands that its hull gets, before it fails.
inline constexpr std::string_view request_mark = "hull2d request: ";

/// It prints this for each property that it has judged, if it is asked to tell its request.
inline constexpr std::string_view judged_mark = "hull2d judged: ";

[[noreturn]] void abort_for(const std::string& property, const std::string& cause);

/// Counts a case, if it was judged or declined. libFuzzer keeps any input that is the first to meet
/// a proof case.
void count(const hullcheck::Observed& observed);
/// The same holds for the situations of a case within `promise`, which is the same for each call.
void steer_by(const hullcheck::Truth& truth, const hullcheck::Promise& promise,
              hullcheck::Classifying classifying);

/// For situations that are known already.
void steer_by(const hullcheck::Places& situations);

/// Whether this input is the one in eight that gets the costly work. With that on all, `pairs`
/// has about a third of its executions.
bool is_sampled(std::string_view bytes);

/// The engine's own change of the first `size` bytes, if it has one. Returns the new size.
std::optional<std::size_t> mutate_bytes(std::span<std::uint8_t> buffer, std::size_t size);

inline std::string_view as_text(std::span<const std::uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// Puts as many of `bytes` into `buffer` as fit, and returns how many.
std::size_t put(std::string_view bytes, std::span<std::uint8_t> buffer);

}  // namespace hullfuzz
