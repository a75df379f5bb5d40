// The library or a candidate, behind one interface.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "cases/ledger.h"
#include "cases/saved_case.h"
#include "generators/schedule.h"
#include "process/supervised.h"
#include "subjects/checker.h"

namespace hullcheck {

/// Whose hull is checked, and for what.
struct Subject {
  /// A process that speaks the protocol. Without one, the subject is the library.
  ProcessBody candidate{};
  /// A second candidate. A failure is known where that has the same fault.
  ProcessBody baseline{};
  std::string role = "candidate";  ///< What messages call the first of the two.
  std::vector<Engine> engines{Engine::fast, Engine::paper};
  Library library = Library::real();
  /// If a candidate breaks several, the first of them names the failure.
  std::vector<std::string> properties{};
  Promise promise{};
  Terms terms{};
  /// For one small case: on the clock for a candidate, and on the processor for the library.
  Seconds timeout{10};
  Seconds start_timeout{60};  ///< For a candidate's first answer.
  /// Waits for a late answer, and takes it for a hang only if it is late again.
  bool is_patient = true;

  /// The same subject, for seeing whether a failure of this name is still there.
  [[nodiscard]] Subject focused_on(const std::string& name) const;
};

/// A generated case, with all that the subject needs.
Request request_for(const Subject& subject, Generated generated);

/// Each case of plain operands, once for each operation of the promise. A saved failure, and a case
/// that names an operation, stay as they are.
std::vector<SavedCase> for_each_operation(const std::vector<SavedCase>& cases,
                                          const Promise& promise);

/// The earlier requests of a saved case and then its own, unless one is outside the promise.
std::optional<std::vector<Request>> requests_for(const Subject& subject, const SavedCase& saved);

/// The time allowed for a case. It grows with the square of the size, and with the width.
Seconds allowance(Seconds timeout, const Operands& operands);

/// The subject, with whatever it remembers of earlier requests.
class Session {
 public:
  /// A session of the library belongs in a `Child`, since a crash or a hang ends the process.
  static std::unique_ptr<Session> open(const Subject& subject);

  Session() = default;
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  virtual ~Session() = default;

  virtual Verdict judge(const Truth& truth, Observed& observed) = 0;
  /// Judges how the subject ends.
  virtual Verdict close(Observed& /*observed*/) { return {}; }
  /// Whether the next request will be the first that a process sees.
  [[nodiscard]] virtual bool is_fresh() const { return true; }
};

/// How a case has ended, unless a snapshot excuses its failure.
Outcome outcome_of(const Verdict& verdict, const Observed& observed);

/// The failure of a child that did not get to the end of its session. Throws if that was no fault
/// of the subject's.
Failure failure_of_child(const ProcessResult& result);

/// The verdict on the last of `requests`, which a fresh process gets in turn, unless it breaks down
/// before. If `closes`, how it ends is judged too.
Verdict judge_afresh(const Subject& subject, const std::vector<Request>& requests, bool closes,
                     Observed* observed = nullptr);

}  // namespace hullcheck
