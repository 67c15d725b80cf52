import { gltfSemantic } from '@diecast/geometry/gltf'
import { countOf, sum, type Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { fitAll, fittedDeltas } from '../fit/grid.js'
import { countCacheMisses } from '../measure/cache-misses.js'
import { measureError, worstOf, type WorstError } from '../measure/worst-error.js'
import type { Meshopt } from '../meshopt.js'
import type { Attributes, Model, Vertices } from '../model.js'
import type { Note } from '../note.js'
import { isBlended } from '../optimize/materials.js'
import { numberingOf, type Numbering } from '../optimize/numbering.js'
import { prune } from '../optimize/prune.js'
import { quantize } from '../optimize/quantize.js'
import { reorder, reorderPoints, type Reordered } from '../optimize/reorder.js'
import { smallestOrder } from '../optimize/smallest-order.js'
import { applyPlan } from './apply-plan.js'
import { attributesOf, indexAttribute } from './attributes.js'
import { followOutlines, type Outlines } from './follow-outlines.js'
import { plan, type Plan } from './plan.js'
import type { Target } from './target.js'
import { triangleList } from './triangle-list.js'
import { drawKey, drawsOf, TRIANGLES, type VertexSet } from './vertex-sets.js'
import { weldVertices, type Geometry } from './weld-vertices.js'

const POINTS = 0

/** What all of a model's sets are baked with. */
export interface Baking {
  readonly model: Model
  readonly target: Target
  readonly note: Note
  /** There if the target reorders or compresses. */
  readonly meshopt?: Meshopt
  /** The accessors of the positions that both triangles and points or lines draw. */
  readonly sharedPositions: ReadonlySet<number>
  /** Whether to try several orders of triangles, for the one that compresses best. */
  readonly triesOrders: boolean
}

/** The new geometry of a vertex set. */
export interface BakedSet extends Vertices {
  readonly set: VertexSet
  /** By `drawKey`. Absent for an unindexed primitive that passes through. */
  readonly indices: ReadonlyMap<string, Attribute>
  /** Whether it is of triangles that may each start at any of their corners. */
  readonly freeCorners: boolean
  /** Whether vertices were added or joined, or strips and fans listed out. */
  readonly renumbered: boolean
  readonly outlines?: Outlines
  readonly worstError: WorstError
  readonly cacheMisses: { readonly before: number; readonly after: number }
}

export function bakeSet(set: VertexSet, baking: Baking): BakedSet {
  const { model, target, note } = baking
  const { primitive } = set.members[0]
  const given = {
    attributes: attributesOf(model, primitive.attributes),
    targets: (primitive.targets ?? []).map((each) => attributesOf(model, each)),
    channels: target.channels,
  }
  const prunes = target.prune && given.attributes.has('POSITION')
  const { channels, ...vertices } = prunes ? prune(model.json, set, given, target, note) : given
  const numbering = numberingOf(set, baking)
  if (!set.triangles) return passThrough(set, vertices, numbering, baking)
  return bakeTriangles(set, vertices, numbering, { ...baking, target: { ...target, channels } })
}

function passThrough(
  set: VertexSet,
  given: Vertices,
  numbering: Numbering,
  baking: Baking,
): BakedSet {
  const { model, target, note, meshopt } = baking
  if (!target.prune && !target.quantize && !target.reorder) {
    note(
      'points, lines and empty primitives pass through' +
        (set.fits.size > 0 ? ', but for their positions and UVs' : ' as they are'),
    )
  }
  const fitted = {
    attributes: fitAll(given.attributes, set.fits),
    targets: given.targets.map((each) => fitAll(each, set.fits, fittedDeltas)),
  }
  const narrow = quantized(fitted, baking)
  const isCloud =
    given.attributes.get('POSITION')?.array.length &&
    set.members.every(
      ({ primitive }) =>
        primitive.mode === POINTS &&
        primitive.indices === undefined &&
        !primitive.extensions &&
        !isBlended(model.json, primitive),
    )
  const sorts = target.reorder && isCloud && !numbering.keepVertices
  const indexed = drawsOf(set).flatMap((draw) => {
    const indices = indicesOf(model, draw)
    return indices ? [[drawKey(draw), indices] as const] : []
  })
  return {
    ...(sorts ? reorderPoints(narrow, meshopt!.encoder) : narrow),
    set,
    indices: new Map(indexed),
    freeCorners: false,
    renumbered: false,
    worstError: measureError(given.attributes, narrow.attributes, set.fits, meshopt),
    cacheMisses: { before: 0, after: 0 },
  }
}

function bakeTriangles(
  set: VertexSet,
  vertices: Vertices,
  numbering: Numbering,
  baking: Baking,
): BakedSet {
  const { model, target, note, meshopt } = baking
  const { backend } = target
  const draws = drawsOf(set)
  const count = vertexCount(vertices)
  const lists = draws.map((draw) => triangleList(draw.mode, count, indicesOf(model, draw)))
  const lengths = lists.map(({ length }) => length)
  const steps = plan(model.json, set, vertices.attributes, target, note)
  const given: Geometry = { ...vertices, indices: joined(lists) }

  const weld = numbering.keepVertices && target.weld === 0 ? undefined : target.weld
  // Before shading, so that new normals are smooth across the joins.
  const welded =
    weld !== undefined && (weld > 0 || steps.normals || steps.tangentUvs)
      ? weldVertices(given, (semantic) => survives(semantic, steps), weld, backend)
      : given
  const { exact, ...shaped } = applyPlan(welded, steps, set.fits, backend)
  const narrow = { ...shaped, ...quantized(shaped, baking) }
  const errors = [measureError(exact, narrow.attributes, set.fits, meshopt)]
  if (weld && welded !== given) {
    const moved: Attributes = new Map([...given.attributes].filter(([key]) => survives(key, steps)))
    const corners = { before: given.indices, after: narrow.indices }
    errors.push(measureError(moved, narrow.attributes, set.fits, meshopt, corners))
  }
  // And after, as narrower formats and new tangents leave more vertices alike.
  const distinct = weld === undefined ? narrow : weldVertices(narrow, () => true, 0, backend)
  const baked = ordered(distinct, set, lengths, numbering, baking)

  // Index 65,535 restarts a strip, so it cannot name a vertex.
  const IndexArray = vertexCount(baked) > 65535 ? Uint32Array : Uint16Array
  let end = 0
  const parts = draws.map((draw, i) => {
    const part = baked.indices.subarray(end, (end += lengths[i]))
    const array = part.constructor === IndexArray ? part : new IndexArray(part)
    const origin = indicesOf(model, draw)?.origin
    return [drawKey(draw), { ...indexAttribute(array), origin }] as const
  })

  const before = countCacheMisses(given.indices, lengths, count)
  const same = baked.indices === given.indices
  return {
    attributes: baked.attributes,
    targets: baked.targets,
    set,
    indices: new Map(parts),
    freeCorners: !numbering.keepTriangles,
    renumbered:
      [welded, shaped, distinct].some((stage) => vertexCount(stage) !== count) ||
      draws.some(({ mode = TRIANGLES }) => mode !== TRIANGLES),
    outlines: same
      ? undefined
      : followOutlines(model, set, { lists, corners: distinct.indices, numbers: baked.numbers }),
    worstError: worstOf(errors),
    cacheMisses: {
      before,
      after: same ? before : countCacheMisses(baked.indices, lengths, vertexCount(baked)),
    },
  }
}

function quantized(vertices: Vertices, { target, meshopt, note }: Baking): Vertices {
  if (!target.quantize) return vertices
  return quantize(vertices, target, target.compress ? meshopt!.encoder : undefined, note)
}

function ordered(
  geometry: Geometry,
  set: VertexSet,
  lengths: readonly number[],
  { keepVertices, keepTriangles }: Numbering,
  { model, target, meshopt, note, triesOrders }: Baking,
): Reordered {
  if (!target.reorder || keepTriangles) return geometry
  const blended = new Set(
    set.members.flatMap(({ primitive }) =>
      isBlended(model.json, primitive) ? drawKey(primitive) : [],
    ),
  )
  if (blended.size > 0) note('kept the triangle order of blended materials')
  const draws = drawsOf(set).map((draw, i) => ({
    length: lengths[i],
    keepOrder: blended.has(drawKey(draw)),
  }))
  const ordering = { draws, keepVertices, forSize: target.compress }
  return (triesOrders ? smallestOrder : reorder)(geometry, ordering, meshopt!.encoder)
}

function indicesOf(model: Model, { indices }: GLTF.IMeshPrimitive): Attribute | undefined {
  return indices === undefined ? undefined : model.accessors.get(indices)
}

function vertexCount({ attributes }: Vertices): number {
  return countOf(attributes.get('POSITION')!)
}

/** Whether an attribute's old values have a part in the output. */
function survives(semantic: string, { normals, tangentUvs, formats, kept }: Plan): boolean {
  if (semantic === 'NORMAL' && (normals || tangentUvs)) return !normals
  if (semantic === 'TANGENT' && tangentUvs) return false
  return [tangentUvs, ...kept, ...[...formats.keys()].map(gltfSemantic)].includes(semantic)
}

function joined(lists: Uint32Array<ArrayBuffer>[]): Uint32Array<ArrayBuffer> {
  if (lists.length === 1) return lists[0]
  const all = new Uint32Array(sum(lists.map(({ length }) => length)))
  let end = 0
  for (const list of lists) {
    all.set(list, end)
    end += list.length
  }
  return all
}
