#include "targets/limb_cache.h"

#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace hullfuzz {
namespace {

constexpr std::size_t block_bytes = 64;

std::array<void*, 1 << 14> spare;
std::size_t spare_count = 0;

void* allocate(std::size_t bytes) {
  if (bytes > block_bytes || spare_count == 0) return std::malloc(std::max(bytes, block_bytes));
  // An address that stayed here would keep a leaked block reachable.
  return std::exchange(spare[--spare_count], nullptr);
}

void release(void* block, std::size_t bytes) {
  if (bytes > block_bytes || spare_count == spare.size()) return std::free(block);
  spare[spare_count++] = block;
}

void* resize(void* block, std::size_t old_bytes, std::size_t bytes) {
  if (std::max(old_bytes, bytes) <= block_bytes) return block;
  void* const moved = std::memcpy(allocate(bytes), block, std::min(old_bytes, bytes));
  release(block, old_bytes);
  return moved;
}

}  // namespace

void cache_small_limbs() { mp_set_memory_functions(allocate, resize, release); }

}  // namespace hullfuzz
