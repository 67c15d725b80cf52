import { Document, type Accessor, type Primitive, type TypedArray } from '@gltf-transform/core'
import { WIDTHS, type Attribute, type Attributes, type Model } from '../model.js'

export function attributesOf(model: Model, accessors: Record<string, number>): Attributes {
  return new Map(
    Object.entries(accessors).map(([semantic, i]) => [semantic, model.accessors.get(i)!]),
  )
}

/** An accessor over the attribute's own array, in the document's first buffer if it has one. */
export function toAccessor({ array, type, normalized }: Attribute, document: Document): Accessor {
  // Each setter sends events through the document, which tells in a model of many primitives.
  const accessor = document.createAccessor().setArray(array)
  if (type !== 'SCALAR') accessor.setType(type)
  return normalized ? accessor.setNormalized(true) : accessor
}

export function indexAttribute(array: TypedArray): Attribute {
  return { array, type: 'SCALAR', normalized: false }
}

/** A primitive to hand to `@diecast/geometry/gltf`, in a document that goes when it does. */
export function toPrimitive(
  attributes: Iterable<[string, Attribute]>,
  indices?: Attribute,
): Primitive {
  const document = new Document()
  const primitive = document.createPrimitive()
  for (const [semantic, attribute] of attributes) {
    primitive.setAttribute(semantic, toAccessor(attribute, document))
  }
  return primitive.setIndices(indices ? toAccessor(indices, document) : null)
}

/** The attribute with a copy of each of `sources` appended. */
export function withCopies(attribute: Attribute, sources: Uint32Array): Attribute {
  if (sources.length === 0) return attribute
  const width = WIDTHS[attribute.type]
  const Values = attribute.array.constructor as new (length: number) => TypedArray
  const array = new Values(attribute.array.length + sources.length * width)
  array.set(attribute.array)
  for (let copy = 0, to = attribute.array.length; copy < sources.length; copy++) {
    for (let i = 0; i < width; i++) array[to++] = array[sources[copy] * width + i]
  }
  return { ...attribute, array }
}
