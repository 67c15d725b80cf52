import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import type { TypedArray } from '@gltf-transform/core'

type Units = Int32Array | Uint16Array | Uint8Array

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength)
}

export function rowSizeOf({ type, array }: Attribute): number {
  return WIDTHS[type] * array.BYTES_PER_ELEMENT
}

/** Each attribute of a vertex starts on a multiple of four bytes. */
export function paddedSizeOf(attribute: Attribute): number {
  return 4 * Math.ceil(rowSizeOf(attribute) / 4)
}

/** The attributes side by side. One that needs no padding is not copied. */
export function interleave(attributes: readonly Attribute[]): {
  bytes: Uint8Array
  stride: number
  offsets: number[]
} {
  let stride = 0
  const offsets = attributes.map((each) => (stride += paddedSizeOf(each)) - paddedSizeOf(each))
  const [first] = attributes
  if (stride === rowSizeOf(first)) return { bytes: bytesOf(first.array), stride, offsets }
  const bytes = new Uint8Array(stride * countOf(first))
  attributes.forEach((each, i) =>
    spreadRows(bytes.buffer, offsets[i], stride, each.array, rowSizeOf(each)),
  )
  return { bytes, stride, offsets }
}

/** Copies packed rows of `size` bytes to every `stride` bytes of `target`, from `offset`. */
function spreadRows(
  target: ArrayBuffer,
  offset: number,
  stride: number,
  source: TypedArray,
  size: number,
): void {
  const alignment = size | source.byteOffset
  const Unit = alignment % 4 === 0 ? Int32Array : alignment % 2 === 0 ? Uint16Array : Uint8Array
  const unit = Unit.BYTES_PER_ELEMENT
  const from = new Unit(source.buffer, source.byteOffset, source.byteLength / unit)
  spread(new Unit(target, offset), stride / unit, from, size / unit)
}

function spread(target: Units, stride: number, source: Units, width: number): void {
  for (let from = 0, to = 0; from < source.length; to += stride) {
    for (let i = 0; i < width; i++) target[to + i] = source[from++]
  }
}

/** The least and greatest finite value in each column. */
export function boundsOf(array: TypedArray, width: number): { min: number[]; max: number[] } {
  const bounds = { min: [] as number[], max: [] as number[] }
  for (let column = 0; column < width; column++) {
    let low = Infinity
    let high = -Infinity
    for (let at = column; at < array.length; at += width) {
      const value = array[at]
      if (value < low && value !== -Infinity) low = value
      if (value > high && value !== Infinity) high = value
    }
    bounds.min.push(low <= high ? low : 0)
    bounds.max.push(low <= high ? high : 0)
  }
  return bounds
}

/** The numbers of the rows that are not all zero. */
export function nonZeroRows(array: TypedArray, width: number): Uint32Array {
  const rows = new Uint32Array(array.length / width)
  let found = 0
  for (let row = 0; row < rows.length; row++) {
    let at = row * width
    const end = at + width
    while (at < end && array[at] === 0) at++
    if (at < end) rows[found++] = row
  }
  return rows.subarray(0, found)
}
