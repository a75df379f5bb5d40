#include "model/planted.h"

#include <fmt/format.h>

#include <algorithm>

namespace hullcheck {

void Plantings::enter(const Planted& planted, std::string_view operation) {
  Plantings one;
  one.counts[{std::string(operation), planted.name}] = {1, planted.verdict ? 1U : 0U,
                                                        planted.must_be_caught};
  if (planted.digits) one.digits = {planted.verdict ? *planted.digits : 0};
  *this += one;
}

Plantings& Plantings::operator+=(const Plantings& other) {
  for (const auto& [key, more] : other.counts) {
    Count& count = counts[key];
    count = {count.tried + more.tried, count.caught + more.caught,
             count.must_be_caught || more.must_be_caught};
  }
  digits.insert(digits.end(), other.digits.begin(), other.digits.end());
  return *this;
}

int Plantings::usual_digits() const {
  std::vector<int> sorted = digits;
  std::ranges::sort(sorted);
  return sorted.empty() ? 0 : sorted[(sorted.size() - 1) / 2];
}

std::optional<std::string> Plantings::blind_spot() const {
  for (const auto& [key, count] : counts) {
    if (count.must_be_caught && count.caught == 0) {
      return fmt::format(
          "the planted fault {} of {} passed in all of its {} tries, so these options would pass a "
          "wrong result; allow less",
          key.second, key.first, count.tried);
    }
  }
  return std::nullopt;
}

Json to_json(const Plantings& plantings) {
  Json counts = Json::array();
  for (const auto& [key, count] : plantings.counts)
    counts.push_back({{"key", key},
                      {"tried", count.tried},
                      {"caught", count.caught},
                      {"must", count.must_be_caught}});
  return {{"counts", counts}, {"digits", plantings.digits}};
}

Plantings plantings_in(const Json& json) {
  Plantings plantings;
  for (const Json& one : json.at("counts"))
    plantings.counts[{one["key"][0], one["key"][1]}] = {one["tried"], one["caught"], one["must"]};
  json.at("digits").get_to(plantings.digits);
  return plantings;
}

}  // namespace hullcheck
