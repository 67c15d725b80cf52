import type { Backend } from '@diecast/core'
import { gltfSemantic } from '@diecast/geometry/gltf'
import { countOf, sum, type Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { fitAll, fittedDeltas, type Fits } from '../fit/grid.js'
import { checkLimit } from '../limits.js'
import type { Attributes, Model } from '../model.js'
import type { Note } from '../note.js'
import { attributesOf, indexAttribute, mapAttributes, withCopies } from './attributes.js'
import { plan, type Plan } from './plan.js'
import { reformat } from './reformat.js'
import { shade } from './shade.js'
import type { Target } from './target.js'
import { triangleList } from './triangle-list.js'
import { drawKey, drawsOf, TRIANGLES, type VertexSet } from './vertex-sets.js'
import { weldVertices, type Geometry } from './weld-vertices.js'

/** The new geometry of a vertex set. */
export interface BakedSet {
  readonly set: VertexSet
  readonly attributes: Attributes
  readonly targets: readonly Attributes[]
  /** By `drawKey`. Absent for an unindexed primitive that passes through. */
  readonly indices: ReadonlyMap<string, Attribute>
  /** The keys of the triangle lists in which a triangle may start at any of its corners. */
  readonly freeCorners: ReadonlySet<string>
  /** Whether vertices were added or joined, or strips and fans listed out. */
  readonly renumbered: boolean
}

export function bakeSet(model: Model, set: VertexSet, target: Target, note: Note): BakedSet {
  const { primitive } = set.members[0]
  const source = attributesOf(model, primitive.attributes)
  const targets = (primitive.targets ?? []).map((each) => attributesOf(model, each))
  const draws = drawsOf(set)
  const indicesOf = ({ indices }: GLTF.IMeshPrimitive): Attribute | undefined =>
    indices === undefined ? undefined : model.accessors.get(indices)

  if (!set.triangles) {
    note(
      'points, lines and empty primitives pass through' +
        (set.fits.size > 0 ? ', but for their positions and UVs' : ' as they are'),
    )
    const indexed = draws
      .filter(indicesOf)
      .map((draw) => [drawKey(draw), indicesOf(draw)!] as const)
    return {
      set,
      attributes: fitAll(source, set.fits),
      targets: targets.map((each) => fitAll(each, set.fits, fittedDeltas)),
      indices: new Map(indexed),
      freeCorners: new Set(),
      renumbered: false,
    }
  }

  const position = source.get('POSITION')!
  const lists = draws.map((draw) => triangleList(draw.mode, countOf(position), indicesOf(draw)))
  const steps = plan(model.json, set, source, target, note)
  const given: Geometry = { attributes: source, targets, indices: joined(lists) }
  const { weld, backend } = target
  // Before shading, so that new normals are smooth across the joins.
  const welded =
    weld === undefined
      ? given
      : weldVertices(given, (semantic) => survives(semantic, steps), weld, backend)
  const shaped = applyPlan(welded, steps, set.fits, backend)
  // And after, as narrower formats and new tangents leave more vertices alike.
  const baked = weld === undefined ? shaped : weldVertices(shaped, () => true, 0, backend)

  // Index 65,535 restarts a strip, so it cannot name a vertex.
  const IndexArray = vertexCount(baked) > 65535 ? Uint32Array : Uint16Array
  let end = 0
  const parts = draws.map((draw, i) => {
    const part = baked.indices.subarray(end, (end += lists[i].length))
    const array = part.constructor === IndexArray ? part : new IndexArray(part)
    return [drawKey(draw), { ...indexAttribute(array), origin: indicesOf(draw)?.origin }] as const
  })

  return {
    ...baked,
    set,
    indices: new Map(parts),
    freeCorners: new Set(draws.map(drawKey)),
    renumbered:
      [welded, shaped, baked].some((stage) => vertexCount(stage) !== vertexCount(given)) ||
      draws.some(({ mode = TRIANGLES }) => mode !== TRIANGLES),
  }
}

function vertexCount({ attributes }: Geometry): number {
  return countOf(attributes.get('POSITION')!)
}

/** Whether an attribute's old values have a part in the output. */
function survives(semantic: string, { normals, tangentUvs, formats, kept }: Plan): boolean {
  if (semantic === 'NORMAL' && (normals || tangentUvs)) return !normals
  if (semantic === 'TANGENT' && tangentUvs) return false
  return [tangentUvs, ...kept, ...[...formats.keys()].map(gltfSemantic)].includes(semantic)
}

function applyPlan(geometry: Geometry, steps: Plan, fits: Fits, backend: Backend): Geometry {
  const { attributes: source, targets } = geometry
  const { made, indices, sources } = shade(source, geometry.indices, steps, backend)
  const growth = 1 + sources.length / vertexCount(geometry)
  const all = [source, ...targets].flatMap((each) => [...each.values()])
  const bytes = growth * sum(all.map(({ array }) => array.byteLength))
  checkLimit('bytes', Math.round(bytes), 'bytes of geometry once its vertices are split')

  const split = (attribute: Attribute): Attribute => withCopies(attribute, sources)
  const attributes = new Map<string, Attribute>()
  for (const [channel, format] of steps.formats) {
    const semantic = gltfSemantic(channel)
    const attribute = made.get(semantic) ?? split(source.get(semantic)!)
    attributes.set(
      semantic,
      fits.has(semantic) ? attribute : reformat(channel, attribute, format, backend),
    )
  }
  for (const semantic of steps.kept) attributes.set(semantic, split(source.get(semantic)!))
  return {
    attributes: fitAll(attributes, fits),
    targets: targets.map((each) => mapAttributes(fitAll(each, fits, fittedDeltas), split)),
    indices,
  }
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
