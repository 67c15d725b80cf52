import { describe, expect, it } from 'vitest'
import { differences, drawn, expectSameDrawing, type Pose } from './drawn.js'
import {
  addMesh,
  addVolume,
  animate,
  fitted,
  large,
  morph,
  moved,
  TURN,
  type Edit,
} from './fit-fixtures.js'
import { addAccessor, addSkin, extend, NARROW, roof, ROOF } from './fixtures.js'
import { bake, bakePath, fileOf, type Json } from './support.js'

const FLOAT = 5126

const typesOf = (json: Json, semantic: string): number[] =>
  json.meshes
    .flatMap(({ primitives }: Json) => primitives)
    .filter(({ attributes }: Json) => semantic in attributes)
    .map(({ attributes }: Json) => json.accessors[attributes[semantic]].componentType)

const POSES: Pose[] = [{}, { animation: 0, variant: 0 }, { morph: 0.7 }]

const widePositions: Record<string, [Edit, string]> = {
  'a mesh that no node holds': [(json) => delete json.nodes[0].mesh, 'no node holds'],
  'an unknown extension on its node': [
    (json) => extend(json, json.nodes[0], 'ACME_bend', { radius: 2 }),
    'ACME_bend',
  ],
  'levels of detail': [
    (json) => {
      addMesh(json, moved(3))
      extend(json, json.nodes[0], 'MSFT_lod', { ids: [json.scenes[0].nodes.pop()] })
    },
    'MSFT_lod',
  ],
  "an avatar's expressions": [
    (json, primitive) => {
      morph(json, primitive)
      extend(json, json, 'VRMC_vrm', { expressions: { morphTargetBinds: [{ node: 0, index: 0 }] } })
    },
    'VRMC_vrm',
  ],
  'a skinned volume': [
    (json, primitive) => (addSkin(json, primitive), addVolume(json, json.materials[0])),
    'thickness',
  ],
  'an animated thickness': [
    (json) => {
      addVolume(json, json.materials[0])
      animate(json, '/materials/0/extensions/KHR_materials_volume/thicknessFactor', [1, 2], 1)
    },
    'thickness is animated',
  ],
}

const wideUvs: Record<string, [Edit, string]> = {
  'no texture': [(json) => (json.materials = [{}]), 'no texture reads them'],
  'an animated transform': [
    (json) => {
      extend(json, json.materials[0].emissiveTexture, 'KHR_texture_transform', { offset: [0, 0] })
      animate(
        json,
        '/materials/0/emissiveTexture/extensions/KHR_texture_transform/offset',
        [0, 0, 1, 2],
        2,
      )
    },
    'transform is animated',
  ],
  'feature ids in a texture': [
    (json, primitive) =>
      extend(json, primitive, 'EXT_mesh_features', {
        featureIds: [{ featureCount: 1, texture: { index: 0 } }],
      }),
    'EXT_mesh_features',
  ],
}

