#include "model/request.h"

#include <algorithm>

namespace hullcheck {
namespace {

/// Which numbers at `place` are zero; nothing if there is no such place.
std::optional<std::bitset<3>> zeros_at(const Operands& operands, const Place& place) {
  if (place.operand >= operands.size()) return std::nullopt;
  const auto zeros = [](const auto&... numbers) {
    std::bitset<3> all;
    std::size_t column = 0;
    (all.set(column++, numbers == 0), ...);
    return all;
  };
  const std::size_t i = place.item;
  if (const Rows* rows = std::get_if<Rows>(&operands[place.operand])) {
    if (i >= rows->size()) return std::nullopt;
    return zeros((*rows)[i].a, (*rows)[i].b, (*rows)[i].c);
  }
  const auto& [points, rays] = std::get<Generators>(operands[place.operand]);
  if (i < points.size()) return zeros(points[i].x, points[i].y);
  if (i - points.size() >= rays.size()) return std::nullopt;
  return zeros(rays[i - points.size()].x, rays[i - points.size()].y);
}

}  // namespace

std::string_view key_of(const Argument& argument) {
  constexpr std::array keys{"",     "map",     "point",    "objective", "set",      "bits",
                            "rows", "numbers", "variable", "row",       "variable", "thresholds"};
  static_assert(keys.size() == std::variant_size_v<Argument>);
  return keys.at(argument.index());
}

std::string_view second_key_of(const Argument& argument) {
  if (std::holds_alternative<Condition>(argument)) return "relation";
  return std::holds_alternative<Assignment>(argument) ? "form" : "";
}

void alternate_zeros(Request& request) {
  for (std::size_t operand = 0; operand < request.operands.size(); ++operand) {
    const std::size_t first_ray = written_size(request.operands[operand]);
    for (std::size_t item = 0; const auto zeros = zeros_at(request.operands, {operand, item});
         ++item) {
      const std::size_t in_its_list = item < first_ray ? item : item - first_ray;
      if (in_its_list % 2 == 1 && zeros->any())
        request.forms[{operand, item}].is_negative_zero = *zeros;
    }
  }
}

void tidy_forms(Request& request) {
  for (auto entry = request.forms.begin(); entry != request.forms.end();) {
    auto& [place, form] = *entry;
    const std::optional<std::bitset<3>> zeros = zeros_at(request.operands, place);
    form.is_negative_zero &= zeros.value_or(0);
    const bool matters = zeros && (form.shift || form.is_negative_zero.any());
    entry = matters ? std::next(entry) : request.forms.erase(entry);
  }
}

std::size_t count_negative_zeros(const Request& request) {
  std::size_t count = 0;
  for (const auto& [place, form] : request.forms) count += form.is_negative_zero.count();
  return count;
}

void set_boxes(Request& request, std::vector<Box> boxes) {
  request.operands.clear();
  for (const Box& box : boxes) request.operands.emplace_back(Generators{corners_of(box), {}});
  request.boxes = std::move(boxes);
}

}  // namespace hullcheck
