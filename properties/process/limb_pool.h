#pragma once

namespace hullcheck {

/// Has GMP cut its small blocks from large ones, and use them again. The C library would take 32
/// bytes for a number of one limb. Without this, `verify` of two files of 300,000 rows takes 42%
/// more memory, and `exhaust` 14% more time.
///
/// It is for programs with one thread, and cannot be undone. Under ASan it does nothing.
void pool_small_limbs();

}  // namespace hullcheck
