import type { GLTF } from '@gltf-transform/core'
import type { Encoder } from '../meshopt.js'
import { VERTEX_BUFFER, type PendingView } from './view-pool.js'

export const MESHOPT = 'EXT_meshopt_compression'

/** The output's one buffer, gathered as pieces. */
export class BinaryChunk {
  readonly pieces: Uint8Array[] = []
  byteLength = 0
  /** The size of buffer 1, which has no data: compressed views are decoded into it. */
  decodedLength = 0

  /** Appends the bytes, and returns the fields of a view of them. */
  view(bytes: Uint8Array): GLTF.IBufferView {
    return this.#append([bytes])
  }

  /** Appends new data, compressed if there is an encoder, and returns its view. */
  write({ kind, pieces, byteLength }: PendingView, encoder?: Encoder): GLTF.IBufferView {
    const { stride, target, mode, filter } = kind
    const use = { byteStride: target === VERTEX_BUFFER ? stride : undefined, target }
    if (!encoder) return { ...this.#append(pieces), ...use }

    // The codec takes whole words, so odd elements go two or four at a time.
    const words = mode !== 'ATTRIBUTES' || stride % 4 === 0
    const byteStride = words ? stride : stride * (stride % 2 === 0 ? 2 : 4)
    const count = Math.ceil(byteLength / byteStride)
    const length = count * byteStride
    const whole = pieces[0].length === length ? pieces[0] : joined(pieces, length)
    const encoded = encoder.encodeGltfBuffer(whole, count, byteStride, mode)
    const byteOffset = this.decodedLength
    this.decodedLength += 4 * Math.ceil(length / 4)
    const extensions = { [MESHOPT]: { ...this.view(encoded), byteStride, mode, filter, count } }
    return { buffer: 1, byteOffset, byteLength: length, ...use, extensions }
  }

  /** Metadata tables need 8-byte alignment. */
  #append(pieces: Uint8Array[]): GLTF.IBufferView {
    if (!pieces.some(({ length }) => length > 0)) return { buffer: 0, byteOffset: 0, byteLength: 0 }
    const padding = (8 - (this.byteLength % 8)) % 8
    if (padding > 0) this.pieces.push(new Uint8Array(padding))
    const byteOffset = (this.byteLength += padding)
    for (const piece of pieces) {
      this.pieces.push(piece)
      this.byteLength += piece.length
    }
    return { buffer: 0, byteOffset, byteLength: this.byteLength - byteOffset }
  }
}

function joined(pieces: Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length)
  let end = 0
  for (const piece of pieces) {
    whole.set(piece, end)
    end += piece.length
  }
  return whole
}
