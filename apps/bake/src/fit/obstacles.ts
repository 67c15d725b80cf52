import type { GLTF } from '@gltf-transform/core'
import { COMPRESSION, isKnown } from '../extensions/known.js'
import { findUses, type Extensible } from '../extensions/uses.js'
import { walk } from '../json-walk.js'
import { channelsByOwner, type Channel } from './channels.js'
import { materialSlots, volumeOf } from './materials.js'

/** Extensions of a primitive that hold no lengths. */
const UNITLESS = [
  ...COMPRESSION,
  'KHR_materials_variants',
  'CESIUM_primitive_outline',
  'EXT_mesh_features',
  'EXT_structural_metadata',
]

/** An avatar's extensions name its meshes, nodes and materials in ways that we do not follow. */
const isAvatar = (name: string): boolean => /^VRMC?(_|$)/.test(name)

const isOpaque = (name: string): boolean => !isKnown(name) || isAvatar(name) || name === 'MSFT_lod'

const namesOn = (owners: readonly Extensible[]): string[] =>
  owners.flatMap(({ extensions }) => Object.keys(extensions ?? {}))

/** Says why the scaling of an attribute could not be undone safely, if that is so. */
export class Obstacles {
  /** Whether the file has an extension that may refer to anything in it. */
  readonly hasOpaque: boolean
  readonly #json: GLTF.IGLTF
  readonly #channels: Map<string, Channel[]>
  /** The extension that seems to name each of `mesh 0`, `node 1`, `weights` and so on. */
  readonly #named = new Map<string, string>()

  constructor(json: GLTF.IGLTF) {
    this.#json = json
    this.#channels = channelsByOwner(json)
    const opaque = findUses(json).filter(({ name }) => isOpaque(name))
    this.hasOpaque = opaque.length > 0
    const materials = new Set<Extensible>(json.materials)
    for (const { name, owner, payload } of opaque) {
      for (const [key, value] of walk(payload)) {
        const lod = name === 'MSFT_lod' && key === 'ids'
        const kind = lod ? (materials.has(owner) ? 'material' : 'lod') : /mesh|node/i.exec(key)?.[0]
        for (const each of kind ? [value].flat() : [])
          if (typeof each === 'number') this.#named.set(`${kind!.toLowerCase()} ${each}`, name)
        if (
          /material/i.test(key) &&
          !materials.has(owner) &&
          key !== 'extensions' &&
          !key.includes('_materials_')
        )
          this.#named.set('materials', name)
        if (typeof value === 'string' && /^\/nodes\/.*\/weights/.test(value))
          this.#named.set('weights', name)
        if (typeof value === 'string' && /^\/materials\/.*texture_transform/.test(value))
          this.#named.set('materials', name)
      }
    }
  }

  /** The extension that uses a mesh apart from any node, as a collider does. */
  userOf(mesh: number): string | undefined {
    const name = this.#named.get(`mesh ${mesh}`)
    return name && !isAvatar(name) ? name : undefined
  }

  toPositions(mesh: number, holders: readonly number[]): string | undefined {
    const json = this.#json
    const { primitives } = json.meshes![mesh]
    const nodes = holders.map((node) => json.nodes![node])
    const used = primitives.flatMap(materialSlots).map(({ material }) => material)
    const materials = used.map((material) => json.materials![material])
    const morphed = primitives.some(({ targets }) => targets?.length)
    // The mesh would leave these nodes, and its weights with it.
    const left = holders.filter((node) => morphed && json.nodes![node].skin === undefined)
    const user = this.#firstNamed([
      `mesh ${mesh}`,
      ...holders.map((node) => `lod ${node}`),
      ...used.map((material) => `material ${material}`),
      ...left.flatMap((node) => [`node ${node}`, 'weights']),
    ])
    if (user) return `${user} uses it`
    const extension =
      namesOn(primitives).find((name) => !UNITLESS.includes(name)) ??
      namesOn([json.meshes![mesh], ...nodes, ...materials]).find(isOpaque)
    if (extension) return `it uses ${extension}`

    const skins = nodes.flatMap(({ skin }) => (skin === undefined ? [] : [json.skins?.[skin]]))
    const jointless = primitives.some(({ attributes }) => attributes.JOINTS_0 === undefined)
    if (skins.some((skin) => jointless || !skin?.joints?.length)) return 'its skin lacks joints'
    if (used.some((material) => this.#animates(material, '/thicknessFactor')))
      return "its volume's thickness is animated"
    const thick = materials.some((material) => volumeOf(material)?.thicknessFactor)
    if (thick && (skins.length > 0 || namesOn(nodes).includes('EXT_mesh_gpu_instancing')))
      return "renderers differ on whether a skin or an instance scales a volume's thickness"
    return undefined
  }

  toUvs(mesh: number, primitive: GLTF.IMeshPrimitive): string | undefined {
    const json = this.#json
    const used = materialSlots(primitive).map(({ material }) => material)
    const materials = used.map((material) => json.materials![material])
    const extension =
      this.#firstNamed(['materials', ...used.map((material) => `material ${material}`)]) ??
      namesOn([json.meshes![mesh], primitive]).find(
        (name) => isOpaque(name) || /_(features|metadata)$/.test(name),
      ) ??
      namesOn(materials).find((name) => isAvatar(name) || name === 'MSFT_lod')
    if (extension) return `${extension} may read them`
    const animated = used.some((material) => this.#animates(material, '/KHR_texture_transform/'))
    return animated ? "a texture's transform is animated" : undefined
  }

  #firstNamed(keys: string[]): string | undefined {
    return keys.map((key) => this.#named.get(key)).find(Boolean)
  }

  #animates(material: number, part: string): boolean {
    const channels = this.#channels.get(`/materials/${material}`) ?? []
    return channels.some(({ property }) => property.includes(part))
  }
}
