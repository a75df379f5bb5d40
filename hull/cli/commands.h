// What each verb of `hull2d` does. Each returns the exit status.
#pragma once

#include <hull2d/operations.h>

#include <optional>
#include <string>

#include "cli/inputs.h"

namespace hull2d::cli {

struct Options {
  Inputs inputs;
  Engine engine = Engine::fast;
  std::optional<formats::Format> format;
  bool generators = false;
  bool incidence = false;
  std::optional<std::size_t> digits;
  std::string output = "-";
  std::optional<std::string> svg;
  std::string objective;
  std::string point;
  std::string map;
  bool is_preimage = false;
  std::vector<Argument> thresholds;
  std::size_t bits = 0;
  std::size_t max_rows = 0;
  bool is_inward = false;
  bool indices = false;
};

std::string maximum_json(const Maximum& best);
std::string area_json(const Polyhedron& set);

int run_hull(const Options& options);
int run_intersect(const Options& options);
int run_sum(const Options& options);
int run_difference(const Options& options);
int run_integer_hull(const Options& options);
int run_compose(const Options& options);
int run_area(const Options& options);
int run_simplify(const Options& options);
int run_map(const Options& options);
int run_widen(const Options& options);
int run_round(const Options& options);
int run_convex_union(const Options& options);
int run_includes(const Options& options);
int run_equal(const Options& options);
int run_contains(const Options& options);
int run_maximize(const Options& options);
int run_minimize(const Options& options);
int run_explain(const Options& options);
int run_batch(const Options& options);

}  // namespace hull2d::cli
