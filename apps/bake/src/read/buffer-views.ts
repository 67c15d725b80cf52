import type { GLTF } from '@gltf-transform/core'
import { invalidGltf, reasonOf } from '../errors.js'
import { checkLimit } from '../limits.js'
import { sum } from '../sum.js'
import { isDataUri, type Resources } from './resources.js'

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
  resources: Resources,
): Promise<Uint8Array[]> {
  const sizes = bufferViews.map((view) => {
    const meshopt = meshoptOf(view)
    return meshopt ? meshopt.count * meshopt.byteStride : view.byteLength
  })
  checkLimit('bytes', sum(sizes), 'bytes in buffer views')

  // On demand, since the fallback for a compressed buffer need not exist.
  const loaded: Uint8Array[] = []
  const slice = ({ buffer, byteOffset = 0, byteLength }: Range, view: number): Uint8Array => {
    const { uri } = buffers[buffer]
    const source = loaded[buffer] ?? (uri === undefined ? binaryChunk : resources.buffer(uri))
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
    views.push(meshopt ? await decompress(slice(meshopt, i), meshopt, i) : slice(view, i))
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
      `the meshopt data of bufferViews[${view}] is damaged (${reasonOf(cause)})`,
      cause,
    )
  }
}
