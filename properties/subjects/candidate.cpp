#include "subjects/candidate.h"

#include <fmt/format.h>

#include "cases/wire.h"
#include "operations/questions.h"
#include "operations/widening.h"
#include "subjects/catalogue.h"
#include "subjects/conversation.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

class CandidateSession final : public Session {
 public:
  CandidateSession(const Subject& subject, const ProcessBody& body, const std::string& role)
      : subject_(subject),
        properties_(hull_properties_among(subject.properties)),
        process_(body, role, subject.promise.one_list),
        chains_(subject.promise) {
    if (subject.promise.one_list) subject_.terms.allow.near_boundary = true;
    if (subject.promise.shape) subject_.terms.best_of = subject.promise.shape;
  }

  Verdict judge(const Truth& truth, Observed& observed) override {
    const std::variant<Reply, Failure> outcome = ask(truth.request);
    const Reply* const reply = std::get_if<Reply>(&outcome);
    Verdict verdict =
        reply != nullptr ? judge_reply(truth, *reply, observed) : std::get<Failure>(outcome);
    const bool starts_chains = operation_of(truth.request) == Operation::widen &&
                               std::ranges::count(subject_.properties, "termination") != 0;
    if (starts_chains && !verdict && !observed.unsupported)
      verdict = judge_termination(Claim(truth, reply->answer).written, observed);
    return verdict ? signed_off(*verdict) : verdict;
  }

  Verdict close(Observed& observed) override {
    constexpr Seconds least_grace(2);
    if (has_been_late_) {
      observed.warnings.emplace_back(
          "an answer was late, and came in time when it was asked for again; see --timeout");
    }
    Verdict verdict = process_.finish(std::max(subject_.timeout, least_grace), observed.warnings,
                                      [&](const std::string& line) { return is_an_answer(line); });
    if (verdict) verdict->is_at_end = true;
    return verdict ? signed_off(*verdict) : verdict;
  }

  [[nodiscard]] bool is_fresh() const override { return process_.answers() == 0; }

 private:
  [[nodiscard]] Patience patience_for(const Request& request) const {
    const Seconds usual = allowance(subject_.timeout, request.operands);
    if (!is_fresh()) return {usual, "--timeout"};
    return {subject_.start_timeout + usual - subject_.timeout, "--start-timeout"};
  }

  /// A busy machine can make any answer late, so a late one is judged, and is asked for once more
  /// to see whether it is slow. After a hang, waiting longer would only take time.
  std::variant<AnswerLine, Failure> exchange(const Request& request) {
    constexpr int further_timeouts = 3;
    constexpr Seconds least_grace(5);
    const bool is_first = is_fresh();
    Patience patience = patience_for(request);
    if (subject_.is_patient) {
      patience.grace =
          std::max(further_timeouts * allowance(subject_.timeout, request.operands), least_grace);
    }
    std::variant<AnswerLine, Failure> outcome = process_.ask(last_.sent + '\n', patience);
    if (const auto* const line = std::get_if<AnswerLine>(&outcome);
        line != nullptr && line->is_late) {
      if (is_first) process_.break_off("starts late");
      std::variant<AnswerLine, Failure> again =
          process_.ask(last_.sent + '\n', patience_for(request));
      if (std::holds_alternative<Failure>(again)) outcome = std::move(again);
      has_been_late_ = has_been_late_ || std::holds_alternative<AnswerLine>(outcome);
    }
    const Failure* const failure = std::get_if<Failure>(&outcome);
    if (failure != nullptr && failure->sort == Sort::hang) subject_.is_patient = false;
    return outcome;
  }

  std::variant<Reply, Failure> ask(const Request& request) {
    last_request_ = subject_.promise.one_list
                        ? request
                        : Request{.operands = {}, .expression = request.expression};
    last_ = {request_line(request, subject_.promise)};
    std::variant<AnswerLine, Failure> outcome = exchange(request);
    if (Failure* const failure = std::get_if<Failure>(&outcome)) return std::move(*failure);
    const std::string& line = last_.answered.emplace(std::get<AnswerLine>(std::move(outcome)).text);
    try {
      return read_reply(line, request, subject_.promise);
    } catch (const hull2d::InputError& error) {
      return process_.break_off(fmt::format(
          "answers {}: {}", hull2d::quoted_excerpt(hull2d::trimmed(line)), error.what()));
    }
  }

  Verdict judge_reply(const Truth& truth, const Reply& reply, Observed& observed) {
    const Operation operation = operation_of(truth.request);
    if (const auto* const declined = std::get_if<Unsupported>(&reply.answer)) {
      observed.unsupported = has_operations(subject_.promise)
                                 ? fmt::format("{}: {}", name(operation), declined->why)
                                 : declined->why;
      return {};
    }
    if (reply.ruling) return judge_ruling(truth, *reply.ruling, observed);
    const Claim claim(truth, reply.answer, subject_.terms, {subject_.promise.numbers});
    if (observed.sees_claim) observed.sees_claim(claim);

    Verdict verdict = judged(properties_, truth, claim, observed);
    if (!verdict) return verdict;
    add_right_answer(last_, right_set(truth, subject_.terms), reply, truth.request,
                     subject_.promise, subject_.terms.orientation);
    return verdict;
  }

