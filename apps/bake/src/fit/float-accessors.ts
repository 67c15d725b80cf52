import { decodeAccessor, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { floatsOf } from '../bake/floats.js'
import { checkLimit } from '../limits.js'
import type { Model } from '../model.js'

/** Reads and replaces accessors that no primitive uses, such as a skin's. */
export class FloatAccessors {
  readonly #model: Model
  readonly #read = new Map<number, Attribute>()
  #bytes = 0

  constructor(model: Model) {
    this.#model = model
  }

  /** The model, in which an accessor that was read counts as replaced unless something names it. */
  get model(): Model {
    return { ...this.#model, accessors: new Map([...this.#read, ...this.#model.accessors]) }
  }

  countOf(number: number): number {
    return this.#model.json.accessors![number].count
  }

  read(number: number): Float32Array {
    const { json, views } = this.#model
    const origin = json.accessors![number]
    const { type, count, normalized = false } = origin
    this.reserve(count * WIDTHS[type])
    const attribute = { array: decodeAccessor(json, views, origin), type, normalized, origin }
    this.#read.set(number, attribute)
    return floatsOf(attribute)
  }

  /** Counts floats that are about to be made, as an accessor with no data may claim any number. */
  reserve(length: number): void {
    checkLimit('bytes', (this.#bytes += 4 * length), 'bytes of skins and instances')
  }

  /** Adds an accessor, with the name and extras of the one that it replaces. Returns its number. */
  add(values: Float32Array, type: GLTF.AccessorType, replaced?: number): number {
    const { json, views } = this.#model
    const { name, extras } = json.accessors![replaced ?? -1] ?? {}
    const bufferView = views.push(new Uint8Array(values.buffer)) - 1
    json.bufferViews ??= []
    json.bufferViews.push({ buffer: 0, byteLength: values.byteLength })
    const count = values.length / WIDTHS[type]
    return json.accessors!.push({ name, extras, bufferView, componentType: 5126, type, count }) - 1
  }
}
