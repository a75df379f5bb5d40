// What each verb of `hullcheck` is told. Each returns the exit status.
#pragma once

#include <hull2d/operations.h>
#include <hullcheck/judge.h>
#include <hullcheck/promise.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/inputs.h"

namespace hullcheck::cli {

struct Options {
  std::vector<std::string> command_line;
  std::optional<std::string> program;  ///< For a replay, if that is not the one that runs.
  hull2d::cli::Inputs inputs;
  std::optional<std::string> result;
  std::optional<std::string> map;
  std::optional<std::string> point;
  std::optional<std::string> objective;
  bool is_ring = false;
  bool json = false;
  std::optional<std::string> svg;

  std::optional<std::string> candidate;
  std::optional<std::string> baseline;
  std::optional<double> max_declined;
  std::optional<double> max_known;
  std::optional<hull2d::Engine> engine;
  std::vector<std::string> only;
  std::vector<std::string> skipped;
  Promise promise;
  std::optional<Numbers> points;
  std::optional<std::string> tolerance;
  std::optional<std::string> relative_tolerance;
  std::optional<std::string> absolute_tolerance;
  Allow allow;
  std::optional<Orientation> orientation;
  std::optional<double> timeout;
  std::optional<double> start_timeout;

  std::optional<std::size_t> jobs;
  bool no_reduce = false;
  double reduce_seconds = 40;
  bool keep_going = false;
  std::optional<std::string> known;
  std::optional<std::string> save;
  std::optional<std::string> report;
  std::optional<std::string> junit;
  std::optional<std::string> html;

  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> cases;
  std::optional<double> seconds;
  std::vector<std::string> corpora;
  bool no_corpus = false;
  std::optional<std::string> request;

  std::uint64_t bound = 1;
  std::optional<std::size_t> max_rows;  ///< For `exhaust`, where it tells which sets are listed.
  std::string shard = "1/1";

  std::string state;
  std::optional<std::string> hosts;

  std::string language;
};

std::vector<std::string> adapter_languages();

/// What the options hold an answer to, beside its properties.
Terms terms_of(const Options& options);

/// `options.promise`, with what `--points` adds. Throws if it makes no sense.
Promise promise_of(const Options& options);
/// The value of `--range`.
Range read_range(const std::string& text);

/// The words that say how requests are written and answers judged: all that a replay needs.
std::vector<std::string> words_of_terms(const Options& options);
/// The words that narrow the cases of a list of points.
std::vector<std::string> words_of_limits(const Promise& promise);

int run_adapter(const Options& options);
int run_probe(const Options& options);
int run_verify(const Options& options);
int run_verify_operation(const Options& options);
int run_gate(const Options& options);
int run_replay(const Options& options);
int run_exhaust(const Options& options);
int run_paper(const Options& options);

}  // namespace hullcheck::cli
