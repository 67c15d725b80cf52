import type { GLTF } from '@gltf-transform/core'
import { walk } from '../json-walk.js'

export interface Extensible {
  extensions?: Record<string, unknown>
}

/** One extension on one object. */
export interface Use {
  readonly name: string
  readonly owner: Extensible
  readonly payload: unknown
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
