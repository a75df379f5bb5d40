#include "triage/hints.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cases/clouds.h"
#include "cases/floating.h"

namespace hullcheck {
namespace {

using Hints = std::vector<std::string>;

/// A candidate that answers for two plain triangles has understood the request.
bool speaks_the_protocol(const Subject& subject) {
  const SavedCase triangles{
      "", {{Generators{{{0, 0}, {4, 0}, {0, 4}}, {}}, Generators{{{1, 1}, {5, 1}, {1, 5}}, {}}}}};
  const auto requests = requests_for(subject, triangles);
  const Verdict verdict = requests ? judge_afresh(subject, *requests, false) : Verdict();
  return !verdict || verdict->sort == Sort::wrong_answer;
}

/// Whether the request has rays, and passes without them.
bool needs_its_rays(const Finding& finding, const Subject& subject) {
  Request bounded{finding.request.operands};
  for (Description& operand : bounded.operands) {
    if (Generators* const set = std::get_if<Generators>(&operand)) set->rays.clear();
  }
  return bounded.operands != finding.request.operands && !judge_afresh(subject, {bounded}, false);
}

/// The candidate may have been written for other requests than it got.
void add_of_protocol(const Finding& finding, const Subject& subject, Hints& hints) {
  const Failure& failure = finding.failure;
  const Promise& promise = subject.promise;
  const bool is_baffled = (failure.sort == Sort::crash || failure.sort == Sort::protocol) &&
                          !failure.is_at_end && finding.before.empty() &&
                          !speaks_the_protocol(subject);
  const std::string of_points = "a hull of points needs --points double, float or integer";
  if (promise.one_list) {
    if (is_baffled && failure.cause.find("JSON") != std::string::npos)
      hints.emplace_back(
          "--points sends plain numbers; an adapter that reads JSON needs --send points");
  } else if (is_baffled) {
    hints.push_back(promise.send == Send::rows ? "the request has inequalities, in JSON; " +
                                                     of_points + ", or --send points"
                                               : "the request is JSON; " + of_points);
  } else if ((failure.ring || failure.sort == Sort::crash) && needs_its_rays(finding, subject)) {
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
      (!has_a_fraction || failure.sort != Sort::wrong_answer)) {
    hints.emplace_back(
        "if your hull takes only machine numbers, say --numbers double, float or integer");
  } else if (has_a_fraction && failure.sort != Sort::wrong_answer) {
    hints.emplace_back("if your adapter reads no fraction, say --numbers double, float or integer");
  }
}

/// The size of the numbers that were sent: the coordinates of points, and the distances of rows
/// from the origin. The far corner of two nearly parallel rows is no such number.
mpq_class size_of_numbers(const Operands& operands) {
  mpq_class size = largest_coordinate(all_points(operands));
  for (const Description& operand : operands) {
    const Rows* const rows = std::get_if<Rows>(&operand);
    if (rows == nullptr) continue;
    mpq_class of_rows = 0;
    for (const auto& [a, b, c] : *rows) {
      if (a != 0 || b != 0)
        of_rows = std::max<mpq_class>(of_rows, mpq_class(abs(c)) / (abs(a) + abs(b)));
    }
    size = std::max(size, std::min(of_rows, oracle::extent(std::array{oracle::Set(*rows)}, 0)));
  }
  return size;
}

/// The tolerance has a factor of ten to spare, since errors grow a little with rarer cases.
bool is_explained_by_rounding(const Finding& finding, Numbers numbers) {
  constexpr int to_spare = 10;
  const mpq_class most =
      size_of_numbers(finding.request.operands) * tolerance_for_rounding(numbers) / to_spare;
  oracle::Distance error;
  for (const std::string& property : finding.failure.broken())
    error = std::max(error, error_in(finding.failure, property));
  return oracle::Distance{} < error && error < oracle::Distance{most * most};
}

void add_of_ring(const Failure& failure, Hints& hints) {
  if (failure.name() != "non-redundancy" || !failure.ring || !failure.point) return;
  if (std::ranges::count(*failure.ring, *failure.point) > 1) {
    hints.emplace_back("if your hull may list a point twice, say --allow repeats");
  } else if (std::ranges::count(failure.also_broken, "ring") == 0) {
    hints.emplace_back("if your hull keeps points on its edges, say --allow collinear");
  }
}

void add_of_rounding(const Finding& finding, const Subject& subject, Hints& hints) {
  const Failure& failure = finding.failure;
  const Numbers numbers = subject.promise.numbers;
  if (is_floating(numbers) && subject.terms.relative_tolerance < tolerance_for_rounding(numbers) &&
      is_explained_by_rounding(finding, numbers)) {
    hints.push_back(fmt::format(
        "rounding could explain the error; if your hull may round, say --relative-tolerance {}",
        tolerance_for_rounding(numbers)));
  }
  if (numbers != Numbers::doubles || !failure.ring || !failure.distance) return;
  const Points sent = all_points(finding.request.operands);
  const auto is_sent = [&](const Point& point) { return std::ranges::count(sent, point) != 0; };
  const auto is_sent_as_float = [&](const Point& point) {
    return std::ranges::any_of(sent, [&](const Point& one) {
      return point.x.get_d() == nearest(Numbers::floats, one.x) &&
             point.y.get_d() == nearest(Numbers::floats, one.y);
    });
  };
  if (!std::ranges::all_of(*failure.ring, is_sent) &&
      std::ranges::all_of(*failure.ring, is_sent_as_float))
    hints.emplace_back(
        "the answer has floats where doubles were sent; a hull of floats needs --points float");
}

/// What reduction has left in the case is most likely what it takes.
void add_of_input(const Finding& finding, Hints& hints) {
  const Points points = all_points(finding.request.operands);
  const Points different = distinct(points);
  if (different.size() < points.size())
    hints.emplace_back("if your hull takes no point twice, say --without repeats");
  if (different.size() < 3) {
    hints.emplace_back("if your hull needs three different points, say --min-points 3");
  } else if (oracle::Set(Generators{different, {}}).dimension() < 2) {
    hints.emplace_back(
        "if your hull needs points that are not all on a line, say --min-thickness 1e-9");
  }
}

}  // namespace

std::vector<std::string> hints_for(const Finding& finding, const Subject& subject) {
  Hints hints;
  const Failure& failure = finding.failure;
  if (!subject.candidate || finding.request.operands.empty()) return hints;

  if (!has_operations(subject.promise)) add_of_protocol(finding, subject, hints);
  add_of_numbers(finding, subject.promise, hints);
  add_of_ring(failure, hints);
  add_of_rounding(finding, subject, hints);
  if (count_negative_zeros(finding.request) > 0)
    hints.emplace_back("if your hull is never given -0, say --without negative-zero");
  if (subject.promise.one_list && hints.empty() && failure.name() != "orientation")
    add_of_input(finding, hints);
  return hints;
}

double tolerance_for_rounding(Numbers numbers) {
  constexpr double of_floats = 1e-5;
  constexpr double of_doubles = 1e-12;
  return numbers == Numbers::floats ? of_floats : of_doubles;
}

}  // namespace hullcheck
