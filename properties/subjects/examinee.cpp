#include "subjects/examinee.h"

#include <algorithm>

#include "laws/seeds.h"
#include "laws/steps.h"
#include "operations/drawing.h"
#include "operations/shrinking.h"
#include "points/family.h"
#include "polygons/family.h"
#include "rows/family.h"
#include "subjects/sessions.h"

namespace hullcheck {
namespace {

Setup with_its_template(Setup setup) {
  if (setup.promise.shape) setup.terms.best_of = setup.promise.shape;
  if (setup.promise.over == Over::integers) setup.terms.over = Over::integers;
  return setup;
}

}  // namespace

std::shared_ptr<const Family> family_of(const Promise& promise, Taker taker) {
  Signatures operations;
  for (const Operation* const operation : operations_of(promise))
    operations.push_back(operation->signature);
  if (promise.is_of_polygons()) return family_of_polygons(promise, taker, operations);
  return promise.is_of_points() ? family_of_points(promise, taker, operations)
                                : family_of_rows(promise, taker);
}

Examinee::Examinee(Setup given)
    : setup(with_its_template(std::move(given))),
      family(
          family_of(setup.promise, {.is_the_library = std::holds_alternative<OwnLibrary>(setup.who),
                                    .tries_both_orders = checks("commutativity")})) {}

std::unique_ptr<Session> Examinee::open(const Manner& manner) const {
  return std::visit([&](const auto& who) { return open_session(who, *this, manner); }, setup.who);
}

bool Examinee::checks(const std::string& property) const {
  return std::ranges::count(setup.properties, property) != 0;
}

std::vector<std::string> Examinee::properties_for(const Manner& manner) const {
  std::vector<std::string> names = setup.properties;
  const auto found = std::ranges::find(names, manner.focus);
  if (found == names.end()) return names;
  std::rotate(names.begin(), found, found + 1);
  // The library's other properties would only take time.
  if (family->taker.is_the_library) names.resize(1);
  return names;
}

NumberedRequest Examinee::drawn(std::uint64_t seed) const {
  return [this, drawing = requests_of(*family, seed)](std::uint64_t index) {
    return request_for(drawing(index));
  };
}

const std::vector<Situation>& Examinee::situations() const {
  if (!groups_.empty()) return situations_;
  groups_ = situations_of(family);
  for (const SituationGroup& group : groups_)
    situations_.insert(situations_.end(), group.all.begin(), group.all.end());
  return situations_;
}

Places Examinee::situations_met(const Truth& truth, Classifying classifying) const {
  Places met;
  if (classifying == Classifying::none || situations().empty()) return met;
  std::size_t first = 0;
  for (const SituationGroup& group : groups_) {
    if (group.all.empty()) continue;
    if (classifying == Classifying::all || group.all.front().sort == Situation::Sort::triple) {
      for (const std::size_t place : group.met_by(as_seen(truth))) met.push_back(first + place);
    }
    first += group.all.size();
  }
  return met;
}

std::pair<std::uint64_t, NumberedRequest> Examinee::aimed_at(std::set<std::size_t>& wanted,
                                                             std::uint64_t seed) const {
  const auto cases = std::make_shared<std::vector<Generated>>();
  std::set<std::size_t> unbuilt;
  static_cast<void>(situations());
  std::size_t first = 0;
  for (const SituationGroup& group : groups_) {
    std::set<std::size_t> own;
    for (std::size_t place = 0; group.aim && place < group.all.size(); ++place) {
      if (wanted.contains(first + place)) own.insert(place);
    }
    if (!own.empty()) std::ranges::move(group.aim(own, seed), std::back_inserter(*cases));
    for (const std::size_t place : own) unbuilt.insert(first + place);
    first += group.all.size();
  }
  // Without a promise each can be met, and must be.
  wanted = setup.promise == Promise{} ? std::set<std::size_t>() : unbuilt;
  return {cases->size(),
          [this, cases](std::uint64_t index) { return request_for(cases->at(index)); }};
}

Verdict Examinee::check_expectation(const SavedCase& saved) const {
  return hullcheck::check_expectation(saved);
}

std::string Examinee::line_of(const Request& request) const {
  return family->request_line(request);
}

Request Examinee::request_in(const std::string& line) const {
  return family->read_request({"request", line}, vocabulary().of_requests);
}

Tags Examinee::tags_of(const Request& request, const Failure& failure) const {
  // A reduced case is far within both, unless the fault needs more.
  constexpr std::size_t most_narrow_bits = 10;
  constexpr std::size_t most_small_size = 8;
  if (!failure.crash().signature.empty()) return {"crash=" + failure.crash().signature};
  const Truth truth(request);
  const std::string_view operation = operation_of(request);
  Tags tags{(operation == usual_operation ? "hull=" : "set=") +
            std::string(oracle::name(truth.result.kind()))};
  for (const oracle::Set& operand : truth.operands)
    tags.push_back("operand=" + std::string(oracle::name(operand.kind())));
  for (const Description& operand : request.operands) {
    if (written_size(operand) > most_small_size) tags.emplace_back("large");
    if (bit_width(operand) > most_narrow_bits) tags.emplace_back("wide");
  }
  for (std::string& tag : tags) {
    if (operation != usual_operation) tag.append(" in ").append(operation);
  }
  return tags;
}

Shrinker Examinee::shrinker(const Manner& manner) const {
  return [this, properties = properties_for(manner)](const Request& start, const auto& fails,
                                                     const auto& must_stop) {
    // A long chain is alike throughout, and no single change keeps it one.
    constexpr std::size_t longest_reduced = 32;
    if (!start.steps.empty() && start.steps.back().of.size() > longest_reduced) return;
    Operands last = start.operands;
    // The arguments of a law may no longer fit simpler operands.
    const auto fails_with_new_arguments = [&](Request& request) {
      if (!family->taker.is_the_library || request.operands == last) return false;
      std::erase_if(request.arguments, [](const auto& entry) { return !entry.second.empty(); });
      expand_seed(request, 0, properties);
      return !request.arguments.empty() && fails(request);
    };
    const auto still_fails = [&](Request& request) {
      if (!fit_to(setup.promise, request) || !(fails(request) || fails_with_new_arguments(request)))
        return false;
      last = request.operands;
      return true;
    };
    if (!family->shrink(start, still_fails, must_stop))
      shrunk(start, setup.promise.numbers, still_fails, must_stop);
  };
}

void Examinee::expect_a_working_baseline() const {
  constexpr std::uint64_t most_tries = 200;
  constexpr int most_breakdowns = 10;
  const Candidate* const candidate = std::get_if<Candidate>(&setup.who);
  if (candidate == nullptr || !candidate->baseline) return;
  const std::unique_ptr<Session> session =
      open_session(Candidate{.body = candidate->baseline, .role = "baseline"}, *this, setup.manner);
  const NumberedRequest request_at = drawn(0);
  std::string cause = "it declines them all";
  int breakdowns = 0;
  for (std::uint64_t index = 0; index < most_tries && breakdowns < most_breakdowns; ++index) {
    Observed observed;
    const Verdict verdict = session->judge(request_at(index), observed);
    if (!verdict && !observed.unsupported) return;
    if (verdict) cause = verdict->cause();
    if (verdict && !verdict->is<Breach>()) breakdowns += verdict->is_a_hang() ? most_breakdowns : 1;
  }
  throw std::invalid_argument("the baseline gets none of the simplest cases right: " + cause);
}

}  // namespace hullcheck
