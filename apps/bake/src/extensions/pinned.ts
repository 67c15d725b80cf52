import type { GLTF } from '@gltf-transform/core'
import { walk } from '../json-walk.js'
import { isKnown, namesNoData } from './known.js'
import { findUses } from './uses.js'

const OTHER_OBJECT = /(node|bone|mesh|material|skin|camera|light|scene|animation|image)(es|s)?$/i

/**
 * By glTF's conventions these are a texture, a node or the like, a list of factors, or extensions
 * that are looked at apart.
 */
function isHarmless(key: string, value: unknown): boolean {
  if (/texture$/i.test(key)) return typeof value === 'object' && value !== null && 'index' in value
  const [, object, plural] = OTHER_OBJECT.exec(key) ?? []
  // One number for many things, as in `materials: 3`, may well be an accessor of them.
  if (object && plural) return Array.isArray(value) && value.every(Number.isInteger)
  if (object) return typeof value === 'number'
  return key === 'extensions' || (/factor$/i.test(key) && Array.isArray(value))
}

/**
 * Every whole number in an extension that we cannot read. Any of them may name an accessor or a
 * buffer view, so those with such a number stay where they are, with their data.
 */
export function pinnedNumbers(json: GLTF.IGLTF): Set<number> {
  const pinned = new Set<number>()
  for (const { name, payload } of findUses(json)) {
    if (namesNoData(name)) continue
    // Its tables are buffer views, under keys that its schema chooses.
    if (isKnown(name) && name !== 'EXT_structural_metadata') continue
    for (const [, value] of walk([payload], isHarmless)) {
      if (Number.isInteger(value)) pinned.add(value as number)
    }
  }
  return pinned
}
