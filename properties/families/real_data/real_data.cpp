#include "real_data/real_data.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <stdexcept>

#include "families/axes.h"
#include "families/promises.h"
#include "judge/sets.h"
#include "model/floating.h"
#include "model/portable.h"
#include "model/reading.h"
#include "real_data/arithmetic.h"
#include "real_data/companions.h"

namespace hullcheck {
namespace {

using FloatRow = std::array<double, 3>;

/// Few lists of more have no three points on a line, and it takes long to see.
constexpr std::size_t most_without_collinear = 70;

/// Where numbers are built, if the promise sets no nearer limit.
Range range_for(const Promise& promise) {
  const Numbers type = promise.numbers == Numbers::floats ? Numbers::floats : Numbers::doubles;
  Range range = promise.range.value_or(*Promise::of_points(type).range);
  if (const std::optional<Widths> most = width_limits(promise)) {
    const double beyond =
        std::ldexp(1.0, static_cast<int>(std::min(most->constants, range_of_doubles)));
    range.most = std::min(range.most, std::floor(std::nextafter(beyond, 0)));
  }
  if (range.least == 0)
    range.least = std::ldexp(1.0, -static_cast<int>(float_type(type).least_power));
  if (promise.numbers == Numbers::integer)
    return {std::max(1.0, std::ceil(range.least)), std::floor(range.most)};
  // The ends themselves are numbers of the type.
  const auto inwards = [&](double end, int sign) {
    const double near = in_type(type, end);
    return (near - end) * sign < 0 ? neighbour(type, near, sign) : near;
  };
  return {inwards(range.least, 1), inwards(range.most, -1)};
}

class Builder {
 public:
  Builder(const RealDataPlan& plan, const Promise& promise, Random& random)
      : plan_(plan),
        promise_(promise),
        random_(random),
        range_(range_for(promise)),
        // Few bits leave no room for fractions with all their digits.
        is_whole_(promise.numbers == Numbers::integer ||
                  (promise.max_bits && (*promise.max_bits < float_type(promise.numbers).precision ||
                                        random.one_in(2)))),
        has_decimals_(promise.numbers == Numbers::exact && random.one_in(2)) {}

  Request list() {
    Cloud cloud = any_cloud(list_size());
    if (random_.one_in(copy_one_in))
      std::ranges::copy(in_range(moved_copy(cloud, random_)), std::back_inserter(cloud));
    add_points(as_promised(in_any_order(std::move(cloud))));
    return std::move(request_);
  }

  /// The second operand is a moved copy, a part of the same figure, or a figure of its own.
  Request pair() {
    const std::size_t count = std::min(plan_.count, promise_.max_rows.value_or(plan_.count));
    std::array clouds{any_cloud(count), Cloud()};
    const bool is_copy = random_.one_in(3);
    if (is_copy) {
      clouds[1] = in_range(moved_copy(clouds[0], random_));
    } else if (random_.one_in(2) && clouds[0].size() > 1) {
      clouds[0] = in_any_order(clouds[0]);
      const auto cut =
          clouds[0].begin() + 1 + static_cast<std::ptrdiff_t>(random_.below(clouds[0].size() - 1));
      clouds[1].assign(cut, clouds[0].end());
      clouds[0].erase(cut, clouds[0].end());
    } else {
      clouds[1] = any_cloud(1 + random_.below(count));
    }
    const RowStyle style{.has_tangents = random_.one_in(3),
                         .has_unit_normals = !is_whole_ && random_.one_in(2),
                         .is_open = random_.one_in(4)};
    for (Cloud& cloud : clouds) {
      if (!is_copy) cloud = in_any_order(std::move(cloud));
      promise_.send == Send::points ? add_points(as_promised(cloud)) : add_rows(cloud, style);
    }
    if (promise_.unit_normals) scale_to_unit_normals(request_, promise_.numbers);
    return std::move(request_);
  }

 private:
  static constexpr std::size_t copy_one_in = 12;
  /// There, few other points hide what companions do.
  static constexpr std::size_t most_of_a_short_list = 5;

  struct RowStyle {
    bool has_tangents;  ///< In directions at equal angles, and not along the edges.
    bool has_unit_normals;
    bool is_open;
  };

  [[nodiscard]] std::size_t most_points() const {
    const std::size_t most =
        std::min(promise_.max_points.value_or(SIZE_MAX), promise_.max_rows.value_or(SIZE_MAX));
    return promise_.without.collinear
               ? std::min(most, std::max(most_without_collinear, promise_.min_points))
               : most;
  }

