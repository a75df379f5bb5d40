#include "operations/shrinking.h"

#include "operations/truth.h"

namespace hullcheck {
namespace {

void replace(Request& request, std::size_t value, const Program& stand_in) {
  set_program(request, with_part(request, value, stand_in));
  request.forms.clear();
}

/// As rows or as points, like the first operand.
Description written_value(const Request& request, std::size_t value) {
  const oracle::Set set = Truth(request).value(value);
  if (std::holds_alternative<Rows>(request.operands.front())) return set.rows();
  return fewest_generators(set);
}

/// Each step gives way to its true value or to one of its operands, from the outermost on.
Simplifications all_changes(const Request& request, Numbers numbers) {
  Simplifications all;
  const std::size_t count = request.operands.size();
  for (std::size_t i = request.steps.size(); i-- > 0;) {
    const bool is_inner = i + 1 < request.steps.size();
    const std::size_t value = count + i;
    if (is_inner)
      all.emplace_back(
          [=](Request& other) { replace(other, value, {{written_value(other, value)}}); });
    for (const std::size_t taken : request.steps[i].of) {
      if (is_inner || taken >= count)
        all.emplace_back([=](Request& other) { replace(other, value, part_of(other, taken)); });
    }
  }
  std::ranges::move(simplifications(request, numbers), std::back_inserter(all));
  return all;
}

}  // namespace

Request shrunk(Request request, Numbers numbers, const std::function<bool(Request&)>& fails,
               const std::function<bool()>& must_stop) {
  // After a change has worked, those before it seldom do. So the search goes on from there, and
  // ends with a whole round in which none works.
  Simplifications all = all_changes(request, numbers);
  for (std::size_t at = 0, idle = 0; idle < all.size() && !must_stop();) {
    std::optional<Request> changed = simplified(request, all[at %= all.size()], numbers);
    // `fails` may fit the request to a promise, and thereby undo the change.
    if (changed && fails(*changed) && is_simpler(*changed, request, numbers)) {
      request = std::move(*changed);
      all = all_changes(request, numbers);
      idle = 0;
    } else {
      ++idle;
      ++at;
    }
  }
  return request;
}

}  // namespace hullcheck
