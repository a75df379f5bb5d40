#include "targets/limb_cache.h"

#include <gmp.h>
#include <sanitizer/asan_interface.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <utility>

#pragma weak __asan_get_shadow_mapping

namespace hullfuzz {
namespace {

constexpr std::size_t limb_bytes = sizeof(mp_limb_t);
constexpr std::size_t most_limbs = 128;
/// So many later blocks must end before one is used again. Until then it stays poisoned.
constexpr std::size_t resting = 64;

struct Queue {
  std::array<void*, 1 << 12> blocks;
  std::size_t first;
  std::size_t end;
};

std::array<Queue, most_limbs + 1> queues;  ///< By the number of limbs.

/// ASan describes each 8 bytes by one byte of its shadow, which starts here. Null without ASan.
volatile std::uint8_t* shadow = nullptr;
enum class Mark : std::uint8_t { usable = 0, poisoned = 0xf7 };

/// As `__asan_poison_memory_region`, which would take longer than the arithmetic on the block.
__attribute__((no_sanitize("address", "undefined"))) void* marked(void* block, std::size_t bytes,
                                                                  Mark mark) {
  if (shadow == nullptr) return block;
  volatile std::uint8_t* const marks = shadow + reinterpret_cast<std::uintptr_t>(block) / 8;
  for (std::size_t i = 0; i < bytes / 8; ++i) marks[i] = static_cast<std::uint8_t>(mark);
  return block;
}

Queue* queue_for(std::size_t bytes) {
  const bool is_cached = bytes % limb_bytes == 0 && bytes <= most_limbs * limb_bytes;
  return is_cached ? &queues[bytes / limb_bytes] : nullptr;
}

void* allocate(std::size_t bytes) {
  Queue* const queue = queue_for(bytes);
  if (queue != nullptr && queue->end - queue->first > resting) {
    // An address that stayed in the queue would keep a leaked block reachable.
    void*& oldest = queue->blocks[queue->first++ % queue->blocks.size()];
    return marked(std::exchange(oldest, nullptr), bytes, Mark::usable);
  }
  void* const block = std::malloc(bytes);
  if (block == nullptr) std::abort();
  return block;
}

void release(void* block, std::size_t bytes) {
  Queue* const queue = queue_for(bytes);
  if (queue == nullptr || queue->end - queue->first == queue->blocks.size())
    return std::free(block);
  queue->blocks[queue->end++ % queue->blocks.size()] = marked(block, bytes, Mark::poisoned);
}

void* resize(void* block, std::size_t old_bytes, std::size_t bytes) {
  void* const moved = std::memcpy(allocate(bytes), block, std::min(old_bytes, bytes));
  release(block, old_bytes);
  return moved;
}

}  // namespace

void cache_small_limbs() {
  if (__asan_get_shadow_mapping != nullptr) {
    std::size_t scale = 0;
    std::size_t offset = 0;
    __asan_get_shadow_mapping(&scale, &offset);
    if (scale != 3 || offset == 0) return;
    shadow = reinterpret_cast<std::uint8_t*>(offset);  // NOLINT(performance-no-int-to-ptr)
  }
  // A queue that filled slowly would look like a leak to libFuzzer, which would then stop looking.
  for (std::size_t bytes = limb_bytes; bytes <= most_limbs * limb_bytes; bytes += limb_bytes) {
    for (std::size_t i = 0; i < resting; ++i) release(allocate(bytes), bytes);
  }
  mp_set_memory_functions(allocate, resize, release);
}

}  // namespace hullfuzz
