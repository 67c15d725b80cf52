import { primitivesOf } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { removeUse } from './uses.js'

export const VARIANTS = 'KHR_materials_variants'

/**
 * Removes the mappings that name no material, as an editor leaves them when it deletes one.
 * `lose` hears of each first, and may throw.
 */
export function dropStaleVariants(json: GLTF.IGLTF, lose: (problem: string) => void): void {
  const count = json.materials?.length ?? 0
  const isSound = ({ material }: { material?: unknown }): boolean => {
    if (typeof material === 'number' && json.materials?.[material]) return true
    lose(`a variant names materials[${JSON.stringify(material)}], but there are ${count} materials`)
    return false
  }
  for (const owner of primitivesOf(json)) {
    const variants = owner.extensions?.[VARIANTS] as { mappings?: object[] } | undefined
    if (!variants?.mappings?.length) continue
    variants.mappings = variants.mappings.filter(isSound)
    if (variants.mappings.length === 0) removeUse({ name: VARIANTS, owner })
  }
}
