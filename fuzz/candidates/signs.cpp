#include "candidates/signs.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "targets/engine.h"

namespace hullfuzz {

using namespace hullcheck;

namespace {

constexpr std::size_t slots = std::size_t{1} << 14;
__attribute__((used, aligned(8), section("__libfuzzer_extra_counters")))
std::array<std::uint8_t, slots>
    sign_counters;

void raise_sign(std::string_view name) {
  sign_counters.at(std::hash<std::string_view>()(name) % slots) = 1;
}

std::size_t magnitude(std::size_t count) { return static_cast<std::size_t>(std::bit_width(count)); }

double log2_of(const mpz_class& value) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, value.get_mpz_t());
  return std::log2(fraction) + static_cast<double>(exponent);
}

/// The deepest of some of `points`, and how far it is inside `set`.
oracle::Excess deepest(const Points& points, const oracle::Set& set) {
  constexpr std::size_t most_pairs = 500;
  std::vector<std::size_t> spare = spare_points(points, set);
  spare.resize(std::min(spare.size(), most_pairs / (set.rows().size() + 1)));
  oracle::Excess most;
  for (const std::size_t i : spare) {
    std::optional<mpq_class> least;
    for (const auto& [a, b, c] : set.rows()) {
      const mpq_class slack = c - a * points[i].x - b * points[i].y;
      const mpq_class depth = slack * slack / (a * a + b * b);
      least = std::min(least.value_or(depth), depth);
    }
    if (least && most.distance < oracle::Distance{least}) most = {points[i], {least}};
  }
  return most;
}

}  // namespace

std::size_t size_class(const Request& request) {
  std::size_t size = 0;
  for (const Description& operand : request.operands) size += written_size(operand);
  return magnitude(size);
}

Observed Signs::observer() {
  Observed observed;
  observed.sees_claim = [this](const Truth& /*truth*/, const Claim& claim) { see(claim); };
  observed.sees_ruling = [this](const Truth& truth, const Ruling& ruling) { see(truth, ruling); };
  return observed;
}

void Signs::see(const Claim& claim) {
  const oracle::Set& set = claim.set();
  const std::size_t size = written_size(claim.written);
  const Generators* const listed = std::get_if<Generators>(&claim.written);
  const std::size_t needed = listed != nullptr && set.dimension() < 2 ? 2 : set.rows().size();
  const std::size_t spare = size - std::min(size, needed);
  shapes_ = {
      fmt::format("{} for {}", oracle::name(set.kind()), oracle::name(claim.target.truth.kind())),
      fmt::format("size {} of {}", magnitude(size), size_class(request_)),
      fmt::format("spare {}", magnitude(spare)),
      fmt::format("bits {}", magnitude(bit_width(claim.written)))};
  if (claim.target.takes_any_superset) return;
  if (listed != nullptr && spare > 0 && set.dimension() == 2) {
    const oracle::Excess dent = deepest(listed->points, set);
    note(Error::dent, dent.distance, claim.allowed_error(), dent.point);
  }
  if (set == claim.target.truth) return;
  if (const auto excess = oracle::furthest_outside(claim.target.truth, set))
    note(Error::lost, excess->distance, claim.allowed_error(), excess->point);
  if (const auto excess = oracle::furthest_outside(set, claim.target.truth))
    note(Error::gained, excess->distance, claim.allowed_error(), excess->point);
}

void Signs::see(const Truth& truth, const Ruling& ruling) {
  if (const bool* const said = std::get_if<bool>(&ruling)) shapes_ = {fmt::format("{}", *said)};
  const Maximum* const maximum = std::get_if<Maximum>(&ruling);
  if (maximum == nullptr) return;
  shapes_.push_back(fmt::format("status {}", static_cast<int>(maximum->status)));
  const auto& objective = std::get<Objective>(truth.last().argument);
  const std::optional<mpq_class> right = truth.result.maximum(objective.x, objective.y);
  if (!right || maximum->status != Maximum::Status::attained || objective == Ray{}) return;
  const mpq_class gap = maximum->value - *right;
  note(Error::value, {gap * gap / (objective.x * objective.x + objective.y * objective.y)},
       distance_for(terms_, [&] { return truth.largest(); }), maximum->point);
}

void Signs::note(Error error, const oracle::Distance& distance, const mpq_class& allowed,
                 const std::optional<Point>& place) {
  if (distance.squared.value_or(0) == 0) return;
  if (allowed == 0) return;
  const mpq_class share = distance.squared.value_or(0) / (allowed * allowed);
  errors_.at(static_cast<std::size_t>(error)) =
      Miss{(log2_of(share.get_num()) - log2_of(share.get_den())) / 2,
           place ? std::optional(Focus{{place->x.get_d(), place->y.get_d()}, allowed.get_d()})
                 : std::nullopt};
}

void Signs::raise(const Observed& observed) const {
  const std::string_view operation = operation_of(request_);
  if (observed.unsupported) return raise_sign(fmt::format("{} is declined", operation));
  steer_by(observed.situations);
  for (const std::string& shape : shapes_) raise_sign(fmt::format("{}: {}", operation, shape));

  // Each step up in an error is a new sign, and so is a like error in a case of another size.
  constexpr double fine_steps = 2;
  constexpr double coarse_step = 8;
  constexpr double furthest = 64;
  for (std::size_t error = 0; error < error_count; ++error) {
    const std::optional<Miss>& miss = errors_.at(error);
    if (!miss) continue;
    const double near = std::clamp(miss->level, -furthest, coarse_step);
    raise_sign(fmt::format("{}: error {} at {}", operation, error, std::floor(near * fine_steps)));
    raise_sign(fmt::format("{}: error {} near {} in {}", operation, error,
                           std::floor(near / coarse_step), size_class(request_)));
  }
}

void Signs::raise_the_least() { raise_sign(""); }

}  // namespace hullfuzz
