import { DiecastError, type Layout, type Mesh } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { channelInfo, checkLayout, type ChannelName } from '../layout/channel-info.js'
import { allocateMesh } from './allocate.js'
import { checkFlatNumbers, writeChannel } from './channels.js'

/** Packed values for any of a layout's channels, and three `indices` for each triangle. */
export type MeshData<L extends Layout> = {
  readonly [Name in ChannelName<L> | 'indices']?: ArrayLike<number>
}

/**
 * Makes a mesh from a copy of `data`. Channels left out are zero. Without `indices`, the vertices
 * are taken in threes.
 *
 * @example
 * createMesh(Lit, { position: [0, 0, 0, 1, 0, 0, 0, 1, 0] })
 */
export function createMesh<L extends Layout>(layout: L, data: NoInfer<MeshData<L>>): Mesh<L> {
  checkLayout(layout)
  const { indices, ...rest } = (data ?? {}) as MeshData<Layout>
  const channels = Object.entries(rest).filter(
    (entry): entry is [ChannelName<L>, ArrayLike<number>] => entry[1] !== undefined,
  )
  const vertexCount = countVertices(layout, channels)
  const indexCount = indices?.length ?? vertexCount
  if (indices !== undefined && !ArrayBuffer.isView(indices)) checkFlatNumbers('indices', indices)
  if (indexCount % 3 !== 0) {
    throw new DiecastError(
      'invalid-argument',
      `there are ${indexCount} ${indices ? 'indices' : 'vertices and no indices'}; ` +
        'triangles need a multiple of 3',
    )
  }

  const mesh = allocateMesh(layout, vertexCount, indexCount)
  if (indices) {
    checkIndices(indices, vertexCount)
    mesh.indices.set(indices)
  } else {
    for (let i = 0; i < indexCount; i++) mesh.indices[i] = i
  }
  for (const [name, values] of channels) writeChannel(mesh, name, values)
  return mesh
}

function countVertices(layout: Layout, channels: [string, ArrayLike<number>][]): number {
  const [name, values] = channels.find(([name]) => name === 'position') ?? channels[0] ?? []
  if (name === undefined) {
    throw new DiecastError(
      'invalid-argument',
      `createMesh needs values for at least one of ${Object.keys(layout.channels).join(', ')}`,
    )
  }
  const { components } = channelInfo(layout, name)
  if (values?.length % components === 0) return values.length / components
  checkFlatNumbers(name, values)
  throw new DiecastError(
    'invalid-argument',
    `${name} has ${values.length} numbers, which is not a multiple of ${components}`,
  )
}
