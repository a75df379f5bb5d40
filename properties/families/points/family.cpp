#include "points/family.h"

#include <algorithm>

#include "families/promises.h"
#include "families/replies.h"
#include "model/floating.h"
#include "points/lines.h"
#include "real_data/marks.h"
#include "real_data/real_data.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

class PointsFamily final : public Family {
 public:
  using Family::Family;

  /// A list of points is quick to judge.
  [[nodiscard]] std::uint64_t usual_cases() const override { return 2 * full_run; }

  [[nodiscard]] Drawing operands(std::uint64_t seed) const override {
    return [seed, limits = promise](std::uint64_t index) {
      Random random(source_of_case(seed, index));
      return Generated{any_real_data(limits, random, size_of_case(index)), random.word(), true};
    };
  }

  [[nodiscard]] std::vector<SituationGroup> situations() const override {
    return {marks_within(promise, taker)};
  }

  /// The points of all operands, with their forms, become one list.
  bool adopt(Request& request) const override {
    rewrite_as_sent(request, promise);
    if (!request.steps.empty() || !std::ranges::all_of(request.operands, has_only_points))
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

  [[nodiscard]] std::string request_line(const Request& request) const override {
    return list_line(request, promise.numbers);
  }

  [[nodiscard]] Request read_request(const hull2d::Source& line,
                                     const Signatures& /*known*/) const override {
    NumberReader reader(line, promise.numbers);
    Request list = list_of(line, reader, promise.numbers);
    round_points(list, promise);
    return list;
  }

  [[nodiscard]] Reply read_reply(const std::string& line, const Request& request,
                                 Gives gives) const override {
    const hull2d::Source source("answer", line);
    std::string_view rest = source.text();
    const std::string_view first = hull2d::take_word(rest);
    if (first.starts_with('{')) return read_json_reply(source, promise.numbers, gives);
    if (first == "unsupported") return {Unsupported{std::string(hull2d::trimmed(rest))}};
    if (first == "indices")
      return {ring_at_indices(source, rest, all_points(request.operands)), Reply::Form::indices};
    NumberReader reader(source, promise.numbers);
    Reply reply{Ring{all_points(list_of(source, reader, promise.numbers).operands)},
                Reply::Form::numbers};
    note_rounding(reader, promise.numbers, reply);
    return reply;
  }

  [[nodiscard]] bool takes_blank_lines() const override { return true; }

  [[nodiscard]] std::string answer_line(const Answer& right, const Reply& reply,
                                        const Request& request) const override {
    if (reply.form == Reply::Form::json) return json_answer(right, promise.numbers);
    const Points& ring = std::get<Ring>(right).points;
    return reply.form == Reply::Form::indices
               ? indices_line(ring, all_points(request.operands))
               : list_line({{Generators{ring, {}}}}, promise.numbers);
  }

  [[nodiscard]] std::optional<std::string> hint_of_protocol(const Failure& failure) const override {
    if (failure.cause.find("JSON") == std::string::npos) return std::nullopt;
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

std::shared_ptr<const Family> family_of_points(const Promise& promise, Taker taker) {
  return std::make_shared<PointsFamily>(promise, taker);
}

}  // namespace hullcheck
