import { combine, loadXyz, storeXyz } from '../vector'

function xyzx(column: v128): v128 {
  return v128.shuffle<f32>(column, column, 0, 1, 2, 0)
}

function yzxy(column: v128): v128 {
  return v128.shuffle<f32>(column, column, 1, 2, 0, 1)
}

function zxyz(column: v128): v128 {
  return v128.shuffle<f32>(column, column, 2, 0, 1, 2)
}

/** One output vector, from the two points that it straddles, which start at `at`. */
function straddle(at: usize, lanesOfFirst: i32, x: v128, y: v128, z: v128, t: v128): v128 {
  const sum = f32x4.add(
    f32x4.mul(x, spread(v128.load(at), lanesOfFirst)),
    f32x4.mul(y, spread(v128.load(at, 4), lanesOfFirst)),
  )
  return f32x4.add(f32x4.add(sum, f32x4.mul(z, spread(v128.load(at, 8), lanesOfFirst))), t)
}

/** Lanes 0 and 3 hold one component of two points. Repeats the first so many times, then the other. */
function spread(pair: v128, lanesOfFirst: i32): v128 {
  if (lanesOfFirst == 3) return v128.shuffle<f32>(pair, pair, 0, 0, 0, 3)
  if (lanesOfFirst == 2) return v128.shuffle<f32>(pair, pair, 0, 0, 3, 3)
  return v128.shuffle<f32>(pair, pair, 0, 3, 3, 3)
}

/** Four packed points are three whole vectors, xyzx yzxy zxyz, so no lane is wasted. */
function transformPacked(
  target: usize,
  source: usize,
  count: u32,
  x: v128,
  y: v128,
  z: v128,
  t: v128,
): void {
  const x0 = xyzx(x),
    y0 = xyzx(y),
    z0 = xyzx(z),
    t0 = xyzx(t)
  const x1 = yzxy(x),
    y1 = yzxy(y),
    z1 = yzxy(z),
    t1 = yzxy(t)
  const x2 = zxyz(x),
    y2 = zxyz(y),
    z2 = zxyz(z),
    t2 = zxyz(t)
  for (; count; count -= 4, target += 48, source += 48) {
    const first = straddle(source, 3, x0, y0, z0, t0)
    const second = straddle(source + 12, 2, x1, y1, z1, t1)
    const third = straddle(source + 24, 1, x2, y2, z2, t2)
    v128.store(target, first)
    v128.store(target, second, 16)
    v128.store(target, third, 32)
  }
}

export function transformPoints(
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
  const translation = loadXyz(matrix + 48)
  if (targetStride == 12 && sourceStride == 12) {
    const done = count & ~3
    transformPacked(target, source, done, x, y, z, translation)
    count -= done
    target += 12 * done
    source += 12 * done
  }
  for (; count; count--, target += targetStride, source += sourceStride) {
    storeXyz(target, f32x4.add(combine(x, y, z, source), translation))
  }
}
