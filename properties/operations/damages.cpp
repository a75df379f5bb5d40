#include "operations/damages.h"

namespace hullcheck {
namespace {

mpq_class unit_of(const Truth& truth) {
  const mpq_class largest = truth.largest();
  return largest > 0 ? largest : 1;
}

class SetDamages {
 public:
  SetDamages(const Answer& right, const Truth& truth)
      : rows_(std::get_if<Rows>(&right)),
        truth_(truth),
        takes_any_superset_(std::get<SetRule>(operation_named(operation_of(truth.request)).rule)
                                .takes_any_superset),
        set_(takes_any_superset_ ? truth.result : set_of(right)) {}

  [[nodiscard]] std::vector<Damage> all() const {
    std::vector<Damage> damages;
    const auto add = [&](const char* name, const oracle::Set& set) {
      if (std::optional<Damage> damage = damage_of(name, set))
        damages.push_back(std::move(*damage));
    };
    constexpr int far = 3;
    const mpq_class reach = far * std::max(unit_of(truth_), oracle::extent({&set_, 1}, 0));
    Generators generators = fewest_generators(set_);
    generators.points.push_back({reach, -reach});
    add("far-vertex", oracle::Set(generators));
    generators.points.pop_back();
    if (generators.points.size() > 1) {
      generators.points.pop_back();
      add("lost-vertex", oracle::Set(generators));
    }
    if (rows_ != nullptr && !set_.rows().empty()) {
      add("lost-row", oracle::Set(Rows(set_.rows().begin() + 1, set_.rows().end())));
      Rows more = set_.rows();
      more.push_back(more.front());
      more.back().c += abs(more.back().c) + 1;
      if (!takes_any_superset_) damages.push_back({"far-row", "non-redundancy", more, false});
    }
    add("first-operand", truth_.last().p);
    add("empty-set", empty_set());
    add("plane", oracle::Set(Rows{}));
    return damages;
  }

  [[nodiscard]] std::optional<Damage> moved_by(const mpq_class& share) const {
    const mpq_class step = share * unit_of(truth_);
    return damage_of("small-shift", image(set_, {{{1, 0, step}, {0, 1, step / 2}}}));
  }

 private:
  static oracle::Set set_of(const Answer& answer) {
    if (const Ring* const ring = std::get_if<Ring>(&answer))
      return oracle::Set(Generators{ring->points, {}});
    const Rows* const rows = std::get_if<Rows>(&answer);
    return rows != nullptr ? oracle::Set(*rows) : oracle::Set(std::get<Generators>(answer));
  }

  [[nodiscard]] std::optional<Damage> damage_of(const char* name, const oracle::Set& set) const {
    const bool holds_the_truth = set.includes(truth_.result);
    if (set == set_ || (holds_the_truth && (takes_any_superset_ || set_.includes(set))))
      return std::nullopt;
    return Damage{name, holds_the_truth ? "minimality" : "containment",
                  rows_ != nullptr ? Answer(set.rows()) : Answer(fewest_generators(set))};
  }

  const Rows* rows_;
  const Truth& truth_;
  bool takes_any_superset_;
  oracle::Set set_;
};

Damage of_ruling(const char* name, Ruling ruling, const Truth& truth) {
  return {name, std::string(operation_named(operation_of(truth.request)).property),
          std::move(ruling)};
}

/// Downwards, so that it is no upper bound either.
std::optional<Ruling> lowered(const Ruling& right, const mpq_class& share, const Truth& truth) {
  const mpq_class unit = unit_of(truth);
  return std::visit(
      Overloaded{
          [](bool) { return std::optional<Ruling>(); },
          [&](const Maximum& maximum) -> std::optional<Ruling> {
            if (maximum.status != Maximum::Status::attained) return std::nullopt;
            const auto& [a, b] = std::get<Objective>(truth.last().argument);
            return Maximum{maximum.status,
                           maximum.value - share * unit * std::max<mpz_class>(abs(a) + abs(b), 1)};
          },
          [&](const Measure& measure) -> std::optional<Ruling> {
            if (!measure.value) return std::nullopt;
            mpq_class step = share;
            for (unsigned i = 0;
                 i <
                 std::get<QuestionRule>(operation_named(operation_of(truth.request)).rule).power;
                 ++i)
              step *= unit;
            return Measure{*measure.value - step};
          },
          [&](const Circle& circle) -> std::optional<Ruling> {
            return Circle{circle.centre, circle.radius - share * unit};
          },
          [&](Rectangle rectangle) -> std::optional<Ruling> {
            for (Point& corner : rectangle.corners) corner.x += share * unit;
            return rectangle;
          },
          [](const OwnVerdict&) { return std::optional<Ruling>(); }},
      right);
}

}  // namespace

std::vector<Damage> damages_to(const Reply::Content& right, const Truth& truth) {
  if (const Answer* const answer = std::get_if<Answer>(&right))
    return SetDamages(*answer, truth).all();
  const Ruling exact = truth.ruling();
  if (const bool* const is_so = std::get_if<bool>(&exact))
    return {of_ruling("flipped-truth", !*is_so, truth)};
  if (std::holds_alternative<OwnVerdict>(exact))
    return {of_ruling("told-wrong", OwnVerdict{"planted"}, truth)};
  const std::optional<Ruling> off = lowered(exact, 1, truth);
  return off ? std::vector{of_ruling("value-off", *off, truth)} : std::vector<Damage>();
}

std::optional<Damage> moved_by(const mpq_class& share, const Reply::Content& right,
                               const Truth& truth) {
  if (const Answer* const answer = std::get_if<Answer>(&right))
    return SetDamages(*answer, truth).moved_by(share);
  const std::optional<Ruling> off = lowered(truth.ruling(), share, truth);
  return off ? std::optional(of_ruling("value-slightly-off", *off, truth)) : std::nullopt;
}

}  // namespace hullcheck
