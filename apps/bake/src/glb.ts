import { DiecastError } from '@diecast/core'
import { invalidGltf } from './errors.js'
import { sum } from './sum.js'

const MAGIC = 0x46546c67
const JSON_CHUNK = 0x4e4f534a
const BINARY_CHUNK = 0x004e4942
const HEADER = 12
const CHUNK_HEADER = 8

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
  if (bytes.length < 4 || word(0) !== MAGIC) return { json: bytes, chunks: [] }

  if (bytes.length < HEADER) throw invalidGltf('it is cut short, within its header')
  if (word(4) !== 2) throw unsupportedVersion(`${word(4)}`)
  const length = word(8)
  if (length > bytes.length) {
    throw invalidGltf(`it is cut short: it has ${bytes.length} of its ${length} bytes`)
  }

  let json: Uint8Array | undefined
  let binary: Uint8Array | undefined
  const chunks: Uint8Array[] = []
  for (let at = HEADER, end: number; at + CHUNK_HEADER <= length; at = end) {
    end = at + CHUNK_HEADER + word(at)
    if (end > length)
      throw invalidGltf(`it is cut short: the chunk at byte ${at} runs past the end`)
    const data = bytes.subarray(at + CHUNK_HEADER, end)
    if (word(at + 4) === JSON_CHUNK) json ??= data
    else if (word(at + 4) === BINARY_CHUNK) binary ??= data
    // Zeros after the last chunk are padding.
    else if (word(at + 4) !== 0) chunks.push(bytes.subarray(at, end))
    else break
  }
  if (!json) throw invalidGltf('it is a GLB with no JSON chunk')
  return { json, binary, chunks }
}

export function unsupportedVersion(version: string): DiecastError {
  const mend = version.startsWith('1') ? '; convert it first, for instance with gltf-pipeline' : ''
  return new DiecastError(
    'unsupported-gltf',
    `it is glTF ${version}, and only glTF 2 is read${mend}`,
  )
}

/** A GLB as pieces to write in order, which spares copying them into one. */
export function pack(
  json: string,
  binary: Uint8Array[],
  chunks: readonly Uint8Array[],
): Uint8Array[] {
  const body = [
    ...chunk(JSON_CHUNK, [Buffer.from(json)], 0x20),
    ...(binary.length > 0 ? chunk(BINARY_CHUNK, binary, 0) : []),
    ...chunks,
  ]
  const length = HEADER + sizeOf(body)
  if (length >= 2 ** 32) {
    throw new DiecastError(
      'too-large',
      `the output would be ${length} bytes; a GLB holds under 4 GiB`,
    )
  }
  return [words(MAGIC, 2, length), ...body]
}

export function sizeOf(pieces: readonly Uint8Array[]): number {
  return sum(pieces.map(({ length }) => length))
}

function chunk(type: number, pieces: Uint8Array[], filler: number): Uint8Array[] {
  const size = sizeOf(pieces)
  const padding = new Uint8Array((4 - (size % 4)) % 4).fill(filler)
  return [words(size + padding.length, type), ...pieces, padding]
}

function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer)
}
