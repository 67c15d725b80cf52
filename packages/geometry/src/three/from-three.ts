import type { Layout, Mesh } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { dispatch, numberFormats } from '@diecast/traits'
import type { BufferAttribute, BufferGeometry, InterleavedBufferAttribute } from 'three'
import { channelInfo, checkLayout, type ChannelInfo } from '../layout/channel-info.js'
import { allocateMesh, checkCounts } from '../mesh/allocate.js'
import { storedOperand } from '../mesh/storage.js'
import { threeGeometry } from './three-geometry.js'

type Attribute = BufferAttribute | InterleavedBufferAttribute

/**
 * A mesh from a `BufferGeometry`. If that already holds its bytes as the layout says, as three.js's
 * own shapes do for a planar float32 layout, they share memory. Otherwise the values are converted.
 * Channels that it lacks are zero. Groups, the draw range and morph targets are not read.
 *
 * @example
 * fromThree(Lit, new THREE.TorusGeometry())
 */
export function fromThree<L extends Layout>(layout: L, geometry: BufferGeometry): Mesh<L> {
  checkLayout(layout)
  const source = dispatch(threeGeometry)(geometry)
  return viewOf(layout, geometry) ?? source.toMesh(layout)
}

function viewOf<L extends Layout>(
  layout: L,
  { attributes, index }: BufferGeometry,
): Mesh<L> | undefined {
  const channels = Object.keys(layout.channels).map((name) => channelInfo(layout, name))
  const present = channels.filter(({ name }) => Object.hasOwn(attributes, name))
  const count = attributes[present[0]?.name]?.count
  const buffers = new Map(
    present.map(({ name, buffer }) => [buffer, attributes[name].array.buffer]),
  )
  const shareable = channels.every((channel) => {
    const buffer = buffers.get(channel.buffer)
    if (!present.includes(channel)) return !buffer
    const attribute = attributes[channel.name]
    return (
      buffer instanceof ArrayBuffer &&
      buffer === attribute.array.buffer &&
      buffer.byteLength === count * layout.strides[channel.buffer] &&
      attribute.count === count &&
      isStoredAs(attribute, channel)
    )
  })
  const indices = index?.array ?? Uint32Array.from({ length: shareable ? count : 0 }, (_, i) => i)
  if (present.length === 0 || !shareable || indices.length % 3 !== 0) return undefined

  if (new Set(buffers.values()).size < buffers.size) return undefined

  checkIndices(indices, count)
  checkCounts(count, indices.length)
  const fresh = allocateMesh(layout, count, indices.length, indices as Mesh['indices'])
  const mesh = {
    ...fresh,
    buffers: fresh.buffers.map((own, i) => (buffers.get(i) as ArrayBuffer | undefined) ?? own),
  }
  // With indices of its own, a mirror would turn over only one of the two.
  const whole = !index || mesh.indices === index.array
  return whole && hasSoundPositions(mesh) ? mesh : undefined
}

function isStoredAs(
  attribute: Attribute,
  { type, components, offset, stride }: ChannelInfo,
): boolean {
  const { ArrayType, normalized, size } = numberFormats[type]
  const interleaved = 'data' in attribute
  const start = attribute.array.byteOffset / size + (interleaved ? attribute.offset : 0)
  return (
    attribute.array instanceof ArrayType &&
    attribute.normalized === normalized &&
    'isFloat16BufferAttribute' in attribute === (type === 'float16') &&
    attribute.itemSize >= components &&
    start === offset &&
    (interleaved ? attribute.data.stride : attribute.itemSize) === stride
  )
}

/** A mesh's positions are finite, with 1 as any fourth component. */
function hasSoundPositions(mesh: Mesh): boolean {
  if (!mesh.layout.channels.position) return true
  const channel = channelInfo(mesh.layout, 'position')
  const { array, offset, stride } = storedOperand(mesh, channel)
  const { decode } = numberFormats[channel.type]
  for (let at = offset; at < array.length; at += stride) {
    if (!Number.isFinite(decode(array[at]) + decode(array[at + 1]) + decode(array[at + 2])))
      return false
    if (channel.width === 4 && decode(array[at + 3]) !== 1) return false
  }
  return true
}
