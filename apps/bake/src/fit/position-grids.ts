import type { Model } from '../model.js'
import { boxOf, extentOf, largest, union, type Box } from './boxes.js'
import { shortened, type Grid, type Range } from './grid.js'
import { groupBy } from './groups.js'
import type { Part } from './parts.js'
import { stretchOf, transform, transformBox, untransform } from './placement.js'
import { worldExtent } from './touching.js'

/** Parts take one origin, which closes their seams to the last bit, if that costs up to two bits. */
const MOST_GROWTH = 4

/** The grid of the whole model, under `quantize`. */
export interface ModelGrid {
  /** Around every mesh in its own units, and as far as morph targets move it. */
  readonly box: Box
  readonly worldExtent: number
}

export function modelGrid({ json, accessors }: Model, parts: readonly Part[]): ModelGrid {
  const morphed = parts.map(({ meshes, box }) => {
    const deltas = meshes
      .flatMap((mesh) => json.meshes![mesh].primitives)
      .flatMap(({ targets = [] }) => targets.flatMap((each) => accessors.get(each.POSITION) ?? []))
      .map(boxOf)
      .filter((each) => Number.isFinite(extentOf(each)))
    const moved = deltas.map(({ low, high }) => ({
      low: box.low.map((value, axis) => value + low[axis]),
      high: box.high.map((value, axis) => value + high[axis]),
    }))
    return union([box, ...moved])
  })
  const world = union(parts.map(({ placement }, i) => transformBox(placement, morphed[i])))
  return { box: union(morphed), worldExtent: extentOf(world) }
}

/**
 * Grids for parts that touch. Their points line up in the world wherever their axes do, so a vertex
 * that they share rounds to one place. Without `model` they are as fine as the range allows.
 */
export function positionGrids(
  parts: readonly Part[],
  range: Range,
  model?: ModelGrid,
): Map<Part, Grid> {
  const steps = range.max - range.min
  const extent = largest(parts.map(worldExtent))
  const wanted = model ? worldStep(parts[0], extent, steps, model) : 0
  const blocks = blocksOf(parts, Math.max(MOST_GROWTH * extent, wanted * steps))
  // A block that has to line up with another may be half a step off at each end.
  const needed = largest(blocks.map(worldExtent)) / (blocks.length > 1 ? steps - 1 : steps)
  const fitting = Math.max(wanted, needed) || 1

  let anchor: number[] | undefined
  const grids = new Map<Part, Grid>()
  for (const { box, placement, members } of blocks) {
    let step = fitting / stretchOf(placement)
    if (model && blocks.length === 1) step = shortened(step, 7)
    let origin = model ? cornerFor(box, step * steps, model) : centred(box, step, range)
    if (anchor) {
      origin = untransform(placement, anchor).map(
        (value, axis) => value + step * Math.round((origin[axis] - value) / step),
      )
    }
    anchor ??= transform(placement, origin)
    const grid = { ...range, origin, step: [step, step, step] }
    for (const part of members) grids.set(part, grid)
  }
  return grids
}

/**
 * One step for the whole model compresses best. It is made finer for a mesh that its node enlarges,
 * and for one so small that it would lose its shape.
 */
function worldStep({ placement }: Part, extent: number, steps: number, model: ModelGrid): number {
  const shared = Math.min(extentOf(model.box) * stretchOf(placement), model.worldExtent) / steps
  return Math.min(shared, extent / Math.min(steps, Math.max(steps / 128, 32)) || Infinity)
}

/** Parts with one origin. */
interface Block extends Part {
  readonly members: readonly Part[]
}

function blocksOf(parts: readonly Part[], mostExtent: number): Block[] {
  return [...groupBy(parts, ({ placement }) => placement.join()).values()].flatMap((members) => {
    const all = { ...members[0], box: union(members.map(({ box }) => box)), members }
    if (worldExtent(all) <= 1.000001 * mostExtent) return [all]
    return members.map((part) => ({ ...part, members: [part] }))
  })
}

function centred({ low, high }: Box, step: number, { min, max }: Range): number[] {
  return low.map((value, axis) => (value + high[axis] - (min + max) * step) / 2)
}

/** The model's own corner if the grid reaches from there, so that meshes repeat one transform. */
function cornerFor(box: Box, reach: number, model: ModelGrid): number[] {
  const reaches = extentOf({ low: model.box.low, high: box.high }) <= 1.000001 * reach
  return (reaches ? model.box : box).low.map((value) => shortened(value))
}
