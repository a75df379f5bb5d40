// A session with a candidate, and with its baseline.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "families/promises.h"
#include "families/replies.h"
#include "judge/edges.h"
#include "model/floating.h"
#include "subjects/catalogue.h"
#include "subjects/conversation.h"
#include "subjects/planting.h"
#include "subjects/precision.h"
#include "subjects/sessions.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

class CandidateSession final : public JudgingSession {
 public:
  CandidateSession(const Examinee& subject, const Manner& manner, const ProcessBody& body,
                   const std::string& role)
      : JudgingSession(subject, manner),
        family_(*subject.family),
        notation_{family_.promise.numbers},
        properties_(set_properties_among(subject.properties_for(manner))),
        process_(body, role, family_.takes_blank_lines()) {}

  Verdict judge_by(const Truth& truth, Observed& observed) override {
    std::optional<Description> answer;
    Verdict verdict = ask_and_judge(truth, observed, answer);
    if (answer && manner_.follows_up) verdict = follow_up(truth.request, *answer, observed);
    return verdict ? signed_off(*verdict) : verdict;
  }

  Verdict close(Observed& observed) override {
    constexpr Seconds least_grace(2);
    if (remark_) observed.warnings.push_back(*remark_);
    if (has_been_late_) {
      observed.warnings.emplace_back(
          "an answer was late, and came in time when it was asked for again; see --timeout");
    }
    Verdict verdict = process_.finish(std::max(manner_.timeout, least_grace), observed.warnings,
                                      [&](const std::string& line) { return is_an_answer(line); });
    if (verdict) verdict->is_at_end = true;
    return verdict ? signed_off(*verdict) : verdict;
  }

  [[nodiscard]] bool is_fresh() const override { return process_.answers() == 0; }

 private:
  [[nodiscard]] Patience patience_for(const Request& request) const {
    const Seconds usual = allowance(manner_.timeout, request.operands);
    if (!is_fresh()) return {usual, "--timeout"};
    return {manner_.start_timeout + usual - manner_.timeout, "--start-timeout"};
  }

