import { DiecastError, type Layout, type Mesh, type TypedArray } from '@diecast/core'
import { decodeVectors, numberFormats } from '@diecast/traits'
import type { Accessor, Primitive } from '@gltf-transform/core'
import { channelInfo, type ChannelInfo } from '../layout/channel-info.js'
import { createMesh, type MeshData } from '../mesh/create-mesh.js'
import { packed } from '../mesh/storage.js'
import { checkConventions, gltfSemantic, numberTypeOf } from './attributes.js'
import { triangleIndices } from './triangle-indices.js'

/**
 * Makes a mesh from a glTF-Transform primitive, with its vertices in the same order. Channels that
 * the primitive lacks are zero. An RGB colour gets an alpha of 1.
 *
 * @example
 * fromGltf(Lit, document.getRoot().listMeshes()[0].listPrimitives()[0])
 */
export function fromGltf<L extends Layout>(layout: L, primitive: Primitive): Mesh<L> {
  checkConventions(layout)
  const indices = triangleIndices(primitive)
  const channels = Object.keys(layout.channels).flatMap((name) => {
    const accessor = primitive.getAttribute(gltfSemantic(name))
    return accessor ? [[name, decoded(accessor, channelInfo(layout, name))] as const] : []
  })
  const data = { ...Object.fromEntries(channels), indices }
  return createMesh(layout, data as MeshData<L>)
}

function decoded(accessor: Accessor, { name, components }: ChannelInfo): TypedArray {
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
