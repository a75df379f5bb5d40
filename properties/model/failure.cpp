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

}  // namespace hullcheck
