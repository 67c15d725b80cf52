import { Accessor, Logger, WebIO, type GLTF, type JSONDocument } from '@gltf-transform/core'
import { KHRDracoMeshCompression } from '@gltf-transform/extensions'
import { invalidGltf, messageOf } from './errors.js'
import type { Host } from './host.js'
import { checkAtMost, MAX_BYTES } from './limits.js'
import { accessorsOf, primitivesOf, WIDTHS, type Attribute } from './geometry.js'
import { sum } from './sum.js'
import { DRACO, dracoOf, mendRounding } from './draco.js'

type Bytes = Uint8Array<ArrayBuffer>

export function elementSize({
  type,
  componentType,
}: Pick<GLTF.IAccessor, 'type' | 'componentType'>): number {
  return WIDTHS[type] * Accessor.getComponentSize(componentType)
}

/** It is given every resource, so it fetches nothing and also runs in Node. */
export function silentIo(): WebIO {
  return new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT))
}

/** Has glTF-Transform decode the accessors of primitives: interleaved, sparse or in Draco. */
export async function readAccessors(
  json: GLTF.IGLTF,
  views: Uint8Array[],
  host: Host,
): Promise<Map<number, Attribute>> {
  const { accessors = [] } = json
  const primitives = primitivesOf(json)
  const used = new Set(primitives.flatMap(accessorsOf))
  accessors.forEach((accessor, i) => checkExtent(json, views, accessor, `accessors[${i}]`))
  const sizes = [...used].map((i) => accessors[i].count * elementSize(accessors[i]))
  checkAtMost(MAX_BYTES, sum(sizes), 'bytes of geometry')

  const compressed = primitives.filter(dracoOf)
  const io = silentIo()
  if (compressed.length > 0) {
    io.registerExtensions([KHRDracoMeshCompression])
    io.registerDependencies({ 'draco3d.decoder': await host.dracoDecoder() })
  }
  const document = await io
    .readJSON(accessorsOnly(json, views, used, compressed))
    .catch((cause) => {
      const what = compressed.length > 0 ? 'Draco data' : 'geometry'
      throw invalidGltf(`its ${what} is damaged (${messageOf(cause)})`, cause)
    })

  const decoded = document.getRoot().listAccessors()
  const attributes = new Map<number, Attribute>(
    [...used].map((i) => {
      const { type, normalized = false } = accessors[i]
      // Only the decoder knows how many values compressed data holds.
      accessors[i].count = decoded[i].getCount()
      return [i, { array: decoded[i].getArray()!, type, normalized, origin: accessors[i] }]
    }),
  )
  const distinct = new Map(compressed.map((each) => [Object.values(each.attributes).join(), each]))
  for (const primitive of distinct.values()) mendRounding(primitive, attributes)
  return attributes
}

/** A file of nothing but the accessors, numbered as they were, each view in a buffer of its own. */
export function accessorsOnly(
  { accessors = [], bufferViews = [] }: GLTF.IGLTF,
  views: Uint8Array[],
  used: Set<number>,
  compressed: GLTF.IMeshPrimitive[] = [],
): JSONDocument {
  const unused: GLTF.IAccessor = { type: 'SCALAR', componentType: 5121, count: 0 }
  const primitives = compressed.map(({ attributes, indices, extensions }) => ({
    attributes,
    indices,
    extensions: { [DRACO]: extensions?.[DRACO] },
  }))
  return {
    json: {
      asset: { version: '2.0' },
      extensionsUsed: compressed.length > 0 ? [DRACO] : [],
      buffers: views.map(({ length }, i) => ({ uri: `${i}`, byteLength: length })),
      bufferViews: views.map(({ length }, i) => ({
        buffer: i,
        byteLength: length,
        byteStride: bufferViews[i].byteStride || undefined,
      })),
      accessors: accessors.map((accessor, i) =>
        used.has(i) ? withSparseOffsets(accessor) : unused,
      ),
      meshes: [{ primitives }],
    },
    resources: Object.fromEntries(views.map((bytes, i) => [`${i}`, bytes as Bytes])),
  }
}

/** glTF-Transform would give sparse data that has no offset the offset of its accessor. */
function withSparseOffsets(accessor: GLTF.IAccessor): GLTF.IAccessor {
  if (!accessor.sparse) return accessor
  const { count, indices, values } = accessor.sparse
  const sparse = {
    count,
    indices: { byteOffset: 0, ...indices },
    values: { byteOffset: 0, ...values },
  }
  return { ...accessor, sparse }
}

/** glTF-Transform would read past the end of a view, into whatever follows it. */
function checkExtent(
  json: GLTF.IGLTF,
  views: Uint8Array[],
  accessor: GLTF.IAccessor,
  name: string,
): void {
  const check = (
    at: { bufferView?: number; byteOffset?: number },
    count: number,
    size: number,
  ): void => {
    if (at.bufferView === undefined || count === 0) return
    const stride = json.bufferViews?.[at.bufferView].byteStride || size
    const end = (at.byteOffset ?? 0) + (count - 1) * stride + size
    const { length } = views[at.bufferView]
    if (stride < size)
      throw invalidGltf(`${name} has ${size}-byte elements, only ${stride} bytes apart`)
    if (end <= length) return
    throw invalidGltf(`${name} needs ${end} bytes, but bufferViews[${at.bufferView}] has ${length}`)
  }
  check(accessor, accessor.count, elementSize(accessor))
  if (!accessor.sparse) return
  const { count, indices, values } = accessor.sparse
  const indexSize = Accessor.getComponentSize(indices.componentType)
  check(indices, count, indexSize)
  check(values, count, elementSize(accessor))
  const view = views[indices.bufferView]
  const bytes = new DataView(view.buffer, view.byteOffset, view.length)
  const read = indexSize === 1 ? 'getUint8' : indexSize === 2 ? 'getUint16' : 'getUint32'
  for (let i = 0; i < count; i++) {
    const index = bytes[read]((indices.byteOffset ?? 0) + i * indexSize, true)
    if (index < accessor.count) continue
    throw invalidGltf(`${name} has ${accessor.count} elements, but a sparse index of ${index}`)
  }
}
