#include "operations/questions.h"

#include <fmt/format.h>
#include <oracle/operations.h>

#include <algorithm>

#include "cases/expressions.h"

namespace hullcheck {
namespace {

/// `Bounds`, of sets that are kept elsewhere.
struct Between {
  const oracle::Set& least;
  const oracle::Set& most;
};

oracle::Set only(const Point& point) { return oracle::Set(Generators{{point}, {}}); }

class Judge {
 public:
  Judge(const Step& step, Between p, Between q, Leeway leeway, Notation notation,
        bool may_vanish = false)
      : step_(step),
        p_(p),
        q_(q),
        leeway_(std::move(leeway)),
        notation_(notation),
        may_be_empty_(may_vanish || is_empty(p.least)) {}

  [[nodiscard]] bool may_be(bool truth) const {
    if (step_.operation == Operation::is_empty) return truth ? may_be_empty_ : !is_empty(p_.most);
    const auto may_include = [&](Between outer, Between inner) {
      return truth ? may_hold(outer, inner) : !surely_holds(outer, inner);
    };
    if (step_.point) {
      const oracle::Set point = only(*step_.point);
      return may_include(p_, {point, point});
    }
    if (step_.operation == Operation::includes) return may_include(p_, q_);
    return truth ? may_include(p_, q_) && may_include(q_, p_)
                 : may_include(p_, q_) || may_include(q_, p_);
  }

  /// What is wrong with it, if anything.
  [[nodiscard]] std::optional<std::string> flaw_in(const Maximum& maximum) const {
    const auto& [a, b] = *step_.objective;
    if (maximum.status == Maximum::Status::empty)
      return may_be_empty_ ? std::nullopt : std::optional("the set is not empty");
    if (is_empty(p_.most)) return "the set is empty";
    const std::optional<mpq_class> highest = p_.most.maximum(a, b);
    if (maximum.status == Maximum::Status::unbounded) {
      if (!highest || (leeway_.angle > 0 && rises(p_.most, *step_.objective, -1))) return {};
      return "the maximum is " + shown(*highest, notation_);
    }
    if (rises(p_.least, *step_.objective, 1)) return "the objective has no bound on the set";
    const mpq_class slack = leeway_.distance * (abs(a) + abs(b));
    const auto value_at = [&](const Point& p) -> mpq_class {
      return step_.objective->x * p.x + step_.objective->y * p.y;
    };
    for (const Point& point : p_.least.generators().points) {
      if (value_at(point) > maximum.value + slack)
        return shown(point, notation_) + " is in the set, and has a greater value";
    }
    if (highest && maximum.value > *highest + slack)
      return "no point of the set has over " + shown(*highest, notation_);
    if (!maximum.point) return {};
    const oracle::Set point = only(*maximum.point);
    if (!may_hold(p_, {point, point})) return "its point is not in the set";
    if (abs(value_at(*maximum.point) - maximum.value) > slack) return "its point has another value";
    return {};
  }

  [[nodiscard]] bool may_be(const Area& given) const {
    const mpz_class& scale = leeway_.distance.get_den();
    const mpz_class& side = leeway_.distance.get_num();
    const oracle::Set box(
        Rows{{scale, 0, side}, {0, scale, side}, {-scale, 0, side}, {0, -scale, side}});
    const std::optional<mpq_class> least =
        area(side == 0 ? p_.least : core_of(p_.least, leeway_.distance));
    const std::optional<mpq_class> most = area(side == 0 ? p_.most : sum(p_.most, box));
    if (!given.value) return !most;
    return least && *least <= *given.value && (!most || *given.value <= *most);
  }

 private:
  /// Whether `normal` grows along a ray of `set` by more than the angle, taken with this `sign`.
  [[nodiscard]] bool rises(const oracle::Set& set, const Ray& normal, int sign) const {
    return std::ranges::any_of(set.rays(), [&](const Ray& ray) {
      const mpz_class scale = (abs(normal.x) + abs(normal.y)) * (abs(ray.x) + abs(ray.y));
      return normal.x * ray.x + normal.y * ray.y > sign * leeway_.angle * scale;
    });
  }

  [[nodiscard]] bool may_hold(Between outer, Between inner) const {
    if (outer.most.includes(inner.least)) return true;
    if (leeway_.distance == 0 && leeway_.angle == 0) return false;
    return lies_nearly_in(inner.least, outer.most, leeway_,
                          oracle::extent(std::array{outer.most}, 0));
  }

  [[nodiscard]] bool surely_holds(Between outer, Between inner) const {
    if (leeway_.distance == 0 && leeway_.angle == 0) return outer.least.includes(inner.most);
    const auto may_be_crossed = [&](const Row& row) {
      return leeway_.angle > 0 && rises(inner.most, {row.a, row.b}, -1);
    };
    return core_of(outer.least, leeway_.distance).includes(inner.most) &&
           std::ranges::none_of(outer.least.rows(), may_be_crossed);
  }

