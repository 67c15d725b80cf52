import { constexpr, staticAssert, template, type Layout, type Mesh } from '@diecast/core'
import { channelInfo, checkLayout } from '../layout/channel-info.js'
import { fillUnitW } from './storage.js'

/** The most that a mesh's vertices may take, and its indices too. */
const MAX_BYTES = 0x8000_0000

/** Index 65,535 restarts a strip, so it cannot name a vertex. */
const MAX_16_BIT_VERTICES = 65535

/** Checks that a mesh of this size is possible, and says whether its indices need 32 bits. */
function needsWideIndices(layout: Layout, vertexCount: number, indexCount: number): boolean {
  checkLayout(layout)
  if (vertexCount * layout.stride > MAX_BYTES || indexCount * 4 > MAX_BYTES) {
    refuseSize(
      `${vertexCount} vertices and ${indexCount} indices pass the limit of 2 GiB for each; ` +
        'make the mesh in parts',
    )
  }
  const many = vertexCount > MAX_16_BIT_VERTICES
  if (layout.index === 'uint16' && many) {
    refuseSize(
      `${vertexCount} vertices are too many for 16-bit indices, which reach ` +
        `${MAX_16_BIT_VERTICES}; give the layout index: 'auto' or 'uint32'`,
    )
  }
  return layout.index === 'uint32' || many
}

/** For counts that come from a user. */
export function checkCounts(vertexCount: number, indexCount: number): void {
  if (!isCount(vertexCount) || !isCount(indexCount)) {
    const message = `a mesh cannot have ${vertexCount} vertices and ${indexCount / 3} triangles`
    staticAssert(false, message, 'invalid-argument')
  }
}

function isCount(count: number): boolean {
  return count >= 0 && count === Math.floor(count)
}

function refuseSize(message: string): void {
  staticAssert(false, message, 'too-large')
}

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
      indices: indices && indices instanceof IndexArray ? indices : new IndexArray(indexCount),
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
