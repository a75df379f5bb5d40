// A snapshot of known failures holds on another machine only if a seed gives the same requests and
// the same verdicts there. These tests pin both for each operation, under every compiler that runs
// them. A change that is meant to draw or to judge otherwise brings new fingerprints.
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "judge/properties.h"
#include "operations/damages.h"
#include "operations/drawing.h"
#include "operations/shrinking.h"
#include "report/findings.h"
#include "subjects/examinee.h"

namespace hullcheck {
namespace {

class Transcript {
 public:
  Transcript(const Promise& promise, Terms terms)
      : family_(family_of(promise)), terms_(std::move(terms)) {}

  std::string of_cases(std::uint64_t count) {
    const Drawing drawing = requests_of(*family_, 1);
    const std::vector<SituationGroup> groups = situations_of(family_);
    for (std::uint64_t index = 0; index < count; ++index) {
      // They grow with their numbers, and the small ones are the quick ones.
      const Request request = drawing(3 * index).request;
      const Truth truth(request);
      text_ += family_->request_line(request) + truth.largest().get_str();
      for (const SituationGroup& group : groups)
        text_ += fmt::format("{}", group.met_by(as_seen(truth)));
      judge_answers_to(truth);
      if (index + 1 == count) add_reduction(request);
    }
    return text_;
  }

 private:
  [[nodiscard]] Notation notation() const { return {family_->promise.numbers}; }

  void judge_answers_to(const Truth& truth) {
    const SetRule* const rule =
        std::get_if<SetRule>(&operation_named(operation_of(truth.request)).rule);
    const Reply::Content right =
        rule != nullptr ? Reply::Content(truth.target(terms_, notation()).right_set().rows())
                        : Reply::Content(truth.ruling(terms_.over));
    const bool is_exact = !has_tolerance(terms_);
    const bool is_wrong = fails(right, truth);
    EXPECT_FALSE(is_exact && is_wrong) << family_->request_line(truth.request);
    for (const Damage& damage : damages_to(right, truth)) {
      text_ += fmt::format("{} {} {}", damage.name, damage.property, damage.is_gross);
      fails(damage.content, truth);
    }
    // Under a tolerance, these lie on both sides of it.
    for (const int parts : {-10, 10, -300, 300, -1500, 1500, 5000}) {
      if (const std::optional<Damage> damage = moved_by(mpq_class(1) / parts, right, truth))
        fails(damage->content, truth);
      if (is_exact && parts > 0) break;
    }
    if (rule != nullptr && rule->follow_up != nullptr) add_chain(*rule, truth);
  }

  /// Of a widening that gives up on every third request.
  void add_chain(const SetRule& rule, const Truth& truth) {
    int asked = 0;
    const AskForSet widen = [&](const Request& request) -> std::optional<Description> {
      text_ += family_->request_line(request);
      return ++asked % 3 == 0 ? Rows{} : Truth(request).result.rows();
    };
    text_ += std::to_string(
        rule.follow_up(family_->promise)(truth.request, truth.result.rows(), widen).index());
  }

  bool fails(const Reply::Content& content, const Truth& truth) {
    Observed observed;
    const Answer* const answer = std::get_if<Answer>(&content);
    const Flaw flaw =
        answer != nullptr
            ? judged(set_properties, Claim(truth.target(terms_, notation()), *answer), observed)
            : truth.flaw_in(std::get<Ruling>(content), terms_, notation());
    text_ += flaw ? flaw->property + flaw->cause : "right";
    for (const auto& [property, error] : flaw.value_or(Breach{}).errors) text_ += error.decimal();
    return flaw.has_value();
  }

  void add_reduction(const Request& request) {
    int tries = 0;
    const auto seems_to_fail = [&](Request& other) {
      text_ += family_->request_line(other);
      return ++tries % 3 == 0 && fit_to(family_->promise, other);
    };
    shrunk(request, notation().numbers, seems_to_fail, [&] { return tries >= 20; });
  }

  std::shared_ptr<const Family> family_;
  Terms terms_;
  std::string text_;
};

std::string transcript_of(const std::string& name) {
  const Operation& operation = operation_named(name);
  const mpq_class tolerance(1, 1000);
  std::string text;
  const auto add = [&](const Promise& promise, const Terms& terms, std::uint64_t count) {
    if (is_within(promise, operation)) text += Transcript(promise, terms).of_cases(count);
  };
  add({.operations = {name}}, {}, 60);
  add({.operations = {name}, .depth = 2}, {}, 10);
  add({.max_bits = 20, .operations = {name}}, {.relative_tolerance = tolerance}, 20);
  add({.max_bits = 20, .numbers = Numbers::doubles, .operations = {name}},
      {.relative_tolerance = tolerance}, 10);
  add({.operations = {name}, .over = Over::integers}, {.over = Over::integers}, 15);
  add({.operations = {name}, .shape = Template::octagon}, {.best_of = Template::octagon}, 15);
  add(Promise::of_polygons(Numbers::doubles, {.operations = {name}}),
      {.relative_tolerance = tolerance, .are_of_polygons = true}, 20);
  return text;
}

struct Pin {
  std::string operation;
  std::string fingerprint;
};

std::ostream& operator<<(std::ostream& out, const Pin& pin) { return out << pin.operation; }

const std::vector<Pin> pins{{"hull", "c77abb1fc070195b"},
                            {"intersect", "f2b09215cd5566fe"},
                            {"sum", "967a6c329ad9223a"},
                            {"difference", "bea78224ac852cf2"},
                            {"convert", "1ccbecc18f226049"},
                            {"image", "a6a26fe6032a4a95"},
                            {"preimage", "d3058aac81c90672"},
                            {"widen", "7f569fa1c242494a"},
                            {"includes", "45d3dbc6839e2b5b"},
                            {"equal", "8adaadbfbee95eed"},
                            {"is-empty", "347781504e77ab09"},
                            {"contains", "6cde28f46daba404"},
                            {"maximize", "a16ffedcfeca320b"},
                            {"area", "487025ef10661991"},
                            {"forget", "ba56328e868a75b1"},
                            {"assume", "f0969c83d74cc713"},
                            {"assign", "76761358c1174086"},
                            {"narrow", "a1defee96b0c7cb2"},
                            {"widen-up-to", "b906736ef45b9e02"},
                            {"widen-chain", "fc172bd66be3c2dd"},
                            {"integer-hull", "78baa8511469305b"},
                            {"compose", "3eca4a1dd0ae0a69"},
                            {"overlaps", "7c287ad400421fa0"},
                            {"distance", "4ebf7d9aace2370c"},
                            {"iou", "5dcc05b4791e90aa"},
                            {"enclosing-rectangle", "c6287ce4530db7d3"},
                            {"enclosing-circle", "687c1d37ff551263"},
                            {"custom", "9011de8005875ec9"}};

class SeedOne : public testing::TestWithParam<Pin> {};

TEST_P(SeedOne, GivesThePinnedRequestsAndVerdicts) {
  EXPECT_EQ(fingerprint(transcript_of(GetParam().operation)), GetParam().fingerprint);
}

INSTANTIATE_TEST_SUITE_P(EachOperation, SeedOne, testing::ValuesIn(pins));

}  // namespace
}  // namespace hullcheck
