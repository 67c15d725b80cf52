import type { GLTF } from '@gltf-transform/core'
import { createHash } from 'node:crypto'

/** Data of one kind goes in one buffer view. */
export interface ViewKind {
  /** Keeps unlike data apart, as it compresses better so, and as glTF asks for some of it. */
  readonly role: string
  /** The bytes from one element to the next. */
  readonly stride: number
  readonly target?: typeof VERTEX_BUFFER | typeof INDEX_BUFFER
  /** How EXT_meshopt_compression would encode it. */
  readonly mode: 'ATTRIBUTES' | 'TRIANGLES' | 'INDICES'
  readonly filter?: 'OCTAHEDRAL'
}

export const VERTEX_BUFFER = 34962
export const INDEX_BUFFER = 34963

export interface PendingView {
  readonly kind: ViewKind
  readonly pieces: Uint8Array[]
  byteLength: number
}

export type Place = Required<Pick<GLTF.IAccessor, 'bufferView'>> & { byteOffset?: number }

interface Block {
  readonly bytes: Uint8Array
  readonly place: Place
}

/** Gathers new data into few buffer views, which it numbers from 0. */
export class ViewPool {
  readonly views: PendingView[] = []
  readonly #numbers = new Map<string, number>()
  /** By view and length. A block is hashed only once there is a second that could equal it. */
  readonly #blocks = new Map<string, { first?: Block; byHash: Map<string, Place> }>()
  readonly #share: boolean

  /** With `share`, equal data is stored once. */
  constructor(share: boolean) {
    this.#share = share
  }

  add(kind: ViewKind, bytes: Uint8Array): Place {
    const key = `${kind.role} ${kind.stride} ${kind.mode} ${kind.filter}`
    if (!this.#numbers.has(key)) {
      this.#numbers.set(key, this.views.push({ kind, pieces: [], byteLength: 0 }) - 1)
    }
    const bufferView = this.#numbers.get(key)!
    const view = this.views[bufferView]
    const place = { bufferView, byteOffset: view.byteLength || undefined }
    const earlier = this.#share && this.#equalOf({ bytes, place })
    if (earlier) return { ...earlier }
    view.pieces.push(bytes)
    view.byteLength += bytes.length
    return { ...place }
  }

  #equalOf(block: Block): Place | undefined {
    const key = `${block.place.bufferView} ${block.bytes.length}`
    const alike = this.#blocks.get(key)
    if (!alike) return void this.#blocks.set(key, { first: block, byHash: new Map() })
    if (alike.first) alike.byHash.set(hashOf(alike.first), alike.first.place)
    alike.first = undefined
    const hash = hashOf(block)
    return alike.byHash.get(hash) ?? void alike.byHash.set(hash, block.place)
  }
}

function hashOf({ bytes }: Block): string {
  return createHash('sha256').update(bytes).digest('base64')
}
