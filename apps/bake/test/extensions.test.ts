import { ALL_EXTENSIONS } from '@gltf-transform/extensions'
import { describe, expect, it } from 'vitest'
import { isKnown } from '../src/extensions/known.js'
import { addAccessor, addMaterial, each, extend, ramp, ROOF, roof } from './fixtures.js'
import {
  bake,
  bakeUnchecked,
  fileOf,
  readGeometry,
  primitivesOf,
  corners,
  io,
  refusal,
  type Json,
} from './support.js'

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

describe('an outline', () => {
  const name = 'CESIUM_primitive_outline'
  const outlined = (ends: number[], edit?: (json: Json, primitive: Json) => void) =>
    roof((json, primitive) => {
      extend(json, primitive, name, { indices: addAccessor(json, Uint16Array.from(ends), 1) })
      edit?.(json, primitive)
    })

  /** For each primitive, the ends in space of each triangle's edge that is drawn. */
  async function drawnEdges(source: Uint8Array | string) {
    const { json }: Json = await (typeof source === 'string'
      ? io.readAsJSON(source)
      : io.binaryToJSON(source))
    const document = await readGeometry(source)
    return primitivesOf(document).map((primitive, p) => {
      const { indices } = json.meshes[0].primitives[p].extensions[name]
      const ends = [...document.getRoot().listAccessors()[indices].getArray()!]
      const edges = ends.map((vertex, i) => `${vertex} ${ends[i ^ 1]}`)
      const vertices = [...primitive.getIndices()!.getArray()!]
      const places = corners(primitive, 'POSITION')
      // The roof is 1 high, whatever the grid.
      const height = Math.max(...places.map(([, y]) => y)) - Math.min(...places.map(([, y]) => y))
      const place = (corner: number) =>
        places[corner].map((value, axis) =>
          Math.round((value - Math.min(...places.map((each) => each[axis]))) / height),
        )
      return vertices
        .flatMap((vertex, from) => {
          const to = from - (from % 3) + ((from + 1) % 3)
          return edges.includes(`${vertex} ${vertices[to]}`) ? `${place(from)} ${place(to)}` : []
        })
        .sort()
    })
  }

  const models = {
    'along a ridge that is split': outlined([1, 4, 0, 3, 5, 2]),
    'of loose triangles': outlined([1, 2, 6, 8, 4, 5, 9, 11, 9, 10], (json, primitive) => {
      const positions = ROOF.indices.flatMap((i) => ROOF.position.slice(3 * i, 3 * i + 3))
      json.accessors[0] = json.accessors[addAccessor(json, positions, 3)]
      delete primitive.attributes.TEXCOORD_0
      primitive.indices = addAccessor(json, Uint16Array.from(ROOF.indices.keys()), 1)
    }),
    'that two primitives share': outlined([1, 4, 0, 3, 5, 2], (json, primitive) => {
      const indices = addAccessor(json, Uint16Array.of(5, 4, 1, 2, 5, 1), 1)
      json.meshes[0].primitives.push({ ...structuredClone(primitive), indices })
    }),
  }

  describe.each([...WAYS, [['--weld']], [['--reorder']], [['--layout', 'position', '--compress']]])(
    'with %j',
    (flags) => {
      it.each(Object.entries(models))('%s follows its vertices', async (_, model) => {
        const { bytes, notes } = await bake(model, ...flags)
        const before = await drawnEdges(fileOf(model))
        expect(before.flat().length).toBeGreaterThan(3)
        expect(await drawnEdges(bytes)).toEqual(before)
        expect(notes).not.toContain(name)
      })
    },
  )

  it('leaves no old edges in the file', async () => {
    const { json } = await bake(outlined([1, 4]))
    expect(json.accessors).toHaveLength((await bake(roof())).json.accessors.length + 1)
  })

  it('goes if it draws nothing, and is refused if it names no edges', async () => {
    const { json, notes } = await bake(outlined([0, 2]))
    expect([JSON.stringify(json).includes(name), notes.includes(name)]).toEqual([false, true])
    for (const indices of [0, 99, '2']) {
      const model = roof((json, primitive) => extend(json, primitive, name, { indices }))
      expect(await refusal(fileOf(model))).toContain("no list of a primitive's edges")
    }
  })
})

describe('a normal map with a transform', () => {
  const mapped = (transform: object) =>
    roof((json, primitive) => {
      const normalTexture = { index: 0 }
      addMaterial(json, primitive, { normalTexture })
      extend(json, normalTexture, 'KHR_texture_transform', transform)
    })

  it.each([{ scale: [1, -1] }, { scale: [-2, -2] }, { rotation: 1 }])(
    'of %j has tangents from the stored UVs, or if they are optional none',
    async (transform) => {
      const { primitive, notes } = await bake(mapped(transform))
      expect(corners(primitive, 'TANGENT')).toEqual(
        corners((await bake(roof())).primitive, 'TANGENT'),
      )
      expect(notes).toContain('rotated or mirrored')
      const optimized = await bake(mapped(transform), '--optimize')
      expect(optimized.primitive.listSemantics()).not.toContain('TANGENT')
      expect(optimized.notes).toContain('made no tangents')
    },
  )

  it('that only scales and moves it has tangents, and no note', async () => {
    const { primitive, notes } = await bake(
      mapped({ scale: [2, 3], offset: [-1, 0] }),
      '--optimize',
    )
    expect(primitive.listSemantics()).toContain('TANGENT')
    expect(notes).not.toContain('mirrored')
  })
})
