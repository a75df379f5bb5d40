// Faults for a campaign to find. The linker sends a target's calls of `intersect` here, and where
// the first operand is a wedge, they meet the fault that $PLANTED_FAULT names.
// The test for a convex union would crash on a wrong intersection. Its calls are not sent here,
// since the preset compiles it in one unit with `intersect`.
#include <hull2d/hull2d.h>

#include <cstdlib>
#include <map>
#include <string>

using hull2d::Polyhedron;

// The names are those that `ld --wrap` makes.
Polyhedron real_intersect(const Polyhedron& p, const Polyhedron& q) asm("__real_" INTERSECT_SYMBOL);
Polyhedron faulty_intersect(const Polyhedron& p,
                            const Polyhedron& q) asm("__wrap_" INTERSECT_SYMBOL);

namespace {

// Each pointer is volatile, so that the compiler neither sees the fault nor removes it.
void read_freed_memory() {
  int* volatile gone = new int(0);
  delete gone;
  [[maybe_unused]] const volatile int value = *gone;
}

void read_freed_limbs() {
  const mp_limb_t* volatile gone = mpz_limbs_read(mpz_class(1).get_mpz_t());
  [[maybe_unused]] const volatile mp_limb_t value = *gone;
}

void leak_memory() {
  [[maybe_unused]] int* volatile lost = new int(0);
  lost = nullptr;
}

void leak_limbs() {
  mpz_t lost;
  mpz_init_set_ui(lost, 1);
  lost->_mp_d = nullptr;
}

void hang() {
  for (volatile bool goes_on = true; goes_on;) {
  }
}

void exhaust_memory() {
  constexpr std::size_t two_terabytes = std::size_t{1} << 41;
  char* volatile all = new char[two_terabytes];
  delete[] all;
}

}  // namespace

Polyhedron faulty_intersect(const Polyhedron& p, const Polyhedron& q) {
  static const std::map<std::string, void (*)()> faults{{"read-freed-memory", read_freed_memory},
                                                        {"read-freed-limbs", read_freed_limbs},
                                                        {"leak-memory", leak_memory},
                                                        {"leak-limbs", leak_limbs},
                                                        {"hang", hang},
                                                        {"exhaust-memory", exhaust_memory}};
  const char* const name = std::getenv("PLANTED_FAULT");
  if (name == nullptr || p.kind() != hull2d::Kind::wedge) return real_intersect(p, q);
  if (name == std::string("wrong-answer")) return p;
  faults.at(name)();
  return real_intersect(p, q);
}
