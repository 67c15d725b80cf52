import type { GLTF } from '@gltf-transform/core'
import { OUTLINE, type Outline } from '../extensions/outline.js'

/** A place in the JSON that holds the number of an accessor or a buffer view. */
export type Reference = readonly [holder: Record<string, number>, key: string]

function at(holder: object | undefined, ...keys: string[]): Reference[] {
  const record = holder as Record<string, number> | undefined
  return keys.flatMap((key) => (record?.[key] === undefined ? [] : [[record, key] as const]))
}

/** All that names an accessor, but for the vertices and indices of primitives. */
export function accessorReferences({
  skins = [],
  animations = [],
  nodes = [],
  meshes = [],
}: GLTF.IGLTF): Reference[] {
  return [
    ...meshes.flatMap(({ primitives }) =>
      primitives.flatMap(({ extensions }) =>
        at(extensions?.[OUTLINE] as Outline | undefined, 'indices'),
      ),
    ),
    ...skins.flatMap((skin) => at(skin, 'inverseBindMatrices')),
    ...animations.flatMap(({ samplers = [] }) =>
      samplers.flatMap((each) => at(each, 'input', 'output')),
    ),
    ...nodes.flatMap(({ extensions }) => {
      const instancing = extensions?.EXT_mesh_gpu_instancing as { attributes: object } | undefined
      return at(instancing?.attributes, ...Object.keys(instancing?.attributes ?? {}))
    }),
  ]
}

/** What these accessors and images name of the buffer views. */
export function viewReferences(
  accessors: GLTF.IAccessor[],
  images: GLTF.IImage[] = [],
): Reference[] {
  const holders = accessors.flatMap((each) => [each, each.sparse?.indices, each.sparse?.values])
  return [...holders, ...images].flatMap((holder) => at(holder, 'bufferView'))
}

export function numbersAt(references: Reference[]): number[] {
  return references.map(([holder, key]) => holder[key])
}

/**
 * A new list of the `kept` items of `old`, and the `added` ones. Items whose number is pinned keep
 * it, and the rest close up around them; `filler` plugs any gap that is left.
 */
export function renumber<Item>(
  old: Item[],
  kept: (number: number) => boolean,
  added: Item[],
  pinned: ReadonlySet<number>,
  filler: () => Item,
): { list: Item[]; numberOf: Map<Item, number> } {
  const loose = [...old.filter((_, i) => kept(i) && !pinned.has(i)), ...added]
  const lastPinned = old.findLastIndex((_, i) => pinned.has(i))
  const list: Item[] = []
  for (let next = 0; next < loose.length || list.length <= lastPinned;) {
    const held = list.length <= lastPinned && pinned.has(list.length)
    list.push(held ? old[list.length] : (loose[next++] ?? filler()))
  }
  return { list, numberOf: new Map(list.map((item, i) => [item, i])) }
}

/** Points each reference at where its item of `old` now is. */
export function redirect<Item>(
  references: Reference[],
  old: Item[],
  numberOf: Map<Item, number>,
): void {
  for (const [holder, key] of references) holder[key] = numberOf.get(old[holder[key]])!
}
