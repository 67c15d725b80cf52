import { defaultNormal, storeXyz, unitOr } from '../vector'

/** Stores xyz vectors at unit length, and (0, 0, 1) for those with no direction. */
export function normalize(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  count: u32,
): void {
  for (; count; count--, target += targetStride, source += sourceStride) {
    storeXyz(target, unitOr(v128.load(source), defaultNormal()))
  }
}
