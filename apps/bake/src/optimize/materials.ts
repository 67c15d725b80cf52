import type { GLTF } from '@gltf-transform/core'
import type { VertexSet } from '../bake/vertex-sets.js'
import { materialSlots } from '../fit/materials.js'

/** Its own material, or an empty one for the default, and those of its variants. */
export function materialsOf(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive): GLTF.IMaterial[] {
  const named = materialSlots(primitive).map(({ material }) => json.materials![material])
  return primitive.material === undefined ? [{}, ...named] : named
}

/** Whether the order of its triangles shows. */
export function isBlended(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive): boolean {
  return materialsOf(json, primitive).some(({ alphaMode }) => alphaMode === 'BLEND')
}

export function isUnlit(json: GLTF.IGLTF, { members }: VertexSet): boolean {
  return members.every(({ primitive }) =>
    materialsOf(json, primitive).every(({ extensions }) => extensions?.KHR_materials_unlit),
  )
}
