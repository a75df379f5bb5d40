#include "model/failure.h"

#include <algorithm>
#include <array>

namespace hullcheck {
namespace {

/// In the order of `Breakdown::Sort`.
constexpr auto breakdown_names =
    std::to_array<std::string_view>({"hang", "protocol", "leak", "out-of-memory"});

template <class Some>
const Some& seen_in(const Failure& failure) {
  static const Some blank{};
  const Flaky* const flaky = std::get_if<Flaky>(&failure.what);
  if (flaky != nullptr && flaky->first) return seen_in<Some>(*flaky->first);
  return failure.is<Some>() ? std::get<Some>(failure.what) : blank;
}

}  // namespace

std::string& Failure::cause() {
  return std::visit([](auto& some) -> std::string& { return some.cause; }, what);
}

const std::string& Failure::cause() const {
  return std::visit([](const auto& some) -> const std::string& { return some.cause; }, what);
}

std::string Failure::name() const {
  return std::string(
      std::visit(Overloaded{[](const Breach& wrong) { return std::string_view(wrong.property); },
                            [](const Crash&) { return std::string_view("crash"); },
                            [](const Breakdown& stop) {
                              return breakdown_names.at(static_cast<std::size_t>(stop.sort));
                            },
                            [](const Flaky&) { return std::string_view("flaky"); }},
                 what));
}

std::vector<std::string> Failure::also_broken() const {
  std::vector<std::string> all = breach().also_broken;
  if (const Flaky* const flaky = std::get_if<Flaky>(&what); flaky != nullptr && flaky->first)
    all.insert(all.begin(), flaky->first->name());
  return all;
}

std::set<std::string> Failure::broken() const {
  const std::vector<std::string> further = also_broken();
  std::set<std::string> all(further.begin(), further.end());
  all.insert(name());
  return all;
}

const Breach& Failure::breach() const { return seen_in<Breach>(*this); }
const Crash& Failure::crash() const { return seen_in<Crash>(*this); }

Failure failure_named(const std::string& name) {
  if (name == "crash") return Crash{};
  if (name == "flaky") return Flaky{};
  const auto* const found = std::ranges::find(breakdown_names, name);
  if (found == breakdown_names.end()) return breach_of(name, "");
  return Breakdown{static_cast<Breakdown::Sort>(found - breakdown_names.begin())};
}

bool are_one_fault(const Failure& one, const Failure& other) {
  if (one.name() != other.name() || one.crash().signature != other.crash().signature) return false;
  return !one.is<Breach>() ||
         (one.operation == other.operation && one.gravity.rank == other.gravity.rank &&
          one.gravity.is_on_an_odd_figure == other.gravity.is_on_an_odd_figure);
}

bool keeps_the_fault(const Failure& found, const Failure& reduced) {
  constexpr double order_of_magnitude = 10;
  if (found.name() != reduced.name() || found.crash().signature != reduced.crash().signature)
    return false;
  if (!found.is<Breach>()) return true;
  if (reduced.gravity.is_on_an_odd_figure && !found.gravity.is_on_an_odd_figure) return false;
  const Gravity::Rank rank = reduced.gravity.rank;
  return (rank == found.gravity.rank || rank == Gravity::Rank::wrong) &&
         reduced.gravity.error * order_of_magnitude >= found.gravity.error;
}

}  // namespace hullcheck
