import { DiecastError, type VertexFormat } from '@diecast/core'
import { meshLabel, type Attribute } from '@diecast/gltf-reader'
import { numberFormats, vertexFormat } from '@diecast/traits'
import { isStoredAs, isWhole } from '../bake/reformat.js'
import type { Target } from '../bake/target.js'
import { triangleCount } from '../bake/vertex-sets.js'
import type { Model } from '../model.js'
import type { Note } from '../note.js'
import { areQuantized, boxOf, extentOf, holds, largest, union } from './boxes.js'
import { shortened, unitOf, wholeRange, type Fit, type Range } from './grid.js'
import type { Obstacles } from './obstacles.js'
import { findParts, holdersOf, positionsOf, type Holders, type Part } from './parts.js'
import { modelGrid, positionGrids } from './position-grids.js'
import { findTouching } from './touching.js'

/** A mesh that spans less of a format's range than this would lose over two bits to no purpose. */
const LEAST_SHARE = 1 / 4

interface Job {
  readonly model: Model
  readonly holders: Holders
  readonly obstacles: Obstacles
  readonly note: Note
  readonly fits: Map<number, Fit>
}

/** The fit of each mesh's positions, for those that have one. */
export function fitPositions(
  model: Model,
  { channels, quantize }: Target,
  obstacles: Obstacles,
  note: Note,
): ReadonlyMap<number, Fit> {
  const format = channels.get('position')
  const job: Job = { model, holders: holdersOf(model.json), obstacles, note, fits: new Map() }
  if (format ? format === 'float32x3' : !quantize) return job.fits

  for (const mesh of model.json.meshes?.keys() ?? []) {
    if (job.holders.has(mesh)) continue
    if (format && holds(vertexFormat(format).type, positionsOf(model, mesh))) continue
    const why = `no node holds ${meshLabel(model.json, mesh)}, to scale it back`
    const exact = format || obstacles.userOf(mesh)
    const rounding = exact ? undefined : roundingFor(positionsOf(model, mesh), quantize!.position)
    job.fits.set(mesh, { why, rounding })
  }
  const groups = findTouching(findParts(model, job.holders))
  if (format) for (const parts of groups) fitToFormat(job, parts, format)
  else fitToBits(job, groups, quantize!.position)
  return job.fits
}

/** The coarsest power of two that is as fine as a grid of `bits` over the positions. */
function roundingFor(positions: readonly Attribute[], bits: number): number | undefined {
  const step = extentOf(union(positions.map(boxOf))) / (2 ** bits - 1)
  return step > 0 && step < Infinity ? 2 ** Math.floor(Math.log2(step)) : undefined
}

function fitToFormat(job: Job, parts: Part[], format: VertexFormat): void {
  const { json } = job.model
  const { type } = vertexFormat(format)
  const range = wholeRange(type)
  const meshes = parts.flatMap((part) => part.meshes)
  const positions = parts.flatMap((part) => part.positions)
  const primitives = meshes.flatMap((mesh) => json.meshes![mesh].primitives)
  if (primitives.every((each) => triangleCount(json, each) === 0)) return
  if (positions.every((each) => isStoredAs('position', each, format))) return
  // These are refused when they are narrowed, with the number of the vertex.
  if (!parts.every(isFinitePart)) return

  const inRange = holds(type, positions)
  const share =
    (largest(parts.map(({ box }) => extentOf(box))) * unitOf(type)) / (range.max - range.min)
  const inOnePlace = new Set(parts.map(({ placement }) => placement.join())).size === 1
  if (inRange && !isWhole(format) && share >= LEAST_SHARE && inOnePlace) return

  const why = obstacleTo(job, parts)
  if (!why) {
    job.note(`scaled positions to fit ${format}; nodes, skins and instances scale them back`)
    for (const [part, grid] of positionGrids(parts, range)) setFit(job, [part], grid)
  } else if (inRange) {
    job.note(`positions are in ${format}'s range, and are not scaled to fill it: ${why}`)
  } else {
    for (const part of parts) refuseIfUsed(job, part, format)
    setFit(job, parts, { why })
  }
}

function fitToBits(job: Job, groups: Part[][], bits: number): void {
  const range: Range = { type: 'uint16', min: 0, max: 2 ** bits - 1, wholeDeltas: true }
  const free = groups.filter((parts) => {
    const done = areQuantized(
      parts.flatMap(({ positions }) => positions),
      range.max,
    )
    const why = parts.every(isFinitePart) ? obstacleTo(job, parts) : 'not all of it is finite'
    if (done || why) setFit(job, parts, done ? {} : { why })
    return !done && !why
  })
  if (free.length === 0) return
  const shared = modelGrid(job.model, free.flat())
  for (const parts of free)
    for (const [part, grid] of positionGrids(parts, range, shared)) setFit(job, [part], grid)
}

function isFinitePart({ box }: Part): boolean {
  return Number.isFinite(extentOf(box))
}

function setFit({ fits }: Job, parts: Part[], fit: Fit): void {
  for (const { meshes } of parts) for (const mesh of meshes) fits.set(mesh, fit)
}

/** What stops one mesh stops all that touch it, or their seams would open. */
function obstacleTo({ model, holders, obstacles }: Job, parts: Part[]): string | undefined {
  const meshes = parts.flatMap((part) => part.meshes)
  for (const mesh of meshes) {
    const reason = obstacles.toPositions(mesh, holders.get(mesh)!)
    const others = meshes.length > 1 ? ', nor the meshes that are joined to it' : ''
    if (reason) return `${meshLabel(model.json, mesh)} cannot be scaled${others}, as ${reason}`
  }
  return undefined
}

function refuseIfUsed({ model, obstacles }: Job, part: Part, format: VertexFormat): void {
  const { type } = vertexFormat(format)
  const mesh = part.meshes.find((each) => obstacles.userOf(each))
  if (mesh === undefined || holds(type, part.positions)) return
  const { low, high } = part.box
  const { min, max } = numberFormats[type]
  throw new DiecastError(
    'value-out-of-range',
    `${meshLabel(model.json, mesh)}: positions run from ${shortened(Math.min(...low), 4)} to ` +
      `${shortened(Math.max(...high), 4)}, but ${format} holds ${min} to ${max}, and no node can ` +
      `scale them back, as ${obstacles.userOf(mesh)} uses it; use position:float32x3`,
  )
}
