import type { Backend, Layout, Mesh, Split } from '@diecast/core'
import type { ChannelInfo } from '../layout/channel-info.js'
import { allocateMesh } from '../mesh/allocate.js'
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
  layout.strides.forEach((stride, buffer) => {
    // Strides are whole words, so vertices are copied bit for bit, whatever is in them.
    const words = new Int32Array(result.buffers[buffer])
    const width = stride / 4
    words.set(new Int32Array(mesh.buffers[buffer]))
    for (let copy = 0, to = vertexCount * width; copy < sources.length; copy++) {
      const from = sources[copy] * width
      for (let i = 0; i < width; i++) words[to++] = words[from + i]
    }
  })
  storeFloats(result, channel, packed(values, channel.components), backend)
  return result
}
