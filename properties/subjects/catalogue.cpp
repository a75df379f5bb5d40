#include "subjects/catalogue.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>
#include <stdexcept>

#include "proof/cases.h"
#include "support/characters.h"

namespace hullcheck {
namespace {

std::vector<LibraryProperty> own_properties() {
  std::vector<LibraryProperty> all(library_properties.begin(), library_properties.end());
  all.push_back({"proof-cases", proof::check_cases, false, true});
  return all;
}

template <class Property>
std::vector<Property> named(std::span<const Property> all, const std::vector<std::string>& names) {
  std::vector<Property> result;
  for (const std::string& name : names) {
    const auto found = std::ranges::find(all, name, &Property::name);
    if (found != all.end()) result.push_back(*found);
  }
  return result;
}

}  // namespace

std::vector<std::string> property_names(bool with_library) {
  std::vector<std::string> names;
  names.reserve(set_properties.size());
  for (const SetProperty& property : set_properties) {
    if (!with_library || !property.is_of_rings) names.emplace_back(property.name);
  }
  if (!with_library) return names;
  for (const LibraryProperty& property : own_properties()) names.emplace_back(property.name);
  return names;
}

std::vector<std::string> properties_of_candidates() {
  return usual_properties({.operations = operation_names()});
}

std::vector<std::string> usual_properties(const Promise& promise) {
  const std::vector<const Operation*> operations = operations_of(promise);
  std::vector<std::string> names;
  for (const Operation* const operation : operations) {
    const SetRule* const rule = std::get_if<SetRule>(&operation->rule);
    if (rule != nullptr && !rule->takes_any_superset) names = property_names(false);
    if (rule != nullptr && names.empty()) names = {"containment"};
  }
  // Such domains keep their rows closed.
  if (promise.shape) std::erase(names, "non-redundancy");
  for (const Operation* const operation : operations) {
    for (const std::string_view name : {operation->property, operation->further_property}) {
      if (!name.empty() && std::ranges::count(names, name) == 0) names.emplace_back(name);
    }
  }
  return names;
}

Selection select_properties(const std::vector<std::string>& known,
                            const std::vector<std::string>& usual,
                            const std::vector<std::string>& only, Send send, const Terms& terms) {
  const std::vector<std::string>& skipped = terms.skip;
  const auto is_in = [](const std::vector<std::string>& names, const std::string& name) {
    return std::ranges::count(names, name) != 0;
  };
  for (const std::vector<std::string>& names : {only, skipped}) {
    for (const std::string& name : names) {
      if (is_in(known, name)) continue;
      throw std::invalid_argument(fmt::format("unknown property {}; choose from {}",
                                              hull2d::quoted_excerpt(name),
                                              fmt::join(known, ", ")));
    }
  }
  Selection selection;
  for (const std::string& name : known) {
    if ((name == "orientation" && !terms.orientation) ||
        (name == "collinear" && !terms.require.collinear))
      continue;
    const bool is_wanted = is_in(only.empty() ? usual : only, name) && !is_in(skipped, name);
    if (is_wanted) selection.checked.push_back(name);
    if (name == "ring" && send == Send::rows && !is_in(only, name) && !is_in(skipped, name))
      continue;
    if (is_wanted || is_in(usual, name))
      (is_wanted ? selection.listed : selection.skipped).push_back(name);
  }
  if (selection.listed.empty()) throw std::invalid_argument("no property is left to check");
  return selection;
}

std::vector<SetProperty> set_properties_among(const std::vector<std::string>& names) {
  return named<SetProperty>(set_properties, names);
}

std::vector<LibraryProperty> library_properties_among(const std::vector<std::string>& names) {
  return named<LibraryProperty>(own_properties(), names);
}

}  // namespace hullcheck
