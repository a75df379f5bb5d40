// The library or a candidate, and the cases that it takes, as far as the engine knows them.
#pragma once

#include <memory>
#include <set>

#include "model/finding.h"
#include "model/ledger.h"
#include "model/reply.h"
#include "model/saved_case.h"
#include "process/child.h"

namespace hullcheck {

/// How a session goes about its requests.
struct Manner {
  /// For one small case: on the clock for a candidate, and on the processor for the library.
  Seconds timeout{10};
  Seconds start_timeout{60};  ///< For a candidate's first answer.
  bool is_patient = true;  ///< Waits for a late answer, which is a hang only if it is late again.
  bool follows_up = true;  ///< Sends the further requests that an answer leads to.
  std::string focus{};     ///< It is to show whether a failure of this name is still there.
  Classifying classifying = Classifying::none;
};

/// The subject, with whatever it remembers of earlier requests.
class Session {
 public:
  Session() = default;
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  virtual ~Session() = default;

  virtual Verdict judge(const Request& request, Observed& observed) = 0;
  /// Judges how the subject ends.
  virtual Verdict close(Observed& observed) = 0;
  /// Whether the next request will be the first that a process sees.
  [[nodiscard]] virtual bool is_fresh() const = 0;
};

using NumberedRequest = std::function<Request(std::uint64_t)>;

/// Calls the second argument on ever simpler requests, and goes on from each for which that is
/// true, until none is left or the third says so.
using Shrinker = std::function<void(const Request&, const std::function<bool(const Request&)>&,
                                    const std::function<bool()>&)>;

class Subject {
 public:
  Subject() = default;
  Subject(const Subject&) = delete;
  Subject& operator=(const Subject&) = delete;
  virtual ~Subject() = default;

  [[nodiscard]] virtual Manner usual_manner() const = 0;
  /// If not, a session belongs in a `Child`, since a crash or a hang ends the process.
  [[nodiscard]] virtual bool has_its_own_process() const = 0;
  [[nodiscard]] virtual std::unique_ptr<Session> open(const Manner& manner) const = 0;
  [[nodiscard]] virtual bool checks(const std::string& property) const = 0;

  /// The cases of a gate. What this refers to lives as long as the subject.
  [[nodiscard]] virtual NumberedRequest drawn(std::uint64_t seed) const = 0;
  [[nodiscard]] virtual const std::vector<Situation>& situations() const = 0;
  /// Cases for the `wanted` situations. Those stay there that the promise may have no room for.
  [[nodiscard]] virtual std::pair<std::uint64_t, NumberedRequest> aimed_at(
      std::set<std::size_t>& wanted, std::uint64_t seed) const = 0;

  /// The earlier requests of a saved case and then its own, unless one is outside the promise.
  [[nodiscard]] virtual std::optional<std::vector<Request>> requests_for(
      const SavedCase& saved, const Manner& manner) const = 0;
  /// Fails if the true result is not the one that the case expects.
  [[nodiscard]] virtual Verdict check_expectation(const SavedCase& saved) const = 0;

  /// The line that a candidate gets, and the way back.
  [[nodiscard]] virtual std::string line_of(const Request& request) const = 0;
  [[nodiscard]] virtual Request request_in(const std::string& line) const = 0;

  [[nodiscard]] virtual Tags tags_of(const Request& request, const Failure& failure) const = 0;
  /// It stays within the promise.
  [[nodiscard]] virtual Shrinker shrinker(const Manner& manner) const = 0;
  /// A sentence for each option that may have been forgotten.
  [[nodiscard]] virtual std::vector<std::string> hints_for(const Finding& finding) const = 0;

  /// The usual manner, with this focus.
  [[nodiscard]] Manner focused_on(const std::string& name) const;
};

/// The time allowed for a case. It grows with the square of the size, and with the width.
Seconds allowance(Seconds timeout, const Operands& operands);

/// How a case has ended, unless a snapshot excuses its failure.
Outcome outcome_of(const Verdict& verdict, const Observed& observed);

/// The failure of a child that did not get to the end of its session. Throws if that was no fault
/// of the subject's.
Failure failure_of_child(const ProcessResult& result);

/// The verdict on the last of `requests`, which a fresh process gets in turn, unless it breaks down
/// before. If `closes`, how it ends is judged too.
Verdict judge_afresh(const Subject& subject, const Manner& manner,
                     const std::vector<Request>& requests, bool closes,
                     Observed* observed = nullptr);

}  // namespace hullcheck
