/** Copies `count` elements of `size` bytes, which is 1 to 16, bit for bit. */
export function copyElements(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  count: u32,
  size: usize,
): void {
  for (; count; count--, target += targetStride, source += sourceStride) {
    if (size & 16) v128.store(target, v128.load(source))
    if (size & 8) store<u64>(target, load<u64>(source))
    if (size & 4) store<u32>(target + (size & 8), load<u32>(source + (size & 8)))
    if (size & 2) store<u16>(target + (size & 12), load<u16>(source + (size & 12)))
    if (size & 1) store<u8>(target + (size & 14), load<u8>(source + (size & 14)))
  }
}
