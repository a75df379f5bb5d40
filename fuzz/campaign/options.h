// What each verb of `hullfuzz` is told. Each returns the exit status.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace hullfuzz {

struct Options {
  std::string state;
  std::optional<std::string> hosts;
  std::optional<std::size_t> jobs;

  std::uint64_t seconds = 0;
  std::size_t timeout = 10;
  std::optional<std::string> programs;
  std::optional<std::string> program;  ///< A user's own target, in place of ours.
  std::optional<std::string> seeds;
  bool promote = false;
  std::optional<double> max_declined;

  std::string verb;  ///< Of `hullcheck`.
  std::optional<std::size_t> parts;
  std::optional<std::uint64_t> seed;
  std::vector<std::string> arguments;
};

int run_compiled_campaign(const Options& given);
int run_spread(const Options& options);

}  // namespace hullfuzz
