import { ALL_EXTENSIONS } from '@gltf-transform/extensions'
import { describe, expect, it } from 'vitest'
import { isKnown } from '../src/extensions/known.js'
import { addAccessor, each, extend, ramp, ROOF, roof, type Json } from './fixtures.js'
import { bake, bakeUnchecked, fileOf, readGeometry, primitivesOf, refusal } from './support.js'

const NARROW = ['--layout', 'position:snorm16x4,normal:snorm8x4,tangent:snorm8x4,uv:unorm16x2']
const WAYS = [[[]], [NARROW], [['--optimize']]]

it("knows all of glTF-Transform's extensions, but for those that redefine data", () => {
  const names = ALL_EXTENSIONS.map(({ EXTENSION_NAME }) => EXTENSION_NAME)
  expect(names.filter((name) => !isKnown(name))).toEqual([
    'KHR_accessor_float16',
    'KHR_accessor_float64',
    'KHR_mesh_primitive_restart',
  ])
})

describe.each(WAYS)('a required extension that baking need not touch, with %j', (flags) => {
  it.each([
    ['CESIUM_RTC', { center: [4e6, 1, 2] }],
    ['VRMC_vrm', { specVersion: '1.0' }],
    ['GODOT_single_root', {}],
  ])('%s is carried', async (name, payload) => {
    const model = roof((json) => extend(json, json, name, payload))
    const { json } = await bake({ ...model, extensionsRequired: [name] }, ...flags)
    expect(json.extensions).toEqual({ [name]: payload })
    expect(json.extensionsRequired).toContain(name)
  })

  it('Gaussian splats keep their values and their units', async () => {
    const name = 'KHR_gaussian_splatting'
    const values = {
      POSITION: ROOF.position.map((value) => 50 * value),
      [`${name}:ROTATION`]: each(0, 0, 0, 1),
      [`${name}:SCALE`]: ramp(3),
      [`${name}:OPACITY`]: ramp(1),
      [`${name}:SH_DEGREE_0_COEF_0`]: ramp(3),
    }
    const model = roof((json, primitive) => {
      Object.assign(primitive, { mode: 0, indices: undefined, attributes: {} })
      for (const [semantic, each] of Object.entries(values))
        primitive.attributes[semantic] = addAccessor(json, each, each.length / 6)
      extend(json, primitive, name, { kernel: 'ellipse', colorSpace: 'lin_rec709_display' })
      json.extensionsRequired = [name]
    })
    const { json, bytes } = await bakeUnchecked(fileOf(model), ...flags)
    expect(json.nodes).toEqual(model.nodes)
    expect(json.meshes[0].primitives[0].extensions).toEqual(
      model.meshes[0].primitives[0].extensions,
    )
    const [splats] = primitivesOf(await readGeometry(bytes))
    const rows = (arrays: ArrayLike<number>[]) =>
      Array.from({ length: 6 }, (_, i) =>
        arrays.map((a) => Array.from(a).slice((i * a.length) / 6, ((i + 1) * a.length) / 6)).join(),
      ).sort()
    expect(rows(Object.keys(values).map((key) => splats.getAttribute(key)!.getArray()!))).toEqual(
      rows(Object.values(values)),
    )
  })
})

describe('numbers in an extension', () => {
  const accessorsLeft = async (name: string, payload: object) => {
    const { json } = await bake(roof((json) => extend(json, json, name, payload)))
    expect(json.extensions[name]).toEqual(payload)
    return json.accessors.length - (await bake(roof())).json.accessors.length
  }

  it.each([
    ['VRMC_vrm', { humanoid: { hips: { node: 0 } }, binds: [{ index: 1, weight: 1 }] }],
    ['VRM', { meta: { texture: 0 }, floatProperties: { _Cutoff: 1, _BlendMode: 2 } }],
    ['VRMC_springBone', { springs: [{ colliderGroups: [0, 1], center: 2 }] }],
    ['ACME_rig', { rootBone: 0, nodes: [1, 2], skin: { mesh: 0, material: 1 } }],
  ])('%s keeps no old vertices', async (name, payload) => {
    expect(await accessorsLeft(name, payload)).toBe(0)
  })

  it.each([{ materials: 0 }, { node: { data: 0 } }, { nodes: [{ bounds: 0 }] }])(
    '%j may name an accessor, which stays',
    async (payload) => expect(await accessorsLeft('ACME_rig', payload)).toBe(1),
  )
})

describe('a variant that names no material', () => {
  const name = 'KHR_materials_variants'
  const withMappings = (...mappings: Json[]) =>
    roof((json, primitive) => {
      json.materials = [{}]
      extend(json, primitive, name, { mappings })
      if (mappings.length > 1)
        extend(json, json, name, { variants: [{ name: 'a' }, { name: 'b' }] })
    })
  const sound = { material: 0, variants: [0] }

  it.each([1, -1, 0.5, 'length', null, undefined])(
    'as %j goes with --allow-loss',
    async (material) => {
      const model = withMappings({ material, variants: [1] }, sound)
      expect(await refusal(fileOf(model))).toMatch(/there are 1 materials. --allow-loss/)
      const { json, notes } = await bake(model, '--allow-loss')
      expect(json.meshes[0].primitives[0].extensions[name].mappings).toEqual([sound])
      expect(notes).toContain(`dropped a mapping of ${name}`)
    },
  )

  it('takes the extension with it if nothing is left', async () => {
    const { json } = await bake(withMappings({ material: 1, variants: [0] }), '--allow-loss')
    expect(JSON.stringify(json)).not.toContain(name)
  })
})
