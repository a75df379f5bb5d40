#include "cli/other_readings.h"

#include <fmt/format.h>

#include "formats/columns.h"
#include "judge/properties.h"
#include "laws/convert.h"

namespace hullcheck::cli {
namespace {

/// A few of many rows or points mostly show that a reading is wrong, without its set being built.
bool may_be_right(const Description& written, const Claim& claim) {
  constexpr std::size_t sampled = 16;
  const oracle::Set& truth = claim.target.truth;
  const std::size_t count = written_size(written);
  if (count <= sampled || truth.kind() != Kind::polygon || claim.bounds) return true;
  const mpq_class& slack = claim.allowed_error();
  for (std::size_t i = 0; i < count; i += count / sampled) {
    if (const Rows* const rows = std::get_if<Rows>(&written)) {
      const auto& [a, b, c] = (*rows)[i];
      if (truth.maximum(a, b) > c + slack * (abs(a) + abs(b))) return false;
    } else if (slack == 0 && !truth.contains(std::get<Generators>(written).points[i])) {
      return false;
    }
  }
  return true;
}

bool is_right(const hull2d::formats::Description& result, bool is_swapped, const Claim& as_read) {
  Description written = from_written(result);
  if (Rows* const rows = std::get_if<Rows>(&written); rows != nullptr && is_swapped) {
    for (Row& row : *rows) row.a.swap(row.b);
  } else if (is_swapped) {
    for (Point& point : std::get<Generators>(written).points) point.x.swap(point.y);
    for (Ray& ray : std::get<Generators>(written).rays) ray.x.swap(ray.y);
  }
  if (!may_be_right(written, as_read)) return false;
  const Claim claim(as_read.target, as_answer(std::move(written)));
  Observed observed;
  return !judged({"", containment}, claim, observed) && !judged({"", minimality}, claim, observed);
}

}  // namespace

std::optional<std::string> other_reading(const Posed::Written& result, const Claim& claim,
                                         const hull2d::cli::Inputs& inputs) {
  using enum hull2d::formats::Convention;
  // Many readings of a wrong set would hold the truth by chance.
  if (claim.target.takes_any_superset) return std::nullopt;
  if (is_right(result.set, true, claim))
    return "the result would be right with its two axes swapped";
  const bool is_bare = result.origin.is_bare;
  if (!is_bare && result.set.index() != 0) return std::nullopt;
  const hull2d::formats::Convention used = is_bare ? inputs.convention.value_or(plain) : plain;
  for (const bool is_swapped : {false, true}) {
    for (const auto& [convention, name] : {std::pair{plain, "plain"},
                                           {scipy, "scipy"},
                                           {cdd, "cdd"},
                                           {homogeneous, "homogeneous"}}) {
      const auto other = convention == used ? std::nullopt : reread(result.set, used, convention);
      if (!other || !is_right(*other, is_swapped, claim)) continue;
      return fmt::format("the result would be right {}under --convention {}{}",
                         is_bare ? "" : "as three bare columns ", name,
                         is_swapped ? ", with its two axes swapped" : "");
    }
  }
  return std::nullopt;
}

}  // namespace hullcheck::cli
