#include "subjects/planting.h"

#include <algorithm>

#include "operations/damages.h"
#include "subjects/catalogue.h"

namespace hullcheck {
namespace {

/// What is wrong even so is a gross fault. It takes over nothing else of the run's terms, so that
/// an option that lets too much pass is noticed.
Terms fair_terms(const Terms& terms) {
  const mpq_class most(1, 100);
  return {.tolerance = std::min(terms.tolerance, most),
          .relative_tolerance = std::min(terms.relative_tolerance, most),
          .absolute_tolerance = std::min(terms.absolute_tolerance, most),
          .best_of = terms.best_of,
          .over = terms.over,
          .tight = terms.tight,
          .sound = terms.sound};
}

class Planter {
 public:
  Planter(const Reply::Content& right, const Truth& truth, const Examinee& subject)
      : right_(right), truth_(truth), subject_(subject), terms_(subject.setup.terms) {}

  [[nodiscard]] std::vector<Planted> all() const {
    std::vector<Planted> planted;
    for (const Damage& damage : damages_to(right_, truth_)) {
      Verdict verdict = verdict_on(damage);
      // Where the right answer is not just one, a damage may be too slight to be a fault.
      const bool may_be_right = has_tolerance(terms_) || terms_.best_of || terms_.sound ||
                                terms_.over == Over::integers || !truth_.request.steps.empty();
      if (!verdict && may_be_right && !flaw_in(damage, fair_terms(terms_))) continue;
      planted.push_back(
          {damage.name, std::move(verdict), damage.is_gross && subject_.checks(damage.property)});
    }
    if (std::optional<Planted> least = terms_.over == Over::integers ? std::nullopt : least_move())
      planted.push_back(std::move(*least));
    return planted;
  }

 private:
  [[nodiscard]] Verdict flaw_in(const Damage& damage, const Terms& terms) const {
    const Notation notation{subject_.setup.promise.numbers};
    if (const Ruling* const ruling = std::get_if<Ruling>(&damage.content))
      return truth_.flaw_in(*ruling, terms, notation);
    Observed unused;
    return judged(set_properties_among({damage.property}),
                  Claim(truth_.target(terms, notation), std::get<Answer>(damage.content)), unused);
  }

  [[nodiscard]] Verdict verdict_on(const Damage& damage) const {
    return subject_.checks(damage.property) ? flaw_in(damage, terms_) : Verdict();
  }

  /// By bisection. The finest comes first, since an exact run catches that.
  [[nodiscard]] std::optional<Planted> least_move() const {
    constexpr int most_digits = 16;
    constexpr int base = 10;
    std::optional<Planted> planted;
    int caught = 0;
    for (int missed = most_digits + 1, digits = most_digits; missed - caught > 1;
         digits = (caught + missed) / 2) {
      mpz_class power;
      mpz_ui_pow_ui(power.get_mpz_t(), base, static_cast<unsigned>(digits));
      const std::optional<Damage> damage = moved_by(mpq_class(1, power), right_, truth_);
      if (!damage) break;
      Verdict verdict = verdict_on(*damage);
      (verdict ? caught : missed) = digits;
      if (verdict || !planted) planted = {damage->name, std::move(verdict), false, caught};
    }
    return planted;
  }

  const Reply::Content& right_;
  const Truth& truth_;
  const Examinee& subject_;
  const Terms& terms_;
};

}  // namespace

std::vector<Planted> planted_in(const Reply::Content& right, const Truth& truth,
                                const Examinee& subject) {
  constexpr std::size_t heaviest = 64;
  if (weight(truth.request.operands) > heaviest) return {};
  return Planter(right, truth, subject).all();
}

}  // namespace hullcheck
