import type { GLTF } from '@gltf-transform/core'

export const OUTLINE = 'CESIUM_primitive_outline'

/** Its accessor lists the ends of the edges to draw, as vertex numbers. */
export interface Outline {
  indices: number
}

/** `undefined` also for one that names no list of edges. */
export function outlineOf(
  json: GLTF.IGLTF,
  { extensions }: GLTF.IMeshPrimitive,
): Outline | undefined {
  const outline = extensions?.[OUTLINE] as Outline | undefined
  const accessor = typeof outline?.indices === 'number' && json.accessors?.[outline.indices]
  if (!accessor || accessor.type !== 'SCALAR') return undefined
  return [5121, 5123, 5125].includes(accessor.componentType) ? outline : undefined
}
