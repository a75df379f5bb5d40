// What the library allocates, and that it gives it back.
#include <gtest/gtest.h>
#include <malloc.h>

#include "examples.h"

namespace hull2d::test {
namespace {

/// How often `action` asks GMP's allocator for a block.
int gmp_allocations(const std::function<void()>& action) {
  static void* (*allocate)(std::size_t) = nullptr;
  static int count = 0;
  void* (*resize)(void*, std::size_t, std::size_t) = nullptr;
  void (*release)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &resize, &release);
  count = 0;
  mp_set_memory_functions(
      [](std::size_t bytes) {
        ++count;
        return allocate(bytes);
      },
      resize, release);
  action();
  mp_set_memory_functions(allocate, resize, release);
  return count;
}

TEST(Memory, NeitherEngineNeedsGmpForSmallRows) {
  const Polyhedron p = set("x >= 0, y >= 0, 2x + 3y <= 7");
  const Polyhedron q = set("x >= 5, y >= 1, x + y <= 9");
  EXPECT_EQ(gmp_allocations([&] { EXPECT_TRUE(includes(hull(p, q), q)); }), 0);
  EXPECT_EQ(gmp_allocations([&] { EXPECT_TRUE(includes(hull(p, q, Engine::paper), q)); }), 0);
}

TEST(Memory, OnlyThePaperEngineNeedsGmpToKeepWideRows) {
  const Polyhedron p = set("x >= 0, y >= 0, 2x + 3y <= 1e30");
  const Polyhedron q = set("x >= 5, y >= 1, x + y <= 9");
  EXPECT_EQ(gmp_allocations([&] { EXPECT_EQ(hull(p, q), p); }), 0);
  EXPECT_GT(gmp_allocations([&] { EXPECT_EQ(hull(p, q, Engine::paper), p); }), 0);
}

TEST(Memory, OfABoxIsWithinTheValue) {
  constexpr std::size_t most_bytes = 128;
  const Polyhedron box = set("0 <= x <= 1, 0 <= y <= 2");
  const auto offset = reinterpret_cast<std::uintptr_t>(box.inequalities().data()) -
                      reinterpret_cast<std::uintptr_t>(&box);
  EXPECT_LT(offset, sizeof box);
  EXPECT_LE(sizeof box, most_bytes);
}

/// Under ASan the C library's heap stays empty, and its leak check takes over.
TEST(Memory, OfAWideIntegerGoesWithItsLastCopy) {
  const mpz_class wide = mpz_class(1) << 80'000;
  const std::size_t before = mallinfo2().uordblks;
  for (int round = 0; round < 1000; ++round) {
    const std::vector<Integer> copies(3, wide);
    ASSERT_EQ(copies.back().bit_width(), 80'001U);
  }
  EXPECT_LT(mallinfo2().uordblks, before + 1'000'000);
}

}  // namespace
}  // namespace hull2d::test
