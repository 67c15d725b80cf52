import { meshLabel } from '@diecast/gltf-reader'
import type { Baking } from '../bake/bake-set.js'
import type { VertexSet } from '../bake/vertex-sets.js'
import { extensionsOnNumbers } from '../extensions/guard.js'

/** What the steps of `--optimize` must leave where it is. */
export interface Numbering {
  readonly keepVertices: boolean
  /** Their order, and the corner that each starts at. */
  readonly keepTriangles: boolean
}

export function numberingOf(set: VertexSet, baking: Baking): Numbering {
  const { model, target, note, sharedPositions } = baking
  // A weld with none of these steps is done, or refused, whatever counts on the numbers.
  if (!(target.prune || target.quantize || target.reorder || target.compress))
    return { keepVertices: false, keepTriangles: false }
  const renumbers = set.triangles && (target.reorder || target.weld === 0)

  for (const { mesh, primitive } of set.members) {
    const [name] = [primitive, model.json.meshes![mesh]].flatMap(extensionsOnNumbers)
    if (!name) continue
    if (renumbers)
      note(`did not weld or reorder ${meshLabel(model.json, mesh)}: ${name} may count on its order`)
    return { keepVertices: true, keepTriangles: true }
  }
  const keepVertices = sharedPositions.has(set.members[0].primitive.attributes.POSITION)
  if (keepVertices && renumbers)
    note('did not weld or reorder the vertices that triangles share with points or lines')
  return { keepVertices, keepTriangles: false }
}

/** The accessors of the positions that both triangles and points or lines draw. */
export function findSharedPositions(sets: readonly VertexSet[]): Set<number> {
  const positionsOf = (triangles: boolean): number[] =>
    sets
      .filter((set) => set.triangles === triangles)
      .map(({ members }) => members[0].primitive.attributes.POSITION)
  const ofOthers = new Set(positionsOf(false))
  return new Set(positionsOf(true).filter((accessor) => ofOthers.has(accessor)))
}
