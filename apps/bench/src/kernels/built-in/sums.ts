import { kernel, type Kernels } from '@diecast/core'
import { onWasm } from '@diecast/simd-wasm'
import { pairOf } from './operands.js'

const one = Object.freeze({ a: Float32Array, aStride: Number, aOffset: Number })
const two = Object.freeze({ ...one, b: Float32Array, bStride: Number, bOffset: Number })

const { kernels } = onWasm({
  packedAxpy: kernel({ ...two, scale: Number }, (i, { a, aOffset, b, bOffset, scale }) => {
    a[i + aOffset] += scale * b[i + bOffset]
  }),
  stridedAxpy: kernel(
    { ...two, scale: Number },
    (i, { a, aStride, aOffset, b, bStride, bOffset, scale }) => {
      a[i * aStride + aOffset] += scale * b[i * bStride + bOffset]
    },
  ),
  packedSum: kernel(one, (i, { a, aOffset }) => a[i + aOffset], { reduce: 'sum' }),
  stridedSum: kernel(one, (i, { a, aStride, aOffset }) => a[i * aStride + aOffset], {
    reduce: 'sum',
  }),
  packedDot: kernel(two, (i, { a, aOffset, b, bOffset }) => a[i + aOffset] * b[i + bOffset], {
    reduce: 'sum',
  }),
  stridedDot: kernel(
    two,
    (i, { a, aStride, aOffset, b, bStride, bOffset }) =>
      a[i * aStride + aOffset] * b[i * bStride + bOffset],
    { reduce: 'sum' },
  ),
  // A row's terms are added in float32, so this is outside the error bound for long rows.
  rows: kernel(
    { ...two, vector: Float32Array, columns: Number },
    (i, { a, aStride, aOffset, b, bStride, bOffset, vector, columns }) => {
      let total = 0
      for (let k = 0; k < columns; k++) total += b[i * bStride + bOffset + k] * vector[k]
      a[i * aStride + aOffset] = total
    },
  ),
})

export const axpy: Kernels['axpy'] = (target, source, count, scale) => {
  const run = target.stride === 1 && source.stride === 1 ? kernels.packedAxpy : kernels.stridedAxpy
  run({ ...pairOf(target, source), scale }, count)
}

export const sum: Kernels['sum'] = (values, count) =>
  (values.stride === 1 ? kernels.packedSum : kernels.stridedSum)(
    { a: values.array, aStride: values.stride, aOffset: values.offset },
    count,
  )

export const dot: Kernels['dot'] = (a, b, count) =>
  (a.stride === 1 && b.stride === 1 ? kernels.packedDot : kernels.stridedDot)(pairOf(a, b), count)

export const matrixVector: Kernels['matrixVector'] = (
  target,
  matrix,
  { array, offset, stride },
  rows,
  columns,
) => {
  const vector = Float32Array.from({ length: columns }, (_, k) => array[offset + k * stride])
  kernels.rows({ ...pairOf(target, matrix), vector, columns }, rows)
}
