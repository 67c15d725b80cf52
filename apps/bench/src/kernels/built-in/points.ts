import { kernel, template, type Kernels } from '@diecast/core'
import { onWasm } from '@diecast/simd-wasm'
import { pairOf } from './operands.js'

const parameters = Object.freeze({
  a: Float32Array,
  aStride: Number,
  aOffset: Number,
  b: Float32Array,
  bStride: Number,
  bOffset: Number,
  m: Float32Array,
})

const pointsOf = template((isPacked: boolean) =>
  kernel(parameters, (i, { a, aStride, aOffset, b, bStride, bOffset, m }) => {
    const to = i * (isPacked ? 3 : aStride) + aOffset
    const from = i * (isPacked ? 3 : bStride) + bOffset
    const x = b[from]
    const y = b[from + 1]
    const z = b[from + 2]
    for (let k = 0; k < 3; k++) a[to + k] = m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k]
  }),
)

const directionsOf = template((isPacked: boolean) =>
  kernel(parameters, (i, { a, aStride, aOffset, b, bStride, bOffset, m }) => {
    const to = i * (isPacked ? 3 : aStride) + aOffset
    const from = i * (isPacked ? 3 : bStride) + bOffset
    const x = b[from]
    const y = b[from + 1]
    const z = b[from + 2]
    let u = m[0] * x + m[4] * y + m[8] * z
    let v = m[1] * x + m[5] * y + m[9] * z
    let w = m[2] * x + m[6] * y + m[10] * z
    const largest = greater(Math.abs(u), greater(Math.abs(v), Math.abs(w)))
    u /= largest
    v /= largest
    w /= largest
    const length = Math.sqrt(u * u + v * v + w * w)
    a[to] = length > 0 ? u / length : x
    a[to + 1] = length > 0 ? v / length : y
    a[to + 2] = length > 0 ? w / length : z
  }),
)

function greater(a: number, b: number): number {
  return a < b ? b : a
}

/** A kernel reduces to one number and a box has six, so each element writes the box of a run. */
const RUN = 32

const boxesOf = template((isPacked: boolean) =>
  kernel(
    { points: Float32Array, stride: Number, offset: Number, boxes: Float32Array },
    (i, { points, stride, offset, boxes }) => {
      const step = isPacked ? 3 : stride
      for (let axis = 0; axis < 3; axis++) {
        let low = Infinity
        let high = -Infinity
        for (let k = 0; k < RUN; k++) {
          const value = points[(RUN * i + k) * step + offset + axis]
          low = value < low ? value : low
          high = greater(high, value)
        }
        boxes[6 * i + axis] = low
        boxes[6 * i + 3 + axis] = high
      }
    },
  ),
)

const { kernels } = onWasm({
  packedPoints: pointsOf(true),
  stridedPoints: pointsOf(false),
  packedDirections: directionsOf(true),
  stridedDirections: directionsOf(false),
  packedBoxes: boxesOf(true),
  stridedBoxes: boxesOf(false),
})

export const transformPoints: Kernels['transformPoints'] = (target, source, count, matrix) => {
  const run =
    target.stride === 3 && source.stride === 3 ? kernels.packedPoints : kernels.stridedPoints
  run({ ...pairOf(target, source), m: Float32Array.from(matrix) }, count)
}

export const transformDirections: Kernels['transformDirections'] = (
  target,
  source,
  count,
  matrix,
) => {
  const run =
    target.stride === 3 && source.stride === 3
      ? kernels.packedDirections
      : kernels.stridedDirections
  run({ ...pairOf(target, source), m: Float32Array.from(matrix) }, count)
}

let boxes = new Float32Array()

/** For whole runs only. */
export const bounds: Kernels['bounds'] = ({ array, offset, stride }, count) => {
  const runs = count / RUN
  if (boxes.length !== 6 * runs) boxes = new Float32Array(6 * runs)
  const run = stride === 3 ? kernels.packedBoxes : kernels.stridedBoxes
  run({ points: array, stride, offset, boxes }, runs)
  const min: [number, number, number] = [Infinity, Infinity, Infinity]
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity]
  for (let at = 0; at < boxes.length; at += 6) {
    for (let axis = 0; axis < 3; axis++) {
      if (boxes[at + axis] < min[axis]) min[axis] = boxes[at + axis]
      if (boxes[at + 3 + axis] > max[axis]) max[axis] = boxes[at + 3 + axis]
    }
  }
  return { min, max }
}
