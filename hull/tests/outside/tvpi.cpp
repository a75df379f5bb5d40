// Finds the invariants of three loops over arrays.
#include "tvpi.h"

#include <iostream>

int main() {
  using namespace tvpi;
  enum : Variable { from, to, size, middle, count };
  const Tvpi start =
      Tvpi(count, Over::integers).assuming(size, from, {-1, 0, 0}).assigning(from, 0, size, 0);

  // for (from = 0, to = 0; from < size; from += 1, to += 2) wide[to] = narrow[from];
  const Tvpi copy = invariant(start.assigning(to, 0, size, 0), [](const Tvpi& head) {
    return head.assuming(from, size, {1, -1, -1})
        .assigning(from, 1, from, 1)
        .assigning(to, 1, to, 2);
  });
  std::cout << "(to, size) in a widening copy: "
            << copy.assuming(from, size, {1, -1, -1}).on(to, size) << '\n';

  // for (from = 0, to = size - 1; from < to; from += 1, to -= 1) swap(text[from], text[to]);
  const Tvpi turn = invariant(start.assigning(to, 1, size, -1), [](const Tvpi& head) {
    return head.assuming(from, to, {1, -1, -1})
        .assigning(from, 1, from, 1)
        .assigning(to, 1, to, -1);
  });
  std::cout << "(to, size) in a reversal: " << turn.assuming(from, to, {1, -1, -1}).on(to, size)
            << '\n';

  // for (from = 0, to = size - 1; from <= to;) {
  //   middle = (from + to) / 2;
  //   if (sorted[middle] < key) from = middle + 1; else to = middle - 1;
  // }
  // The mean relates three variables, so all that is kept is that it lies between the ends.
  const auto halved = [](const Tvpi& head) {
    return head.forgetting(middle)
        .assuming(from, middle, {1, -1, 0})
        .assuming(middle, to, {1, -1, 0});
  };
  const Tvpi search = invariant(start.assigning(to, 1, size, -1), [&](const Tvpi& head) {
    const Tvpi inside = halved(head);
    return inside.assigning(from, 1, middle, 1).joining(inside.assigning(to, 1, middle, -1));
  });
  std::cout << "(middle, size) in a binary search: " << halved(search).on(middle, size) << '\n';
}
