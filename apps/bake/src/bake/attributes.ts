import { WIDTHS, type Attribute } from '@diecast/gltf-reader'
import type { TypedArray } from '@gltf-transform/core'
import type { Attributes, Model } from '../model.js'

export function attributesOf(model: Model, accessors: Record<string, number>): Attributes {
  return new Map(
    Object.entries(accessors).map(([semantic, i]) => [semantic, model.accessors.get(i)!]),
  )
}

export function indexAttribute(array: TypedArray): Attribute {
  return { array, type: 'SCALAR', normalized: false }
}

/** The attribute with a copy of each of `sources` appended. */
export function withCopies(attribute: Attribute, sources: Uint32Array): Attribute {
  return sources.length === 0 ? attribute : gathered(attribute, attribute.array, sources)
}

/** The attribute with only the vertices that `picks` names. */
export function picked(attribute: Attribute, picks: Uint32Array): Attribute {
  return gathered(attribute, [], picks)
}

function gathered(attribute: Attribute, head: ArrayLike<number>, picks: Uint32Array): Attribute {
  const width = WIDTHS[attribute.type]
  const source = attribute.array
  const array = new (source.constructor as new (length: number) => TypedArray)(
    head.length + picks.length * width,
  )
  array.set(head)
  // As whole words where it can, so that one loop does not meet every class of array.
  const size = width * source.BYTES_PER_ELEMENT
  const Units = (size | source.byteOffset) % 4 === 0 ? Int32Array : Uint8Array
  const unitsOf = ({ buffer, byteOffset, byteLength }: TypedArray): Int32Array | Uint8Array =>
    new Units(buffer, byteOffset, byteLength / Units.BYTES_PER_ELEMENT)
  pickRows(
    unitsOf(array.subarray(head.length)),
    unitsOf(source),
    picks,
    size / Units.BYTES_PER_ELEMENT,
  )
  return { ...attribute, array }
}

function pickRows(
  target: Int32Array | Uint8Array,
  source: Int32Array | Uint8Array,
  picks: Uint32Array,
  width: number,
): void {
  for (let pick = 0, to = 0; pick < picks.length; pick++) {
    for (let i = 0; i < width; i++) target[to++] = source[picks[pick] * width + i]
  }
}

export function mapAttributes(
  attributes: Attributes,
  change: (attribute: Attribute) => Attribute,
): Attributes {
  return new Map([...attributes].map(([semantic, attribute]) => [semantic, change(attribute)]))
}
