#include "rows/ordering.h"

#include <algorithm>

namespace hullcheck {
namespace {

template <class Item, class Less>
void put_in_order(std::vector<Item>& items, const Less& less, Order order, std::size_t fixed,
                  Random& random) {
  if (order == Order::shuffled) {
    for (std::size_t i = items.size() - std::min(fixed, items.size()); i > 1; --i) {
      std::swap(items[i - 1], items[random.below(i)]);
    }
    return;
  }
  std::ranges::stable_sort(items, less);
  if (order == Order::reversed) std::ranges::reverse(items);
  if (order != Order::nearly_sorted || items.size() < 2) return;
  // Two neighbours change places, or the order starts in the middle, or one item comes last.
  const auto at = items.begin() + static_cast<std::ptrdiff_t>(random.below(items.size() - 1));
  const std::size_t way = random.below(3);
  std::rotate(way == 1 ? items.begin() : at, at + 1, way == 0 ? at + 2 : items.end());
}

}  // namespace

void reorder(Description& operand, Order order, std::size_t fixed, Random& random) {
  if (Rows* const rows = std::get_if<Rows>(&operand))
    return put_in_order(*rows, row_less, order, fixed, random);
  put_in_order(std::get<Generators>(operand).points, point_less, order, fixed, random);
}

}  // namespace hullcheck
