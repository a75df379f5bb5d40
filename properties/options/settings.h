// What a run is told, on the command line or in C++.
#pragma once

#include <hull2d/hull2d.h>
#include <hullcheck/judge.h>
#include <hullcheck/promise.h>

#include "process/supervised.h"

namespace hullcheck {

/// A process that answers requests.
struct Answering {
  ProcessBody body;
  std::string command{};  ///< If a shell starts it.
};

struct SubjectOptions {
  std::optional<Answering> candidate{};
  std::optional<Answering> baseline{};
  std::optional<hull2d::Engine> engine{};
  std::optional<double> timeout{};
  std::optional<double> start_timeout{};
};

struct DrawOptions {
  std::optional<std::uint64_t> seed{};
  std::optional<std::uint64_t> cases{};
  std::optional<double> seconds{};
  std::vector<std::string> corpora{};
  bool no_corpus = false;
};

struct SearchOptions {
  std::optional<std::size_t> jobs{};
  bool no_reduce = false;
  std::optional<double> reduce_seconds{};
  std::optional<double> look_on{};
  bool keep_going = false;
  std::optional<std::string> known{};
  std::optional<double> max_declined{};
  std::optional<double> max_known{};
};

struct OutputOptions {
  std::optional<std::string> save{};
  std::optional<std::string> report{};
  std::optional<std::string> junit{};
  std::optional<std::string> html{};
};

struct Settings {
  Promise promise{};  ///< Without the usual range of a list of points.
  Terms terms{};
  bool has_a_given_tolerance =
      false;  ///< Even one of 0, which then takes the place of the usual one.
  std::vector<std::string> dropped_operations{};  ///< The candidate declines them.
  std::vector<std::string> only{};  ///< The properties to check, if not the usual ones.
  SubjectOptions subject{};
  DrawOptions draws{};
  SearchOptions search{};
  OutputOptions outputs{};
};

/// `settings.terms`, with the usual tolerance where results must be rounded.
Terms terms_of(const Settings& settings);

/// `settings.promise`, with the usual range of a list of points. Throws if it makes no sense.
Promise promise_of(const Settings& settings);

}  // namespace hullcheck
