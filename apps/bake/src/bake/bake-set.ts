import { gltfSemantic, triangleIndices } from '@diecast/geometry/gltf'
import type { GLTF } from '@gltf-transform/core'
import { checkLimit } from '../limits.js'
import { countOf, type Attribute, type Attributes, type Model } from '../model.js'
import { attributesOf, indexAttribute, toPrimitive, withCopies } from './attributes.js'
import { fitted, type Fit } from './fit-positions.js'
import { plan } from './plan.js'
import { reformat } from './reformat.js'
import { shade } from './shade.js'
import type { Target } from './target.js'
import { drawKey, TRIANGLES, type VertexSet } from './vertex-sets.js'

/** The new geometry of a vertex set. */
export interface BakedSet {
  readonly set: VertexSet
  readonly attributes: Attributes
  readonly targets: readonly Attributes[]
  /** By `drawKey`. Absent for an unindexed primitive that passes through. */
  readonly indices: ReadonlyMap<string, Attribute>
  /** Whether vertices were added, or strips and fans listed out. */
  readonly renumbered: boolean
}

export function bakeSet(
  model: Model,
  set: VertexSet,
  target: Target,
  fit: Fit | undefined,
  note: (text: string) => void,
): BakedSet {
  const { primitive } = set.members[0]
  const source = attributesOf(model, primitive.attributes)
  const targets = (primitive.targets ?? []).map((each) => attributesOf(model, each))
  const draws = [...new Map(set.members.map((m) => [drawKey(m.primitive), m.primitive])).values()]
  const indicesOf = ({ indices }: GLTF.IMeshPrimitive): Attribute | undefined =>
    indices === undefined ? undefined : model.accessors.get(indices)

  if (!set.triangles) {
    note('points, lines and empty primitives pass through as they are')
    const indexed = draws
      .filter(indicesOf)
      .map((draw) => [drawKey(draw), indicesOf(draw)!] as const)
    return { set, attributes: source, targets, indices: new Map(indexed), renumbered: false }
  }

  const position = source.get('POSITION')!
  const lists = draws.map((draw) => triangleList(draw.mode, position, indicesOf(draw)))
  const steps = plan(model.json, set, source, target, note)
  const { made, indices, sources } = shade(source, joined(lists), steps, target.backend)
  const vertices = countOf(position) + sources.length
  const growth = vertices / countOf(position)
  const all = [source, ...targets].flatMap((each) => [...each.values()])
  const bytes = all.reduce((sum, { array }) => sum + array.byteLength * growth, 0)
  checkLimit('bytes', Math.round(bytes), 'bytes of geometry once its vertices are split')

  const attributes = new Map<string, Attribute>()
  for (const [channel, format] of steps.formats) {
    const semantic = gltfSemantic(channel)
    let attribute = made.get(semantic) ?? withCopies(source.get(semantic)!, sources)
    if (channel === 'position' && fit) attribute = fitted(attribute, fit)
    attributes.set(semantic, reformat(channel, attribute, format, target.backend))
  }
  for (const semantic of steps.kept)
    attributes.set(semantic, withCopies(source.get(semantic)!, sources))

  // Index 65,535 restarts a strip, so it cannot name a vertex.
  const IndexArray = vertices > 65535 ? Uint32Array : Uint16Array
  let end = 0
  const parts = draws.map((draw, i) => {
    const part = indices.subarray(end, (end += lists[i].length))
    const array = part.constructor === IndexArray ? part : new IndexArray(part)
    return [drawKey(draw), { ...indexAttribute(array), origin: indicesOf(draw)?.origin }] as const
  })

  return {
    set,
    attributes,
    targets: targets.map(
      (each) => new Map([...each].map(([name, a]) => [name, withCopies(a, sources)])),
    ),
    indices: new Map(parts),
    renumbered: sources.length > 0 || draws.some(({ mode = TRIANGLES }) => mode !== TRIANGLES),
  }
}

function triangleList(
  mode: GLTF.MeshPrimitiveMode = TRIANGLES,
  position: Attribute,
  indices: Attribute | undefined,
): Uint32Array<ArrayBuffer> {
  const ready = mode === TRIANGLES && indices && indices.array.length % 3 === 0
  if (ready)
    return indices.array instanceof Uint32Array ? indices.array : new Uint32Array(indices.array)
  return triangleIndices(toPrimitive([['POSITION', position]], indices).setMode(mode))
}

function joined(lists: Uint32Array<ArrayBuffer>[]): Uint32Array<ArrayBuffer> {
  if (lists.length === 1) return lists[0]
  const all = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0))
  lists.reduce((at, list) => (all.set(list, at), at + list.length), 0)
  return all
}
