import { DiecastError, resource, staticAssert, type Resource } from '@diecast/core'

/** How to load and free one kind of resource. Keys are compared as a `Map` compares them. */
export interface ResourceKind<Key = never, Value = unknown> {
  load(key: Key): Value | Promise<Value>
  unload?(value: Value): void
  /**
   * Without this, a resource is freed as soon as nobody holds it. With it, those that nobody holds
   * stay until the sizes of all that are loaded pass the budget, the least recently used going first.
   */
  readonly keep?: { readonly budget: number; sizeOf?(value: Value): number }
}

/** One hold on a resource. */
export interface Lease<Value> extends Resource {
  readonly value: Value
}

interface Entry {
  readonly ready: Promise<unknown>
  holders: number
  loaded?: { readonly value: unknown; readonly size: number }
}

/** The resources of one kind. */
export class Manager {
  readonly #kind: ResourceKind<unknown>
  readonly #entries = new Map<unknown, Entry>()
  /** The keys that nobody holds, least recently used first. */
  readonly #idle = new Set<unknown>()
  #size = 0
  #closed = false

  constructor(name: string, kind: ResourceKind<unknown>) {
    const budget = kind.keep?.budget
    staticAssert(
      !kind.keep || (budget !== undefined && budget >= 0),
      `the budget for ${name} is ${budget}; it must be 0 or more`,
      'invalid-option',
    )
    this.#kind = kind
  }

  async acquire(key: unknown): Promise<Lease<unknown>> {
    this.#checkOpen()
    const entry = this.#entries.get(key) ?? this.#start(key)
    entry.holders++
    this.#idle.delete(key)
    const value = await entry.ready
    this.#checkOpen()
    const release = (): void => {
      if (this.#closed) return
      if (--entry.holders === 0) this.#idle.add(key)
      this.#evict()
    }
    return { value, ...resource(release) }
  }

  /** Frees all, held or not, and returns what any `unload` threw. */
  close(): unknown[] {
    this.#closed = true
    const loaded = [...this.#entries].filter(([, entry]) => entry.loaded)
    return loaded.flatMap(([key]) => {
      try {
        this.#unload(key)
        return []
      } catch (error) {
        return [error]
      }
    })
  }

  #start(key: unknown): Entry {
    // A turn later, so that the entry is there for a `load` that asks for other resources.
    const ready = Promise.resolve()
      .then(() => this.#kind.load(key))
      .then((value) => this.#arrive(key, entry, value))
    const entry: Entry = { ready, holders: 0 }
    this.#entries.set(key, entry)
    // A failure is forgotten before any caller hears of it, so that a retry loads afresh.
    ready.catch(() => this.#entries.get(key) === entry && this.#entries.delete(key))
    return entry
  }

  #arrive(key: unknown, entry: Entry, value: unknown): unknown {
    try {
      const size = this.#kind.keep?.sizeOf?.(value) ?? 1
      staticAssert(
        size >= 0 && size < Infinity,
        `sizeOf gave ${size}; it must be finite, and 0 or more`,
        'invalid-argument',
      )
      this.#checkOpen()
      // Room is made first: if that throws, this one must not be left held by nobody.
      this.#evict(size)
      entry.loaded = { value, size }
      this.#size += size
      return value
    } catch (error) {
      this.#entries.delete(key)
      this.#kind.unload?.(value)
      throw error
    }
  }

  #evict(incoming = 0): void {
    const budget = this.#kind.keep?.budget ?? -1
    for (const key of this.#idle) {
      if (this.#size + incoming <= budget) return
      this.#unload(key)
    }
  }

  #unload(key: unknown): void {
    const loaded = this.#entries.get(key)?.loaded
    this.#entries.delete(key)
    this.#idle.delete(key)
    if (!loaded) return
    this.#size -= loaded.size
    this.#kind.unload?.(loaded.value)
  }

  #checkOpen(): void {
    if (this.#closed) throw new DiecastError('closed', 'these resources have been closed')
  }
}
