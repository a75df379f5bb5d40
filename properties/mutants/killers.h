// The runs that may catch a mutant, each with the mutants that it comes near.
#pragma once

#include <set>
#include <vector>

#include "mutants/scratch.h"

namespace hullcheck::mutation {

class Killers {
 public:
  /// Runs each of `commands` once with no mutant, and a GoogleTest program test by test. If
  /// `is_quick`, slow tests and each gate after the first are left out. Throws if one fails.
  Killers(const Scratch& scratch, const std::vector<Command>& commands, bool is_quick);

  /// Whether one of them fails for this mutant of the common build.
  bool catch_built_in(std::size_t number);
  /// The same for the mutant that the programs have been built with.
  bool catch_the_build();

 private:
  struct Killer {
    Command command;
    Seconds time;
    std::set<std::size_t> reached;
  };

  bool any_fails(std::size_t number);

  std::vector<Killer> killers_;  ///< The quickest first.
  std::vector<std::size_t> lately_successful_;
};

}  // namespace hullcheck::mutation
