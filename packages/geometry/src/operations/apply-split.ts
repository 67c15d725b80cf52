import type { Backend, Layout, Mesh, Split } from '@diecast/core'
import type { ChannelInfo } from '../layout/channel-info.js'
import { allocateMesh } from '../mesh/allocate.js'
import { copyVertices, pickVertices } from '../mesh/copy-vertices.js'
import { packed } from '../mesh/storage.js'
import { storeFloats } from './floats.js'

/** A new mesh with the split's copies appended, and its values in `channel`. */
export function applySplit<L extends Layout>(
  mesh: Mesh<L>,
  { indices, sources, values }: Split,
  channel: ChannelInfo,
  backend: Backend,
): Mesh<L> {
  const { layout, vertexCount } = mesh
  const result = allocateMesh(layout, vertexCount + sources.length, indices.length, indices)
  copyVertices(result, 0, mesh)
  pickVertices(result, vertexCount, mesh, sources)
  storeFloats(result, channel, packed(values, channel.components), backend)
  return result
}
