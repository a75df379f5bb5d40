// A saved case with a seed keeps its meaning only if the seed expands to the same calls of the
// library. This test adds up a checksum of those calls.
#include <fmt/format.h>
#include <fmt/ostream.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "laws/convert.h"
#include "laws/seeds.h"
#include "subjects/checker.h"

namespace hullcheck {
namespace {

namespace formats = hull2d::formats;

std::string told(const auto& value) { return fmt::format("{}", fmt::streamed(value)); }
std::string told(double value) { return fmt::format("{}", value); }
std::string told(Engine engine) { return name(engine); }
std::string told(hull2d::Point* witness) { return witness != nullptr ? "witness" : "none"; }
std::string told(const formats::Description& written) { return formats::to_line(written); }
std::string told(const hull2d::AffineMap& map) {
  return told(image(Polyhedron{{-1, 0, 0}, {0, -1, 0}, {2, 3, 7}}, map));
}
std::string told(const formats::WriteOptions& options) {
  return fmt::format("{} {}", static_cast<int>(options.format), options.generators);
}
template <class Number>
std::string told(const std::array<Number, 2>& point) {
  return fmt::format("{}", point);
}
template <class Item>
std::string told(std::span<const Item> items) {
  std::string text;
  for (const Item& item : items) text += told(item) + ';';
  return text;
}

/// The sum does not depend on the order of the calls, which compilers may choose.
template <class Result, class... Arguments>
void listen(std::function<Result(Arguments...)>& call, std::uint32_t& sum, std::uint32_t salt) {
  call = [call, &sum, salt](Arguments... arguments) {
    std::uint32_t hash = salt;
    for (const char c : ((told(arguments) + '|') + ...))
      hash = (hash ^ static_cast<unsigned char>(c)) * 16'777'619;
    sum += hash;
    return call(arguments...);
  };
}

std::uint32_t sum_of_calls(const std::string& property) {
  std::uint32_t sum = 0;
  std::uint32_t salt = 0;
  const auto listen_to = [&](auto&... calls) { (listen(calls, sum, ++salt), ...); };
  Library l = Library::real();
  listen_to(l.build, l.hull, l.hull_of_all, l.intersect, l.includes, l.equal, l.contains,
            l.maximize, l.generators, l.extreme_doubles, l.extreme_words, l.sum, l.image,
            l.preimage, l.widen, l.round_outward, l.is_union_convex, l.incidence, l.from_doubles,
            l.write);
  const Check check = library_check({property}, {Engine::fast, Engine::paper}, l);
  const mpz_class wide = mpz_class(1) << 80;
  const std::vector<std::vector<Description>> cases{
      {Rows{{1, 2, 9}, {-3, 1, 4}, {1, -4, 0}}, Rows{{0, 1, -2}, {1, 1, 0}}},
      {Generators{{{1, mpq_class(7, 2)}, {5, -3}}, {}}, Rows{}, Rows{{wide + 1, -wide / 3, 5}}},
      {Rows{{1, 0, 0}, {-1, 0, 0}}}};
  for (std::uint64_t round = 0; round < 24; ++round) {
    Observed observed;
    Request request{cases[round % 3]};
    expand_seed(request, round * 0x9E3779B97F4A7C15U, {property}, rounded_by_library);
    EXPECT_FALSE(check(request, observed)) << property;
  }
  return sum;
}

TEST(SavedCases, DrawTheSameCallsFromTheirSeeds) {
  std::uint32_t sum = 0;
  for (const char* property :
       {"associativity", "identity", "monotonicity", "affine-maps", "any-spelling",
        "generator-round-trip", "membership", "maximization", "exact-doubles", "point-hulls",
        "image", "preimage", "widening", "rounding", "chain"})
    sum += sum_of_calls(property);
  EXPECT_EQ(sum, 2359454319U);
}

}  // namespace
}  // namespace hullcheck
