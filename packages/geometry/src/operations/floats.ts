import type { Backend, Mesh, NarrowType, Operand, TypedArray } from '@diecast/core'
import { copyVectors, numberFormats } from '@diecast/traits'
import type { ChannelInfo } from '../layout/channel-info.js'
import { outOfRange, packed, storedOperand } from '../mesh/storage.js'
import { kernelOf } from './kernel-of.js'

// Kernels work on float32. These bridge to a channel of any other type but the 32-bit integers.

/** A channel as floats: a view of the mesh if it stores float32, or else a decoded copy. */
export function floatsOf(mesh: Mesh, channel: ChannelInfo, backend: Backend): Operand {
  if (channel.type === 'float32') return storedOperand(mesh, channel) as Operand
  const floats = scratchFloats(mesh, channel)
  kernelOf(backend, 'decode')(
    floats,
    storedOperand(mesh, channel),
    mesh.vertexCount,
    channel.components,
    channel.type as NarrowType,
  )
  return floats
}

export function scratchFloats(mesh: Mesh, { components }: ChannelInfo): Operand {
  return packed(new Float32Array(mesh.vertexCount * components), components)
}

/** Stores floats in a channel. If one does not fit, it throws with the channel part written. */
export function storeFloats(
  mesh: Mesh,
  channel: ChannelInfo,
  floats: Operand,
  backend: Backend,
): void {
  if (channel.type !== 'float32') storeNarrow(mesh, channel, floats, backend)
  else copyVectors(storedOperand(mesh, channel), floats, mesh.vertexCount, channel.components)
}

/** The same, for a channel that is not float32. */
export function storeNarrow(
  mesh: Mesh,
  channel: ChannelInfo,
  floats: Operand,
  backend: Backend,
): void {
  encodeFloats(storedOperand(mesh, channel), floats, mesh.vertexCount, channel, backend)
}

/** Encodes a narrow channel apart from the mesh, and returns a function that stores them and cannot fail. */
export function prepareStore(
  mesh: Mesh,
  channel: ChannelInfo,
  floats: Operand,
  backend: Backend,
): () => void {
  const { vertexCount } = mesh
  const { components } = channel
  const { ArrayType } = numberFormats[channel.type]
  const encoded = packed<TypedArray>(new ArrayType(vertexCount * components), components)
  encodeFloats(encoded, floats, vertexCount, channel, backend)
  return () => copyVectors(storedOperand(mesh, channel), encoded, vertexCount, components)
}

function encodeFloats(
  target: Operand<TypedArray>,
  floats: Operand,
  count: number,
  channel: ChannelInfo,
  backend: Backend,
): void {
  const encode = kernelOf(backend, 'encode')
  const misfit = encode(target, floats, count, channel.components, channel.type as NarrowType)
  if (misfit >= 0) throw outOfRange(channel, floats, misfit)
}
