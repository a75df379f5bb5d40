#include "families/family.h"

#include <map>

namespace hullcheck {

SituationGroup group_by_names(
    const Names& all, std::function<Names(const Seen&)> met_by,
    std::function<std::vector<Generated>(Names& wanted, std::uint64_t seed)> aim) {
  SituationGroup group;
  std::map<std::string, std::size_t> places;
  for (const std::string& name : all) {
    places.emplace(name, group.all.size());
    group.all.push_back({name});
  }
  const auto places_of = [places](const Names& names) {
    Places found;
    for (const std::string& name : names) {
      if (const auto place = places.find(name); place != places.end())
        found.push_back(place->second);
    }
    return found;
  };
  group.met_by = [=, names_in = std::move(met_by)](const Seen& seen) {
    return places_of(names_in(seen));
  };
  group.aim = [=, listed = group.all, aim_at = std::move(aim)](std::set<std::size_t>& wanted,
                                                               std::uint64_t seed) {
    Names names;
    for (const std::size_t place : wanted) names.insert(listed.at(place).name);
    std::vector<Generated> cases = aim_at(names, seed);
    const Places left = places_of(names);
    wanted = {left.begin(), left.end()};
    return cases;
  };
  return group;
}

bool take_from(Names& wanted, const Names& met) {
  return std::erase_if(wanted, [&](const std::string& name) { return met.contains(name); }) > 0;
}

}  // namespace hullcheck
