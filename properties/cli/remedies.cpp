#include "cli/remedies.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "cli/ending.h"
#include "families/polygon_limits.h"
#include "families/promises.h"
#include "judge/sets.h"
#include "model/floating.h"

namespace hullcheck::cli {
namespace {

double power_of_ten(double exponent) {
  return std::strtod(fmt::format("1e{:.0f}", exponent).c_str(), nullptr);
}
double power_of_ten_above(double value) { return power_of_ten(std::floor(std::log10(value)) + 1); }
double power_of_ten_below(double value) { return power_of_ten(std::ceil(std::log10(value)) - 1); }

/// The numbers of everyday data, which any hull must take.
constexpr Range ordinary_range{1e-3, 1e4};

Limit innocent_if(bool is_innocent, Limit limit) {
  limit.is_a_fault = !is_innocent;
  return limit;
}

class Remedies {
 public:
  Remedies(const Finding& finding, const Options& options)
      : finding_(finding),
        options_(options),
        next_(options),
        promise_(promise_of(options)),
        range_(promise_.range.value_or(Range{})),
        points_(all_points(finding.request.operands)),
        different_(distinct(points_)) {
    for (const auto& [x, y] : points_) {
      for (const double magnitude : {std::fabs(x.get_d()), std::fabs(y.get_d())}) {
        largest_ = std::max(largest_, magnitude);
        if (magnitude > 0) smallest_ = std::min(smallest_, magnitude);
      }
    }
  }

  /// From those that take nothing from the check to those that take much.
  std::optional<Limit> best() {
    const std::vector of_lists{
        &Remedies::spare_points, &Remedies::negative_zero,    &Remedies::rounding,
        &Remedies::scale,        &Remedies::coarse_rounding,  &Remedies::few_points,
        &Remedies::repeats,      &Remedies::flatness,         &Remedies::collinear,
        &Remedies::thinness,     &Remedies::mixed_magnitudes, &Remedies::many_points};
    const std::vector of_polygons{&Remedies::spare_points,  &Remedies::flat_results,
                                  &Remedies::winding,       &Remedies::coarse_rounding,
                                  &Remedies::fixed_epsilon, &Remedies::touching};
    for (const auto remedy : promise_.is_of_polygons() ? of_polygons : of_lists) {
      next_ = options_;
      if (std::optional<Limit> limit = (this->*remedy)()) return limit;
    }
    return std::nullopt;
  }

  std::optional<Limit> end_of_range(const Range& safe) {
    const bool is_large = largest_ > safe.most;
    const bool is_small = smallest_ < safe.least;
    if ((!is_large && !is_small) || fails_within(safe)) return std::nullopt;
    // Where both ends are passed, the one that is passed by more is to blame.
    if (is_large && (!is_small || largest_ / safe.most > safe.least / smallest_))
      return below(at_the_edge(1, safe.most), safe.most);
    return above(at_the_edge(-1, safe.least), safe.least);
  }

 private:
  /// Errors grow a little with rarer cases, so a tolerance has this much to spare.
  static constexpr double margin = 100;

  [[nodiscard]] bool is_excused() const { return !verdict_under(next_, finding_.request); }
  [[nodiscard]] bool is_whole() const { return promise_.numbers == Numbers::integer; }

  [[nodiscard]] Limit limit(const std::string& option, const auto& value,
                            std::string sentence) const {
    const std::string typed = fmt::format("{} {}", option, value);
    const bool takes_several = option == "--allow" || option == "--without";
    return {takes_several ? typed : option, typed, std::move(sentence), next_, finding_};
  }

  std::optional<Limit> spare_points() {
    const Failure& failure = finding_.failure;
    if (failure.name() != "non-redundancy" || !failure.breach().ring || !failure.breach().point)
      return std::nullopt;
    const bool is_twice = std::ranges::count(*failure.breach().ring, *failure.breach().point) > 1;
    bool& allowed = is_twice && !next_.terms.allow.repeats ? next_.terms.allow.repeats
                                                           : next_.terms.allow.collinear;
    if (std::exchange(allowed, true)) return std::nullopt;
    if (&allowed == &next_.terms.allow.repeats)
      return innocent_if(true, limit("--allow", "repeats", "It may list a point twice."));
    // A point that is only nearly on an edge takes a tolerance.
    const Verdict still = verdict_under(next_, finding_.request);
    if (still && still->breach().point == failure.breach().point) return std::nullopt;
    return innocent_if(
        true, limit("--allow", "collinear", "It keeps some points that lie on its edges."));
  }

