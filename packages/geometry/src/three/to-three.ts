import type { Mesh, TypedArray } from '@diecast/core'
import { copyVectors, numberFormats } from '@diecast/traits'
import {
  BufferAttribute,
  BufferGeometry,
  Float16BufferAttribute,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three'
import { channelInfo, type ChannelInfo } from '../layout/channel-info.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { packed, storedOperand } from '../mesh/storage.js'

/**
 * A `BufferGeometry` over the mesh's own memory, so that a change to one shows in the other. Only
 * half floats in an interleaved layout are copied, as three.js cannot read those in place.
 *
 * @example
 * scene.add(new THREE.Mesh(toThree(torusKnot(Lit)), material))
 */
export function toThree(mesh: Mesh): BufferGeometry {
  checkMesh(mesh)
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(mesh.indices, 1))
  // three.js uploads each of these once, and each has one class of array.
  const shared = new Map<string, InterleavedBuffer>()

  for (const name of Object.keys(mesh.layout.channels)) {
    const channel = channelInfo(mesh.layout, name)
    const { type, components, buffer, offset, stride } = channel
    const { array } = storedOperand(mesh, channel)
    const { normalized } = numberFormats[type]
    if (type === 'float16') {
      geometry.setAttribute(name, halfFloats(mesh, channel))
    } else if (stride === components) {
      geometry.setAttribute(name, new BufferAttribute(array, components, normalized))
    } else {
      const key = `${buffer} ${array[Symbol.toStringTag]}`
      if (!shared.has(key)) shared.set(key, new InterleavedBuffer(array, stride))
      geometry.setAttribute(
        name,
        new InterleavedBufferAttribute(shared.get(key)!, components, offset, normalized),
      )
    }
  }
  return geometry
}

function halfFloats(mesh: Mesh, channel: ChannelInfo): Float16BufferAttribute {
  const { width, stride } = channel
  // Given a buffer and not an array, the attribute makes a view and not a copy.
  if (stride === width) return new Float16BufferAttribute(mesh.buffers[channel.buffer], width)
  const halves = packed<TypedArray>(new Uint16Array(mesh.vertexCount * width), width)
  copyVectors(halves, storedOperand(mesh, channel), mesh.vertexCount, width)
  return new Float16BufferAttribute(halves.array.buffer as ArrayBuffer, width)
}
