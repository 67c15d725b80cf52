import type { Attribute, Geometry } from '@diecast/gltf-reader'

/**
 * A loaded file. Its JSON goes to the output as it came, but for the geometry, so that what we do
 * not understand survives and every node, material and texture keeps its number.
 */
export interface Model extends Geometry {
  /** The images that were not in a buffer view, by number. */
  readonly images: ReadonlyMap<number, Image>
  /** A GLB's chunks of unknown type, with their headers. */
  readonly chunks: readonly Uint8Array[]
  /** The size of the file and of all that it names. */
  readonly byteLength: number
}

export interface Image {
  readonly bytes: Uint8Array
  readonly mimeType: string
}

/** By semantic, in the order of their bytes in a vertex. */
export type Attributes = ReadonlyMap<string, Attribute>

/** Directions in the form that meshopt's octahedral filter decodes, with four numbers to each. */
export interface Octahedral extends Attribute {
  /** The type that they decode to. */
  readonly octahedral: 'VEC3' | 'VEC4'
}

export function isOctahedral(attribute: Attribute): attribute is Octahedral {
  return 'octahedral' in attribute
}

/** A primitive's attributes, and those of each of its morph targets. */
export interface Vertices {
  readonly attributes: Attributes
  readonly targets: readonly Attributes[]
}
