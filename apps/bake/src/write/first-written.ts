import { countOf, type Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { bytesOf } from './rows.js'

interface Written {
  readonly use: string
  readonly attribute: Attribute
  readonly accessor: GLTF.IAccessor
}

/** What each of the input's accessors first became, so that another user of it can share that. */
export class FirstWritten {
  readonly #byOrigin = new Map<GLTF.IAccessor | undefined, Written>()

  add(use: string, attribute: Attribute, accessor: GLTF.IAccessor): void {
    if (attribute.origin && !this.#byOrigin.has(attribute.origin))
      this.#byOrigin.set(attribute.origin, { use, attribute, accessor })
  }

  /** An accessor of data that is written already. Vertices that were split off may follow it. */
  holding(use: string, attribute: Attribute): GLTF.IAccessor | undefined {
    const written = this.#byOrigin.get(attribute.origin)
    if (written?.use !== use) return undefined
    const { array, type, normalized } = written.attribute
    const start = array.subarray(0, attribute.array.length)
    const same =
      array.constructor === attribute.array.constructor &&
      type === attribute.type &&
      normalized === attribute.normalized &&
      Buffer.compare(bytesOf(start), bytesOf(attribute.array)) === 0
    if (!same) return undefined
    if (start.length === array.length) return written.accessor
    return { ...written.accessor, count: countOf(attribute) }
  }
}