  [[nodiscard]] std::size_t list_size() const {
    return std::min(
        plan_.count < promise_.min_points ? promise_.min_points + plan_.count - 1 : plan_.count,
        most_points());
  }

  Cloud any_cloud(std::size_t count) {
    Cloud figure = plan_.is_flat ? measured_line(count, random_) : random_figure(count, random_);
    Cloud cloud =
        in_range(computed(std::move(figure), plan_.arithmetic, promise_.numbers, range_, random_));
    if (plan_.is_flat || count < 2 || !random_.one_in(count <= most_of_a_short_list ? 2 : 4))
      return cloud;
    add_companions(cloud, is_whole_ ? Numbers::integer : promise_.numbers, random_);
    for (auto& [x, y] : cloud) std::tie(x, y) = std::pair{number_in_range(x), number_in_range(y)};
    return cloud;
  }

  /// A power of two keeps each digit. What is then still too small becomes zero or the least.
  Cloud in_range(Cloud cloud) {
    double size = 0;
    bool has_fractions = false;
    for (const auto& [x, y] : cloud) {
      size = std::max({size, std::fabs(x), std::fabs(y)});
      has_fractions = has_fractions || x != std::round(x) || y != std::round(y);
    }
    int power = 0;
    if (size > 0) {
      const int room = std::ilogb(range_.most) - std::ilogb(size);
      const int lack = std::ilogb(range_.least) - std::ilogb(size);
      if (size < range_.least || (is_whole_ && has_fractions))
        power =
            random_.one_in(2) ? room : random_.between(std::min(std::max(lack + 2, 0), room), room);
      if (size > range_.most) power = room;
      if (std::ldexp(size, power) > range_.most) --power;
    }
    for (Xy& point : cloud)
      point = {number_in_range(std::ldexp(point[0], power)),
               number_in_range(std::ldexp(point[1], power))};
    return cloud;
  }

  double number_in_range(double value) {
    value = in_type(promise_.numbers, is_whole_ ? std::round(value) : value);
    if (value == 0 || std::fabs(value) >= range_.least)
      return std::clamp(value, -range_.most, range_.most);
    return std::copysign(random_.one_in(2) ? 0 : range_.least, value);
  }

  Cloud in_any_order(Cloud cloud) {
    enum class Way : std::uint8_t { as_made, closed, by_x, by_y, backwards, shuffled };
    const Way way = random_.pick({Way::as_made, Way::as_made, Way::closed, Way::by_x, Way::by_y,
                                  Way::backwards, Way::shuffled, Way::shuffled, Way::shuffled});
    if (way == Way::closed) cloud.push_back(Xy(cloud.front()));
    if (way == Way::by_x || way == Way::backwards) std::ranges::stable_sort(cloud);
    if (way == Way::by_y) std::ranges::stable_sort(cloud, {}, [](const Xy& p) { return p[1]; });
    if (way == Way::backwards) std::ranges::reverse(cloud);
    if (way == Way::shuffled) random_.shuffle(cloud);
    return cloud;
  }

  /// Drops what the promise forbids, and adds strays until the list is long and thick enough.
  Cloud as_promised(Cloud cloud) {
    constexpr int most_rounds = 4;
    for (int round = 0;; ++round) {
      cloud = without_forbidden(std::move(cloud));
      cloud.resize(std::min(cloud.size(), most_points()));
      const std::size_t count = promise_.min_points > 1 ? distinct(exact(cloud)).size() : 1;
      const bool is_thin =
          promise_.min_thickness > 0 &&
          thickness(oracle::Set(Generators{exact(cloud), {}})) < promise_.min_thickness;
      if (round == most_rounds || (count >= promise_.min_points && !is_thin)) return cloud;
      const std::size_t missing = std::max(promise_.min_points, count + 1) - count;
      cloud.resize(std::max<std::size_t>(
          std::min(cloud.size(), most_points() - std::min(missing, most_points())), 1));
      for (std::size_t i = 0; i < missing; ++i) {
        const Xy stray = stray_beside(cloud);
        cloud.insert(cloud.begin() + static_cast<std::ptrdiff_t>(random_.below(cloud.size() + 1)),
                     stray);
      }
    }
  }

