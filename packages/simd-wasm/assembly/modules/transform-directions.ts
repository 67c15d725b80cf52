import { combine, loadXyz, storeXyz, unitOr } from '../vector'

export function transformDirections(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  count: u32,
  matrix: usize,
): void {
  const x = loadXyz(matrix)
  const y = loadXyz(matrix + 16)
  const z = loadXyz(matrix + 32)
  for (; count; count--, target += targetStride, source += sourceStride) {
    storeXyz(target, unitOr(combine(x, y, z, source), v128.load(source)))
  }
}
