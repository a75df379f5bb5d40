// The benchmarks, and the tables that are made from their times.
#pragma once

#include <map>
#include <memory>
#include <string>

#include "adapters/peer.h"

namespace hullcheck::bench {

/// Seconds for one iteration, by the name of the benchmark.
using Times = std::map<std::string, double>;

std::unique_ptr<Peer> make_cgal();

void register_comparison();
/// Each workload's ratio to the fastest peer, beside its goal.
std::string comparison_table(const Times& times);

void register_growth();
/// Nanoseconds for each row, by size.
std::string growth_table(const Times& times);
/// A script for gnuplot that draws the same into `file`.
std::string growth_plot(const Times& times, const std::string& file);

/// The harness's own speed, and the command on large files.
void register_tools();

}  // namespace hullcheck::bench
