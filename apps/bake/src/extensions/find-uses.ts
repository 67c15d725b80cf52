import type { GLTF } from '@gltf-transform/core'

export interface Extensible {
  extensions?: Record<string, unknown>
}

/** One extension on one object. */
export interface Use {
  readonly name: string
  readonly owner: Extensible
  readonly payload: unknown
}

/** Each key and value below `root`, but for `extras` and what `skip` says. Depth is no danger. */
export function* walk(
  root: unknown,
  skip: (key: string, value: unknown) => boolean = () => false,
): Generator<[key: string, value: unknown, parent: object]> {
  for (const stack = [root]; stack.length > 0;) {
    const parent = stack.pop()
    if (typeof parent !== 'object' || parent === null) continue
    for (const [key, value] of Object.entries(parent)) {
      if (key === 'extras' || skip(key, value)) continue
      yield [key, value, parent]
      stack.push(value)
    }
  }
}

/** Every extension in the file, whether `extensionsUsed` owns up to it or not. */
export function findUses(json: GLTF.IGLTF): Use[] {
  const uses: Use[] = []
  for (const [key, value, owner] of walk(json)) {
    if (key !== 'extensions' || typeof value !== 'object' || value === null) continue
    for (const [name, payload] of Object.entries(value)) uses.push({ name, owner, payload })
  }
  return uses
}

export function removeUse({ name, owner }: Pick<Use, 'name' | 'owner'>): void {
  if (!owner.extensions) return
  delete owner.extensions[name]
  if (Object.keys(owner.extensions).length === 0) delete owner.extensions
}

/** Adds an extension to the file's two lists, or takes it off them. */
export function declare(json: GLTF.IGLTF, name: string, required: boolean): void {
  for (const list of ['extensionsUsed', 'extensionsRequired'] as const) {
    const others = (json[list] ?? []).filter((each) => each !== name)
    json[list] = required ? [...others, name] : others
    if (json[list].length === 0) delete json[list]
  }
}
