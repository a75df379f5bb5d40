#pragma once

namespace hullfuzz {

/// Has GMP reuse its small blocks, since ASan's allocator would take most of a fuzzer's time. Each
/// block is still one of malloc's, so a leaked number is still found. Call it before any other use
/// of GMP, in a program with one thread.
void cache_small_limbs();

}  // namespace hullfuzz
