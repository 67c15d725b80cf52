import { constexpr, staticAssert, template, type Layout, type Mesh } from '@diecast/core'
import { channelInfo, checkLayout } from '../layout/channel-info.js'
import { fillUnitW } from './storage.js'

/** The most that a mesh's vertices may take, and its indices too. */
const MAX_BYTES = 2 ** 31

/** Index 65,535 restarts a strip, so it cannot name a vertex. */
const MAX_16_BIT_VERTICES = 65535

/** Checks that a mesh of this size is possible, and says whether its indices need 32 bits. */
export const needsWideIndices = /* @__PURE__ */ constexpr(
  (layout: Layout, vertexCount: number, indexCount: number): boolean => {
    checkLayout(layout)
    staticAssert(
      [vertexCount, indexCount].every((count) => count >= 0 && count === Math.floor(count)),
      `a mesh cannot have ${vertexCount} vertices and ${indexCount / 3} triangles`,
      'invalid-argument',
    )
    const many = vertexCount > MAX_16_BIT_VERTICES
    staticAssert(
      vertexCount * layout.stride <= MAX_BYTES && indexCount * 4 <= MAX_BYTES,
      `${vertexCount} vertices and ${indexCount} indices pass the limit of 2 GiB for each; ` +
        'make the mesh in parts',
      'too-large',
    )
    staticAssert(
      !(many && layout.index === 'uint16'),
      `${vertexCount} vertices are too many for 16-bit indices, which reach ` +
        `${MAX_16_BIT_VERTICES}; give the layout index: 'auto' or 'uint32'`,
      'too-large',
    )
    return many || layout.index === 'uint32'
  },
)

const positionOf = /* @__PURE__ */ constexpr((layout: Layout) => channelInfo(layout, 'position'))

/** A mesh of zeros. Indices that are handed in become its own if they have the right width. */
export const allocateMesh = /* @__PURE__ */ template(
  <L extends Layout>(
    layout: L,
    vertexCount: number,
    indexCount: number,
    indices?: Mesh['indices'],
  ): Mesh<L> => {
    const IndexArray = needsWideIndices(layout, vertexCount, indexCount) ? Uint32Array : Uint16Array
    const mesh: Mesh<L> = {
      layout,
      vertexCount,
      indices: indices instanceof IndexArray ? indices : new IndexArray(indexCount),
      buffers: layout.strides.map((stride) => new ArrayBuffer(stride * vertexCount)),
    }
    if (indices && indices !== mesh.indices) mesh.indices.set(indices)
    // A shader that takes a vec4 then gets the w that a three-component format would give it.
    if (layout.channels.position && layout.channels.position.format !== 'float32x3') {
      fillUnitW(mesh, positionOf(layout))
    }
    return mesh
  },
)