describe.each([
  ['a narrow layout', NARROW, { position: 6e-5, uv: 1e-4, normal: 0.02 }],
  ['whole numbers', ['--layout', 'position:uint8x4,uv:sint8x2'], { position: 0.012, uv: 0.025 }],
  ['--optimize', ['--optimize', '--no-prune'], { position: 2.5e-4, uv: 1.5e-3, normal: 0.03 }],
])('with %s', (_, flags, tolerance) => {
  const bakeAlike = async (edit: Edit) => {
    const model = large(edit)
    const path = fileOf(model)
    const baked = await bakePath(path, ...flags)
    await expectSameDrawing(path, baked.bytes, tolerance, POSES)
    const names = ({ nodes }: Json) => nodes.map(({ name }: Json) => name)
    expect(names(baked.json).slice(0, model.nodes.length)).toEqual(names(model))
    return baked
  }

  it.each(Object.entries(fitted))('fits and draws the same: %s', async (_, edit) => {
    const { json } = await bakeAlike(edit)
    expect([...typesOf(json, 'POSITION'), ...typesOf(json, 'TEXCOORD_0')]).not.toContain(FLOAT)
    expect(json.extensionsRequired).toContain('KHR_texture_transform')
  })

  describe.each([
    ['POSITION', widePositions],
    ['TEXCOORD_0', wideUvs],
  ])('keeps %s wide, and says why', (semantic, cases) => {
    it.each(Object.entries(cases))('for %s', async (_, [edit, reason]) => {
      const { json, notes } = await bakeAlike(edit)
      expect([...new Set(typesOf(json, semantic))]).toEqual([FLOAT])
      expect(notes).toMatch(new RegExp(`kept ${semantic} in its wider format: .*${reason}`))
    })
  })

  /** How far apart two meshes are drawn, where each has its corners nearest to these points. */
  const gaps = async (model: Json, points: number[][]) => {
    const drawing = await drawn((await bake(model, ...flags)).bytes)
    const distance = (a: number[], b: number[]) => Math.hypot(...a.map((v, i) => v - b[i]))
    return points.map((point) => {
      const [a, b] = ['0/0', '1/0'].map((key) =>
        drawing
          .get(key)!
          .flatMap(({ corners }) => corners.map(({ position }) => position))
          .reduce((p, q) => (distance(p, point) < distance(q, point) ? p : q)),
      )
      return distance(a, b)
    })
  }
  const SEAM = [
    [10, 3.25, 0.125],
    [10, 7.125, 0.75],
  ]
  const pair = (other: (point: number[]) => number[], far: number, node?: object) =>
    roof((json, primitive) => {
      delete primitive.indices
      primitive.attributes = { POSITION: addAccessor(json, [0, 0, 0, ...SEAM.flat()], 3) }
      addMesh(json, [...SEAM, [far, 5, 9]].flatMap(other), node)
    })

  it('keeps a seam closed to the last bit', async () => {
    expect(
      await gaps(
        pair((p) => p, 310),
        SEAM,
      ),
    ).toEqual([0, 0])
  })

  it.each([
    ['moved', ([x, y, z]: number[]) => [x - 64, y - 3, z], { translation: [64, 3, 0] }],
    [
      'turned and scaled',
      ([x, y, z]: number[]) => [y / 4, z / 4, x / 4],
      { rotation: TURN, scale: [4, 4, 4] },
    ],
  ])('keeps a seam closed with a mesh that its node has %s', async (_, inverse, node) => {
    // Float32's rounding, where a step of the finest grid is 0.0004.
    expect(Math.max(...(await gaps(pair(inverse, 37, node), SEAM)))).toBeLessThan(1e-6)
  })

  it('keeps the shape of a small mesh inside a large one', async () => {
    const path = fileOf(large((json) => addMesh(json, moved(0.0005, 12))))
    const [before, after] = [await drawn(path), await drawn((await bakePath(path, ...flags)).bytes)]
    for (const drawing of [before, after]) drawing.delete('0/0')
    expect(
      differences(before, after, { ...tolerance, position: 0.005, normal: undefined }),
    ).toEqual([])
  })
})

it('animates the copy of a volume as it does the original', async () => {
  const model = large((json, primitive) => {
    fitted['a volume on meshes of two sizes'](json, primitive)
    json.materials[0].emissiveFactor = [0, 0, 0]
    animate(json, '/materials/0/emissiveFactor', [0, 0, 0, 1, 1, 1], 3)
  })
  const { json } = await bake(model, ...NARROW)
  expect(
    json.animations[0].channels.map(
      ({ target }: Json) => target.extensions.KHR_animation_pointer.pointer,
    ),
  ).toEqual(['/materials/0/emissiveFactor', '/materials/1/emissiveFactor'])
})

it('transforms the textures of an unknown extension, and leaves UVs that fit alone', async () => {
  const fur: Edit = (json) => extend(json, json.materials[0], 'ACME_fur', { furMap: { index: 0 } })
  const path = fileOf(large(fur))
  await expectSameDrawing(path, (await bakePath(path, ...NARROW)).bytes, { position: 0, uv: 1e-4 })
  const { json } = await bake(
    large((_, { attributes }) => (attributes.TEXCOORD_0 = 1)),
    ...NARROW,
  )
  expect(json.materials).toEqual([{ emissiveTexture: { index: 0 } }])
})

it('makes the tangents that it would make with float UVs', async () => {
  const model = large((json) => (json.materials[0].normalTexture = { index: 0 }))
  const [wide, narrow] = await Promise.all(
    ['uv', 'uv:unorm8x2'].map((uv) => bake(model, '--layout', `position,normal,tangent,${uv}`)),
  )
  const tangents = ({ primitive }: typeof wide) => primitive.getAttribute('TANGENT')!.getArray()
  expect(tangents(narrow)).toEqual(tangents(wide))
})

