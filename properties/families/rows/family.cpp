#include "rows/family.h"

#include <map>

#include "families/promises.h"
#include "families/replies.h"
#include "model/floating.h"
#include "model/writing.h"
#include "real_data/marks.h"
#include "rows/aiming.h"
#include "rows/mutation.h"
#include "rows/schedule.h"
#include "rows/triples.h"
#include "rows/twists.h"

namespace hullcheck {
namespace {

SituationGroup triples_within(const Promise& promise) {
  SituationGroup group;
  std::map<std::size_t, std::size_t> places;
  for (const Triple& triple : promised_triples(promise)) {
    places.emplace(triple.index(), group.all.size());
    group.all.push_back(
        {triple.name(),
         Situation::Sort::triple,
         {std::string(oracle::name(triple.first)), std::string(oracle::name(triple.second))}});
  }
  group.met_by = [places](const Seen& seen) {
    const auto found =
        places.find(Triple::of(seen.p.kind(), seen.q.kind(), seen.result.kind()).index());
    return seen.operands.size() == 2 && found != places.end() ? Places{found->second} : Places{};
  };
  return group;
}

Places places_among(const std::vector<std::size_t>& slots, const TraitPairs& pairs) {
  Places places;
  for (std::size_t place = 0; place < slots.size(); ++place) {
    if (pairs[slots[place]]) places.push_back(place);
  }
  return places;
}

SituationGroup trait_pairs_within(const Promise& promise, Taker taker) {
  SituationGroup group;
  std::vector<std::size_t> slots;
  for (const TraitPair& pair : listed(feasible_pairs(promise))) {
    slots.push_back(pair.index());
    group.all.push_back({.name = pair.name(),
                         .headings = {std::string(described(pair.first.axis).name),
                                      std::string(described(pair.second.axis).name)}});
  }
  group.met_by = [=](const Seen& seen) {
    if (seen.operands.size() != 2) return Places{};
    return places_among(
        slots, pairs_of(classify(seen.request.operands, seen.operands, seen.result, promise)));
  };
  group.aim = [=](std::set<std::size_t>& wanted, std::uint64_t seed) {
    TraitPairs pairs;
    for (const std::size_t place : wanted) pairs.set(slots.at(place));
    AimedCases aimed = aim_at(pairs, seed, promise);
    const Places unbuilt = places_among(slots, aimed.unbuilt);
    wanted = {unbuilt.begin(), unbuilt.end()};
    if (!taker.tries_both_orders) aimed.add_exchanged();
    std::vector<Generated> cases;
    cases.reserve(aimed.inputs.size());
    for (Input& input : aimed.inputs) cases.push_back({{std::move(input.operands)}, input.seed});
    return cases;
  };
  return group;
}

class RowsFamily final : public Family {
 public:
  using Family::Family;

  [[nodiscard]] Drawing operands(std::uint64_t seed) const override {
    return [seed, limits = promise,
            schedule = std::make_shared<Schedule>(seed, promise)](std::uint64_t index) {
      // The cases before these are needed as they are, for the kinds.
      constexpr std::uint64_t first_twisted = 600;
      constexpr std::uint64_t twisted_one_in = 5;
      constexpr std::uint64_t stream_of_twists = 4;
      Generated drawn = schedule->at(index);
      Random random(rc::Random(rc::Random::Key{seed, index, stream_of_twists, 0}));
      if (index < first_twisted || !random.one_in(twisted_one_in)) return drawn;
      Request twisted{drawn.request.operands};
      twist(twisted.operands, schedule->at(random.below(index)).request.operands, random);
      twisted.operands = as_sent(twisted.operands, limits);
      return fit_operands(limits, twisted) ? Generated{std::move(twisted), drawn.seed} : drawn;
    };
  }

  [[nodiscard]] std::optional<Request> mutated(const Lead& lead, Aim aim,
                                               Random& random) const override {
    return with_a_move(lead, aim, promise, random);
  }

  [[nodiscard]] std::vector<SituationGroup> situations() const override {
    return {triples_within(promise), marks_within(promise, taker),
            trait_pairs_within(promise, taker)};
  }

  /// A candidate's hull takes two operands, so a lone one comes twice.
  bool adopt(Request& request) const override {
    if (!taker.is_the_library || promise.send == Send::points) rewrite_as_sent(request, promise);
    if (taker.is_the_library) return request.steps.empty();
    if (!request.steps.empty()) return true;
    if (request.operands.size() == 1) request.operands.push_back(request.operands.front());
    return request.operands.size() == 2;
  }

  void settle_forms(Request& request, bool has_its_forms) const override {
    if (taker.is_the_library || !is_floating(promise.numbers)) return request.forms.clear();
    if (has_its_forms) return;
    for (auto& [place, form] : request.forms) form.shift.reset();
    tidy_forms(request);
    if (request.forms.empty() && !promise.without.negative_zero) alternate_zeros(request);
  }

  [[nodiscard]] std::string request_line(const Request& request) const override {
    return '{' + request_members(request, {promise.numbers}) + '}';
  }

  [[nodiscard]] Request read_request(const hull2d::Source& line,
                                     const Signatures& known) const override {
    JsonReader reader(line, promise.numbers);
    Request request = reader.request(known);
    reader.cursor.finish();
    return request;
  }

  [[nodiscard]] Reply read_reply(const std::string& line, const Request& /*request*/,
                                 Gives gives) const override {
    return read_json_reply({"answer", line}, promise.numbers, gives);
  }

  [[nodiscard]] bool takes_blank_lines() const override { return false; }

  [[nodiscard]] std::string answer_line(const Answer& right, const Reply& /*reply*/,
                                        const Request& /*request*/) const override {
    return json_answer(right, promise.numbers);
  }

  [[nodiscard]] std::string ruling_line(const Ruling& right) const override {
    return ruling_json(right, {promise.numbers});
  }

  [[nodiscard]] std::optional<std::string> hint_of_protocol(
      const Failure& /*failure*/) const override {
    const std::string of_points = "a hull of points needs --points double, float or integer";
    return promise.send == Send::rows
               ? "the request has inequalities, in JSON; " + of_points + ", or --send points"
               : "the request is JSON; " + of_points;
  }
};

}  // namespace

std::shared_ptr<const Family> family_of_rows(const Promise& promise, Taker taker) {
  return std::make_shared<RowsFamily>(promise, taker);
}

}  // namespace hullcheck
