#include "subjects/candidate.h"

#include <fmt/format.h>

#include "cases/wire.h"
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
  }

  Verdict judge(const Truth& truth, Observed& observed) override {
    const Seconds usual = allowance(subject_.timeout, truth.request.operands);
    if (subject_.promise.one_list) last_request_ = truth.request;
    last_ = {request_line(truth.request, subject_.promise)};
    std::variant<std::string, Failure> outcome = process_.ask(
        last_.sent + '\n',
        is_fresh() ? Patience{subject_.start_timeout + usual - subject_.timeout, "--start-timeout"}
                   : Patience{usual, "--timeout"});
    if (Failure* const failure = std::get_if<Failure>(&outcome)) return signed_off(*failure);
    const std::string& line = last_.answered.emplace(std::get<std::string>(std::move(outcome)));
    try {
      return judge_reply(truth, read_reply(line, truth.request, subject_.promise), observed);
    } catch (const hull2d::InputError& error) {
      return signed_off(process_.break_off(fmt::format(
          "answers {}: {}", hull2d::quoted_excerpt(hull2d::trimmed(line)), error.what())));
    }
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
  Verdict judge_reply(const Truth& truth, const Reply& reply, Observed& observed) {
    if (const auto* const declined = std::get_if<Unsupported>(&reply.answer)) {
      observed.unsupported = declined->why;
      return {};
    }
    const Claim claim(truth, reply.answer, subject_.terms, {subject_.promise.numbers});
    const Verdict verdict = judged(properties_, truth, claim, observed);
    if (!verdict) return {};
    add_right_answer(last_, truth.hull, reply, truth.request, subject_.promise,
                     subject_.terms.orientation);
    return signed_off(*verdict);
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
  Request last_request_;  ///< Indices in an answer point into it.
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
