// Options that a failure may have been caused by forgetting.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "judge/sets.h"
#include "model/floating.h"
#include "subjects/examinee.h"
#include "subjects/weighing.h"

namespace hullcheck {
namespace {

using Hints = std::vector<std::string>;

/// A candidate that answers for two plain triangles has understood the request.
bool speaks_the_protocol(const Examinee& subject) {
  const SavedCase triangles{
      "", {{Generators{{{0, 0}, {4, 0}, {0, 4}}, {}}, Generators{{{1, 1}, {5, 1}, {1, 5}}, {}}}}};
  const auto requests = subject.requests_for(triangles);
  const Verdict verdict =
      requests ? judge_afresh(subject, subject.setup.manner, *requests, false) : Verdict();
  return !verdict || verdict->is<Breach>();
}

/// Whether the request has rays, and passes without them.
bool needs_its_rays(const Finding& finding, const Examinee& subject) {
  Request bounded{finding.request.operands};
  for (Description& operand : bounded.operands) {
    if (Generators* const set = std::get_if<Generators>(&operand)) set->rays.clear();
  }
  return bounded.operands != finding.request.operands &&
         !judge_afresh(subject, subject.setup.manner, {bounded}, false);
}

/// The candidate may have been written for other requests than it got.
void add_of_protocol(const Finding& finding, const Examinee& subject, Hints& hints) {
  const Failure& failure = finding.failure;
  const bool is_baffled = (failure.is<Crash>() || failure.is(Breakdown::Sort::protocol)) &&
                          !failure.is_at_end && finding.before.empty() &&
                          !speaks_the_protocol(subject);
  if (is_baffled) {
    if (const std::optional<std::string> hint = subject.family->hint_of_protocol(failure))
      hints.push_back(*hint);
  } else if ((failure.breach().ring || failure.is<Crash>()) && needs_its_rays(finding, subject)) {
    hints.emplace_back(
        "if your hull takes only bounded sets, say --kinds "
        "point,segment,polygon");
  }
}

/// Only a candidate that gave no answer may have failed to read a number.
void add_of_numbers(const Finding& finding, const Promise& promise, Hints& hints) {
  const Failure& failure = finding.failure;
  const auto is_held = [&](const Description& operand) { return holds(Numbers::doubles, operand); };
  const bool has_a_fraction =
      failure.exchange && failure.exchange->sent.find('/') != std::string::npos;
  if (promise.numbers != Numbers::exact) return;
  if (!std::ranges::all_of(finding.request.operands, is_held) &&
      (!has_a_fraction || !failure.is<Breach>())) {
    hints.emplace_back(
        "if your hull takes only machine numbers, say --numbers double, float or integer");
  } else if (has_a_fraction && !failure.is<Breach>()) {
    hints.emplace_back("if your adapter reads no fraction, say --numbers double, float or integer");
  }
}

void add_of_ring(const Failure& failure, Hints& hints) {
  if (failure.name() == "orientation")
    hints.emplace_back("if your ring may go either way round, leave out --orientation");
  if (failure.name() != "non-redundancy") return;
  if (!failure.breach().ring || !failure.breach().point) {
    hints.emplace_back("if your result may be redundant, say --skip non-redundancy");
    return;
  }
  if (std::ranges::count(*failure.breach().ring, *failure.breach().point) > 1) {
    hints.emplace_back("if your hull may list a point twice, say --allow repeats");
  } else if (std::ranges::count(failure.also_broken(), "ring") == 0) {
    hints.emplace_back("if your hull keeps points on its edges, say --allow collinear");
  }
}

void add_of_rounding(const Finding& finding, const Examinee& subject, Hints& hints) {
  const Failure& failure = finding.failure;
  const Numbers numbers = subject.setup.promise.numbers;
  if (is_floating(numbers) &&
      subject.setup.terms.relative_tolerance < tolerance_for_rounding(numbers) &&
      failure.gravity.rank == Gravity::Rank::rounding) {
    hints.push_back(fmt::format(
        "rounding could explain the error; if your hull may round, say --relative-tolerance {}",
        tolerance_for_rounding(numbers)));
  }
  if (numbers != Numbers::doubles || !failure.breach().ring || !failure.breach().distance) return;
  const Points sent = all_points(finding.request.operands);
  const auto is_sent = [&](const Point& point) { return std::ranges::count(sent, point) != 0; };
  const auto is_sent_as_float = [&](const Point& point) {
    return std::ranges::any_of(sent, [&](const Point& one) {
      return point.x.get_d() == nearest(Numbers::floats, one.x) &&
             point.y.get_d() == nearest(Numbers::floats, one.y);
    });
  };
  if (!std::ranges::all_of(*failure.breach().ring, is_sent) &&
      std::ranges::all_of(*failure.breach().ring, is_sent_as_float))
    hints.emplace_back(
        "the answer has floats where doubles were sent; a hull of floats needs --points float");
}

}  // namespace

std::vector<std::string> Examinee::hints_for(const Finding& finding) const {
  Hints hints;
  const Failure& failure = finding.failure;
  if (family->taker.is_the_library || finding.request.operands.empty()) return hints;

  if (!has_operations(setup.promise)) add_of_protocol(finding, *this, hints);
  add_of_numbers(finding, setup.promise, hints);
  add_of_ring(failure, hints);
  if (has_operations(setup.promise) && takes_flat_for_empty(failure))
    hints.emplace_back("if a result without an area may be empty, say --allow flat-as-empty");
  add_of_rounding(finding, *this, hints);
  if (count_negative_zeros(finding.request) > 0)
    hints.emplace_back("if your hull is never given -0, say --without negative-zero");
  // What reduction has left in the case is most likely what it takes.
  if (hints.empty() || failure.gravity.rank == Gravity::Rank::few_points)
    std::ranges::move(family->hints_of_limits(finding.request), std::back_inserter(hints));
  return hints;
}

}  // namespace hullcheck
