import type { GLTF } from '@gltf-transform/core'
import type { Encoder } from '../meshopt.js'
import { deflatedSize } from './deflated-size.js'
import { joinPieces } from './join-pieces.js'
import { VERTEX_BUFFER, type PendingView } from './view-pool.js'

export const MESHOPT = 'EXT_meshopt_compression'

/** What the extension's JSON adds to a view. */
const OVERHEAD = { stored: 130, gzipped: 25 }
/** A byte that is sent counts as much as this many that are stored. */
const SENT_WEIGHT = 10
/** Weighing a longer view takes too long. */
const LONGEST_WEIGHED = 2 ** 18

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
    const whole =
      pieces[0].length === length
        ? pieces[0]
        : joinPieces([...pieces, new Uint8Array(length - byteLength)])
    const encoded = encoder.encodeGltfBuffer(whole, count, byteStride, mode)
    if (mode === 'ATTRIBUTES' && !filter && isBetterPlain(whole, encoded))
      return { ...this.#append(pieces), ...use }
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

/** gzip finds values that recur far apart, as on flat-shaded models, and meshopt's deltas hide them. */
function isBetterPlain(plain: Uint8Array, encoded: Uint8Array): boolean {
  if (plain.length > LONGEST_WEIGHED) return false
  const saved = deflatedSize(encoded) + OVERHEAD.gzipped - deflatedSize(plain)
  return SENT_WEIGHT * saved > Math.max(0, plain.length - encoded.length - OVERHEAD.stored)
}
