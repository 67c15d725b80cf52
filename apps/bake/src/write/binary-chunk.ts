import type { GLTF } from '@gltf-transform/core'

/** The output's one buffer, gathered as pieces. */
export class BinaryChunk {
  readonly pieces: Uint8Array[] = []
  byteLength = 0

  /** Returns the offset of the bytes. Metadata tables need 8-byte alignment. */
  append(bytes: Uint8Array): number {
    const padding = (8 - (this.byteLength % 8)) % 8
    if (bytes.length === 0) return 0
    if (padding > 0) this.pieces.push(new Uint8Array(padding))
    this.pieces.push(bytes)
    this.byteLength += padding + bytes.length
    return this.byteLength - bytes.length
  }

  /** Appends the bytes, and returns the fields of a view of them. */
  view(bytes: Uint8Array): GLTF.IBufferView {
    return { buffer: 0, byteOffset: this.append(bytes), byteLength: bytes.length }
  }
}
