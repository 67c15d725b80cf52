import { describe, expect, it } from 'vitest'
import { addAccessor, addMaterial, addSkin, addView, extend, PNG, ramp, roof } from './fixtures.js'
import {
  bake,
  bakeUnchecked,
  expectSameCorners,
  fileOf,
  jsonText,
  primitivesOf,
  readGeometry,
  refusal,
  type Json,
} from './support.js'

/** Bakes the model, and checks every primitive's data corner by corner. */
async function bakeIntact(model: Json, ...flags: string[]) {
  const baked = await bake(model, ...flags)
  const after = primitivesOf(baked.document)
  primitivesOf(await readGeometry(fileOf(model))).forEach((before, i) =>
    expectSameCorners(before, after[i]),
  )
  return baked
}

const floats = (bytes: Uint8Array) => [...new Float32Array(new Uint8Array(bytes).buffer)]

it('keeps all that is not geometry to the letter', async () => {
  const model = roof((json, primitive) => {
    addMaterial(json, primitive, {
      name: 'tile',
      normalTexture: { index: 1, extras: [1] },
      alphaCutoff: 0.2,
      alphaMode: 'MASK',
    })
    json.samplers = [{ name: 'sharp', magFilter: 9728, extras: 'text' }]
    json.textures.push({ name: 'twin', source: 0, sampler: 0, extras: { a: null } })
    json.cameras = [{ type: 'perspective', perspective: { yfov: 1, znear: 0.1, extras: 5 } }]
    json.nodes = [
      { mesh: 0, translation: [1e-7, 0, 0], extras: false },
      { camera: 0, matrix: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 1, 2, 3, 1] },
    ]
    json.scenes.push({ name: '<b>二</b>', nodes: [1] })
    json.asset = { version: '2.0', generator: 'theirs', copyright: '©', extras: {} }
    json.extras = [1, 2]
    primitive.extras = { id: 7 }
    Object.assign(json.accessors[0], { name: 'points', extras: { unit: 'm' } })
  })
  const { json, view } = await bakeIntact(model)
  for (const key of [
    'asset',
    'materials',
    'textures',
    'samplers',
    'cameras',
    'nodes',
    'scenes',
    'scene',
    'extras',
  ]) {
    expect(json[key], key).toEqual(model[key])
  }
  const [primitive] = json.meshes[0].primitives
  expect(primitive.extras).toEqual({ id: 7 })
  expect(json.accessors[primitive.attributes.POSITION]).toMatchObject({
    name: 'points',
    extras: { unit: 'm' },
  })
  expect([view(json.images[0].bufferView), json.images[0].mimeType]).toEqual([PNG, 'image/png'])
})

it('keeps whole numbers that a double cannot', async () => {
  const text = JSON.stringify(roof((json) => (json.extras = { id: 0 }))).replace(
    '"id":0',
    '"id":18446744073709551615',
  )
  expect(jsonText((await bake(Buffer.from(text))).bytes)).toContain('"id":18446744073709551615')
})

it('carries skins, morph targets and custom attributes through a split', async () => {
  const model = roof((json, primitive) => {
    addSkin(json, primitive)
    primitive.attributes._HEAT = addAccessor(json, ramp(1), 1)
    primitive.attributes._FRAME = addAccessor(json, ramp(16), 16)
    const values = { bufferView: addView(json, Float32Array.of(0, 0, 2)) }
    const indices = { bufferView: addView(json, Uint8Array.of(4)), componentType: 5121 }
    const zero = { type: 'VEC3', componentType: 5126, count: 6, min: [0, 0, 0], max: [0, 0, 0] }
    primitive.targets = [
      { POSITION: addAccessor(json, ramp(3), 3), _HEAT: addAccessor(json, ramp(1), 1) },
      {
        POSITION:
          json.accessors.push({ ...zero, max: [0, 0, 2], sparse: { count: 1, indices, values } }) -
          1,
      },
      { POSITION: json.accessors.push(zero) - 1 },
    ]
    json.meshes[0].weights = [0, 0.5, 1]
    const sampler = {
      input: addAccessor(json, [0, 1], 1),
      output: addAccessor(json, [0, 0, 0, 1, 1, 1], 1),
    }
    json.animations = [
      { samplers: [sampler], channels: [{ sampler: 0, target: { node: 0, path: 'weights' } }] },
    ]
  })
  const { json, document, report } = await bakeIntact(model)
  const root = document.getRoot()
  expect(report.vertices.after).toBe(8)
  expect(json.accessors[json.meshes[0].primitives[0].targets[1].POSITION].sparse.count).toBe(2)
  expect(root.listSkins()[0].getInverseBindMatrices()!.getArray()![28]).toBe(2)
  expect([...root.listAnimations()[0].listSamplers()[0].getOutput()!.getArray()!]).toEqual([
    0, 0, 0, 1, 1, 1,
  ])
  expect(json.meshes[0].weights).toEqual([0, 0.5, 1])
})

it('spreads attributes over two views when one stride cannot hold them', async () => {
  const model = roof((json, { attributes }) => {
    for (let i = 0; i < 15; i++)
      attributes[`_A${i}`] = addAccessor(
        json,
        ramp(4).map((v) => v + i),
        4,
      )
  })
  const { json } = await bakeIntact(model)
  expect(json.bufferViews.map((view: Json) => view.byteStride)).toEqual([240, 48, undefined])
})

