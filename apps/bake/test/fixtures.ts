import type { Json } from './support.js'

type Values = Float32Array | Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array

const componentTypes = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  null,
  Uint32Array,
  Float32Array,
]

export const dataUri = (bytes: Uint8Array, type = 'application/octet-stream') =>
  `data:${type};base64,${Buffer.from(bytes).toString('base64')}`

/** One white pixel. */
export const PNG = Buffer.from(
  '89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b55' +
    '0000000a49444154789c63f80f0001010100b138f6140000000049454e44ae426082',
  'hex',
)

/** Adds a buffer and a view of it, and returns the view's number. */
export function addView(json: Json, values: Values, fields: object = {}) {
  const { byteLength } = values
  json.buffers.push({ uri: dataUri(new Uint8Array(values.buffer)), byteLength })
  return json.bufferViews.push({ buffer: json.buffers.length - 1, byteLength, ...fields }) - 1
}

/** Adds an accessor with a view of its own, and returns its number. */
export function addAccessor(
  json: Json,
  values: Values | number[],
  width: number,
  fields: object = {},
) {
  const array = Array.isArray(values) ? Float32Array.from(values) : values
  const columns = Array.from({ length: width }, (_, c) =>
    [...array].filter((_, i) => i % width === c),
  )
  const accessor = {
    bufferView: addView(json, array),
    componentType: 5120 + componentTypes.indexOf(array.constructor as never),
    count: array.length / width,
    type: width === 1 ? 'SCALAR' : width === 16 ? 'MAT4' : `VEC${width}`,
    min: columns.map((column) => column.reduce((a, b) => Math.min(a, b))),
    max: columns.map((column) => column.reduce((a, b) => Math.max(a, b))),
  }
  return json.accessors.push({ ...accessor, ...fields }) - 1
}

export const ROOF = {
  position: [-1, 0, 0, 0, 0, 1, 1, 0, 0, -1, 1, 0, 0, 1, 1, 1, 1, 0],
  uv: [0, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0],
  indices: [0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4],
}

/**
 * Two quads that meet at a ridge, with no normals and with UVs mirrored across it. Both flat
 * normals and tangents must split the ridge's two vertices. Accessors 0 to 2 are its position,
 * UVs and indices. `edit` gets the file and its primitive.
 */
export function roof(edit: (json: Json, primitive: Json) => unknown = () => {}): Json {
  const json: Json = {
    asset: { version: '2.0' },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    buffers: [],
    bufferViews: [],
    accessors: [],
  }
  const attributes = {
    POSITION: addAccessor(json, ROOF.position, 3),
    TEXCOORD_0: addAccessor(json, ROOF.uv, 2),
  }
  const primitive = { attributes, indices: addAccessor(json, Uint8Array.from(ROOF.indices), 1) }
  json.meshes = [{ name: 'roof', primitives: [primitive] }]
  edit(json, primitive)
  return json
}

/** The same value for each of the roof's vertices. */
export const each = (...value: number[]) => Array.from({ length: 6 }, () => value).flat()

/** A different value for each of the roof's vertices. */
export const ramp = (width: number) => Array.from({ length: 6 * width }, (_, i) => i / 32)

export function addMaterial(json: Json, primitive: Json, material: object) {
  json.images = [{ uri: dataUri(PNG, 'image/png') }]
  json.textures = [{ source: 0 }]
  json.materials = [material]
  primitive.material = 0
}

export function addSkin(json: Json, primitive: Json) {
  primitive.attributes.JOINTS_0 = addAccessor(
    json,
    Uint8Array.from([0, 1, 0, 1, 1, 0].flatMap((j) => [j, 0, 0, 0])),
    4,
  )
  primitive.attributes.WEIGHTS_0 = addAccessor(json, Uint8Array.from(each(255, 0, 0, 0)), 4, {
    normalized: true,
  })
  const matrices = [0, 2].flatMap((x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1])
  json.skins = [{ joints: [1, 2], inverseBindMatrices: addAccessor(json, matrices, 16) }]
  json.nodes = [{ mesh: 0, skin: 0 }, { children: [2] }, {}]
  json.scenes[0].nodes.push(1)
}

export function extend(json: Json, owner: Json, name: string, payload: unknown) {
  json.extensionsUsed = [...new Set([...(json.extensionsUsed ?? []), name])]
  owner.extensions = { ...owner.extensions, [name]: payload }
}

export const NARROW = [
  '--layout',
  'position:snorm16x4,normal:snorm8x4,tangent:snorm8x4,uv:unorm16x2',
]
