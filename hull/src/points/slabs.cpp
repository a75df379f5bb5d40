#include "points/slabs.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace hull2d::points {
namespace {

/// The heights of one chain of the hull, at places that never fall.
class ChainWalk {
 public:
  /// `chain` has the place and the height of each corner, from left to right.
  explicit ChainWalk(const std::vector<Xy<double>>& chain) : at_(chain.begin()) {}

  /// `place` is strictly between those of the two ends.
  double height_at(double place) {
    while (at_[1][0] < place) ++at_;
    const double share = (place - at_[0][0]) / (at_[1][0] - at_[0][0]);
    return at_[0][1] + share * (at_[1][1] - at_[0][1]);
  }

 private:
  std::vector<Xy<double>>::const_iterator at_;
};

#ifdef __x86_64__
/// `Slabs::holds` on four points at once. Returns the first point that it has not looked at.
[[gnu::target("avx2")]] std::size_t keep_outer_by_avx2(const Slabs& slabs,
                                                       std::span<const Xy<double>> points,
                                                       Indexed<double>*& kept) {
  constexpr std::size_t lanes = 4;
  constexpr int all_lanes = (1 << lanes) - 1;
  constexpr std::size_t ahead = 128;
  const __m256d left = _mm256_set1_pd(slabs.left);
  const __m256d scale = _mm256_set1_pd(slabs.scale);
  const __m256d slope = _mm256_set1_pd(slabs.slope);
  const __m256d last = _mm256_set1_pd(slabs.last);
  const Slabs::Range* const ranges = slabs.ranges.data();
  std::size_t i = 0;
  for (; i + ahead <= points.size(); i += lanes) {
    __builtin_prefetch(points.data() + i + ahead);
    // The lanes hold the points in the order 0, 2, 1, 3.
    const __m256d first = _mm256_loadu_pd(points[i].data());
    const __m256d second = _mm256_loadu_pd(points[i + 2].data());
    const __m256d x = _mm256_unpacklo_pd(first, second);
    const __m256d height = _mm256_unpackhi_pd(first, second) - slope * x;
    // If its first argument is a NaN, max gives the second.
    const __m128i slab = _mm256_cvttpd_epi32(
        _mm256_min_pd(_mm256_max_pd((x - left) * scale, _mm256_setzero_pd()), last));
    const __m256d of_first = _mm256_loadu2_m128d(&ranges[_mm_extract_epi32(slab, 2)].floor,
                                                 &ranges[_mm_extract_epi32(slab, 0)].floor);
    const __m256d of_second = _mm256_loadu2_m128d(&ranges[_mm_extract_epi32(slab, 3)].floor,
                                                  &ranges[_mm_extract_epi32(slab, 1)].floor);
    const __m256d over = _mm256_cmp_pd(height, _mm256_unpacklo_pd(of_first, of_second), _CMP_GT_OQ);
    const __m256d under =
        _mm256_cmp_pd(height, _mm256_unpackhi_pd(of_first, of_second), _CMP_LT_OQ);
    const int held = _mm256_movemask_pd(_mm256_and_pd(over, under));
    if (held == all_lanes) continue;
    for (std::size_t k = i; const int lane : {0, 2, 1, 3}) {
      *kept = {points[k], k};
      kept += ~held >> lane & 1;
      ++k;
    }
  }
  return i;
}
#endif

}  // namespace

Slabs::Slabs(std::span<const Xy<double>> corners, std::size_t count) {
  constexpr double beyond = 0.25;
  constexpr double relative_margin = 0x1p-48;
  constexpr double underflow = 0x1p-1000;
  constexpr double overflow = 0x1p500;
  constexpr double furthest_place = 0x1p40;
  const auto rightmost = std::ranges::max_element(corners);
  const double width = (*rightmost)[0] - corners[0][0];
  const double per_unit = static_cast<double>(count) / width;
  const double tilt = ((*rightmost)[1] - corners[0][1]) / width;
  Xy<double> most{};
  for (const auto& [x, y] : corners)
    most = {std::max(most[0], std::fabs(x)), std::max(most[1], std::fabs(y))};
  const double bound = most[1] + std::fabs(tilt) * most[0];
  if (!(most[0] * per_unit < furthest_place && bound < overflow && most[0] < overflow)) return;

  left = corners[0][0];
  scale = per_unit;
  slope = tilt;
  last = static_cast<double>(count);
  std::vector<Xy<double>> floor;
  std::vector<Xy<double>> roof;
  for (auto corner = corners.begin(); corner != corners.end(); ++corner) {
    const auto [x, y] = *corner;
    const Xy<double> laid{(x - left) * scale, y - slope * x};
    if (corner <= rightmost) floor.push_back(laid);
    if (corner >= rightmost) roof.push_back(laid);
  }
  roof.push_back(floor.front());
  std::ranges::reverse(roof);

  const double margin = relative_margin * bound + underflow;
  std::array floor_walks{ChainWalk(floor), ChainWalk(floor)};
  std::array roof_walks{ChainWalk(roof), ChainWalk(roof)};
  ranges.resize(count + 1);
  for (std::size_t slab = 1; slab + 1 < count; ++slab) {
    const double start = static_cast<double>(slab) - beyond;
    const double end = static_cast<double>(slab + 1) + beyond;
    ranges[slab] = {
        std::max(floor_walks[0].height_at(start), floor_walks[1].height_at(end)) + margin,
        std::min(roof_walks[0].height_at(start), roof_walks[1].height_at(end)) - margin};
  }
}

Indexed<double>* Slabs::keep_outer_in_lanes(std::span<const Xy<double>> points,
                                            Indexed<double>* kept) const {
  std::size_t done = 0;
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) done = keep_outer_by_avx2(*this, points, kept);
#endif
  return keep_outer(points, done, kept);
}

}  // namespace hull2d::points
