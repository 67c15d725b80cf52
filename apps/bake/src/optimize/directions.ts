import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import { floatsOf } from '../bake/floats.js'
import type { Encoder, Meshopt } from '../meshopt.js'
import type { Octahedral } from '../model.js'
import { bytesOf } from '../write/rows.js'

/** The filter takes this many at a time, as WebAssembly never gives memory back. */
const BATCH = 16384

function storageFor(bits: number): { Signed: typeof Int8Array | typeof Int16Array; one: number } {
  return bits <= 8 ? { Signed: Int8Array, one: 127 } : { Signed: Int16Array, one: 32767 }
}

/** Normals or tangents rounded to `bits`, then stored at unit length in 8 or 16. */
export function roundDirections(attribute: Attribute, bits: number): Attribute {
  const { Signed, one } = storageFor(bits)
  const width = WIDTHS[attribute.type]
  const floats = floatsOf(attribute)
  const array = new Signed(floats.length)
  const steps = 2 ** (bits - 1) - 1
  for (let at = 0; at < floats.length; at += width) {
    let [x, y, z] = [floats[at], floats[at + 1], floats[at + 2]]
    if (steps < one) {
      const coarse = steps / Math.sqrt(x * x + y * y + z * z)
      x = Math.round(x * coarse)
      y = Math.round(y * coarse)
      z = Math.round(z * coarse)
    }
    const scale = one / Math.sqrt(x * x + y * y + z * z)
    array[at] = Math.floor(x * scale + 0.5)
    array[at + 1] = Math.floor(y * scale + 0.5)
    array[at + 2] = Math.floor(z * scale + 0.5)
    if (width === 4) array[at + 3] = floats[at + 3] < 0 ? -one : one
  }
  return { ...attribute, array, normalized: true }
}

/** Normals or tangents as two numbers of `bits` each, which compress better than three. */
export function toOctahedral(attribute: Attribute, bits: number, encoder: Encoder): Octahedral {
  const width = WIDTHS[attribute.type]
  const floats = floatsOf(attribute)
  const count = countOf(attribute)
  const array = new (storageFor(bits).Signed)(4 * count)
  const stride = 4 * array.BYTES_PER_ELEMENT
  const scratch = new Float32Array(4 * Math.min(BATCH, count))
  for (let first = 0; first < count; first += BATCH) {
    const size = Math.min(BATCH, count - first)
    const batch = scratch.subarray(0, 4 * size)
    for (let to = 0, from = first * width; to < batch.length; to += 4, from += width) {
      for (let i = 0; i < 3; i++) batch[to + i] = floats[from + i]
      if (width === 4) batch[to + 3] = floats[from + 3] < 0 ? -1 : 1
    }
    bytesOf(array).set(encoder.encodeFilterOct(batch, size, stride, bits), first * stride)
  }
  const octahedral = width === 4 ? 'VEC4' : 'VEC3'
  return { ...attribute, array, type: 'VEC4', normalized: true, octahedral }
}

/** What a loader will make of them. The decoder runs its filter only on compressed data. */
export function fromOctahedral(attribute: Octahedral, { encoder, decoder }: Meshopt): Attribute {
  const array = attribute.array.slice()
  const stride = 4 * array.BYTES_PER_ELEMENT
  for (let first = 0; first < array.length; first += 4 * BATCH) {
    const batch = bytesOf(array.subarray(first, first + 4 * BATCH))
    const size = batch.length / stride
    const encoded = encoder.encodeVertexBufferLevel(batch, size, stride, 0, 1)
    decoder.decodeVertexBuffer(batch, size, stride, encoded, 'OCTAHEDRAL')
  }
  return { array, type: 'VEC4', normalized: true }
}
