// A tile of 4 × 8 sums stays in registers. B is in panels of 8 columns, each with all its rows.

/** Rows of a panel that stay in the first-level cache while a strip of A goes by. */
const DEPTH: u32 = 256

/** Copies `count` packed rows of B to their place in each panel. The last panel's spare columns get junk. */
export function packPanels(panels: usize, rows: usize, count: u32, inner: u32, columns: u32): void {
  for (let first: u32 = 0; first < columns; first += 8, panels += inner << 5) {
    for (let k: u32 = 0, from = rows + (first << 2); k < count; k++, from += columns << 2) {
      v128.store(panels + (k << 5), v128.load(from))
      v128.store(panels + (k << 5), v128.load(from, 16), 16)
    }
  }
}

function mulAdd(sum: v128, factor: v128, row: v128): v128 {
  return f32x4.add(sum, f32x4.mul(factor, row))
}

/** `a` has the tile's four rows interleaved. */
function addToTile(target: usize, stride: usize, a: usize, panel: usize, depth: u32): void {
  const second = target + stride
  const third = second + stride
  const fourth = third + stride
  let l0 = v128.load(target)
  let r0 = v128.load(target, 16)
  let l1 = v128.load(second)
  let r1 = v128.load(second, 16)
  let l2 = v128.load(third)
  let r2 = v128.load(third, 16)
  let l3 = v128.load(fourth)
  let r3 = v128.load(fourth, 16)
  const end = a + (depth << 4)
  do {
    const left = v128.load(panel)
    const right = v128.load(panel, 16)
    let factor = v128.load32_splat(a)
    l0 = mulAdd(l0, factor, left)
    r0 = mulAdd(r0, factor, right)
    factor = v128.load32_splat(a, 4)
    l1 = mulAdd(l1, factor, left)
    r1 = mulAdd(r1, factor, right)
    factor = v128.load32_splat(a, 8)
    l2 = mulAdd(l2, factor, left)
    r2 = mulAdd(r2, factor, right)
    factor = v128.load32_splat(a, 12)
    l3 = mulAdd(l3, factor, left)
    r3 = mulAdd(r3, factor, right)
    panel += 32
    a += 16
  } while (a != end)
  v128.store(target, l0)
  v128.store(target, r0, 16)
  v128.store(second, l1)
  v128.store(second, r1, 16)
  v128.store(third, l2)
  v128.store(third, r2, 16)
  v128.store(fourth, l3)
  v128.store(fourth, r3, 16)
}

/**
 * Adds to `rows` rows of the target, a multiple of 4, the product of as many packed rows of A and
 * the panels. The target's `stride` covers whole panels. `scratch` has room for a copy of the rows.
 */
export function multiplyStrip(
  target: usize,
  stride: usize,
  a: usize,
  panels: usize,
  rows: u32,
  inner: u32,
  scratch: usize,
): void {
  for (let row: u32 = 0; row < rows; row++, a += inner << 2) {
    const to = scratch + (row >> 2) * (inner << 4) + ((row & 3) << 2)
    for (let k: u32 = 0; k < inner; k++) store<f32>(to + (k << 4), load<f32>(a + (k << 2)))
  }
  for (let left: usize = 0; left < stride; left += 32, panels += inner << 5) {
    for (let k: u32 = 0; k < inner; k += DEPTH) {
      for (let top: u32 = 0; top < rows; top += 4) {
        const strip = scratch + top * (inner << 2) + (k << 4)
        addToTile(
          target + top * stride + left,
          stride,
          strip,
          panels + (k << 5),
          min(DEPTH, inner - k),
        )
      }
    }
  }
}
