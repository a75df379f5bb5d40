// How each case of a run has ended, and the one rule that turns this into a status.
#pragma once

#include <hullcheck/counts.h>

#include <map>
#include <set>
#include <string>
#include <variant>
#include <vector>

#include "model/planted.h"

namespace hullcheck {

struct Right {};
struct Failed {
  Failure failure;
};
struct Known {
  Failure failure;
};
struct Declined {
  std::string why;
};
/// Counts as declined. The harness could not finish a check that was asked for, so no share of
/// these is small enough for a pass.
struct Undecided {
  std::string why;
};
struct NotSent {
  std::string name;
};
using Outcome = std::variant<Right, Failed, Known, Declined, Undecided, NotSent>;

/// Null unless the case has failed, with an excuse or without.
const Failure* failure_in(const Outcome& outcome);

struct Ledger {
  Counts counts{};
  std::uint64_t faults_of_the_run =
      0;  ///< Failures that no case shows, such as a missed situation.
  std::set<std::string> judged_operations{};
  std::map<std::string, std::string> declined_operations{};  ///< With the first reason for each.
  std::map<std::string, std::uint64_t> reasons_to_decline{};
  std::set<std::string> undecided{};
  std::vector<std::string> not_sent{};
  Plantings plantings{};

  void enter(const Outcome& outcome, std::string_view operation);
  Ledger& operator+=(const Ledger& other);
};

/// What a run must have judged for a pass.
struct Demands {
  static constexpr double usual_share = 0.5;

  double max_declined = usual_share;      ///< Of the cases that were sent.
  double max_known = usual_share;         ///< Of those that were judged.
  bool sends_every_case = false;          ///< None of the user's own may be outside the promise.
  std::vector<std::string> operations{};  ///< Each needs a judged case.
};

struct Status {
  /// As a process ends with it.
  enum Code : std::uint8_t { passed = 0, failed = 1, no_verdict = 2 };

  Code code = no_verdict;
  std::string why{};  ///< There is no verdict.
};

Status status_of(const Ledger& ledger, const Demands& demands);

/// Such as `ok: 98 right, 0 failed, 0 known, 2 declined, 0 not sent`. Each run ends with it.
std::string last_line(Status::Code code, const Counts& counts);

/// The five keys of a report.
Json counts_json(const Counts& counts);
Counts counts_in(const Json& report);

/// For the way from a job to its parent.
Json to_json(const Ledger& ledger);
Ledger ledger_in(const Json& json);

}  // namespace hullcheck
