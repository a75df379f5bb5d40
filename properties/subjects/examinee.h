// A subject, with its family, its operations and the terms on which it is judged.
#pragma once

#include "families/family.h"
#include "process/supervised.h"
#include "subjects/checker.h"
#include "subjects/subject.h"

namespace hullcheck {

struct OwnLibrary {
  std::vector<Engine> engines{Engine::fast, Engine::paper};
  Library library = Library::real();
};

/// A process that speaks the protocol.
struct Candidate {
  ProcessBody body;
  ProcessBody baseline{};  ///< A second one. A failure is known where that has the same fault.
  std::string role = "candidate";  ///< What messages call the first of the two.
};

/// Whose hull is checked, and for what.
struct Setup {
  std::variant<OwnLibrary, Candidate> who{};

  std::vector<std::string> properties{};
  Promise promise{};
  Terms terms{};
  Manner manner{};
};

std::shared_ptr<const Family> family_of(const Promise& promise, Taker taker = {});

class Examinee final : public Subject {
 public:
  explicit Examinee(Setup given);

  [[nodiscard]] Manner usual_manner() const override { return setup.manner; }
  [[nodiscard]] bool has_its_own_process() const override { return !family->taker.is_the_library; }
  [[nodiscard]] std::unique_ptr<Session> open(const Manner& manner) const override;
  [[nodiscard]] bool checks(const std::string& property) const override;
  [[nodiscard]] NumberedRequest drawn(std::uint64_t seed) const override;
  [[nodiscard]] const std::vector<Situation>& situations() const override;
  [[nodiscard]] std::pair<std::uint64_t, NumberedRequest> aimed_at(
      std::set<std::size_t>& wanted, std::uint64_t seed) const override;
  [[nodiscard]] std::optional<std::vector<Request>> requests_for(
      const SavedCase& saved, const Manner& manner = {}) const override;
  [[nodiscard]] Verdict check_expectation(const SavedCase& saved) const override;
  [[nodiscard]] std::string line_of(const Request& request) const override;
  [[nodiscard]] Request request_in(const std::string& line) const override;
  [[nodiscard]] Tags tags_of(const Request& request, const Failure& failure) const override;
  [[nodiscard]] Shrinker shrinker(const Manner& manner) const override;
  [[nodiscard]] std::vector<std::string> hints_for(const Finding& finding) const override;

  /// A generated case, with all that the subject needs.
  [[nodiscard]] Request request_for(Generated generated) const;
  /// One that is much like that of `lead`, and within the promise, if a few tries give any.
  [[nodiscard]] std::optional<Request> mutated(const Lead& lead, Aim aim, Random& random) const;
  /// Those that a session checks, with its focus first.
  [[nodiscard]] std::vector<std::string> properties_for(const Manner& manner) const;
  [[nodiscard]] Places situations_met(const Truth& truth, Classifying classifying) const;
  /// Throws `std::invalid_argument` for a baseline that gets nothing right.
  void expect_a_working_baseline() const;

  const Setup setup;
  const std::shared_ptr<const Family> family;

 private:
  // They are made when they are first asked for.
  mutable std::vector<SituationGroup> groups_;
  mutable std::vector<Situation> situations_;
};

/// Each case of plain operands, once for each operation of the promise. A saved failure, and a case
/// that names an operation, stay as they are.
std::vector<SavedCase> for_each_operation(const std::vector<SavedCase>& cases,
                                          const Promise& promise);

Verdict check_expectation(const SavedCase& saved);

}  // namespace hullcheck
