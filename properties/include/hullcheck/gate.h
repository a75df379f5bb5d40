// The whole gate as one call.
#pragma once

#include <hullcheck/counts.h>
#include <hullcheck/domain.h>
#include <hullcheck/hull.h>
#include <hullcheck/judge.h>
#include <hullcheck/polygons.h>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace hullcheck {

/// Each means what the option of `hullcheck gate` with its name does.
struct GateOptions {
  Promise promise{};
  Terms terms{};
  std::optional<std::uint64_t> seed{};
  std::uint64_t cases = 10'000;
  bool no_corpus = false;
  std::optional<std::size_t> jobs{};
  double timeout = 5;
  bool keep_going = false;
  std::optional<std::filesystem::path> known{};
  std::optional<std::filesystem::path> save{};
  std::optional<Hull> baseline{};
  std::optional<double> max_declined{};
  std::optional<double> seconds{};
  std::optional<double> max_known{};
  double look_on = 5;
};

struct GateFailure {
  Input input;  ///< Reduced.
  Violation violation;
};

struct GateResult {
  bool ok = false;
  std::string text;    ///< What `hullcheck gate` would print.
  std::string report;  ///< What `--report` would hold.
  std::vector<GateFailure> failures;
  Counts counts{};
};

/// `hull` runs in forks of this process, so that a crash or a hang is a failure like any other, and
/// what it changes in memory is lost. It has the caller's open files and floating-point modes. Call
/// this while the process has one thread, or no others than those of OpenMP. It throws where the
/// command would end with status 2. A pass in which not every case was right prints its counts.
GateResult gate(const Hull& hull, const GateOptions& options = {});

namespace detail {
GateResult gate_lines(const Answerer& answer_for, const GateOptions& options);
}

/// The same for a domain. Unless the promise names some, it checks each operation that is given.
template <class Value>
GateResult gate(const Domain<Value>& domain, GateOptions options = {}) {
  if (options.promise.operations.empty()) options.promise.operations = domain.operations();
  if (!domain.from_rows) options.promise.send = Send::points;
  return detail::gate_lines(detail::answerer_for(domain), options);
}

/// The same for a library of polygons.
template <class Number, class Polygon>
GateResult gate(const Polygons<Number, Polygon>& library, GateOptions options = {}) {
  options.promise = library.narrowed(options.promise);
  return detail::gate_lines(detail::answerer_for(library), options);
}

}  // namespace hullcheck