  const Step& step_;
  Between p_;
  Between q_;
  Leeway leeway_;
  Notation notation_;
  bool may_be_empty_;
};

/// Says why `truth` is not the answer for the very sets `p` and `q`.
Failure wrong_truth(const Step& step, const oracle::Set& p, const oracle::Set& q, bool truth,
                    Notation notation) {
  Failure failure{fmt::format("{} is answered with {}", name(step.operation), truth)};
  const auto explain = [&](const std::optional<Point>& point, std::string_view where) {
    if (!point || failure.point) return;
    failure.point = point;
    failure.cause += fmt::format(", but {} is {}", shown(*point, notation), where);
  };
  if (step.point) {
    explain(step.point, truth ? "not in the set" : "in the set");
  } else if (step.operation == Operation::is_empty && truth) {
    explain(p.generators().points.at(0), "in the set");
  } else if (step.operation == Operation::is_empty) {
    failure.cause += ", but the set has no point";
  } else if (truth) {
    explain(q.point_outside(p.rows()), "in the second set, and not in the first");
    explain(p.point_outside(q.rows()), "in the first set, and not in the second");
  } else {
    failure.cause += step.operation == Operation::equal ? ", but the sets are the same"
                                                        : ", but the first set holds the second";
  }
  return failure;
}

std::optional<mpq_class> value_of(const Ruling& ruling) {
  if (const Area* const area = std::get_if<Area>(&ruling)) return area->value;
  const Maximum* const maximum = std::get_if<Maximum>(&ruling);
  if (maximum == nullptr || maximum->status != Maximum::Status::attained) return std::nullopt;
  return maximum->value;
}

/// Only two numbers have a finite distance.
oracle::Distance error_of(const Ruling& given, const Ruling& right) {
  const std::optional<mpq_class> one = value_of(given);
  const std::optional<mpq_class> other = value_of(right);
  if (!one || !other) return {std::nullopt};
  return {(*one - *other) * (*one - *other)};
}

Verdict verdict_on(const Judge& judge, const Step& step, const oracle::Set& p, const oracle::Set& q,
                   const Ruling& ruling, Notation notation) {
  if (const bool* const truth = std::get_if<bool>(&ruling))
    return judge.may_be(*truth) ? Verdict() : wrong_truth(step, p, q, *truth, notation);
  if (const Area* const given = std::get_if<Area>(&ruling)) {
    const auto in_words = [&](const std::optional<mpq_class>& value) {
      return value ? shown(*value, notation) : "unbounded";
    };
    if (judge.may_be(*given)) return {};
    return Failure{fmt::format("area is answered with {}, but it is {}", in_words(given->value),
                               in_words(area(p)))};
  }
  const auto& maximum = std::get<Maximum>(ruling);
  const std::optional<std::string> flaw = judge.flaw_in(maximum);
  if (!flaw) return {};
  const bool is_attained = maximum.status == Maximum::Status::attained;
  return Failure{
      .cause = fmt::format(
          "maximize is answered with {}, but {}",
          is_attained ? shown(maximum.value, notation) : std::string(name(maximum.status)), *flaw),
      .point = is_attained ? maximum.point : std::nullopt};
}

}  // namespace

Ruling true_ruling(const Step& step, const oracle::Set& p, const oracle::Set& q) {
  if (step.operation == Operation::area) return Area{area(p)};
  if (!step.objective) return Judge(step, {p, p}, {q, q}, {}, {}).may_be(true);
  const auto& [a, b] = *step.objective;
  const std::optional<mpq_class> value = p.maximum(a, b);
  if (value) return Maximum{Maximum::Status::attained, *value, p.maximizer(a, b)};
  return Maximum{is_empty(p) ? Maximum::Status::empty : Maximum::Status::unbounded};
}

Verdict judged_exactly(const Step& step, const oracle::Set& p, const oracle::Set& q,
                       const Ruling& ruling) {
  return verdict_on(Judge(step, {p, p}, {q, q}, {}, {}), step, p, q, ruling, {});
}

Verdict judged(const std::vector<std::string>& properties, const Truth& truth, const Ruling& ruling,
               const Terms& terms, Notation notation, Observed& observed) {
  const Step step = expression_of(truth.request).step;
  const std::string_view property = signature(step.operation).property;
  if (std::ranges::count(properties, property) == 0) return {};
  observed.judged.push_back(property);
  const oracle::Set& p = truth.taken.front();
  const oracle::Set& q = truth.taken.back();
  if (!judged_exactly(step, p, q, ruling)) return {};
  const std::vector<Bounds> bounds = bounds_taken(truth, terms, notation.numbers);
  Leeway leeway = leeway_for(truth, terms, notation.numbers);
  const bool vanishes = may_vanish(p, terms, leeway.distance);
  leeway.distance += std::max(bounds.front().blur, bounds.back().blur);
  const Judge judge(step, {bounds.front().least, bounds.front().most},
                    {bounds.back().least, bounds.back().most}, leeway, notation, vanishes);
  Verdict verdict = verdict_on(judge, step, p, q, ruling, notation);
  if (!verdict) return verdict;
  verdict->property = property;
  verdict->errors[verdict->property] = error_of(ruling, true_ruling(step, p, q));
  return verdict;
}

}  // namespace hullcheck