  std::optional<Limit> negative_zero() {
    if (count_negative_zeros(finding_.request) == 0 ||
        verdict_under(next_, {finding_.request.operands}))
      return std::nullopt;
    next_.promise.without.negative_zero = true;
    return limit("--without", "negative-zero", "It cannot take -0.");
  }

  /// The least power of ten that excuses the failure, up to `most`.
  std::optional<double> tolerance_for(mpq_class Terms::*option, double least, double most) {
    const auto is_enough = [&](double exponent) {
      next_.terms.*option = power_of_ten(exponent);
      return is_excused();
    };
    double enough = std::round(std::log10(most));
    if (!is_enough(enough)) return std::nullopt;
    for (double too_little = std::floor(std::log10(least)) - 1; enough - too_little > 1;) {
      const double middle = std::round((enough + too_little) / 2);
      (is_enough(middle) ? enough : too_little) = middle;
    }
    return power_of_ten(enough);
  }

  std::optional<Limit> relative_tolerance(double most) {
    if (is_whole()) return std::nullopt;
    const double last_place =
        std::ldexp(1.0, -static_cast<int>(float_type(promise_.numbers).precision));
    const std::optional<double> needed =
        tolerance_for(&Terms::relative_tolerance, last_place, most);
    if (!needed) return std::nullopt;
    const double tolerance = std::min(power_of_ten(std::log10(*needed * margin)), most);
    next_.terms.relative_tolerance = tolerance;
    return limit(
        "--relative-tolerance", tolerance,
        fmt::format("It rounds, and stays within {} of the largest coordinate.", tolerance));
  }

  std::optional<Limit> rounding() {
    const std::optional<Limit> found = relative_tolerance(tolerance_for_rounding(promise_.numbers));
    return found ? std::optional(innocent_if(true, *found)) : found;
  }

  /// Far more than the type explains.
  std::optional<Limit> coarse_rounding() {
    constexpr double of_floats = 1e-2;
    constexpr double of_doubles = 1e-6;
    return relative_tolerance(promise_.numbers == Numbers::floats ? of_floats : of_doubles);
  }

  /// The case, with each coordinate times 2^power; nothing if the type has no such numbers.
  [[nodiscard]] std::optional<Request> scaled(int power) const {
    Request request = finding_.request;
    const auto steps = static_cast<std::size_t>(std::abs(power));
    for (Point& p : std::get<Generators>(request.operands[0]).points) {
      p = power > 0 ? Point{p.x << steps, p.y << steps} : Point{p.x >> steps, p.y >> steps};
    }
    return holds(promise_.numbers, request.operands[0]) ? std::optional(request) : std::nullopt;
  }

  /// Whether the same shape fails at an ordinary size too, so that its size is not to blame.
  [[nodiscard]] bool fails_within(const Range& safe) const {
    const int power = -std::ilogb(largest_);
    const std::optional<Request> request = scaled(power);
    return request && std::ldexp(smallest_, power) >= safe.least &&
           verdict_under(options_, *request);
  }

  /// Scales the case towards `inside` for as long as it fails. It lies on this `side` of that.
  [[nodiscard]] Remedies at_the_edge(int side, double inside) const {
    Finding nearest = finding_;
    int fails = 0;
    for (int passes = std::ilogb(inside) - std::ilogb(side > 0 ? largest_ : smallest_);
         std::abs(passes - fails) > 1;) {
      const int middle = (passes + fails) / 2;
      const std::optional<Request> request = scaled(middle);
      const Verdict verdict = request ? verdict_under(options_, *request) : Verdict();
      (verdict ? fails : passes) = middle;
      if (verdict) nearest = {*request, *verdict};
    }
    return {nearest, options_};
  }

