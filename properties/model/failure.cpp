#include "model/failure.h"

#include <algorithm>
#include <array>

namespace hullcheck {
namespace {

struct NamedSort {
  Sort sort;
  std::string_view name;
};

constexpr auto named_sorts = std::to_array<NamedSort>({{Sort::crash, "crash"},
                                                       {Sort::hang, "hang"},
                                                       {Sort::protocol, "protocol"},
                                                       {Sort::flaky, "flaky"},
                                                       {Sort::leak, "leak"},
                                                       {Sort::out_of_memory, "out-of-memory"}});

}  // namespace

std::string Failure::name() const {
  if (sort == Sort::wrong_answer) return property;
  return std::string(std::ranges::find(named_sorts, sort, &NamedSort::sort)->name);
}

std::set<std::string> Failure::broken() const {
  std::set<std::string> all(also_broken.begin(), also_broken.end());
  all.insert(name());
  return all;
}

Failure failure_named(const std::string& name) {
  const auto* const found = std::ranges::find(named_sorts, name, &NamedSort::name);
  return found == named_sorts.end() ? breach_of(name, "") : failure_of_sort(found->sort, "");
}

bool are_one_fault(const Failure& one, const Failure& other) {
  if (one.name() != other.name() || one.signature != other.signature) return false;
  return one.sort != Sort::wrong_answer ||
         (one.operation == other.operation && one.gravity.rank == other.gravity.rank &&
          one.gravity.is_on_an_odd_figure == other.gravity.is_on_an_odd_figure);
}

bool keeps_the_fault(const Failure& found, const Failure& reduced) {
  constexpr double order_of_magnitude = 10;
  if (found.name() != reduced.name() || found.signature != reduced.signature) return false;
  if (found.sort != Sort::wrong_answer) return true;
  if (reduced.gravity.is_on_an_odd_figure && !found.gravity.is_on_an_odd_figure) return false;
  const Gravity::Rank rank = reduced.gravity.rank;
  return (rank == found.gravity.rank || rank == Gravity::Rank::wrong) &&
         reduced.gravity.error * order_of_magnitude >= found.gravity.error;
}

}  // namespace hullcheck
