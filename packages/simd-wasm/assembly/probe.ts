// This module owns the memory that the others import.

/** Never called. An engine that compiles it has SIMD. */
export function probe(): void {
  v128.store(0, i32x4.splat(memory.size()))
}