  std::optional<Limit> below(const Remedies& edge, double safe = 0) {
    // Whole numbers overflow at a power of two.
    const double just_under =
        is_whole() ? std::exp2(std::ilogb(edge.largest_)) - 1 : power_of_ten_below(edge.largest_);
    const double most =
        std::max(is_whole() ? std::floor(std::min(just_under, std::nextafter(edge.largest_, 0)))
                            : just_under,
                 safe);
    if (most < 1 || most >= range_.most) return std::nullopt;
    return with_range({range_.least, most}, edge, "top",
                      fmt::format("It takes magnitudes up to {}.", short_text(most)));
  }

  std::optional<Limit> above(const Remedies& edge, double safe = 1) {
    // Its differences may be far smaller than its least number.
    const double least = std::min(power_of_ten_above(edge.smallest_ * margin), safe);
    if (least <= range_.least) return std::nullopt;
    return with_range({least, range_.most}, edge, "bottom",
                      fmt::format("Beside 0, it takes magnitudes from {} on.", least));
  }

  Limit with_range(const Range& range, const Remedies& edge, const std::string& end,
                   std::string sentence) {
    next_.promise.range = range;
    const std::vector<std::string> words = words_of({{.range = range}}, {Topic::coordinates});
    return innocent_if(range.least <= ordinary_range.least && range.most >= ordinary_range.most,
                       {end, words[0] + ' ' + words[1], std::move(sentence), next_, edge.finding_});
  }

  /// The same shape passes at an ordinary size, so there is an overflow or a fixed epsilon.
  std::optional<Limit> scale() {
    constexpr double ordinary = 1024;
    constexpr double greatest_epsilon = 1e-2;
    if (is_whole()) return largest_ > ordinary ? below(*this) : std::nullopt;
    if (largest_ == 0) return std::nullopt;
    const auto passes_at = [&](double size) {
      const std::optional<Request> request = scaled(std::ilogb(size) - std::ilogb(largest_));
      return request && !verdict_under(options_, *request);
    };
    if (largest_ > ordinary && passes_at(1)) return below(at_the_edge(1, 1));
    if (!passes_at(std::max(ordinary, largest_ * ordinary)) && !passes_at(largest_ * range_.most))
      return std::nullopt;
    const std::optional<double> distance = tolerance_for(
        &Terms::absolute_tolerance, std::max(range_.least, smallest_ / ordinary), greatest_epsilon);
    if (!distance) return std::nullopt;
    // For a fixed epsilon, most errors are near the greatest, so a tenth of the margin will do.
    const double tolerance = power_of_ten(std::log10(*distance * margin) - 1);
    next_.terms.absolute_tolerance = tolerance;
    // Rounding explains it if it is no more than that of the least ordinary numbers.
    return innocent_if(
        *distance <= power_of_ten(std::log10(tolerance_for_rounding(promise_.numbers) *
                                             ordinary_range.least)),
        limit("--absolute-tolerance", tolerance,
              fmt::format("It does not tell small things apart, and stays within a distance of {}.",
                          tolerance)));
  }

  /// Only if it fails on plain points too.
  std::optional<Limit> few_points() {
    Points plain{{1, 2}, {7, 3}, {4, 9}};
    if (different_.size() > plain.size()) return std::nullopt;
    plain.resize(different_.size());
    Request few{{Generators{plain, {}}}};
    few.steps = finding_.request.steps;
    if (!verdict_under(next_, few) && (plain.size() > 2 || points_.size() > plain.size()))
      return std::nullopt;
    next_.promise.min_points = plain.size() + 1;
    return limit("--min-points", plain.size() + 1,
                 fmt::format("It needs at least {} different points.", plain.size() + 1));
  }

  std::optional<Limit> repeats() {
    if (different_.size() == points_.size()) return std::nullopt;
    next_.promise.without.repeats = true;
    return limit("--without", "repeats", "It can fail where a point comes twice.");
  }

  std::optional<Limit> at_least_as_thick_as(double least, const std::string& sentence) {
    if (least <= promise_.min_thickness) return std::nullopt;
    next_.promise.min_thickness = least;
    return limit("--min-thickness", least, sentence);
  }

  [[nodiscard]] double own_thickness() const {
    return thickness(oracle::Set(Generators{points_, {}}));
  }

  std::optional<Limit> flatness() {
    constexpr double nearly_flat = 1e-15;
    if (own_thickness() > 0) return std::nullopt;
    return at_least_as_thick_as(nearly_flat, "It cannot take points that are all on one line.");
  }

