import type { Backend, Layout, Mesh, Operand, TypedArray } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { copyVectors } from '@diecast/traits'
import { channelInfo, hasChannel, type ChannelInfo } from '../layout/channel-info.js'
import { reflect, reflections, reverseWinding } from '../layout/conventions.js'
import { allocateMesh } from '../mesh/allocate.js'
import { readChannel, writeChannel } from '../mesh/channels.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { fillUnitW, packed, storedOperand } from '../mesh/storage.js'
import { floatsOf, storeFloats } from './floats.js'
import { checkBackend } from './kernel-of.js'

/**
 * A copy of a mesh in another layout: formats, storage, index width, handedness and UV origin.
 * Channels that the new layout lacks are dropped, and those that it adds are zero. A value that
 * its new format cannot hold is an error.
 *
 * @example
 * convert(mesh, defineLayout({ position: 'float32x3', normal: 'snorm8x4' }), backend)
 */
export function convert<L extends Layout>(mesh: Mesh, layout: L, backend: Backend): Mesh<L> {
  checkMesh(mesh)
  checkBackend(backend)
  const result = allocateMesh(layout, mesh.vertexCount, mesh.indices.length)
  // Narrowing would wrap an index that is out of range into one that looks right.
  if (result.indices.BYTES_PER_ELEMENT < mesh.indices.BYTES_PER_ELEMENT) {
    checkIndices(mesh.indices, mesh.vertexCount)
  }
  result.indices.set(mesh.indices)
  if (layout.handedness !== mesh.layout.handedness) reverseWinding(result.indices)
  for (const name of Object.keys(layout.channels)) {
    if (hasChannel(mesh.layout, name)) convertChannel(mesh, result, name, backend)
  }
  return result
}

function convertChannel(mesh: Mesh, result: Mesh, name: string, backend: Backend): void {
  const count = mesh.vertexCount
  const from = channelInfo(mesh.layout, name)
  const to = channelInfo(result.layout, name)
  const shared: ChannelInfo = { ...to, components: Math.min(from.components, to.components) }
  const reflected = reflections(name, mesh.layout, result.layout)

  if (from.type === to.type && reflected.length === 0) {
    copyVectors(storedOperand(result, to), storedOperand(mesh, from), count, shared.components)
  } else if (from.type.endsWith('int32') || to.type.endsWith('int32')) {
    writeChannel(result, name, resized(readChannel(mesh, name), from.components, to.components))
  } else {
    // Reflecting must not reach the input, of which `floatsOf` may give a view.
    const floats: Operand =
      reflected.length > 0
        ? packed(readChannel(mesh, name) as Float32Array, from.components)
        : floatsOf(mesh, from, backend)
    for (const { component, origin } of reflected) reflect(floats, count, component, origin)
    storeFloats(result, shared, floats, backend)
  }
  if (name === 'color' && from.components < to.components) fillUnitW(result, to)
}

/** The vectors cut or zero-padded to another width. */
function resized(values: TypedArray, width: number, newWidth: number): TypedArray {
  const count = values.length / width
  const Values = values.constructor as new (length: number) => TypedArray
  const result = packed(new Values(count * newWidth), newWidth)
  copyVectors(result, packed(values, width), count, Math.min(width, newWidth))
  return result.array
}
