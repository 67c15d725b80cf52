import { DiecastError, resource, type Resource } from '@diecast/core'
import { assertConcept, concept } from '@diecast/traits'
import { suggest } from '../messages.js'
import { Manager, type Lease, type ResourceKind } from './manager.js'

/** The key and the value of each kind, as in `{ image: (url: string) => Promise<ImageBitmap> }`. */
type Loaders = Record<string, (key: never) => unknown>

/** Managers for several kinds of resource. Hand it to whatever needs them. */
export interface Resources<L extends Loaders> extends Resource {
  /** Callers with the same key share one load and one value. A failure is not remembered. */
  acquire<Kind extends keyof L>(
    kind: Kind,
    key: Parameters<L[Kind]>[0],
  ): Promise<Lease<Awaited<ReturnType<L[Kind]>>>>
}

const Loadable = /* @__PURE__ */ concept('ResourceKind', { load: 'function' })

/**
 * Reference-counted resources of many kinds. Closing frees them all, held or not.
 *
 * @example
 * const assets = resources({ image: { load: fetchImage, unload: (image) => image.close() } })
 * using logo = await assets.acquire('image', 'logo.png')
 */
export function resources<L extends Loaders>(kinds: {
  [Kind in keyof L]: { load: L[Kind] } & Omit<
    ResourceKind<never, Awaited<ReturnType<L[Kind]>>>,
    'load'
  >
}): Resources<L> {
  const managers = new Map<PropertyKey, Manager>()
  for (const [name, kind] of Object.entries<unknown>(kinds)) {
    assertConcept(Loadable, kind, name)
    managers.set(name, new Manager(name, kind))
  }

  const close = (): void => {
    // Later kinds first, as they may be built on earlier ones.
    const errors = [...managers.values()].reverse().flatMap((manager) => manager.close())
    if (errors.length > 0) throw new AggregateError(errors, 'some resources failed to unload')
  }
  const acquire = async (kind: PropertyKey, key: unknown): Promise<Lease<unknown>> => {
    const manager = managers.get(kind)
    if (manager) return manager.acquire(key)
    throw new DiecastError(
      'invalid-argument',
      `there is no kind '${String(kind)}'${suggest(String(kind), Object.keys(kinds))}`,
    )
  }
  return { acquire: acquire as Resources<L>['acquire'], ...resource(close) }
}
