#include "polygons/family.h"

#include <algorithm>

#include "families/polygon_limits.h"
#include "families/promises.h"
#include "points/plain_family.h"
#include "polygons/box_shrinking.h"
#include "polygons/requests.h"
#include "polygons/situations.h"

namespace hullcheck {
namespace {

Generated drawn(const Signature& signature, const Promise& promise, std::uint64_t seed,
                std::uint64_t index) {
  Random random(source_of_case(seed, index));
  return {any_request(signature, promise, random), 0, true};
}

/// From the cases of another seed.
std::vector<Generated> aim_at(Names& wanted, std::uint64_t seed, const Promise& promise,
                              const Signatures& operations) {
  constexpr std::uint64_t most_tries = 500;
  std::vector<Generated> cases;
  for (const Signature& signature : operations) {
    const Names own = situations_for(signature, promise);
    const auto is_wanted = [&](const std::string& name) { return wanted.contains(name); };
    for (std::uint64_t index = 0; index < most_tries && std::ranges::any_of(own, is_wanted);
         ++index) {
      Generated generated = drawn(signature, promise, ~seed, index);
      std::vector<oracle::Set> sets;
      for (const Description& operand : generated.request.operands)
        sets.push_back(oracle::Set::of(operand));
      if (take_from(wanted, situations_in({generated.request, sets, sets.front(), sets.back(),
                                           sets.front()})))
        cases.push_back(std::move(generated));
    }
  }
  return cases;
}

class PolygonsFamily final : public PlainFamily {
 public:
  using PlainFamily::PlainFamily;

  [[nodiscard]] Drawing operands(std::uint64_t seed) const override {
    return [seed, limits = promise, turns = operations](std::uint64_t index) {
      return drawn(turns[index % turns.size()], limits, seed, index);
    };
  }

  [[nodiscard]] std::optional<Request> mutated(const Lead& lead, Aim /*aim*/,
                                               Random& random) const override {
    return request_like(lead.request, promise, random);
  }

  [[nodiscard]] std::vector<SituationGroup> situations() const override {
    Names all;
    for (const Signature& signature : operations) all.merge(situations_for(signature, promise));
    return {
        group_by_names(all, situations_in,
                       [limits = promise, turns = operations](Names& wanted, std::uint64_t seed) {
                         return aim_at(wanted, seed, limits, turns);
                       })};
  }

  /// A ring that is within the promise keeps its start. Any other set becomes its ring.
  bool adopt(Request& request) const override {
    if (!request.boxes.empty()) set_boxes(request, request.boxes);
    if (request.steps.size() > 1 || (request.steps.empty() && request.operands.size() != 2))
      return false;
    if (!request.boxes.empty() || has_polygons_within(promise, request)) return true;
    Random random(0);
    request.forms.clear();
    for (Description& operand : request.operands) {
      const oracle::Set set = oracle::Set::of(operand);
      if (set.kind() != Kind::polygon) return false;
      operand = Generators{ring_of(set, promise.polygons().winding, random), {}};
    }
    return true;
  }

  void settle_forms(Request& request, bool /*has_its_forms*/) const override {
    if (!is_floating(promise.numbers)) request.forms.clear();
  }

  bool shrink(const Request& start, const std::function<bool(Request&)>& fails,
              const std::function<bool()>& must_stop) const override {
    if (!start.boxes.empty()) shrink_boxes(start, promise.numbers, fails, must_stop);
    return !start.boxes.empty();
  }

  [[nodiscard]] std::optional<std::string> hint_of_protocol(
      const Failure& /*failure*/) const override {
    return "--polygons sends the operation and plain numbers; see hullcheck adapter LANGUAGE "
           "--polygons";
  }

  [[nodiscard]] std::vector<std::string> hints_of_limits(const Request& request) const override {
    if (!has_touching(request)) return {};
    return {"if your library is never given boundaries that touch, say --without touching"};
  }
};

}  // namespace

std::shared_ptr<const Family> family_of_polygons(const Promise& promise, Taker taker,
                                                 Signatures operations) {
  return std::make_shared<PolygonsFamily>(promise, taker, std::move(operations));
}

}  // namespace hullcheck
