// Steps of the proof with a fixed number of variables, proved by Z3 over all reals.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace hullcheck::proof {

/// The three parts are SMT-LIB formulas over the real `variables`.
struct Theorem {
  std::string id;
  std::string case_id;  ///< The case of the table that it bears on.
  std::string statement;
  std::string variables;
  std::string hypotheses;
  std::string crucial;  ///< One more hypothesis, without which the conclusion is false.
  std::string conclusion;
};

enum class Outcome : std::uint8_t {
  proved,       ///< The hypotheses can hold, they give the conclusion, and `crucial` is needed.
  refuted,      ///< There is a counterexample.
  vacuous,      ///< The hypotheses contradict each other.
  insensitive,  ///< The conclusion holds without `crucial`, so the formula may not say much.
  unknown,      ///< Z3 gave up.
};

std::string_view name(Outcome outcome);

std::vector<Theorem> theorems();

/// `effort` bounds Z3's work in its own units, which unlike seconds are the same on any machine.
Outcome prove(const Theorem& theorem, unsigned effort = 200'000'000);

}  // namespace hullcheck::proof