  [[nodiscard]] Cloud without_forbidden(Cloud cloud) const {
    if (promise_.without.repeats || promise_.clean_operands) {
      std::set<Xy> seen;
      std::erase_if(cloud, [&](const Xy& point) { return !seen.insert(point).second; });
    }
    if (promise_.clean_operands) {
      const Points corners = distinct(oracle::Set(Generators{exact(cloud), {}}).vertices());
      std::erase_if(cloud, [&](const Xy& p) {
        return !std::ranges::binary_search(corners, exact({p})[0], point_less);
      });
    }
    if (!promise_.without.collinear) return cloud;
    cloud.resize(std::min(cloud.size(), most_points()));
    const std::vector<std::size_t> on_lines = collinear_points(exact(cloud));
    for (std::size_t i = on_lines.size(); i-- > 0;)
      cloud.erase(cloud.begin() + static_cast<std::ptrdiff_t>(on_lines[i]));
    return cloud;
  }

  /// Beside a longest chord: just as far off as the thickness asks, or about as far as that is
  /// long.
  Xy stray_beside(const Cloud& cloud) {
    const auto furthest_from = [&](const Xy& from) {
      return std::ranges::max(
          cloud, {}, [&](const Xy& p) { return portable::hypot(p[0] - from[0], p[1] - from[1]); });
    };
    const Xy p = furthest_from(cloud[0]);
    const Xy q = furthest_from(p);
    const double least =
        std::max({std::fabs(p[0]), std::fabs(p[1]), range_.least, std::min(range_.most, 1.0)});
    const Xy chord = p == q ? Xy{least, 0} : Xy{q[0] - p[0], q[1] - p[1]};
    const double along = random_fraction(random_);
    const int side = random_.sign();
    const double off =
        side * (random_.one_in(2) ? promise_.min_thickness * (1 + along) : 0.5 + along / 2);
    return {number_in_range(p[0] + along * chord[0] - off * chord[1]),
            number_in_range(p[1] + along * chord[1] + off * chord[0])};
  }

  /// In exact numbers, a typed 0.1 may as well be a tenth.
  [[nodiscard]] mpq_class exact_number(double value) const {
    if (!has_decimals_ || is_whole_) return value;
    const hull2d::Source source("decimal", fmt::to_string(value));
    return NumberReader(source).read(source.text());
  }

  [[nodiscard]] Points exact(const Cloud& cloud) const {
    Points points;
    points.reserve(cloud.size());
    for (const auto& [x, y] : cloud) points.push_back({exact_number(x), exact_number(y)});
    return points;
  }

  /// Zeros keep the signs that arithmetic gave them, and in some cases any may have one.
  template <std::size_t size>
  void note_zeros(Place place, const std::array<double, size>& numbers) {
    if (!is_floating(promise_.numbers) || promise_.without.negative_zero) return;
    for (std::size_t i = 0; i < size; ++i) {
      if (numbers.at(i) == 0 &&
          (std::signbit(numbers.at(i)) || (flips_zeros_ && random_.one_in(2))))
        request_.forms[place].is_negative_zero.set(i);
    }
  }

  void add_points(const Cloud& cloud) {
    for (std::size_t i = 0; i < cloud.size(); ++i)
      note_zeros({request_.operands.size(), i}, cloud[i]);
    request_.operands.emplace_back(Generators{exact(cloud), {}});
  }

  /// The line through two points as a program finds it, or the tangent in a direction.
  [[nodiscard]] std::vector<FloatRow> rows_around(const Cloud& cloud, const RowStyle& style) const {
    const auto rounded = [&](double value) { return in_type(promise_.numbers, value); };
    Cloud corners;
    for (const auto& [x, y] : oracle::Set(Generators{exact(cloud), {}}).vertices())
      corners.push_back({nearest(Numbers::doubles, x), nearest(Numbers::doubles, y)});
    const bool has_tangents = style.has_tangents || corners.size() < 3;
    const std::size_t count =
        has_tangents ? std::max<std::size_t>(cloud.size(), 4) : corners.size();
    std::vector<FloatRow> rows;
    for (std::size_t i = 0; i < count; ++i) {
      const Xy& p = corners[i % corners.size()];
      const Xy& q = corners[(i + 1) % corners.size()];
      const double angle =
          2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
      const double length = is_whole_ ? static_cast<double>(count) : 1;
      Xy normal = has_tangents ? Xy{length * portable::cos(angle), length * portable::sin(angle)}
                               : Xy{q[1] - p[1], p[0] - q[0]};
      const double divisor = style.has_unit_normals ? portable::hypot(normal[0], normal[1]) : 1;
      for (double& value : normal) value = rounded(is_whole_ ? std::round(value) : value / divisor);
      const auto height = [&](const Xy& at) {
        return rounded(rounded(normal[0] * at[0]) + rounded(normal[1] * at[1]));
      };
      rows.push_back(
          {normal[0], normal[1], height(has_tangents ? std::ranges::max(corners, {}, height) : p)});
    }
    if (style.is_open) rows.resize(rows.size() / 2);
    return rows;
  }

