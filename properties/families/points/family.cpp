#include "points/family.h"

#include <algorithm>

#include "families/promises.h"
#include "model/floating.h"
#include "model/program.h"
#include "points/plain_family.h"
#include "real_data/marks.h"
#include "real_data/real_data.h"
#include "rows/mutation.h"

#include <hullcheck/generators.h>

namespace hullcheck {
namespace {

Generated posed_as(const Signature& signature, Generated list) {
  set_step(list.request, {signature.name});
  return list;
}

/// One in sixteen has unrelated points, as a property test of the user's would.
Request any_list(const Promise& promise, const rc::Gen<Points>& unrelated, std::uint64_t index,
                 Random& random) {
  constexpr std::size_t unrelated_one_in = 16;
  const int size = size_of_case(index);
  try {
    if (random.one_in(unrelated_one_in))
      return {{Generators{unrelated(rc::Random(random.word()), size).value(), {}}}};
  } catch (const rc::GenerationFailure&) {
    // Real data is built for the promise, however narrow that is.
  }
  return any_real_data(promise, random, size);
}

class PointsFamily final : public PlainFamily {
 public:
  using PlainFamily::PlainFamily;

  /// A list of points is quick to judge.
  [[nodiscard]] std::uint64_t usual_cases() const override { return 2 * full_run; }

  [[nodiscard]] Drawing operands(std::uint64_t seed) const override {
    return [seed, limits = promise, turns = operations,
            unrelated = gen::points(promise)](std::uint64_t index) {
      Random random(source_of_case(seed, index));
      return posed_as(turns[index % turns.size()],
                      {any_list(limits, unrelated, index, random), random.word(), true});
    };
  }

  [[nodiscard]] std::optional<Request> mutated(const Lead& lead, Aim aim,
                                               Random& random) const override {
    return with_a_move(lead, aim, promise, random);
  }

  [[nodiscard]] std::vector<SituationGroup> situations() const override {
    SituationGroup marks = marks_within(promise, taker);
    marks.aim = [aim = marks.aim, first = operations.front()](std::set<std::size_t>& wanted,
                                                              std::uint64_t seed) {
      std::vector<Generated> cases = aim(wanted, seed);
      for (Generated& list : cases) list = posed_as(first, std::move(list));
      return cases;
    };
    return {marks};
  }

  /// The points of all operands, with their forms, become one list.
  bool adopt(Request& request) const override {
    rewrite_as_sent(request, promise);
    if ((!request.steps.empty() && request.operands.size() > 1) ||
        !std::ranges::all_of(request.operands, has_only_points))
      return false;
    std::vector<std::size_t> starts{0};
    for (const Description& operand : request.operands)
      starts.push_back(starts.back() + written_size(operand));
    for (const auto& [place, form] : std::exchange(request.forms, {}))
      request.forms[{0, starts[place.operand] + place.item}] = form;
    request.operands = {Generators{all_points(request.operands), {}}};
    return true;
  }

  /// A list has the signs that it is written with.
  void settle_forms(Request& request, bool /*has_its_forms*/) const override {
    if (taker.is_the_library || !is_floating(promise.numbers)) request.forms.clear();
  }

  [[nodiscard]] std::optional<std::string> hint_of_protocol(const Failure& failure) const override {
    if (failure.cause().find("JSON") == std::string::npos) return std::nullopt;
    return "--points sends plain numbers; an adapter that reads JSON needs --send points";
  }

  [[nodiscard]] std::vector<std::string> hints_of_limits(const Request& request) const override {
    const Points points = all_points(request.operands);
    const Points different = distinct(points);
    std::vector<std::string> hints;
    if (different.size() < points.size())
      hints.emplace_back("if your hull takes no point twice, say --without repeats");
    if (different.size() < 3) {
      hints.emplace_back("if your hull needs three different points, say --min-points 3");
    } else if (oracle::Set(Generators{different, {}}).dimension() < 2) {
      hints.emplace_back(
          "if your hull needs points that are not all on a line, say --min-thickness 1e-9");
    }
    return hints;
  }
};

}  // namespace

std::shared_ptr<const Family> family_of_points(const Promise& promise, Taker taker,
                                               Signatures operations) {
  return std::make_shared<PointsFamily>(promise, taker, std::move(operations));
}

}  // namespace hullcheck
