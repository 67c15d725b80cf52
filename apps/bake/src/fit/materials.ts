import type { GLTF } from '@gltf-transform/core'
import { walk } from '../json-walk.js'

export interface TextureTransform {
  offset?: number[]
  rotation?: number
  scale?: number[]
  texCoord?: number
}

export interface TextureInfo {
  texCoord?: number
  extensions?: { KHR_texture_transform?: TextureTransform }
}

/** What names a material: the primitive, and each of its variants. */
export function materialSlots(primitive: GLTF.IMeshPrimitive): { material: number }[] {
  const variants = primitive.extensions?.KHR_materials_variants as
    { mappings?: { material?: number }[] } | undefined
  return [primitive, ...(variants?.mappings ?? [])].filter(
    (slot): slot is { material: number } => slot.material !== undefined,
  )
}

/** A material's textures, found by their shape so that those of unknown extensions count too. */
export function texturesOf(material: GLTF.IMaterial): TextureInfo[] {
  return [...walk(material)].flatMap(([, value]) =>
    typeof (value as { index?: unknown } | null)?.index === 'number' ? [value as TextureInfo] : [],
  )
}

/** The UV set that a texture reads. */
export function uvsOf({ texCoord, extensions }: TextureInfo): string {
  const set = extensions?.KHR_texture_transform?.texCoord ?? texCoord
  return `TEXCOORD_${typeof set === 'number' ? set : 0}`
}

export function volumeOf({ extensions }: GLTF.IMaterial): { thicknessFactor?: number } | undefined {
  return extensions?.KHR_materials_volume as { thicknessFactor?: number } | undefined
}
