import { DiecastError } from '@diecast/core'
import { GLB, sum } from '@diecast/gltf-reader'

/** A GLB as pieces to write in order, which spares copying them into one. */
export function pack(
  json: string,
  binary: Uint8Array[],
  chunks: readonly Uint8Array[],
): Uint8Array[] {
  const body = [
    ...chunk(GLB.jsonChunk, [Buffer.from(json)], 0x20),
    ...(binary.length > 0 ? chunk(GLB.binaryChunk, binary, 0) : []),
    ...chunks,
  ]
  const length = GLB.header + sizeOf(body)
  if (length >= 2 ** 32) {
    throw new DiecastError(
      'too-large',
      `the output would be ${length} bytes; a GLB holds under 4 GiB`,
    )
  }
  return [words(GLB.magic, 2, length), ...body]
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
