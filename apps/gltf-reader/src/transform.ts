import { Logger, WebIO, type GLTF, type JSONDocument, type TypedArray } from '@gltf-transform/core'
import { EXTMeshGPUInstancing, KHRDracoMeshCompression } from '@gltf-transform/extensions'
import { DRACO } from './draco.js'
import { invalidGltf, messageOf } from './errors.js'
import { accessorsOf } from './geometry.js'
import type { Host } from './host.js'

// What glTF-Transform does for us. It takes long to load, so a file that does not need it goes without.

type Bytes = Uint8Array<ArrayBuffer>

/** It is given every resource, so it fetches nothing and also runs in Node. */
export function silentIo(): WebIO {
  return new WebIO()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions([EXTMeshGPUInstancing])
}

/** The values of each accessor of some Draco primitives, by its number. */
export async function decodeDraco(
  json: GLTF.IGLTF,
  views: Uint8Array[],
  compressed: GLTF.IMeshPrimitive[],
  host: Host,
): Promise<Map<number, TypedArray>> {
  const used = new Set(compressed.flatMap(accessorsOf))
  const io = silentIo()
    .registerExtensions([KHRDracoMeshCompression])
    .registerDependencies({ 'draco3d.decoder': await host.dracoDecoder() })
  const document = await io
    .readJSON(accessorsOnly(json, views, used, compressed))
    .catch((cause) => {
      throw invalidGltf(`its Draco data is damaged (${messageOf(cause)})`, cause)
    })
  const decoded = document.getRoot().listAccessors()
  return new Map([...used].map((i) => [i, decoded[i].getArray()!]))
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
