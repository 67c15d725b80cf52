import type { GLTF, TypedArray } from '@gltf-transform/core'
import { WIDTHS } from './geometry.js'

const ARRAYS = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
} as const

type Shape = Pick<GLTF.IAccessor, 'type' | 'componentType'>
type Located = Pick<GLTF.IAccessor, 'bufferView' | 'byteOffset'>

const arrayFor = ({ componentType }: Pick<Shape, 'componentType'>): Float32ArrayConstructor =>
  ARRAYS[componentType as 5126]

export function elementSize(shape: Shape): number {
  return WIDTHS[shape.type] * arrayFor(shape).BYTES_PER_ELEMENT
}

/** An accessor's values in a new array, dense and packed. Its extent must have been checked. */
export function decodeAccessor(
  json: GLTF.IGLTF,
  views: readonly Uint8Array[],
  accessor: GLTF.IAccessor,
): TypedArray {
  const array = gather(json, views, accessor, accessor, accessor.count)
  if (!accessor.sparse) return array
  const width = WIDTHS[accessor.type]
  const places = sparsePlaces(json, views, accessor.sparse)
  const values = gather(json, views, accessor, accessor.sparse.values, places.length)
  for (let i = 0; i < places.length; i++)
    for (let k = 0; k < width; k++) array[places[i] * width + k] = values[i * width + k]
  return array
}

/** The same over the file's own bytes, if they lie so. New memory costs more than all else in reading. */
export function viewAccessor(
  { bufferViews }: GLTF.IGLTF,
  views: readonly Uint8Array[],
  accessor: GLTF.IAccessor,
): TypedArray | undefined {
  const { bufferView, byteOffset = 0, count, type, sparse } = accessor
  if (bufferView === undefined || sparse || count === 0) return undefined
  const { buffer, byteOffset: start } = views[bufferView]
  const [Type, size] = [arrayFor(accessor), elementSize(accessor)]
  const isPacked = (bufferViews![bufferView].byteStride || size) === size
  if (!isPacked || (start + byteOffset) % Type.BYTES_PER_ELEMENT !== 0) return undefined
  return new Type(buffer as ArrayBuffer, start + byteOffset, count * WIDTHS[type])
}

export function sparsePlaces(
  json: GLTF.IGLTF,
  views: readonly Uint8Array[],
  { indices, count }: GLTF.IAccessorSparse,
): TypedArray {
  return gather(json, views, { ...indices, type: 'SCALAR' }, indices, count)
}

function gather(
  { bufferViews }: GLTF.IGLTF,
  views: readonly Uint8Array[],
  shape: Shape,
  { bufferView, byteOffset = 0 }: Located,
  count: number,
): TypedArray {
  const array = new (arrayFor(shape))(count * WIDTHS[shape.type])
  if (bufferView === undefined || count === 0) return array
  const size = elementSize(shape)
  const stride = bufferViews![bufferView].byteStride || size
  const source = views[bufferView].subarray(byteOffset, byteOffset + (count - 1) * stride + size)
  if (stride === size) new Uint8Array(array.buffer).set(source)
  else if ((source.byteOffset | stride | size) % 4 !== 0)
    copyRows(new Uint8Array(array.buffer), source, size, stride)
  else {
    const words = new Int32Array(source.buffer, source.byteOffset, source.length / 4)
    copyRows(new Int32Array(array.buffer), words, size / 4, stride / 4)
  }
  return array
}

function copyRows<Units extends Uint8Array | Int32Array>(
  target: Units,
  source: Units,
  width: number,
  stride: number,
): void {
  const { length } = target
  if (width === 3) {
    // Positions and normals, which are most of a model.
    for (let to = 0, from = 0; to < length; to += 3, from += stride) {
      target[to] = source[from]
      target[to + 1] = source[from + 1]
      target[to + 2] = source[from + 2]
    }
    return
  }
  for (let to = 0, from = 0; to < length; from += stride)
    for (let i = 0; i < width; i++) target[to++] = source[from + i]
}
