#include "targets/engine.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <numeric>

#include "subjects/examinee.h"
#include "targets/job_summary.h"

// NOLINTNEXTLINE(readability-identifier-naming): the engine's name
extern "C" __attribute__((weak)) std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size,
                                                              std::size_t max_size);

namespace hullfuzz {
namespace {

/// More than any run has.
constexpr std::size_t situation_slots = 4608;

struct Counters {
  std::array<std::uint8_t, hullcheck::proof_case_slots> proof_cases;
  std::array<std::uint8_t, situation_slots> situations;
};

hullcheck::Counts counts;

void print_counts() {
  JobSummary summary;
  summary.tally.ledger.counts = counts;
  static_cast<void>(std::fputs(summary.line().c_str(), stderr));
}

__attribute__((used, aligned(8), section("__libfuzzer_extra_counters"))) Counters counters;

}  // namespace

void abort_for(const std::string& property, const std::string& cause) {
  const std::string text = std::string(wrong_answer_mark) + property + '\n' + cause + '\n';
  static_cast<void>(std::fputs(text.c_str(), stderr));
  std::abort();
}

void count(const hullcheck::Observed& observed) {
  if (!observed.judged.empty() || observed.unsupported) {
    if (counts.sent() == 0) static_cast<void>(std::atexit(print_counts));
    ++(observed.unsupported ? counts.declined : counts.right);
  }
  for (std::size_t i = 0; i < hullcheck::proof_case_slots; ++i)
    counters.proof_cases.at(i) = observed.proof_cases[i] ? 1 : 0;
}

void steer_by(const hullcheck::Truth& truth, const hullcheck::Promise& promise,
              hullcheck::Classifying classifying) {
  static const hullcheck::Examinee any_hull({.promise = promise});
  steer_by(any_hull.situations_met(truth, classifying));
}

void steer_by(const hullcheck::Places& situations) {
  for (const std::size_t place : situations) counters.situations.at(place) = 1;
}

bool is_sampled(std::string_view bytes) {
  return std::accumulate(bytes.begin(), bytes.end(), 0U) % 8 == 0;
}

std::optional<std::size_t> mutate_bytes(std::span<std::uint8_t> buffer, std::size_t size) {
  if (LLVMFuzzerMutate == nullptr) return std::nullopt;
  return LLVMFuzzerMutate(buffer.data(), size, buffer.size());
}

std::size_t put(std::string_view bytes, std::span<std::uint8_t> buffer) {
  const std::size_t length = std::min(bytes.size(), buffer.size());
  std::copy_n(bytes.begin(), length, buffer.begin());
  return length;
}

}  // namespace hullfuzz
