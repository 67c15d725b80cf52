import type { GLTF, TypedArray } from '@gltf-transform/core'

/** A file's JSON, and its data decoded. */
export interface Geometry {
  readonly json: GLTF.IGLTF
  /** The bytes of each buffer view, decompressed. */
  readonly views: Uint8Array[]
  /** The values of each accessor that a primitive uses. */
  readonly accessors: ReadonlyMap<number, Attribute>
}

/** An accessor's values, dense and packed. They may be the file's own bytes, so do not write to them. */
export interface Attribute {
  readonly array: TypedArray
  readonly type: GLTF.AccessorType
  readonly normalized: boolean
  /** The input's accessor that it stands for, whose name and extras it takes. */
  readonly origin?: GLTF.IAccessor
}

export const WIDTHS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 } as const

export function countOf({ array, type }: Attribute): number {
  return array.length / WIDTHS[type]
}

export function primitivesOf(json: GLTF.IGLTF): GLTF.IMeshPrimitive[] {
  return (json.meshes ?? []).flatMap((mesh) => mesh.primitives)
}

export function accessorsOf({ attributes, targets = [], indices }: GLTF.IMeshPrimitive): number[] {
  const vertexData = [attributes, ...targets].flatMap((set) => Object.values(set))
  return indices === undefined ? vertexData : [...vertexData, indices]
}

/** A mesh as a message names it. */
export function meshLabel(json: GLTF.IGLTF, mesh: number): string {
  const name: unknown = json.meshes?.[mesh].name
  return typeof name === 'string' && name ? `mesh '${name}'` : `mesh ${mesh}`
}
