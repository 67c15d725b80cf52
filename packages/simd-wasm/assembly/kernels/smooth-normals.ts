import { addTo, cross, defaultNormal, storeXyz, unitOr } from '../vector'

/**
 * Adds each triangle's cross product to the sums of its vertices. Points and sums are 16 bytes
 * each, and the indices are in range.
 */
export function addFaceNormals(sums: usize, points: usize, indices: usize, triangles: u32): void {
  for (; triangles; triangles--, indices += 12) {
    const a = load<u32>(indices) << 4
    const b = load<u32>(indices, 4) << 4
    const c = load<u32>(indices, 8) << 4
    const face = areaVector(points + a, points + b, points + c)
    addTo(sums + a, face)
    addTo(sums + b, face)
    addTo(sums + c, face)
  }
}

/** (b − a) × (c − a), whose length is twice the triangle's area. */
export function areaVector(a: usize, b: usize, c: usize): v128 {
  const origin = v128.load(a)
  return cross(f32x4.sub(v128.load(b), origin), f32x4.sub(v128.load(c), origin))
}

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
