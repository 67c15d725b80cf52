/** A weight, and how to make the choice. `false` leaves out a choice that does not apply. */
export type Choice<T> = readonly [weight: number, make: () => T] | false | undefined

/** Seeded choices. Unlike fast-check's, each may depend on the names that earlier ones declared. */
export class Random {
  #state: number

  constructor(seed: number) {
    this.#state = seed | 0
  }

  /** A Weyl sequence through MurmurHash3's finaliser, so that neighbouring seeds are unrelated. */
  #next() {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }

  chance(probability: number) {
    return this.#next() < probability
  }

  between(least: number, most: number) {
    return least + Math.floor(this.#next() * (most - least + 1))
  }

  pick<const T>(...items: readonly T[]) {
    return items[this.between(0, items.length - 1)]
  }

  several<T>(least: number, most: number, make: (index: number) => T) {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index))
  }

  /** The text, or nothing. */
  maybe(probability: number, make: () => string) {
    return this.chance(probability) ? make() : ''
  }

  choose<T>(...choices: Choice<T>[]) {
    const open = choices.filter((choice) => !!choice)
    let left = this.#next() * open.reduce((sum, [weight]) => sum + weight, 0)
    for (const [weight, make] of open) {
      left -= weight
      if (left < 0) return make()
    }
    return open[0][1]()
  }
}
