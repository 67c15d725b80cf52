import { template, type Layout, type Operand } from '@diecast/core'
import { setXy, setXyz, type Draft } from './draft.js'
import { joinGrid, type Grid, type Placement } from './grid.js'

/** The unit axes of a flat face, as seen from outside. */
export interface Facing {
  readonly out: readonly number[]
  readonly right: readonly number[]
  readonly down: readonly number[]
}

/** A box's faces in three.js's order: +x, −x, +y, −y, +z, −z. */
export function boxFaces(): Facing[] {
  return [
    { out: [1, 0, 0], right: [0, 0, -1], down: [0, -1, 0] },
    { out: [-1, 0, 0], right: [0, 0, 1], down: [0, -1, 0] },
    { out: [0, 1, 0], right: [1, 0, 0], down: [0, 0, 1] },
    { out: [0, -1, 0], right: [1, 0, 0], down: [0, 0, -1] },
    { out: [0, 0, 1], right: [1, 0, 0], down: [0, -1, 0] },
    { out: [0, 0, -1], right: [-1, 0, 0], down: [0, -1, 0] },
  ]
}

/** Of one value for each of x, y and z, that of the axis which `direction` lies along. */
export function along<Value>(direction: readonly number[], values: readonly Value[]): Value {
  return values[direction.findIndex(Boolean)]
}

/** One face of a box of `size` around the origin. */
export interface Sheet extends Grid, Facing {
  readonly size: readonly number[]
}

/** Writes a face, which gets the whole of the UV square. */
export const setSheet = /* @__PURE__ */ template(
  (layout: Layout, draft: Draft, sheet: Sheet & Placement): void => {
    const has = layout.channels
    const { columns, rows, firstVertex, size, out, right, down } = sheet
    const width = columns + 1
    // From the middle, so that faces which run opposite ways meet at identical numbers.
    const place = (i: number, count: number): number => (i - count / 2) / count
    for (let column = 0; column <= columns; column++) {
      const vertex = firstVertex + column
      if (has.position) {
        const across = place(column, columns)
        const x = size[0] * (out[0] / 2 + across * right[0] - down[0] / 2)
        const y = size[1] * (out[1] / 2 + across * right[1] - down[1] / 2)
        const z = size[2] * (out[2] / 2 + across * right[2] - down[2] / 2)
        setXyz(draft.position, vertex, x + 0, y + 0, z + 0)
      }
      if (has.normal) setXyz(draft.normal, vertex, out[0], out[1], out[2])
      if (has.tangent) setXyz(draft.tangent, vertex, right[0], right[1], right[2])
      if (has.uv) setXy(draft.uv, vertex, column / columns, 0)
    }

    // The other rows differ from the first in only two numbers, and copying is faster than writing.
    const axis = down.findIndex(Boolean)
    const channels = [draft.position, draft.normal, draft.tangent, draft.uv]
    channels.forEach((channel, i) => {
      // Interleaved floats have one buffer, so that one copy serves them all.
      if (
        channel &&
        channels.findIndex((each) => each?.array.buffer === channel.array.buffer) === i
      )
        repeatRow(channel, firstVertex, width, rows + 1)
    })
    for (let row = 1; row <= rows; row++) {
      const first = firstVertex + row * width
      if (has.position)
        setComponent(
          draft.position!,
          first,
          width,
          axis,
          size[axis] * place(row, rows) * down[axis] + 0,
        )
      if (has.uv) setComponent(draft.uv!, first, width, 1, row / rows)
    }
    joinGrid(draft.mesh.indices, sheet)
  },
)

/** Copies a row of whole vertices until there are `count` rows, doubling them with each call. */
function repeatRow({ array, stride }: Operand, first: number, width: number, count: number): void {
  const start = first * stride
  const total = count * width * stride
  for (let done = width * stride; done < total; done *= 2)
    array.copyWithin(start + done, start, start + Math.min(done, total - done))
}

function setComponent(
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  component: number,
  value: number,
): void {
  for (let i = 0, at = offset + first * stride + component; i < count; i++, at += stride)
    array[at] = value
}
