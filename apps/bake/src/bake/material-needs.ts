import type { GLTF } from '@gltf-transform/core'
import { walk } from '../json-walk.js'

interface TextureInfo {
  index?: unknown
  texCoord?: unknown
  extensions?: {
    KHR_texture_transform?: { texCoord?: unknown; rotation?: unknown; scale?: unknown }
  }
}

export interface MaterialNeeds {
  readonly semantics: ReadonlySet<string>
  /** The UVs that tangents must follow: those of the normal map, if there is one. */
  readonly tangentUvs: string
  /** Whether a normal map's transform rotates or mirrors it. */
  readonly turnsNormalMap: boolean
}

/** What a primitive's material, and its variants, read from the vertices. */
export function materialNeeds(json: GLTF.IGLTF, primitive: GLTF.IMeshPrimitive): MaterialNeeds {
  const variants = primitive.extensions?.KHR_materials_variants as
    { mappings?: { material: number }[] } | undefined
  const materials = [primitive, ...(variants?.mappings ?? [])].flatMap(({ material }) =>
    material === undefined ? [] : [json.materials![material]],
  )

  const readings = materials.map(readingsOf)
  return {
    semantics: new Set(readings.flatMap(({ semantics }) => [...semantics])),
    tangentUvs: readings.find(({ normalMapUvs }) => normalMapUvs)?.normalMapUvs ?? 'TEXCOORD_0',
    turnsNormalMap: readings.some(({ turnsNormalMap }) => turnsNormalMap),
  }
}

interface Readings {
  readonly semantics: Set<string>
  normalMapUvs?: string
  turnsNormalMap?: boolean
}

/** Thousands of primitives may share one material. */
const readingsCache = new WeakMap<GLTF.IMaterial, Readings>()

function readingsOf(material: GLTF.IMaterial): Readings {
  if (readingsCache.has(material)) return readingsCache.get(material)!
  // Vertex colours tint any material's base colour.
  const readings: Readings = { semantics: new Set(['COLOR_0']) }
  // By shape and name, not from a list, so that unknown extensions count too.
  for (const [key, value] of walk(material)) {
    const info = value as TextureInfo | null
    const texture = typeof info?.index === 'number'
    const normalMap = texture && /normal/i.test(key)
    const set = info?.extensions?.KHR_texture_transform?.texCoord ?? info?.texCoord
    const uvs = `TEXCOORD_${typeof set === 'number' ? set : 0}`
    if (texture) readings.semantics.add(uvs)
    // The walk meets the material's own normal map before any extension's.
    if (normalMap) readings.normalMapUvs ??= uvs
    if (normalMap && isTurned(info)) readings.turnsNormalMap = true
    if (normalMap || key === 'KHR_materials_anisotropy')
      readings.semantics.add('NORMAL').add('TANGENT')
  }
  readingsCache.set(material, readings)
  return readings
}

function isTurned({ extensions }: TextureInfo): boolean {
  const { rotation, scale } = extensions?.KHR_texture_transform ?? {}
  return Boolean(rotation) || (Array.isArray(scale) && scale.some((factor) => factor < 0))
}
