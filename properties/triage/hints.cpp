#include "triage/hints.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cases/clouds.h"
#include "cases/floating.h"

namespace hullcheck {
namespace {

using Hints = std::vector<std::string>;

bool has_rays(const Description& operand) {
  const Generators* const set = std::get_if<Generators>(&operand);
  return set != nullptr && !set->rays.empty();
}

/// The candidate may have been written for other requests than it got.
void add_of_protocol(const Finding& finding, const Promise& promise, Hints& hints) {
  const Failure& failure = finding.failure;
  const Operands& operands = finding.request.operands;
  const bool gave_no_answer = failure.sort != Sort::wrong_answer;
  const bool is_simplest = weight(operands) <= 2 && finding.before.empty() && !failure.is_at_end;
  const std::string of_points = "a hull of points needs --points double, float or integer";
  if (promise.one_list) {
    if (gave_no_answer && is_simplest && failure.cause.find("JSON") != std::string::npos)
      hints.emplace_back(
          "--points sends plain numbers; an adapter that reads JSON needs --send points");
    return;
  }
  if (promise.send == Send::rows && (failure.ring || (gave_no_answer && is_simplest))) {
    hints.push_back("the request has inequalities, in JSON; " + of_points + ", or --send points");
  } else if (std::ranges::any_of(operands, has_rays) &&
             (failure.ring || failure.direction || gave_no_answer)) {
    hints.push_back("the request has a ray; " + of_points + ", or --kinds point,segment,polygon");
  } else if (promise.send == Send::points && gave_no_answer && is_simplest) {
    hints.push_back("the request is JSON, and may be without a point; " + of_points);
  }
}

void add_of_numbers(const Finding& finding, const Promise& promise, Hints& hints) {
  const Failure& failure = finding.failure;
  const Operands& operands = finding.request.operands;
  const auto is_held = [&](const Description& operand) { return holds(Numbers::doubles, operand); };
  const bool has_a_fraction =
      failure.exchange && failure.exchange->sent.find('/') != std::string::npos;
  if (promise.numbers == Numbers::exact &&
      (has_a_fraction || !std::ranges::all_of(operands, is_held))) {
    hints.emplace_back(
        "the request has a fraction or a very wide number; a hull in machine numbers needs "
        "--numbers "
        "double, float or integer");
  }
}

/// An adapter from before there were operations takes each request for a hull.
void add_of_operation(const Finding& finding, Hints& hints) {
  const Failure& failure = finding.failure;
  const Operation operation = operation_of(finding.request);
  if (!finding.request.expression || operation == Operation::widen) return;
  const char* const advice =
      R"(an adapter that knows only the hull must answer a request with "operation" by {"unsupported": "why"})";
  if (failure.got && failure.distance &&
      oracle::Set(*failure.got) == oracle::Set::hull(Truth(finding.request).operands)) {
    hints.push_back(fmt::format("{} was asked for, and the answer is the hull of the operands; {}",
                                name(operation), advice));
  } else if (failure.sort == Sort::crash && weight(finding.request.operands) <= 2) {
    hints.push_back(fmt::format("the request is for {}; {}", name(operation), advice));
  }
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
  const std::optional<double> error = relative_error(finding);
  if (is_floating(numbers) && error && *error <= greatest_rounding_error(numbers)) {
    hints.push_back(fmt::format(
        "the error is at most {} of the largest coordinate; if your hull may round, say "
        "--relative-tolerance {:.0e}",
        *error, std::max(*error, greatest_rounding_error(numbers) / 1000)));
  }
  if (numbers != Numbers::doubles || !failure.ring || !failure.distance) return;
  const Points sent = all_points(finding.request.operands);
  const auto is_sent = [&](const Point& point) { return std::ranges::count(sent, point) != 0; };
  if (!std::ranges::all_of(*failure.ring, is_sent) &&
      holds(Numbers::floats, Generators{*failure.ring, {}}))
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
  add_of_operation(finding, hints);
  if (!has_operations(subject.promise)) add_of_protocol(finding, subject.promise, hints);
  add_of_numbers(finding, subject.promise, hints);
  add_of_ring(failure, hints);
  add_of_rounding(finding, subject, hints);
  if (count_negative_zeros(finding.request) > 0)
    hints.emplace_back("if your hull is never given -0, say --without negative-zero");
  if (subject.promise.one_list && hints.empty() && failure.name() != "orientation")
    add_of_input(finding, hints);
  return hints;
}

std::optional<double> relative_error(const Finding& finding) {
  const std::optional<oracle::Distance>& distance = finding.failure.distance;
  const mpq_class largest = oracle::extent(Truth(finding.request).operands, 0);
  if (!distance || !distance->squared || largest == 0) return std::nullopt;
  constexpr double least = 1e-300;
  const double squared = std::min<mpq_class>(*distance->squared / (largest * largest), 1).get_d();
  const int exponent = static_cast<int>(std::ceil(std::log10(std::max(squared, least)) / 2));
  return std::stod(fmt::format("1e{}", exponent));
}

double greatest_rounding_error(Numbers numbers) {
  constexpr double of_floats = 1e-2;
  constexpr double of_doubles = 1e-6;
  return numbers == Numbers::floats ? of_floats : of_doubles;
}

}  // namespace hullcheck