  /// A busy machine can make any answer late, so a late one is judged, and is asked for once more
  /// to see whether it is slow. After a hang, waiting longer would only take time.
  std::variant<AnswerLine, Failure> exchange(const Request& request) {
    constexpr int further_timeouts = 3;
    constexpr Seconds least_grace(5);
    const bool is_first = is_fresh();
    Patience patience = patience_for(request);
    if (manner_.is_patient) {
      patience.grace =
          std::max(further_timeouts * allowance(manner_.timeout, request.operands), least_grace);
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
    if (failure != nullptr && failure->is_a_hang()) manner_.is_patient = false;
    return outcome;
  }

  [[nodiscard]] Reply read_reply(const std::string& line) const {
    return family_.read_reply(line, last_request_,
                              operation_named(operation_of(last_request_)).signature.gives);
  }

  std::variant<Reply, Failure> ask(const Request& request) {
    last_request_ = request;
    last_ = {family_.request_line(request)};
    std::variant<AnswerLine, Failure> outcome = exchange(request);
    if (Failure* const failure = std::get_if<Failure>(&outcome)) return std::move(*failure);
    const std::string& line = last_.answered.emplace(std::get<AnswerLine>(std::move(outcome)).text);
    try {
      return read_reply(line);
    } catch (const hull2d::InputError& error) {
      return process_.break_off(fmt::format(
          "answers {}: {}", hull2d::quoted_excerpt(hull2d::trimmed(line)), error.what()));
    }
  }

  /// `right_set` gets the answer, if that is a set and is right.
  Verdict ask_and_judge(const Truth& truth, Observed& observed,
                        std::optional<Description>& right_set) {
    const std::variant<Reply, Failure> outcome = ask(truth.request);
    if (const Failure* const failure = std::get_if<Failure>(&outcome)) return *failure;
    const auto& reply = std::get<Reply>(outcome);
    if (const auto* const declined = reply.answer<Unsupported>()) {
      observed.unsupported =
          truth.request.steps.empty()
              ? declined->why
              : fmt::format("{}: {}", operation_of(truth.request), declined->why);
      return {};
    }
    const Ruling* const ruling = std::get_if<Ruling>(&reply.content);
    Verdict verdict = ruling != nullptr ? judge_ruling(truth, *ruling, observed)
                                        : judge_set(truth, reply, observed, right_set);
    if (std::exchange(observed.plants, false) && !verdict)
      observed.planted = planted_in(reply.content, truth, subject_);
    return verdict;
  }

  Verdict judge_set(const Truth& truth, const Reply& reply, Observed& observed,
                    std::optional<Description>& right_set) {
    Claim claim(truth.target(subject_.setup.terms, notation_), std::get<Answer>(reply.content));
    if (observed.sees_claim) observed.sees_claim(truth, claim);
    Verdict verdict = judged(properties_, claim, observed);
    if (verdict) add_right_answer(claim.target, reply);
    if (verdict) return verdict;
    if (!observed.is_best && !family_.poses_operations())
      observed.is_best = is_best(claim.set(), truth, claim.target.terms);
    const auto remark = std::get<SetRule>(operation_named(operation_of(truth.request)).rule).remark;
    if (remark != nullptr && family_.promise.shape && !remark_)
      remark_ = remark(truth.last(), claim.set());
    right_set = std::move(claim.written);
    return {};
  }

  void add_right_answer(const Target& target, const Reply& reply) {
    const oracle::Set set = target.right_set();
    Answer right = in_the_form_of(std::get<Answer>(reply.content), set, target.terms.orientation);
    if (Ring* const ring = std::get_if<Ring>(&right);
        ring != nullptr && target.terms.require.collinear)
      ring->points = with_points_on_edges(ring->points, target.given_points());
    last_.right_answer = family_.answer_line(right, reply, last_request_);
    last_.notes = reply.notes;
    const Numbers numbers = notation_.numbers;
    if (is_floating(numbers) &&
        !holds(numbers, reply.answer<Rows>() != nullptr ? Description(set.rows())
                                                        : fewest_generators(set))) {
      last_.notes.push_back(
          fmt::format("no {0}s give the right answer exactly, so it is shown rounded; an answer in "
                      "{0}s needs a tolerance",
                      name(numbers)));
    }
  }

  Verdict judge_ruling(const Truth& truth, const Ruling& ruling, Observed& observed) {
    if (observed.sees_ruling) observed.sees_ruling(truth, ruling);
    const Operation& operation = operation_named(operation_of(truth.request));
    for (const std::string_view property : {operation.property, operation.further_property}) {
      if (subject_.checks(std::string(property))) observed.judged.emplace_back(property);
    }
    Verdict verdict = truth.flaw_in(ruling, subject_.setup.terms, notation_);
    if (!verdict && !family_.poses_operations())
      observed.is_best = is_best(ruling, truth, subject_.setup.terms, notation_);
    if (!verdict || !subject_.checks(verdict->breach().property)) return {};
    last_.right_answer = family_.ruling_line(truth.ruling(subject_.setup.terms.over));

    return verdict;
  }

  /// Each answer of a chain is judged. One that is wrong is shown with its own request, and a chain
  /// without end with the first.
  Verdict follow_up(const Request& first_request, const Description& first_answer,
                    Observed& observed) {
    const Operation& operation = operation_named(operation_of(first_request));
    const auto make = std::get<SetRule>(operation.rule).follow_up;
    const std::string property(operation.property);
    if (make == nullptr || !subject_.checks(property)) return {};
    FollowUp& chains = follow_ups_[property];
    if (!chains) chains = make(family_.promise);
    const Exchange first = last_;
    Verdict on_the_way;
    const ChainEnd end = chains(first_request, first_answer, [&](const Request& request) {
      std::optional<Description> answer;
      on_the_way = ask_and_judge(request, observed, answer);
      return answer;
    });
    if (on_the_way) {
      on_the_way->cause() += "\nit was checking " + property;
      return on_the_way;
    }
    last_ = first;
    if (const auto* const undecided = std::get_if<Undecided>(&end))
      observed.undecided = undecided->why;
    if (!observed.unsupported && !observed.undecided) observed.judged.push_back(property);
    const Failed* const failed = std::get_if<Failed>(&end);
    return failed != nullptr ? Verdict(failed->failure) : std::nullopt;
  }

  [[nodiscard]] bool is_an_answer(const std::string& line) const {
    try {
      static_cast<void>(read_reply(line));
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

  const Family& family_;
  Notation notation_;
  std::vector<SetProperty> properties_;
  Conversation process_;
  std::map<std::string, FollowUp> follow_ups_;
  bool has_been_late_ = false;
  std::optional<std::string> remark_;
  Exchange last_;
  Request last_request_;
};

/// Whether `baseline` breaks all that `failure` does, and each at least half as far. Frames differ
/// from build to build, so two crashes differ only by their exceptions.
bool has_the_fault(const Failure& baseline, const Failure& failure) {
  const auto is_as_far = [&](const std::string& property) {
    return !(error_in(baseline.breach(), property) <
             error_in(failure.breach(), property).divided_by(2));
  };
  return std::ranges::includes(baseline.broken(), failure.broken()) &&
         baseline.crash().exception == failure.crash().exception &&
         std::ranges::all_of(failure.broken(), is_as_far);
}

/// The baseline is asked only where the candidate fails, or a fault is planted.
class SessionWithBaseline final : public JudgingSession {
 public:
  SessionWithBaseline(const Candidate& candidate, const Examinee& subject, const Manner& manner)
      : JudgingSession(subject, manner),
        candidate_(subject, manner, candidate.body, candidate.role),
        baseline_(subject, manner, candidate.baseline, "baseline") {}

  Verdict judge_by(const Truth& truth, Observed& observed) override {
    last_ = truth.request;
    Verdict verdict = candidate_.judge_by(truth, observed);
    if (!verdict && observed.planted.empty()) return verdict;
    Observed of_baseline;
    const Verdict baseline = baseline_.judge_by(truth, of_baseline);
    for (Planted& one : observed.planted) {
      if (one.verdict && baseline && has_the_fault(*baseline, *one.verdict)) one.verdict.reset();
    }
    return verdict ? unless_shared(*verdict, baseline, observed) : verdict;
  }

  Verdict close(Observed& observed) override {
    Verdict verdict = candidate_.close(observed);
    if (!verdict) return verdict;
    Observed of_baseline;
    baseline_.judge_by(last_, of_baseline);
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

std::unique_ptr<Session> open_session(const Candidate& candidate, const Examinee& subject,
                                      const Manner& manner) {
  if (candidate.baseline) return std::make_unique<SessionWithBaseline>(candidate, subject, manner);
  return std::make_unique<CandidateSession>(subject, manner, candidate.body, candidate.role);
}

}  // namespace hullcheck
