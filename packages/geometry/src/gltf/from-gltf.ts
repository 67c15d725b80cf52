import { DiecastError, type Layout, type Mesh, type TypedArray } from '@diecast/core'
import { decodeVectors, implement, numberFormats } from '@diecast/traits'
import type { Accessor, Primitive } from '@gltf-transform/core'
import { packed } from '../mesh/storage.js'
import { MeshSource } from '../sources/mesh-source.js'
import { checkConventions, gltfSemantic, numberTypeOf } from './attributes.js'
import { triangleIndices } from './triangle-indices.js'

/** `MeshSource` for a glTF-Transform primitive. */
export const gltfPrimitive = /* @__PURE__ */ implement(
  MeshSource,
  {
    is: (value): value is Primitive =>
      (value as Primitive | undefined)?.propertyType === ('Primitive' as never),
  },
  (primitive) => ({
    channel(name, components) {
      const accessor = primitive.getAttribute(gltfSemantic(name))
      return accessor ? decoded(accessor, name, components) : undefined
    },
    indices: () => triangleIndices(primitive),
  }),
)

/**
 * Makes a mesh from a glTF-Transform primitive, with its vertices in the same order. Channels that
 * the primitive lacks are zero. An RGB colour gets an alpha of 1.
 *
 * @example
 * fromGltf(Lit, document.getRoot().listMeshes()[0].listPrimitives()[0])
 */
export function fromGltf<L extends Layout>(layout: L, primitive: Primitive): Mesh<L> {
  checkConventions(layout)
  return gltfPrimitive.methodsOf(primitive as never).toMesh(layout)
}

function decoded(accessor: Accessor, name: string, components: number): TypedArray {
  const width = accessor.getElementSize()
  const recolored = gltfSemantic(name).startsWith('COLOR_') && Math.min(width, components) === 3
  if (width !== components && !recolored) {
    throw new DiecastError(
      'invalid-argument',
      `${gltfSemantic(name)} has ${width} components, but the channel ${name} takes ${components}`,
    )
  }
  const format = numberFormats[numberTypeOf(accessor)]
  const stored = (accessor.getArray() ?? new Float32Array()) as TypedArray
  if (width === components && !format.normalized) return stored

  const count = accessor.getCount()
  const values = packed(new Float32Array(count * components).fill(1), components)
  decodeVectors(values, packed(stored, width), count, Math.min(width, components), format.name)
  return values.array
}
