import { invalidGltf, unsupportedVersion } from './errors.js'

/** The container's marks, and the sizes of its headers in bytes. */
export const GLB = {
  magic: 0x46546c67,
  jsonChunk: 0x4e4f534a,
  binaryChunk: 0x004e4942,
  header: 12,
  chunkHeader: 8,
} as const

export interface Container {
  readonly json: Uint8Array
  readonly binary?: Uint8Array
  /** Chunks of unknown type, with their headers. */
  readonly chunks: readonly Uint8Array[]
}

/** Takes a GLB apart, checking each length. Any other file is taken to be all JSON. */
export function unpack(bytes: Uint8Array): Container {
  if (bytes.length === 0) throw invalidGltf('it is empty')
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const word = (at: number): number => view.getUint32(at, true)
  if (bytes.length < 4 || word(0) !== GLB.magic) return { json: bytes, chunks: [] }

  if (bytes.length < GLB.header) throw invalidGltf('it is cut short, within its header')
  if (word(4) !== 2) throw unsupportedVersion(`${word(4)}`)
  const length = word(8)
  if (length > bytes.length) {
    throw invalidGltf(`it is cut short: it has ${bytes.length} of its ${length} bytes`)
  }

  let json: Uint8Array | undefined
  let binary: Uint8Array | undefined
  const chunks: Uint8Array[] = []
  for (let at: number = GLB.header, end: number; at + GLB.chunkHeader <= length; at = end) {
    end = at + GLB.chunkHeader + word(at)
    if (end > length)
      throw invalidGltf(`it is cut short: the chunk at byte ${at} runs past the end`)
    const data = bytes.subarray(at + GLB.chunkHeader, end)
    if (word(at + 4) === GLB.jsonChunk) json ??= data
    else if (word(at + 4) === GLB.binaryChunk) binary ??= data
    // Zeros after the last chunk are padding.
    else if (word(at + 4) !== 0) chunks.push(bytes.subarray(at, end))
    else break
  }
  if (!json) throw invalidGltf('it is a GLB with no JSON chunk')
  return { json, binary, chunks }
}
