// The benchmarks, and the tables that are made from their times.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "adapters/peer.h"

namespace hullcheck::bench {

/// Seconds for one iteration, by the name of the benchmark.
using Times = std::map<std::string, double>;

std::unique_ptr<Peer> make_cgal();

void register_comparison();
/// Adds to `steady` the workloads that are complete in `times`, and not in it yet.
void time_again_in_turns(const Times& times, Times& steady);
/// Each workload's ratio to the fastest peer, beside its goal.
std::string comparison_table(const Times& times);

/// The same workloads on two builds of module.cpp. Throws if their answers differ.
void print_releases_table(const char* earlier_module, const char* todays_module);

/// A line of the table of growth. `prepare` gets the size, and is not timed.
using Work = std::function<void()>;
struct Series {
  std::string_view name;
  std::function<Work(std::size_t)> prepare;
  std::size_t largest = 1'000'000;
};
std::vector<Series> series_of_commands();

void register_growth();
/// Nanoseconds for each row, by size.
std::string growth_table(const Times& times);
/// A script for gnuplot that draws the same into `file`.
std::string growth_plot(const Times& times, const std::string& file);

/// Registers `GROUP/CASE/WHO`. `prepare` is not timed. It gives a step, which is timed, and which
/// gets the numbers below `count` in turn.
using Step = std::function<void(std::size_t)>;
void register_steps(const std::string& name, std::size_t count, std::function<Step()> prepare);
/// A line for each case of the group: the times of hull2d and the `others`, and the ratio of the
/// fastest of those to hull2d.
std::string ratio_table(const Times& times, const std::string& group,
                        const std::vector<std::string>& others);
std::string duration(double seconds);

/// Groups `queries`, beside the floor of each, and `operations`, beside PPL.
void register_operations();
/// One more of the `operations`.
void register_tvpi();
/// Group `integer-hull`, beside isl.
void register_integer_hulls();
/// Group `points`, beside CGAL and Boost.Geometry.
void register_points();
/// Group `clouds`, beside one read of the points.
void register_clouds();
/// Group `loop`, beside rounding.
void register_reachability();
/// CGAL's `minkowski_sum_2`, on `count` pairs of polygons with that many rows.
Step sums_by_cgal(std::size_t count, std::size_t rows);
/// Its exact area of the first of each pair, whose vertices it has already.
Step areas_by_cgal(std::size_t count, std::size_t rows);

/// The harness's own speed, and the command on large files.
void register_tools();

}  // namespace hullcheck::bench
