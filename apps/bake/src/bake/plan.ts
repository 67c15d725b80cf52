import type { VertexFormat } from '@diecast/core'
import { gltfSemantic } from '@diecast/geometry/gltf'
import type { Attribute } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { isKnown } from '../extensions/known.js'
import type { Attributes } from '../model.js'
import type { Note } from '../note.js'
import { isUnlit } from '../optimize/materials.js'
import { materialNeeds } from './material-needs.js'
import { CHANNELS, floatFormat, type Channel, type Target } from './target.js'
import type { VertexSet } from './vertex-sets.js'

/** What becomes of each attribute of a vertex set. */
export interface Plan {
  readonly normals?: 'flat' | 'smooth'
  /** The UVs to make tangents from, if they are to be made. */
  readonly tangentUvs?: string
  /** The layout's channels that the set has or will have, in order. */
  readonly formats: ReadonlyMap<Channel, VertexFormat>
  /** Attributes that follow them, as they are. */
  readonly kept: readonly string[]
}

export function plan(
  json: GLTF.IGLTF,
  set: VertexSet,
  attributes: Attributes,
  target: Target,
  note: Note,
): Plan {
  const { normals, tangentUvs } = planShading(json, set, attributes, target, note)
  if ((normals && isMorphed(set, 'NORMAL')) || (tangentUvs && isMorphed(set, 'TANGENT'))) {
    note(
      'morph targets keep their old changes of normal or tangent, which may not suit the new ones',
    )
  }
  if ((normals || tangentUvs) && isUnlit(json, set)) {
    note('made normals or tangents that an unlit material cannot use; --prune leaves them out')
  }
  const formats = new Map<Channel, VertexFormat>()
  for (const [channel, format] of target.channels) {
    const attribute = attributes.get(gltfSemantic(channel))
    const made = channel === 'normal' ? normals : channel === 'tangent' && tangentUvs
    if (channel === 'color' && format === 'float32x3' && attribute && isTranslucent(attribute)) {
      note("kept COLOR_0's alpha, which is not opaque, so color is float32x4")
      formats.set(channel, 'float32x4')
    } else if (attribute || made) {
      formats.set(channel, format ?? floatFormat(channel, attribute?.type === 'VEC4'))
    } else if (channel !== 'tangent') {
      note(`skipped ${channel}: there is no ${gltfSemantic(channel)}, and it cannot be made`)
    }
  }

  const placed = [...formats.keys()].map(gltfSemantic)
  const kept = [...attributes.keys()].filter((semantic) => {
    if (placed.includes(semantic)) return false
    const ignored = semantic === 'TANGENT' && normals && !attributes.has('NORMAL')
    if (ignored && !isMorphed(set, semantic)) {
      note(
        'dropped TANGENT: glTF ignores tangents without normals, and these do not fit the new ones',
      )
      return false
    }
    const reason = reasonToKeep(json, set, attributes, semantic, target)
    note(reason ? `kept ${semantic}: ${reason}` : `dropped ${semantic}: the layout omits it`)
    return reason
  })
  return { normals, tangentUvs, formats, kept }
}

function planShading(
  json: GLTF.IGLTF,
  set: VertexSet,
  attributes: Attributes,
  { channels, recompute, tangents }: Target,
  note: Note,
): Pick<Plan, 'normals' | 'tangentUvs'> {
  const hadNormals = attributes.has('NORMAL')
  const flat = channels.has('normal') && !hadNormals ? 'flat' : undefined
  const normals = recompute.has('normal') ? 'smooth' : flat
  const targets = set.members[0].primitive.targets ?? []
  if (normals && targets.some((each) => 'POSITION' in each && !('NORMAL' in each))) {
    note('the new normals are those of the rest pose, and morph targets do not turn them')
  }
  if (!channels.has('tangent')) return { normals }

  // glTF has a renderer ignore tangents that come without normals.
  if (attributes.has('TANGENT') && hadNormals && !recompute.has('tangent')) {
    if (normals)
      note('kept the old tangents; --recompute normal,tangent fits them to the new normals')
    return { normals }
  }
  const asked = tangents === 'always' || recompute.has('tangent')
  if (!asked && !set.needed.has('TANGENT')) return { normals }
  if (attributes.has(set.tangentUvs)) {
    if (set.members.some(({ primitive }) => materialNeeds(json, primitive).turnsNormalMap)) {
      const outcome = asked ? 'made tangents from the UVs as they are stored' : 'made no tangents'
      note(
        `${outcome}: a normal map is rotated or mirrored, and only some renderers turn tangents with it`,
      )
      if (!asked) return { normals }
    }
    return { normals, tangentUvs: set.tangentUvs }
  }
  const outcome = attributes.has('TANGENT') ? 'kept the old tangents' : 'skipped tangent'
  note(`${outcome}: there are no UVs (${set.tangentUvs}) to make tangents from`)
  return { normals }
}

function reasonToKeep(
  json: GLTF.IGLTF,
  set: VertexSet,
  attributes: Attributes,
  semantic: string,
  target: Target,
): string | undefined {
  const { members, needed } = set
  if (/^(JOINTS|WEIGHTS)_/.test(semantic)) return 'the skin needs it'
  if (needed.has(semantic)) return 'the material needs it'
  if (isMorphed(set, semantic)) return 'a morph target moves it'
  if (!CHANNELS.some((channel) => gltfSemantic(channel) === semantic))
    return 'it is outside the layout'
  if (!target.mayDrop) return 'only a --layout that omits it drops it'
  if (semantic.endsWith('_0') && attributes.has(semantic.replace('_0', '_1'))) {
    return 'glTF numbers sets from 0, and there is a set 1'
  }
  if (semantic === 'NORMAL' && isMorphed(set, 'TANGENT')) return 'tangents need it'
  const extension = members
    .flatMap(({ mesh, primitive }) => [json.meshes![mesh], primitive])
    .flatMap(({ extensions }) => Object.keys(extensions ?? {}))
    .find((name) => !isKnown(name) || /_(features|metadata)$/.test(name))
  return extension && `${extension} may need it`
}

function isMorphed({ members }: VertexSet, semantic: string): boolean {
  return members[0].primitive.targets?.some((target) => semantic in target) ?? false
}

function isTranslucent({ array, type, normalized }: Attribute): boolean {
  const opaque = normalized ? 256 ** array.BYTES_PER_ELEMENT - 1 : 1
  for (let i = 3; type === 'VEC4' && i < array.length; i += 4) if (array[i] !== opaque) return true
  return false
}