it('lets primitives go on sharing their vertices', async () => {
  const model = roof((json, primitive) => {
    const part = (...indices: number[]) => ({
      ...primitive,
      indices: addAccessor(json, Uint16Array.from(indices), 1),
    })
    json.meshes = [{ primitives: [part(0, 1, 4), part(1, 2, 5), { ...part(3, 0, 4, 1), mode: 5 }] }]
    json.meshes.push({
      primitives: [json.meshes[0].primitives[0], { ...part(0, 1, 1, 2), mode: 1 }],
    })
  })
  const { json, report } = await bakeIntact(model)
  const all = json.meshes.flatMap((mesh: Json) => mesh.primitives)
  expect(new Set(all.slice(0, 4).map((each: Json) => each.attributes.POSITION)).size).toBe(1)
  expect([all[3].indices, report.triangles]).toEqual([all[0].indices, 4])
  expect([all[4].mode, Object.keys(all[4].attributes)]).toEqual([1, ['POSITION', 'TEXCOORD_0']])
})

it('keeps a chunk of unknown type', async () => {
  const chunk = Buffer.from('\x04\0\0\0ACMEdata')
  const glb = Buffer.concat([(await bake(roof())).bytes, chunk])
  glb.writeUInt32LE(glb.length, 8)
  expect((await bake(glb)).bytes.subarray(-12)).toEqual(chunk)
})

it('keeps a file with no geometry at all', async () => {
  const model = { asset: { version: '2.0' }, nodes: [{ name: 'alone' }] }
  expect((await bake(model)).json).toEqual(model)
})

describe('extensions', () => {
  it('carries KHR_animation_pointer, even when it is required', async () => {
    const model = roof((json, primitive) => {
      addMaterial(json, primitive, { pbrMetallicRoughness: {} })
      const target = { path: 'pointer' }
      extend(json, target, 'KHR_animation_pointer', {
        pointer: '/materials/0/pbrMetallicRoughness/roughnessFactor',
      })
      json.extensionsRequired = ['KHR_animation_pointer']
      const sampler = {
        input: addAccessor(json, [0, 1], 1),
        output: addAccessor(json, [0.25, 0.75], 1),
      }
      json.animations = [{ samplers: [sampler], channels: [{ sampler: 0, target }] }]
    })
    const { json, view } = await bake(model)
    expect([json.animations[0].channels, json.extensionsRequired]).toEqual([
      model.animations[0].channels,
      model.extensionsRequired,
    ])
    expect(floats(view(json.accessors[json.animations[0].samplers[0].output].bufferView))).toEqual([
      0.25, 0.75,
    ])
  })

  it("follows instancing's accessors", async () => {
    const { json, view } = await bake(
      roof((json) =>
        extend(json, json.nodes[0], 'EXT_mesh_gpu_instancing', {
          attributes: { TRANSLATION: addAccessor(json, [7, 8, 9], 3) },
        }),
      ),
    )
    const accessor =
      json.accessors[json.nodes[0].extensions.EXT_mesh_gpu_instancing.attributes.TRANSLATION]
    expect([floats(view(accessor.bufferView)), json.accessors.length]).toEqual([[7, 8, 9], 6])
  })

  it.each(['normal-mapped', 'position'])(
    'leaves what an unknown one may name at its number, in %s',
    async (layout) => {
      const model = roof((json, { attributes }) => {
        for (const name of ['TEXCOORD_1', 'TEXCOORD_2', 'TEXCOORD_3'])
          attributes[name] = addAccessor(json, ramp(2), 2)
        const payload = {
          hullColor: 1,
          masses: addAccessor(json, [4, 5], 1),
          blob: addView(json, Float32Array.of(6)),
          big: 1e9,
          uri: 'urn:acme:physics',
        }
        extend(json, json.nodes[0], 'ACME_physics', payload)
      })
      const { json, view } = await bakeIntact(model, '--layout', layout)
      const { hullColor: hull, masses, blob } = json.nodes[0].extensions.ACME_physics
      expect(json.nodes).toEqual(model.nodes)
      expect(floats(view(json.accessors[hull].bufferView)).slice(0, 4)).toEqual([0, 1, 1, 1])
      expect([floats(view(json.accessors[masses].bufferView)), floats(view(blob))]).toEqual([
        [4, 5],
        [6],
      ])
    },
  )

  it("carries a primitive's unknown one while its vertices keep their numbers", async () => {
    const model = roof((json, primitive) => extend(json, primitive, 'ACME_outline', { on: true }))
    const { json, notes } = await bake(model, '--layout', 'position')
    expect(json.meshes[0].primitives[0].extensions).toEqual({ ACME_outline: { on: true } })
    expect(notes).toContain('kept TEXCOORD_0: ACME_outline may need it')
  })

  it.each<[string, string, (json: Json, primitive: Json) => Json, unknown]>([
    ['ACME_x', 'required', (json) => ((json.extensionsRequired = ['ACME_x']), json.nodes[0]), {}],
    ['ACME_x', 'vertex numbers', (_, primitive) => primitive, {}],
    ['ACME_x', 'vertex numbers', (json) => json.meshes[0], {}],
    [
      'EXT_mesh_features',
      'vertex numbers',
      (_, primitive) => primitive,
      { featureIds: [{ featureCount: 6 }] },
    ],
    ['ACME_x', 'binary data', (json) => json.accessors[0], {}],
    ['ACME_x', 'binary data', (json) => json.bufferViews[0], {}],
    ['ACME_x', "file 'beep.mp3'", (json) => json, { sounds: [{ uri: 'beep.mp3' }] }],
  ])(
    'refuses %s by name for its %s, unless the loss is allowed',
    async (name, reason, ownerOf, payload) => {
      const path = fileOf(
        roof((json, primitive) => extend(json, ownerOf(json, primitive), name, payload)),
      )
      expect(await refusal(path)).toMatch(new RegExp(`${name}.*${reason}.*--allow-loss`))
      const { bytes, notes } = await bakeUnchecked(path, '--allow-loss')
      expect(jsonText(bytes)).not.toContain(name)
      expect(notes).toContain(`dropped the extension ${name}`)
    },
  )
})
