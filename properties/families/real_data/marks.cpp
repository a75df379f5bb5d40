#include "real_data/marks.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "families/axes.h"
#include "families/promises.h"
#include "model/floating.h"
#include "model/portable.h"
#include "real_data/real_data.h"

namespace hullcheck {
namespace {

using Xy = std::array<double, 2>;
using Cloud = std::vector<Xy>;

/// So many units in the last place are what rounding leaves.
constexpr double few_places = 8;
constexpr std::size_t few_digits = 6;

/// A case in doubles, which is close enough to tell what its numbers are like.
struct Data {
  Data(const Request& request, std::span<const oracle::Set> sets, const Promise& promise);

  std::vector<Cloud> clouds;    ///< Of each operand: its points as written, or else its vertices.
  Cloud points;                 ///< All of them.
  Cloud sorted;                 ///< The same, without repeats.
  Cloud normals;                ///< Of rows, scaled by a power of two to a length near 1.
  std::vector<double> numbers;  ///< The magnitudes of those that are written, but for zeros.
  double size = 0;
  double diameter = 0;  ///< Along an axis.
  double last_place;    ///< Of the number 1, in the type that is sent.
  bool has_negative_zero;
  std::optional<Range> range;
};

Data::Data(const Request& request, std::span<const oracle::Set> sets, const Promise& promise)
    : last_place(std::ldexp(1.0, 1 - static_cast<int>(float_type(promise.numbers).precision))),
      has_negative_zero(count_negative_zeros(request) > 0),
      range(promise.range) {
  const auto plain = [](const mpq_class& value) {
    const double greatest = float_type(Numbers::doubles).greatest;
    return std::clamp(nearest(Numbers::doubles, value), -greatest, greatest);
  };
  for (std::size_t i = 0; i < sets.size(); ++i) {
    const Rows* const rows = std::get_if<Rows>(&request.operands[i]);
    Cloud& cloud = clouds.emplace_back();
    for (const auto& [x, y] :
         rows != nullptr ? sets[i].vertices() : std::get<Generators>(request.operands[i]).points) {
      const Xy& point = cloud.emplace_back(Xy{plain(x), plain(y)});
      if (rows == nullptr)
        numbers.insert(numbers.end(), {std::fabs(point[0]), std::fabs(point[1])});
      size = std::max({size, std::fabs(point[0]), std::fabs(point[1])});
      points.push_back(point);
      diameter = std::max(
          {diameter, std::fabs(point[0] - points[0][0]), std::fabs(point[1] - points[0][1])});
    }
    for (std::size_t k = 0; rows != nullptr && k < rows->size(); ++k) {
      for (const mpq_class& value : row_as_sent(request, {i, k}, promise.numbers))
        numbers.push_back(std::fabs(plain(value)));
      const Row& row = (*rows)[k];
      const std::size_t bits = std::max(bits_in(row.a), bits_in(row.b));
      normals.push_back({plain(mpq_class(row.a) >> bits), plain(mpq_class(row.b) >> bits)});
    }
  }
  std::erase(numbers, 0);
  sorted = points;
  std::ranges::sort(sorted);
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
}

std::size_t digits_of(double value) {
  std::string text = fmt::to_string(value);
  text.erase(std::min(text.find('e'), text.size()));
  std::erase(text, '.');
  return text.find_last_not_of('0') + 1 - text.find_first_not_of('0');
}

bool is_whole(double value) { return value == std::round(value); }

/// It has few decimals, and yet no short sum of powers of two gives it.
bool is_typed(double value, const Data& data) {
  constexpr double short_binary = 1024;
  const double nearby = std::stod(fmt::format("{:.{}f}", value, few_digits));
  const bool is_short = data.last_place < std::numeric_limits<float>::epsilon()
                            ? nearby == value
                            : static_cast<float>(std::stod(fmt::format("{:.1f}", value))) == value;
  return is_short &&
         !is_whole(value * short_binary / (1 + (value > short_binary ? short_binary : 0)));
}

template <class Test>
bool any_number(const Data& data, const Test& test) {
  return std::ranges::any_of(data.numbers, test);
}

template <class Test>
bool any_neighbours(const Cloud& cloud, const Test& test) {
  return std::ranges::adjacent_find(cloud, test) != cloud.end();
}

bool is_close(double p, double q, const Data& data) {
  return std::fabs(p - q) <= few_places * data.last_place * data.size;
}

bool is_far(const Data& data) {
  constexpr double far = 100;
  return data.diameter > 0 && data.size > far * data.diameter;
}

bool has_all_digits(const Data& data) {
  return any_number(data, [&](double value) {
    int exponent = 0;
    return !is_whole(std::frexp(value, &exponent) / data.last_place);
  });
}

bool has_typed_decimals(const Data& data) {
  constexpr double longest = 1e9;
  const std::size_t looked_at = std::min(data.numbers.size(), few_digits);
  return std::ranges::any_of(std::span(data.numbers).first(looked_at), [&](double value) {
    return value < longest && is_typed(value, data);
  });
}

bool has_a_power_of_ten(const Data& data) {
  constexpr double least = 100;
  return any_number(data, [](double value) {
    return (value >= least || value <= 1 / least) && digits_of(value) == 1 &&
           is_whole(portable::log10(value));
  });
}

/// A number that is no more than the rounding error of the others, where zero was meant.
bool has_a_residue(const Data& data) {
  return std::ranges::any_of(data.points, [&](const Xy& p) {
    return (p[0] != 0 && is_close(p[0], 0, data)) || (p[1] != 0 && is_close(p[1], 0, data));
  });
}

bool has_near_twins(const Data& data) {
  return any_neighbours(data.sorted, [&](const Xy& p, const Xy& q) {
    return is_close(p[0], q[0], data) && is_close(p[1], q[1], data);
  });
}

/// Two points that are apart, and of which rounding decides which is further left.
bool has_a_near_tie(const Data& data) {
  return any_neighbours(data.sorted, [&](const Xy& p, const Xy& q) {
    return p[0] != q[0] && is_close(p[0], q[0], data) && !is_close(p[1], q[1], data);
  });
}

/// Among the first few points, three whose turn is so slight, but no slighter.
bool has_a_turn(const Data& data, double least, double most) {
  constexpr std::size_t looked_at = 12;
  const std::size_t count = std::min(data.sorted.size(), looked_at);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      for (std::size_t k = 0; k < j; ++k) {
        const auto from_k = [&](std::size_t at, std::size_t axis) {
          return (static_cast<long double>(data.sorted[at].at(axis)) - data.sorted[k].at(axis));
        };
        const long double left = from_k(i, 0) * from_k(j, 1);
        const long double turn = std::fabs(left - from_k(i, 1) * from_k(j, 0));
        if (turn >= least * std::fabs(left) && turn <= most * std::fabs(left) &&
            (least == 0 || turn > 0))
          return true;
      }
    }
  }
  return false;
}

