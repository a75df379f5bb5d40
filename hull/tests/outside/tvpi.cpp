// Finds the invariants of two loops over arrays.
#include "tvpi.h"

#include <iostream>

int main() {
  using namespace tvpi;
  enum : Variable { from, to, size, count };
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
}
