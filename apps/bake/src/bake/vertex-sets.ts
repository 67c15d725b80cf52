import { elementSize } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import type { Fits } from '../fit/grid.js'
import { checkLimit } from '../limits.js'
import { materialNeeds } from './material-needs.js'

export const TRIANGLES = 4

/** Primitives that draw the same vertices. They are baked together, so that they still share them. */
export interface VertexSet {
  readonly members: { readonly mesh: number; readonly primitive: GLTF.IMeshPrimitive }[]
  /** False for points, lines and primitives that draw nothing, which pass through. */
  readonly triangles: boolean
  readonly tangentUvs: string
  /** The attributes that its materials read. */
  readonly needed: Set<string>
  readonly fits: Fits
}

/** How many triangles a primitive draws, going by the JSON alone. */
export function triangleCount(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive): number {
  const { attributes, indices, mode = TRIANGLES } = primitive
  if (mode < TRIANGLES || attributes.POSITION === undefined) return 0
  const { count } = json.accessors![indices ?? attributes.POSITION]
  return mode === TRIANGLES ? Math.floor(count / 3) : Math.max(count - 2, 0)
}

/** The same for primitives of one set that draw the same thing. */
export function drawKey({ indices, mode = TRIANGLES }: GLTF.IMeshPrimitive): string {
  return `${indices} ${mode}`
}

/** One primitive for each different thing that the set draws. */
export function drawsOf({ members }: VertexSet): GLTF.IMeshPrimitive[] {
  return [...new Map(members.map(({ primitive }) => [drawKey(primitive), primitive])).values()]
}

/** Groups the primitives. Those that are fitted differently are kept apart. */
export function findVertexSets(
  json: GLTF.IGLTF,
  fitsOf?: ReadonlyMap<GLTF.IMeshPrimitive, Fits>,
): VertexSet[] {
  const sets = new Map<string, VertexSet>()
  json.meshes?.forEach(({ primitives }, mesh) => {
    for (const primitive of primitives) {
      const triangles = triangleCount(json, primitive) > 0
      const { semantics, tangentUvs } = materialNeeds(json, primitive)
      const attributes = Object.entries(primitive.attributes).sort()
      const fits: Fits = fitsOf?.get(primitive) ?? new Map()
      const key = JSON.stringify([
        attributes,
        primitive.targets,
        triangles,
        tangentUvs,
        [...fits].sort(),
      ])
      const set = sets.get(key) ?? { members: [], triangles, tangentUvs, needed: new Set(), fits }
      set.members.push({ mesh, primitive })
      semantics.forEach((semantic) => set.needed.add(semantic))
      sets.set(key, set)
    }
  })
  return [...sets.values()]
}

/** Counts what there is to bake, from the JSON alone, and refuses it if that is too much. */
export function countWithinLimits(
  json: GLTF.IGLTF,
  sets: VertexSet[],
): { vertices: number; triangles: number } {
  let vertices = 0
  let triangles = 0
  let bytes = 0
  for (const set of sets) {
    const { attributes, targets = [] } = set.members[0].primitive
    const accessors = [attributes, ...targets]
      .flatMap(Object.values<number>)
      .map((i) => json.accessors![i])
    vertices += accessors[0]?.count ?? 0
    for (const primitive of drawsOf(set)) {
      triangles += triangleCount(json, primitive)
      if (primitive.indices !== undefined) accessors.push(json.accessors![primitive.indices])
    }
    for (const accessor of accessors) bytes += accessor.count * elementSize(accessor)
  }
  checkLimit('vertices', vertices)
  checkLimit('triangles', triangles)
  checkLimit('bytes', bytes, 'bytes of geometry')
  return { vertices, triangles }
}