bool is_a_filled_grid(const Cloud& cloud) {
  std::array<std::set<double>, 2> lines;
  for (const auto& [x, y] : cloud) {
    lines[0].insert(x);
    lines[1].insert(y);
  }
  return lines[0].size() > 1 && lines[1].size() > 1 && lines[0].size() + lines[1].size() > 4 &&
         std::set<Xy>(cloud.begin(), cloud.end()).size() == lines[0].size() * lines[1].size();
}

/// The second operand, or the second half of a list, is the first with each point moved alike.
bool has_a_moved_copy(const Data& data) {
  const std::size_t half = data.points.size() / 2;
  if (half < 3 || data.points.size() % 2 != 0 || data.points[0] == data.points[half]) return false;
  for (std::size_t i = 0; i < 2 * half; ++i) {
    const auto step = [&](std::size_t at) {
      return data.points[half + at].at(i % 2) - data.points[at].at(i % 2);
    };
    if (std::fabs(step(i / 2) - step(0)) > std::sqrt(data.last_place) * data.diameter) return false;
  }
  return true;
}

bool has_a_slanted_unit_normal(const Data& data) {
  return std::ranges::any_of(data.normals, [&](const Xy& n) {
    return n[0] != 0 && n[1] != 0 &&
           std::fabs(portable::hypot(n[0], n[1]) - 1) <= few_places * data.last_place &&
           std::min(std::fabs(n[0]), std::fabs(n[1])) > 0.1;
  });
}

enum Need : std::uint8_t {
  nothing = 0,
  fractions = 1 << 0,
  points = 1 << 1,
  rows = 1 << 2,
  signed_zeros = 1 << 3,
  repeats = 1 << 4,
  lines = 1 << 5,
  a_range = 1 << 6,
  decimals = 1 << 7,
};

struct Mark {
  std::string_view name;
  unsigned needs;
  bool (*is_in)(const Data&);
};

// clang-format off
constexpr auto all_marks = std::to_array<Mark>({
    {"all-digits", fractions, has_all_digits},
    {"typed-decimals", fractions | decimals, [](const Data& d) { return has_typed_decimals(d) && !is_far(d); }},
    {"far-decimals", fractions | points, [](const Data& d) { return is_far(d) && has_typed_decimals(d); }},
    {"far", nothing, is_far},
    {"power-of-ten", nothing, has_a_power_of_ten},
    {"residue", fractions, has_a_residue},
    {"negative-zero", signed_zeros, [](const Data& d) { return d.has_negative_zero; }},
    {"near-twins", fractions, has_near_twins},
    {"near-tie", fractions, has_a_near_tie},
    {"nearly-collinear", fractions | points, [](const Data& d) { return has_a_turn(d, d.last_place / 1024, few_places * d.last_place); }},
    {"collinear", points | lines, [](const Data& d) { return has_a_turn(d, 0, 0); }},
    {"repeats", points | repeats, [](const Data& d) { return d.sorted.size() < d.points.size(); }},
    {"closed-outline", points | repeats, [](const Data& d) { return d.sorted.size() > 2 && d.clouds[0].size() > 3 && d.clouds[0].front() == d.clouds[0].back(); }},
    {"filled-grid", points | lines, [](const Data& d) { return std::ranges::any_of(d.clouds, is_a_filled_grid); }},
    {"moved-copy", nothing, has_a_moved_copy},
    {"all-negative", nothing, [](const Data& d) { return d.sorted.size() > 2 && std::ranges::all_of(d.points, [](const Xy& p) { return p[0] < 0 && p[1] < 0; }); }},
    {"unit-normal", fractions | rows, has_a_slanted_unit_normal},
    {"top-of-range", a_range | points, [](const Data& d) { return d.range && 2 * d.size > d.range->most; }},
    {"bottom-of-range", a_range | points | fractions, [](const Data& d) { return d.range && any_number(d, [&](double value) { return value < 2 * d.range->least; }); }},
});
// clang-format on

