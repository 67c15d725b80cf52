import { gltfSemantic } from '@diecast/geometry/gltf'
import type { Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import type { Target } from '../bake/target.js'
import type { VertexSet } from '../bake/vertex-sets.js'
import { isKnown } from '../extensions/known.js'
import type { Attributes, Vertices } from '../model.js'
import type { Note } from '../note.js'
import { isUnlit, materialsOf } from './materials.js'

/** The attributes that only a material reads. */
const FOR_MATERIALS = /^(NORMAL|TANGENT|(TEXCOORD|COLOR)_\d+)$/

/** Drops what no material of the set can use, and gives the channels that are still wanted. */
export function prune(
  json: GLTF.IGLTF,
  set: VertexSet,
  vertices: Vertices,
  target: Target,
  note: Note,
): Vertices & Pick<Target, 'channels'> {
  const usable = usableIn(json, set, vertices, target)
  const unusable = [...vertices.attributes.keys()].filter(
    (semantic) => FOR_MATERIALS.test(semantic) && !usable.has(semantic),
  )
  const reader = unusable.length > 0 && otherReader(json, set)
  for (const semantic of unusable) {
    if (reader) note(`did not prune ${semantic}: ${reader} may need it`)
    else if (semantic === 'COLOR_0') note('dropped COLOR_0: it is all white')
    else note(`dropped ${semantic}: no material can use it`)
  }
  const dropped = reader ? [] : unusable
  const attributes = without(vertices.attributes, dropped)

  // A renderer makes flat normals by itself, so they are made here only for tangents to go by.
  const made = new Set([...target.recompute].map(gltfSemantic))
  if (makesTangents(set, vertices, target, usable)) made.add('NORMAL').add('TANGENT')
  const channels = [...target.channels].filter(
    ([channel]) => attributes.has(gltfSemantic(channel)) || made.has(gltfSemantic(channel)),
  )
  const targets = pruneTargets(vertices, dropped)
  return { attributes, targets, channels: new Map(channels) }
}

function usableIn(
  json: GLTF.IGLTF,
  set: VertexSet,
  { attributes, targets }: Vertices,
  target: Target,
): Set<string> {
  const usable = new Set([...set.needed, 'NORMAL'])
  if (isUnlit(json, set)) for (const semantic of ['NORMAL', 'TANGENT']) usable.delete(semantic)
  if (target.tangents === 'always' || target.recompute.has('tangent')) {
    usable.add('NORMAL').add('TANGENT')
    if (!attributes.has('TANGENT') || target.recompute.has('tangent')) usable.add(set.tangentUvs)
  }
  if (target.recompute.has('normal')) usable.add('NORMAL')
  // With no tangents of its own, anisotropy follows the UVs.
  if (usable.has('TANGENT') && !attributes.has('TANGENT')) usable.add(set.tangentUvs)

  const color = attributes.get('COLOR_0')
  if (color && isWhite(color) && !targets.some((each) => each.has('COLOR_0')))
    usable.delete('COLOR_0')
  // glTF numbers sets from 0, with no gap.
  const uvs = [...attributes.keys()].filter((semantic) => semantic.startsWith('TEXCOORD_'))
  const numberOf = (semantic: string): number => Number(semantic.slice('TEXCOORD_'.length))
  const last = Math.max(...uvs.filter((semantic) => usable.has(semantic)).map(numberOf))
  for (const semantic of uvs) if (numberOf(semantic) < last) usable.add(semantic)
  return usable
}

function makesTangents(
  { tangentUvs }: VertexSet,
  { attributes, targets }: Vertices,
  { tangents, recompute }: Target,
  usable: ReadonlySet<string>,
): boolean {
  if (tangents === 'always' || recompute.has('tangent')) return true
  // The renderer's own flat normals follow a morph or a skin, and ours would not.
  const bends = attributes.has('JOINTS_0') || targets.some((each) => each.has('POSITION'))
  return usable.has('TANGENT') && attributes.has(tangentUvs) && (attributes.has('NORMAL') || !bends)
}

/** An extension that may shade the set in its own way, as VRM does over an unlit fallback. */
function otherReader(json: GLTF.IGLTF, { members }: VertexSet): string | undefined {
  const own = members.flatMap(({ mesh, primitive }) => [json.meshes![mesh], primitive])
  const materials = members.flatMap(({ primitive }) => materialsOf(json, primitive))
  const namesOn = (owners: { extensions?: object }[]): string[] =>
    owners.flatMap(({ extensions }) => Object.keys(extensions ?? {}))
  return (
    namesOn([json, ...own, ...materials]).find((name) => !isKnown(name)) ??
    namesOn(own).find((name) => /_(features|metadata|splatting)$/.test(name))
  )
}

function isWhite({ array, normalized }: Attribute): boolean {
  const one = normalized ? 256 ** array.BYTES_PER_ELEMENT - 1 : 1
  return array.every((value: number) => value === one)
}

function without(attributes: Attributes, semantics: readonly string[]): Attributes {
  return new Map([...attributes].filter(([semantic]) => !semantics.includes(semantic)))
}

/** A morph target cannot be empty, and must keep its place, so one with nothing left moves nothing. */
function pruneTargets({ attributes, targets }: Vertices, dropped: readonly string[]): Attributes[] {
  const moves = (semantic: string): boolean =>
    targets.some((each) => each.get(semantic)?.array.some(Boolean))
  const idle = ['NORMAL', 'TANGENT'].filter((semantic) => !moves(semantic))
  const pruned = targets.map((each) => without(each, [...dropped, ...idle]))
  const position = attributes.get('POSITION')
  if (pruned.every(({ size }) => size > 0) || !position) return pruned
  const array = new Float32Array(position.array.length)
  const still: Attribute = { array, type: 'VEC3', normalized: false }
  return pruned.map((each) => (each.size > 0 ? each : new Map([['POSITION', still]])))
}