  void add_rows(const Cloud& cloud, const RowStyle& style) {
    std::vector<FloatRow> rows = rows_around(cloud, style);
    if (random_.one_in(2)) random_.shuffle(rows);
    rows.resize(std::min(rows.size(), promise_.max_rows.value_or(rows.size())));
    const std::size_t operand = request_.operands.size();
    request_.operands.emplace_back(Rows(rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (promise_.range)
        std::ranges::transform(rows[i], rows[i].begin(),
                               [&](double value) { return number_in_range(value); });
      set_row(request_, {operand, i},
              {exact_number(rows[i][0]), exact_number(rows[i][1]), exact_number(rows[i][2])});
      note_zeros({operand, i}, rows[i]);
    }
    if (!is_floating(promise_.numbers)) request_.forms.clear();
  }

  const RealDataPlan& plan_;
  const Promise& promise_;
  Random& random_;
  Range range_;
  bool is_whole_;
  bool has_decimals_;
  bool flips_zeros_ = random_.one_in(4);
  Request request_;
};

}  // namespace

RealDataPlan RealDataPlan::any(Random& random, int size) {
  constexpr std::size_t flat_one_in = 7;
  if (random.one_in(flat_one_in)) {
    return {.arithmetic = Arithmetic::exact,
            .count = random.pick<std::size_t>({4, 4, 5, 6}),
            .is_flat = true};
  }
  struct Band {
    std::size_t weight;
    int from_size;
    int least;
    int most;
  };
  // Many hulls take another way from some dozens of points on.
  constexpr std::array<Band, 6> bands{{{40, 0, 1, 2},
                                       {560, 0, 3, 8},
                                       {290, 5, 9, 32},
                                       {80, 10, 33, 64},
                                       {28, 20, 65, 300},
                                       {2, 60, 1025, 1200}}};
  std::size_t total = 0;
  for (const Band& band : bands) total += size >= band.from_size ? band.weight : 0;
  const Band* band = bands.begin();
  for (std::size_t ticket = random.below(total); ticket >= band->weight; ++band)
    ticket -= band->weight;
  return {random.pick(usual_arithmetic()),
          static_cast<std::size_t>(random.between(band->least, band->most))};
}

std::optional<Request> real_data(const RealDataPlan& plan, const Promise& promise, Random& random) {
  Builder builder(plan, promise, random);
  Request request = promise.is_of_points() ? builder.list() : builder.pair();
  return fit_operands(promise, request) ? std::optional(std::move(request)) : std::nullopt;
}

Request any_real_data(const Promise& promise, Random& random, int size,
                      std::optional<Arithmetic> arithmetic) {
  constexpr int most_attempts = 5000;
  for (int attempt = 0; attempt < most_attempts; ++attempt) {
    RealDataPlan plan = RealDataPlan::any(random, size);
    plan.arithmetic = arithmetic.value_or(plan.arithmetic);
    if (std::optional<Request> request = real_data(plan, promise, random))
      return std::move(*request);
  }
  throw std::invalid_argument("no operand is within these limits");
}

void scale_to_unit_normals(Request& request, Numbers numbers) {
  for (std::size_t operand = 0; operand < request.operands.size(); ++operand) {
    Rows& rows = std::get<Rows>(request.operands[operand]);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Row row = is_trivial(rows[i]) ? Row{1, 0, rows[i].c} : rows[i];
      const mpq_class larger = std::max<mpz_class>(abs(row.a), abs(row.b));
      const mpq_class length = larger * portable::hypot(mpq_class(row.a / larger).get_d(),
                                                        mpq_class(row.b / larger).get_d());
      const auto part = [&](const mpz_class& value) {
        return in_type(numbers, nearest(numbers, value / length));
      };
      set_row(request, {operand, i}, {part(row.a), part(row.b), part(row.c)});
    }
  }
  tidy_forms(request);
}

}  // namespace hullcheck