std::string name_of(const Mark& mark, Size size) {
  return fmt::format("data={} with {}", mark.name, Trait::of(Axis::written, size).name());
}

unsigned what_is_allowed(const Promise& promise) {
  const bool has_fractions =
      promise.numbers != Numbers::integer &&
      promise.max_bits.value_or(SIZE_MAX) > float_type(promise.numbers).precision;
  const auto when = [](bool holds, Need needs) { return holds ? unsigned{needs} : 0; };
  return when(has_fractions, fractions) | (promise.send == Send::points ? points : rows) |
         when(is_floating(promise.numbers) && !promise.without.negative_zero, signed_zeros) |
         when(!promise.without.repeats && !promise.clean_operands, repeats) |
         when(!promise.without.collinear && !promise.clean_operands, lines) |
         when(is_floating(promise.numbers) || promise.send == Send::points, decimals) |
         when(promise.range.has_value(), a_range);
}

}  // namespace

Marks marks_of(const Request& request, std::span<const oracle::Set> sets, const Promise& promise) {
  std::size_t count = 0;
  for (const Description& operand : request.operands)
    count = std::max(count, written_size(operand));
  Size size = Size::minimal;
  for (const Size larger : sizes_of_marks) size = count >= least_count(larger) ? larger : size;
  const Data data(request, sets, promise);
  const unsigned allowed = what_is_allowed(promise);
  Marks found;
  for (const Mark& mark : all_marks) {
    if ((mark.needs & ~allowed) == 0 && mark.is_in(data)) found.insert(name_of(mark, size));
  }
  return found;
}

Marks feasible_marks(const Promise& promise) {
  const std::size_t most =
      std::min(promise.max_rows.value_or(SIZE_MAX), promise.max_points.value_or(SIZE_MAX));
  Marks all;
  for (const Mark& mark : all_marks) {
    for (const Size size : sizes_of_marks) {
      if ((mark.needs & ~what_is_allowed(promise)) == 0 && least_count(size) <= most)
        all.insert(name_of(mark, size));
    }
  }
  return all;
}

std::vector<Generated> aim_at_marks(Marks& wanted, std::uint64_t seed, const Promise& promise) {
  // Without a promise every mark can be met, and must be.
  constexpr int until_met = 20'000;
  constexpr int of_small_cases = 1500;
  constexpr int of_large_cases = 400;
  Random random(rc::Random(rc::Random::Key{seed, 0, 2, 0}));
  std::vector<Generated> cases;
  for (const Size size : sizes_of_marks) {
    const std::string of_size = Trait::of(Axis::written, size).name();
    const auto is_of_size = [&](const std::string& mark) { return mark.ends_with(of_size); };
    const int draws = promise == Promise{}            ? until_met
                      : size == sizes_of_marks.back() ? of_large_cases
                                                      : of_small_cases;
    for (int draw = 0; draw < draws && std::ranges::any_of(wanted, is_of_size); ++draw) {
      RealDataPlan plan = RealDataPlan::any(random, 0);
      plan.count += least_count(size);
      std::optional<Request> request = real_data(plan, promise, random);
      if (!request) continue;
      std::vector<oracle::Set> sets;
      for (const Description& operand : request->operands) sets.push_back(oracle::Set::of(operand));
      if (take_from(wanted, marks_of(*request, sets, promise)))
        cases.push_back({std::move(*request), random.word(), true});
    }
  }
  return cases;
}

SituationGroup marks_within(const Promise& promise, Taker taker) {
  // The library takes exact numbers, whose zero has no sign.
  Promise as_taken = promise;
  as_taken.without.negative_zero |= taker.is_the_library;
  return group_by_names(
      feasible_marks(as_taken),
      [=](const Seen& seen) { return marks_of(seen.request, seen.operands, promise); },
      [=](Names& wanted, std::uint64_t seed) { return aim_at_marks(wanted, seed, promise); });
}

}  // namespace hullcheck
