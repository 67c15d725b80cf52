import type { Operand } from '@diecast/core'

/** A tile of 2 × 4 sums fits the registers, with the numbers that feed it. */
const TILE_COLUMNS = 4
/** The floats in one block of B, which stays in the second-level cache while A goes by. */
const BLOCK_FLOATS = 1 << 16

export function matrixMatrix(
  target: Operand,
  a: Operand,
  b: Operand,
  rows: number,
  inner: number,
  columns: number,
): void {
  const panelSize = TILE_COLUMNS * inner
  const panelCount = Math.ceil(Math.min(BLOCK_FLOATS / (panelSize || 1), columns / TILE_COLUMNS))
  const block = new Float32Array(panelCount * panelSize)
  const tile = new Float64Array(2 * TILE_COLUMNS)

  for (let left = 0; left < columns; left += panelCount * TILE_COLUMNS) {
    const width = Math.min(panelCount * TILE_COLUMNS, columns - left)
    packPanels(block, { ...b, offset: b.offset + left }, inner, width)
    for (let top = 0; top < rows; top += 2) {
      const height = Math.min(2, rows - top)
      const upper = a.offset + top * a.stride
      for (let first = 0; first < width; first += TILE_COLUMNS) {
        multiplyTile(
          tile,
          a.array,
          upper,
          upper + (height - 1) * a.stride,
          block,
          first * inner,
          inner,
        )
        for (let row = 0; row < height; row++) {
          const start = target.offset + (top + row) * target.stride + left + first
          for (let i = 0; i < TILE_COLUMNS && first + i < width; i++)
            target.array[start + i] = tile[row * TILE_COLUMNS + i]
        }
      }
    }
  }
}

/** Copies columns into panels as wide as a tile, so that each is read in order. */
function packPanels(
  block: Float32Array,
  { array, offset, stride }: Operand,
  inner: number,
  width: number,
): void {
  for (let k = 0; k < inner; k++) {
    for (let column = 0; column < width; column++) {
      const lane = column % TILE_COLUMNS
      block[(column - lane) * inner + k * TILE_COLUMNS + lane] = array[offset + k * stride + column]
    }
  }
}

function multiplyTile(
  tile: Float64Array,
  a: Float32Array,
  upper: number,
  lower: number,
  block: Float32Array,
  at: number,
  inner: number,
): void {
  // prettier-ignore
  let u0 = 0, u1 = 0, u2 = 0, u3 = 0, l0 = 0, l1 = 0, l2 = 0, l3 = 0
  for (let k = 0; k < inner; k++, at += TILE_COLUMNS) {
    const u = a[upper + k]
    const l = a[lower + k]
    u0 += u * block[at]
    l0 += l * block[at]
    u1 += u * block[at + 1]
    l1 += l * block[at + 1]
    u2 += u * block[at + 2]
    l2 += l * block[at + 2]
    u3 += u * block[at + 3]
    l3 += l * block[at + 3]
  }
  tile.set([u0, u1, u2, u3, l0, l1, l2, l3])
}
