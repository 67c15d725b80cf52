import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { addAccessor, addMaterial, addSkin, extend, ramp, roof, ROOF } from './fixtures.js'
import type { Json } from './support.js'

const shared = fileURLToPath(new URL('../../../../shared/models', import.meta.url))

/** Real models, if this folder is there. */
export const GAMES = join(process.env.MODELS ?? shared, 'games')

export type Edit = (json: Json, primitive: Json) => unknown

export const TURN = [0.5, 0.5, 0.5, 0.5]

export const moved = (scale: number, shift = 0) => ROOF.position.map((v) => v * scale + shift)

/** A roof that no narrow format holds: neither its positions nor its UVs. */
export const large = (edit: Edit = () => {}) =>
  roof((json, primitive) => {
    primitive.attributes = {
      POSITION: addAccessor(json, moved(7.3, 11), 3),
      TEXCOORD_0: addAccessor(
        json,
        ROOF.uv.map((v, i) => v * (i % 2 ? 1.7 : 4.1) - 1.3),
        2,
      ),
    }
    addMaterial(json, primitive, { emissiveTexture: { index: 0 } })
    edit(json, primitive)
  })

/** Adds a mesh like the first but for its positions, and a node for it. Returns its primitive. */
export function addMesh(json: Json, positions: number[], node: object = {}) {
  const primitive = structuredClone(json.meshes[0].primitives[0])
  primitive.attributes.POSITION = addAccessor(json, positions, 3)
  const mesh = json.meshes.push({ primitives: [primitive] }) - 1
  json.scenes[0].nodes.push(json.nodes.push({ mesh, ...node }) - 1)
  return primitive
}

export function animate(json: Json, target: string | object, values: number[], width: number) {
  const channel: Json = { sampler: 0, target }
  if (typeof target === 'string') {
    channel.target = { path: 'pointer' }
    extend(json, channel.target, 'KHR_animation_pointer', { pointer: target })
  }
  const sampler = { input: addAccessor(json, [0, 1], 1), output: addAccessor(json, values, width) }
  json.animations = [{ channels: [channel], samplers: [sampler] }]
}

export const morph: Edit = (json, primitive) => {
  primitive.targets = [
    {
      POSITION: addAccessor(
        json,
        ramp(3).map((v) => 20 * v - 3),
        3,
      ),
    },
  ]
}

export function addVolume(json: Json, material: Json) {
  extend(json, material, 'KHR_materials_transmission', { transmissionFactor: 1 })
  extend(json, material, 'KHR_materials_volume', { thicknessFactor: 0.5 })
}

const instance = (json: Json, attributes: object) =>
  extend(json, json.nodes[0], 'EXT_mesh_gpu_instancing', { attributes })

/** Each has a way of its own to undo the scaling. */
export const fitted: Record<string, Edit> = {
  'a plain node': (json) => Object.assign(json.nodes[0], { rotation: TURN, scale: [1, -2, 3] }),
  'a node with a matrix': (json) =>
    (json.nodes[0].matrix = [0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 5, 6, 7, 1]),
  'an animated node': (json) =>
    animate(json, { node: 0, path: 'rotation' }, [0, 0, 0, 1, ...TURN], 4),
  'a node with a child': (json) => {
    addMesh(json, moved(2))
    json.nodes[0].children = [json.scenes[0].nodes.pop()]
  },
  'a skin': (json, primitive) => {
    addSkin(json, primitive)
    animate(json, { node: 2, path: 'rotation' }, [0, 0, 0, 1, ...TURN], 4)
  },
  'a skin with no bind matrices': (json, primitive) => {
    addSkin(json, primitive)
    json.nodes[2].rotation = TURN
    delete json.skins[0].inverseBindMatrices
  },
  'two meshes with one skin': (json, primitive) => {
    addSkin(json, primitive)
    addMesh(json, moved(2, -9), { skin: 0 })
  },
  'two skins with the same matrices': (json, primitive) => {
    addSkin(json, primitive)
    json.skins.push({ ...json.skins[0] })
    addMesh(json, moved(2, -9), { skin: 1 })
  },
  'a mesh on a joint': (json, primitive) => {
    const rigid = addMesh(json, moved(3))
    addSkin(json, primitive)
    json.scenes[0].nodes = [0, 1]
    json.nodes[2].mesh = 1
    delete rigid.material
    delete rigid.attributes.TEXCOORD_0
  },
  "a node's own weights": (json, primitive) => {
    morph(json, primitive)
    Object.assign(json.nodes[0], { name: 'face', weights: [0.4] })
  },
  'animated weights': (json, primitive) => {
    morph(json, primitive)
    json.nodes[0].name = 'face'
    animate(json, { node: 0, path: 'weights' }, [0, 0.9], 1)
  },
  'weights that a pointer animates': (json, primitive) => {
    morph(json, primitive)
    json.nodes[0].name = 'face'
    animate(json, '/nodes/0/weights', [0, 0.9], 1)
  },
  'morphed UVs': (json, primitive) =>
    (primitive.targets = [{ TEXCOORD_0: addAccessor(json, ramp(2), 2) }]),
  'moved instances': (json) =>
    instance(json, { TRANSLATION: addAccessor(json, [0, 0, 0, 30, 2, 1], 3) }),
  'turned and scaled instances': (json) =>
    instance(json, {
      ROTATION: addAccessor(json, [0, 0, 0, 1, ...TURN], 4),
      SCALE: addAccessor(json, [1, 1, 1, 2, 0.5, 3], 3),
    }),
  'two meshes with the same instances': (json) => {
    instance(json, { TRANSLATION: addAccessor(json, [0, 0, 0, 30, 2, 1], 3) })
    addMesh(json, moved(2), { extensions: json.nodes[0].extensions })
  },
  'a volume': (json) => addVolume(json, json.materials[0]),
  'a volume on meshes of two sizes': (json) => {
    addVolume(json, json.materials[0])
    addMesh(json, moved(0.002))
  },
  'a volume and a texture in a variant': (json, primitive) => {
    json.materials.push({ occlusionTexture: { index: 0 } })
    addVolume(json, json.materials[1])
    extend(json, json, 'KHR_materials_variants', { variants: [{ name: 'glass' }] })
    extend(json, primitive, 'KHR_materials_variants', {
      mappings: [{ material: 1, variants: [0] }],
    })
  },
  'textures with transforms, and in extensions': (json) => {
    const [material] = json.materials
    const transform = { offset: [0.2, 0.7], rotation: 0.6, scale: [1.5, -0.5] }
    extend(json, material.emissiveTexture, 'KHR_texture_transform', transform)
    extend(json, material, 'KHR_materials_clearcoat', { clearcoatTexture: { index: 0 } })
  },
  'a second UV set': (json, { attributes }) => {
    attributes.TEXCOORD_1 = addAccessor(
      json,
      ramp(2).map((v) => 9 * v),
      2,
    )
    json.materials[0].occlusionTexture = { index: 0 }
    extend(json, json.materials[0].occlusionTexture, 'KHR_texture_transform', { texCoord: 1 })
  },
  'one material on UVs that fit and UVs that do not': (json) =>
    (addMesh(json, moved(2)).attributes.TEXCOORD_0 = 1),
  'points and lines': (json, { attributes }) => {
    const POSITION = addAccessor(json, moved(-9), 3)
    json.meshes[0].primitives.push(
      { attributes: { POSITION, TEXCOORD_0: 1 }, material: 0, mode: 0 },
      { attributes: { POSITION: attributes.POSITION }, mode: 3 },
    )
  },
}
