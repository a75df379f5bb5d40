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
        process_(body, role, subject.promise.one_list) {
    if (subject.promise.one_list) subject_.terms.allow.near_boundary = true;
    if (subject.promise.shape) subject_.terms.best_of = subject.promise.shape;
  }

  Verdict judge(const Truth& truth, Observed& observed) override {
    const std::variant<Reply, Failure> outcome = ask(truth.request);
    const Reply* const reply = std::get_if<Reply>(&outcome);
    const Verdict verdict =
        reply != nullptr ? judge_reply(truth, *reply, observed) : std::get<Failure>(outcome);
    return verdict ? signed_off(*verdict) : verdict;
  }

  Verdict close(std::string& warning) override {
    constexpr Seconds least_grace(2);
    Verdict verdict = process_.finish(std::max(subject_.timeout, least_grace), warning,
                                      [&](const std::string& line) { return is_an_answer(line); });
    if (verdict) verdict->is_at_end = true;
    return verdict ? signed_off(*verdict) : verdict;
  }

  [[nodiscard]] bool is_fresh() const override { return process_.answers() == 0; }

 private:
  std::variant<Reply, Failure> ask(const Request& request) {
    const Seconds usual = allowance(subject_.timeout, request.operands);
    last_request_ = subject_.promise.one_list
                        ? request
                        : Request{.operands = {}, .expression = request.expression};
    last_ = {request_line(request, subject_.promise)};
    std::variant<std::string, Failure> outcome = process_.ask(
        last_.sent + '\n',
        is_fresh() ? Patience{subject_.start_timeout + usual - subject_.timeout, "--start-timeout"}
                   : Patience{usual, "--timeout"});
    if (Failure* const failure = std::get_if<Failure>(&outcome)) return std::move(*failure);
    const std::string& line = last_.answered.emplace(std::get<std::string>(std::move(outcome)));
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
    const bool may_go_on = operation == Operation::widen &&
                           std::ranges::count(subject_.properties, "termination") != 0;
    Verdict verdict = judged(properties_, truth, claim, observed);
    if (!verdict) return may_go_on ? judge_termination(claim.written, observed) : verdict;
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

  /// A failure shows the first exchange, from which the others follow.
  Verdict judge_termination(const Description& first_answer, Observed& observed) {
    const Exchange first = last_;
    Verdict breakdown;
    const auto ask_again = [&](const Request& request) -> std::optional<Description> {
      std::variant<Reply, Failure> outcome = ask(request);
      if (Failure* const failure = std::get_if<Failure>(&outcome)) {
        failure->cause += "\nit was repeating the widening, with " + last_.sent;
        breakdown = *failure;
        return std::nullopt;
      }
      const Answer& answer = std::get<Reply>(outcome).answer;
      if (std::holds_alternative<Unsupported>(answer)) return std::nullopt;
      const Truth truth(request);
      return Claim(truth, answer).written;
    };
    observed.judged.emplace_back("termination");
    Verdict verdict = termination(first_answer, subject_.promise, ask_again);
    if (verdict) verdict->property = "termination";
    last_ = first;
    return breakdown ? breakdown : verdict;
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
  Exchange last_;
  Request last_request_;  ///< As much of it as an answer is read with.
};

/// The baseline is asked only where the candidate fails.
class SessionWithBaseline final : public Session {
 public:
  explicit SessionWithBaseline(const Subject& subject)
      : candidate_(subject, subject.candidate, subject.role),
        baseline_(subject, subject.baseline, "baseline") {}

  Verdict judge(const Truth& truth, Observed& observed) override {
    last_ = truth.request;
    Verdict verdict = candidate_.judge(truth, observed);
    observed.fails_baseline_too = verdict && !is_baseline_right(truth);
    return observed.fails_baseline_too ? Verdict() : verdict;
  }

  Verdict close(std::string& warning) override {
    Verdict verdict = candidate_.close(warning);
    std::string of_baseline;
    return verdict && is_baseline_right(last_) && !baseline_.close(of_baseline) ? verdict
                                                                                : Verdict();
  }

  [[nodiscard]] bool is_fresh() const override { return candidate_.is_fresh(); }

 private:
  bool is_baseline_right(const Truth& truth) {
    Observed observed;
    return !baseline_.judge(truth, observed) && !observed.unsupported;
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
