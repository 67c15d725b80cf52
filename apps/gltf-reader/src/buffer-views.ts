import type { GLTF } from '@gltf-transform/core'
import { invalidGltf, messageOf } from './errors.js'
import type { Host } from './host.js'
import { checkAtMost, MAX_BYTES } from './limits.js'
import { sum } from './sum.js'
import { decodeDataUri, isDataUri } from './uri.js'

interface Range {
  buffer: number
  byteOffset?: number
  byteLength: number
}

interface Meshopt extends Range {
  byteStride: number
  count: number
  mode: string
  filter?: string
}

function meshoptOf({ extensions }: GLTF.IBufferView): Meshopt | undefined {
  return (extensions?.KHR_meshopt_compression ?? extensions?.EXT_meshopt_compression) as
    Meshopt | undefined
}

/** The bytes of each buffer view, with meshopt compression undone. */
export async function readViews(
  { buffers = [], bufferViews = [] }: GLTF.IGLTF,
  binaryChunk: Uint8Array | undefined,
  host: Host,
): Promise<Uint8Array[]> {
  const sizes = bufferViews.map((view) => {
    const meshopt = meshoptOf(view)
    return meshopt ? meshopt.count * meshopt.byteStride : view.byteLength
  })
  checkAtMost(MAX_BYTES, sum(sizes), 'bytes in buffer views')

  // On demand, since the fallback for a compressed buffer need not exist.
  const loaded: Uint8Array[] = []
  const load = async (uri: string): Promise<Uint8Array> =>
    isDataUri(uri) ? decodeDataUri(uri) : host.buffer(uri)
  const slice = async (
    { buffer, byteOffset = 0, byteLength }: Range,
    view: number,
  ): Promise<Uint8Array> => {
    const { uri } = buffers[buffer]
    const source = loaded[buffer] ?? (uri === undefined ? binaryChunk : await load(uri))
    if (!source || (uri === undefined && buffer > 0)) {
      throw invalidGltf(`buffers[${buffer}] has no uri, and no binary chunk holds it`)
    }
    loaded[buffer] = source
    const end = byteOffset + byteLength
    if (end <= source.length) return source.subarray(byteOffset, end)
    const name = uri === undefined || isDataUri(uri) ? `buffers[${buffer}]` : `'${uri}'`
    throw invalidGltf(
      `${name} is cut short: it has ${source.length} bytes, and bufferViews[${view}] needs ${end}`,
    )
  }

  const views: Uint8Array[] = []
  for (const [i, view] of bufferViews.entries()) {
    const meshopt = meshoptOf(view)
    const bytes = await slice(meshopt ?? view, i)
    views.push(meshopt ? await decompress(bytes, meshopt, i) : bytes)
  }
  return views
}

async function decompress(source: Uint8Array, meshopt: Meshopt, view: number): Promise<Uint8Array> {
  const { MeshoptDecoder } = await import('meshoptimizer/decoder')
  await MeshoptDecoder.ready
  const { count, byteStride, mode, filter } = meshopt
  const bytes = new Uint8Array(count * byteStride)
  try {
    MeshoptDecoder.decodeGltfBuffer(bytes, count, byteStride, source, mode, filter)
    return bytes
  } catch (cause) {
    throw invalidGltf(
      `the meshopt data of bufferViews[${view}] is damaged (${messageOf(cause)})`,
      cause,
    )
  }
}
