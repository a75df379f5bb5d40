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
#include "options/table.h"

namespace hullcheck::cli {

/// Operands and a result, as the user has typed them or has them in files.
struct TypedOptions {
  hull2d::cli::Inputs inputs;
  std::optional<std::string> request;
  std::optional<std::string> result;
  bool is_ring = false;
  bool is_unordered = false;
  bool has_indices = false;
  std::optional<std::string> map;
  std::optional<std::string> point;
  std::optional<std::string> objective;
};

struct VerifyOptions {
  bool json = false;
  std::optional<std::string> svg;
};

struct ExhaustOptions {
  std::uint64_t bound = 1;
  std::optional<std::size_t> max_rows;  ///< Tells which sets are listed.
  std::string shard = "1/1";
};

struct CampaignOptions {
  std::string state;
  std::optional<std::string> hosts;
};

struct AdapterOptions {
  std::string language;
  bool is_for_polygons = false;
};

struct Options : Settings {
  std::vector<std::string> command_line;
  TypedOptions typed;
  VerifyOptions verify;
  ExhaustOptions exhaust;
  CampaignOptions campaign;
  AdapterOptions adapter;
};

std::vector<std::string> adapter_languages();

int run_adapter(const Options& options);
int run_probe(const Options& options);
int run_verify(const Options& options);

int run_gate(const Options& options);
int run_replay(const Options& options);
int run_exhaust(const Options& options);
int run_paper(const Options& options);

}  // namespace hullcheck::cli