describe('--quantize', () => {
  const greatest = (primitive: Json, semantic: string) =>
    Math.max(...primitive.getAttribute(semantic).getArray())

  it('uses only the bits asked for, and whole numbers for morph targets', async () => {
    const flags = ['--quantize', '--position-bits', '10', '--uv-bits', '9']
    const { primitive } = await bake(large(), ...flags)
    expect([greatest(primitive, 'POSITION'), greatest(primitive, 'TEXCOORD_0')]).toEqual([
      1023, 511,
    ])
    const [target] = (await bake(large(morph), ...flags)).primitive.listTargets()
    expect(target.getAttribute('POSITION')!.getArray()).toBeInstanceOf(Int16Array)
  })

  it('gives more bits to UVs that repeat a texture many times', async () => {
    const tiled = (repeats: number) =>
      large(
        (json, { attributes }) =>
          (attributes.TEXCOORD_0 = addAccessor(
            json,
            ROOF.uv.map((v) => v * repeats),
            2,
          )),
      )
    expect(greatest((await bake(tiled(60), '--quantize')).primitive, 'TEXCOORD_0')).toBe(
      2 ** 14 - 1,
    )
    expect(typesOf((await bake(tiled(1000), '--quantize')).json, 'TEXCOORD_0')).toEqual([FLOAT])
  })

  it('adds a node only below one that a program may move', async () => {
    const { json } = await bake(
      large((json) => addMesh(json, moved(2), { name: 'door' })),
      '--quantize',
    )
    expect(json.nodes.map(({ mesh }: Json) => mesh)).toEqual([0, undefined, 1])
    expect([json.nodes[1], json.materials.length]).toEqual([{ name: 'door', children: [2] }, 1])
  })

  it('adds no error to its own output', async () => {
    const once = await bake(large(morph), '--quantize')
    const twice = await bake(once.bytes, '--quantize')
    await expectSameDrawing(once.bytes, twice.bytes, { position: 0, uv: 0 }, POSES)
  })

  it('keeps the floats of a collider, which a narrow layout refuses', async () => {
    const model = large((json) =>
      extend(json, json, 'OMI_physics_shape', { shapes: [{ trimesh: { mesh: 0 } }] }),
    )
    expect(typesOf((await bake(model, '--quantize')).json, 'POSITION')).toEqual([FLOAT])
  })
})

describe('the comparison of what is drawn', () => {
  const exact = { position: 1e-6, uv: 1e-6 }
  const compare = async (edit: Edit) =>
    differences(await drawn(fileOf(large())), await drawn(fileOf(large(edit))), exact)
  const indices =
    (...values: number[]): Edit =>
    (json, primitive) =>
      (primitive.indices = addAccessor(json, Uint8Array.from(values), 1))

  it('ignores the order of triangles, and which corner is first', async () => {
    expect(await compare(indices(5, 4, 1, 1, 2, 5, 4, 3, 0, 0, 1, 4))).toEqual([])
  })

  it.each<[string, Edit]>([
    ['a triangle turned over', indices(0, 4, 1, ...ROOF.indices.slice(3))],
    ['a lost triangle', indices(...ROOF.indices.slice(3))],
    ['a moved node', (json) => (json.nodes[0].translation = [0, 0.001, 0])],
    [
      'a moved texture',
      (json) =>
        extend(json, json.materials[0].emissiveTexture, 'KHR_texture_transform', {
          offset: [0.001, 0],
        }),
    ],
    ['a thickness', (json) => addVolume(json, json.materials[0])],
  ])('finds %s', async (_, edit) => expect(await compare(edit)).not.toEqual([]))
})

it.each([[[]], [NARROW]])(
  'has faces, lines and points go on sharing positions, with %j',
  async (flags) => {
    const path = fileOf(
      large((json, { attributes: { POSITION }, indices }) =>
        json.meshes[0].primitives.push(
          { attributes: { POSITION }, indices, mode: 1 },
          { attributes: { POSITION }, mode: 0 },
        ),
      ),
    )
    const { json, bytes } = await bakePath(path, ...flags)
    const places = json.meshes[0].primitives.map(({ attributes }: Json) => {
      const { bufferView, byteOffset = 0 } = json.accessors[attributes.POSITION]
      return `${bufferView} ${byteOffset}`
    })
    expect(new Set(places).size).toBe(1)
    await expectSameDrawing(path, bytes, { position: 2e-5, uv: 1e-4 })
  },
)