  Verdict judge_ruling(const Truth& truth, const Ruling& ruling, Observed& observed) {
    if (observed.sees_ruling) observed.sees_ruling(ruling);
    const Notation notation{subject_.promise.numbers};
    Verdict verdict =
        judged(subject_.properties, truth, ruling, subject_.terms, notation, observed);
    if (verdict) {
      last_.right_answer = ruling_json(
          true_ruling(expression_of(truth.request).step, truth.taken.front(), truth.taken.back()),
          notation);
    }
    return verdict;
  }

  /// Each answer of a chain is judged. One that is wrong is shown with its own request, and a chain
  /// without end with the first.
  Verdict judge_termination(const Description& first_answer, Observed& observed) {
    const Exchange first = last_;
    Verdict on_the_way;
    const auto ask_again = [&](const Request& request) -> std::optional<Description> {
      const Truth truth(request);
      const std::variant<Reply, Failure> outcome = ask(request);
      const Reply* const reply = std::get_if<Reply>(&outcome);
      on_the_way =
          reply != nullptr ? judge_reply(truth, *reply, observed) : std::get<Failure>(outcome);
      if (on_the_way || observed.unsupported) return std::nullopt;
      return Claim(truth, reply->answer).written;
    };
    const ChainEnd end = chains_.follow(first_answer, ask_again);
    if (on_the_way) {
      on_the_way->cause += "\nit was repeating the widening";
      return on_the_way;
    }
    last_ = first;
    if (const auto* const undecided = std::get_if<Undecided>(&end))
      observed.undecided = undecided->why;
    if (!observed.unsupported && !observed.undecided) observed.judged.emplace_back("termination");
    const Failed* const failed = std::get_if<Failed>(&end);
    return failed != nullptr ? Verdict(failed->failure) : std::nullopt;
  }

  [[nodiscard]] bool is_an_answer(const std::string& line) const {
    try {
      read_reply(line, last_request_, subject_.promise);
      return true;
    } catch (const hull2d::InputError&) {
      return false;
    }
  }

  [[nodiscard]] Failure signed_off(Failure failure) const {
    failure.subject = "candidate";
    failure.exchange = last_;
    return failure;
  }

  Subject subject_;
  std::vector<HullProperty> properties_;
  Conversation process_;
  Chains chains_;
  bool has_been_late_ = false;
  Exchange last_;
  Request last_request_;  ///< As much of it as an answer is read with.
};

/// Whether `baseline` breaks all that `failure` does, and each at least half as far. Frames differ
/// from build to build, so two crashes differ only by their exceptions.
bool has_the_fault(const Failure& baseline, const Failure& failure) {
  const auto is_as_far = [&](const std::string& property) {
    return !(error_in(baseline, property) < error_in(failure, property).divided_by(2));
  };
  return std::ranges::includes(baseline.broken(), failure.broken()) &&
         baseline.exception == failure.exception &&
         std::ranges::all_of(failure.broken(), is_as_far);
}

/// The baseline is asked only where the candidate fails.
class SessionWithBaseline final : public Session {
 public:
  explicit SessionWithBaseline(const Subject& subject)
      : candidate_(subject, subject.candidate, subject.role),
        baseline_(subject, subject.baseline, "baseline") {}

  Verdict judge(const Truth& truth, Observed& observed) override {
    last_ = truth.request;
    const Verdict verdict = candidate_.judge(truth, observed);
    Observed of_baseline;
    return verdict ? unless_shared(*verdict, baseline_.judge(truth, of_baseline), observed)
                   : verdict;
  }

  Verdict close(Observed& observed) override {
    Verdict verdict = candidate_.close(observed);
    if (!verdict) return verdict;
    Observed of_baseline;
    baseline_.judge(last_, of_baseline);
    return unless_shared(*verdict, baseline_.close(of_baseline), observed);
  }

  [[nodiscard]] bool is_fresh() const override { return candidate_.is_fresh(); }

 private:
  static Verdict unless_shared(const Failure& failure, const Verdict& of_baseline,
                               Observed& observed) {
    if (!of_baseline || !has_the_fault(*of_baseline, failure)) return failure;
    observed.shared_with_baseline = failure;
    return std::nullopt;
  }

  CandidateSession candidate_;
  CandidateSession baseline_;
  Request last_;
};

}  // namespace

std::unique_ptr<Session> open_candidate(const Subject& subject) {
  if (subject.baseline) return std::make_unique<SessionWithBaseline>(subject);
  return std::make_unique<CandidateSession>(subject, subject.candidate, subject.role);
}

}  // namespace hullcheck