  std::optional<Limit> collinear() {
    if (collinear_points(points_).empty()) return std::nullopt;
    next_.promise.without.collinear = true;
    return limit("--without", "collinear", "It can fail where three points are on a line.");
  }

  std::optional<Limit> thinness() {
    constexpr double thin = 1e-3;
    constexpr double step = 10;
    const double own = own_thickness();
    if (own > thin) return std::nullopt;
    const double least = power_of_ten_above(own * step);
    return at_least_as_thick_as(
        least, fmt::format("It needs a hull that is at least {} times as wide as long.", least));
  }

  std::optional<Limit> mixed_magnitudes() {
    constexpr double far_apart = 1e6;
    constexpr double highest_bottom = 1e-3;
    if (is_whole() || largest_ < far_apart * smallest_ || smallest_ > highest_bottom)
      return std::nullopt;
    return above(*this, highest_bottom);
  }

  std::optional<Limit> flat_results() {
    if (std::exchange(next_.terms.allow.flat_as_empty, true) || !is_excused()) return std::nullopt;
    return innocent_if(
        true, limit("--allow", "flat-as-empty", "It answers a point or a segment as empty."));
  }

  /// Only if a plain polygon fails in the one way round, and passes in the other.
  std::optional<Limit> winding() {
    const Signature& signature = operation_named(operation_of(finding_.request)).signature;
    Request plain{
        {Generators{{{0, 0}, {8, 1}, {3, 9}}, {}}, Generators{{{2, 2}, {11, 3}, {4, 12}}, {}}}};
    plain.operands.resize(signature.sets);
    set_step(plain,
             {signature.name,
              {},
              std::holds_alternative<Point>(signature.takes) ? Point{3, 3} : signature.takes});
    if (promise_.polygons() != PolygonLimits{} || !verdict_under(next_, plain)) return std::nullopt;
    for (Description& operand : plain.operands)
      std::ranges::reverse(std::get<Generators>(operand).points);
    if (verdict_under(next_, plain)) return std::nullopt;
    next_.promise.polygons().winding = Winding::clockwise;
    return innocent_if(true, limit("--winding", "cw", "It takes its rings clockwise."));
  }

  std::optional<Limit> fixed_epsilon() {
    constexpr double least = 1e-12;
    constexpr double greatest = 1e-2;
    next_.terms.relative_tolerance = terms_of(options_).relative_tolerance;
    const std::optional<double> distance =
        tolerance_for(&Terms::absolute_tolerance, least, greatest);
    if (!distance) return std::nullopt;
    next_.terms.absolute_tolerance = *distance;
    return limit("--absolute-tolerance", *distance,
                 fmt::format("It stays within a distance of {}.", *distance));
  }

  std::optional<Limit> touching() {
    if (!has_touching(finding_.request)) return std::nullopt;
    next_.promise.without.touching = true;
    return limit("--without", "touching", "It can fail where boundaries touch.");
  }

  std::optional<Limit> many_points() {
    constexpr std::size_t few = 16;
    if (points_.size() <= std::max(few, promise_.min_points)) return std::nullopt;
    next_.promise.max_points = points_.size() - 1;
    return limit("--max-points", points_.size() - 1,
                 fmt::format("It takes up to {} points.", points_.size() - 1));
  }

  Finding finding_;
  const Options& options_;
  Options next_;  ///< With the remedy that is being tried.
  Promise promise_;
  Range range_;
  Points points_;
  Points different_;
  double largest_ = 0;
  double smallest_ = HUGE_VAL;  ///< Of the magnitudes other than 0.
};

}  // namespace

Verdict verdict_under(const Settings& settings, const Request& request) {
  const Examinee subject(setup_for(settings));
  return judge_afresh(subject, subject.usual_manner(), {request}, false);
}

std::optional<Limit> limit_for(const Finding& finding, const Options& options) {
  if (finding.request.operands.empty() || !finding.before.empty()) return std::nullopt;
  return Remedies(finding, options).best();
}

std::optional<Limit> end_of_range_for(const Finding& finding, const Options& options,
                                      const Range& safe) {
  if (finding.request.operands.empty() || !finding.before.empty()) return std::nullopt;
  return Remedies(finding, options).end_of_range(safe);
}

}  // namespace hullcheck::cli
