import { describe, expect, it } from 'vitest'
import { expectSameDrawing } from './drawn.js'
import { addAccessor, addMaterial, addSkin, addView, each, extend, ramp, roof } from './fixtures.js'
import { expectSameInThree } from './in-three.js'
import {
  bake,
  bakeUnchecked,
  corners,
  expectSameCorners,
  fileOf,
  primitivesOf,
  readGeometry,
  refusal,
  type Json,
} from './support.js'

const SIDE = 24
const COUNT = SIDE * SIDE
const TEXTURED = { pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }
const perVertex = (value: (x: number, y: number, i: number) => number[]) =>
  Array.from({ length: COUNT }, (_, i) => value(i % SIDE, Math.floor(i / SIDE), i)).flat()

/** A textured, wavy sheet whose triangles come in a scattered order. */
function sheet(edit: (json: Json, primitive: Json) => unknown = () => {}) {
  const triangles = perVertex((x, y, i) =>
    x && y ? [i, i - 1, i - SIDE, i - SIDE, i - 1, i - SIDE - 1] : [],
  )
  const scattered = triangles.map(
    (_, at) => triangles[3 * ((Math.floor(at / 3) * 389) % (triangles.length / 3)) + (at % 3)],
  )
  const normal = (x: number, y: number) => {
    const slope = [-Math.cos(x / 3), Math.sin(y / 5), 1]
    return slope.map((value) => value / Math.hypot(...slope))
  }
  const position = perVertex((x, y) => [x, y, 3 * Math.sin(x / 3) + 5 * Math.cos(y / 5)])
  const uv = perVertex((x, y) => [x / 7, Math.sqrt(y) / 5])
  return roof((json, primitive) => {
    Object.assign(json, { accessors: [], bufferViews: [], buffers: [] })
    primitive.attributes = {
      POSITION: addAccessor(json, position, 3),
      NORMAL: addAccessor(json, perVertex(normal), 3),
      TEXCOORD_0: addAccessor(json, uv, 2),
    }
    primitive.indices = addAccessor(json, Uint16Array.from(scattered), 1)
    addMaterial(json, primitive, structuredClone(TEXTURED))
    edit(json, primitive)
  })
}

/** With every kind of attribute, and a sparse morph target. */
const rich = () =>
  sheet((json, primitive) => {
    addSkin(json, primitive)
    const weights = perVertex((x) => [x / 69, 1 - x / 69, 0, 0])
    Object.assign(primitive.attributes, {
      JOINTS_0: addAccessor(json, Uint16Array.from(perVertex(() => [0, 1, 0, 0])), 4),
      WEIGHTS_0: addAccessor(json, weights, 4),
      COLOR_0: addAccessor(
        json,
        perVertex((x, y) => [x / 23, y / 23, 1]),
        3,
      ),
    })
    json.materials[0].normalTexture = { index: 0 }
    primitive.targets = [
      {
        POSITION: addSparse(json, Float32Array.of(0, 0, 1, 0, 0, 2, 0, 0, 3), {
          min: [0, 0, 0],
          max: [0, 0, 3],
        }),
        NORMAL: addAccessor(
          json,
          perVertex((x) => [x / 99, 0, 0]),
          3,
        ),
      },
    ]
  })

function addSparse(json: Json, values: Float32Array | Int16Array, fields: object) {
  const componentType = values instanceof Float32Array ? 5126 : 5122
  const sparse = {
    count: 3,
    indices: { bufferView: addView(json, Uint16Array.of(3, 70, 500)), componentType: 5123 },
    values: { bufferView: addView(json, values) },
  }
  return json.accessors.push({ componentType, type: 'VEC3', count: COUNT, sparse, ...fields }) - 1
}

const first = (json: Json) => json.meshes[0].primitives[0]
const semantics = (json: Json) => Object.keys(first(json).attributes).sort().join(' ')
const typeOf = (json: Json, accessor: number) => json.accessors[accessor].componentType
const original = async (model: Json) => primitivesOf(await readGeometry(fileOf(model)))

describe('the steps', () => {
  const steps = ['--weld', '--prune', '--quantize', '--reorder', '--compress']
  const subsets = Array.from({ length: 32 }, (_, n) => steps.filter((_, i) => n & (1 << i)))

  it.each(subsets.slice(1).map((flags) => [flags.join(' ')]))('draw the same: %s', async (text) => {
    const flags = text.split(' ')
    const path = fileOf(rich())
    const { bytes, json } = await bake(rich(), ...flags)
    const lossy = flags.includes('--quantize') ? 1 : 0.01
    const tolerance = { position: 3e-4 * lossy, uv: 1e-3 * lossy, normal: 0.03 * lossy }
    await expectSameDrawing(path, bytes, tolerance, [{ morph: 1 }])
    const compressed = json.extensionsRequired?.includes('EXT_meshopt_compression') ?? false
    expect(compressed).toBe(flags.includes('--compress'))
    expect(json.accessors[first(json).targets[0].POSITION].sparse.count).toBe(3)
    // The validator does not look inside compressed data.
    if (compressed) await bake(bytes)
    await expectSameInThree((await bakeUnchecked(path)).bytes, bytes)
  })
})

describe('--prune', () => {
  const extras = (json: Json, { attributes }: Json) => {
    attributes.TANGENT = addAccessor(
      json,
      perVertex(() => [1, 0, 0, 1]),
      4,
    )
    attributes.TEXCOORD_1 = attributes.TEXCOORD_2 = attributes.TEXCOORD_0
    attributes.COLOR_0 = addAccessor(
      json,
      perVertex(() => [1, 1, 1]),
      3,
    )
    attributes._HEAT = addAccessor(
      json,
      perVertex((x) => [x]),
      1,
    )
  }
  const unlit = (json: Json) => extend(json, json.materials[0], 'KHR_materials_unlit', {})

  it.each<[string, (json: Json, primitive: Json) => unknown, string]>([
    ['a texture', () => {}, 'NORMAL POSITION TEXCOORD_0'],
    ['no material', (_, primitive) => delete primitive.material, 'NORMAL POSITION'],
    ['an unlit material', unlit, 'POSITION TEXCOORD_0'],
    [
      'a normal map on set 1',
      (json) => (json.materials[0] = { normalTexture: { index: 0, texCoord: 1 } }),
      'NORMAL POSITION TANGENT TEXCOORD_0 TEXCOORD_1',
    ],
    [
      'a lit variant',
      (json, primitive) => {
        unlit(json)
        extend(json, json, 'KHR_materials_variants', { variants: [{ name: 'lit' }] })
        const mappings = [{ material: json.materials.push({}) - 1, variants: [0] }]
        extend(json, primitive, 'KHR_materials_variants', { mappings })
      },
      'NORMAL POSITION TEXCOORD_0',
    ],
    [
      'a toon shader over an unlit fallback',
      (json) => [unlit(json), extend(json, json.materials[0], 'VRMC_materials_mtoon', {})],
      'COLOR_0 NORMAL POSITION TANGENT TEXCOORD_0 TEXCOORD_1 TEXCOORD_2',
    ],
  ])('keeps what %s can use', async (_, edit, expected) => {
    const model = sheet((json, primitive) => [extras(json, primitive), edit(json, primitive)])
    expect(semantics((await bake(model, '--prune')).json)).toBe(`${expected} _HEAT`)
  })

  it('adds nothing to an unlit scan, where a plain bake has a note', async () => {
    const scan = roof((json, primitive) => [
      addMaterial(json, primitive, { ...TEXTURED }),
      unlit(json),
    ])
    expect((await bake(scan)).notes).toContain('an unlit material cannot use')
    const { json, report } = await bake(scan, '--optimize')
    expect([semantics(json), report.vertices.after]).toEqual(['POSITION TEXCOORD_0', 6])
  })

  it('makes normals only for the tangents of a normal map, on a mesh that does not bend', async () => {
    const made = async (material: object, edit: typeof addSkin = () => {}) => {
      const model = roof((json, each) => [addMaterial(json, each, material), edit(json, each)])
      return semantics((await bake(model, '--optimize')).json).match(/NORMAL|TANGENT/g)
    }
    expect(await made(TEXTURED)).toBe(null)
    expect(await made({ normalTexture: { index: 0 } })).toEqual(['NORMAL', 'TANGENT'])
    expect(await made({ normalTexture: { index: 0 } }, addSkin)).toBe(null)
  })

  it('keeps the place of a morph target that has nothing left', async () => {
    const model = roof((json, primitive) => {
      primitive.targets = [{ TEXCOORD_0: addAccessor(json, ramp(2), 2) }]
      json.meshes[0].weights = [1]
    })
    const { primitive } = await bake(model, '--prune')
    expect(new Set(corners(primitive, 'POSITION', 0).flat())).toEqual(new Set([0]))
  })

  it('stores equal meshes once, and drops data that nothing uses', async () => {
    const one = await bake(sheet(), '--prune')
    const twice = sheet((json, { attributes, indices }) => {
      const copy = (i: number) => json.accessors.push({ ...json.accessors[i] }) - 1
      const copies = Object.entries<number>(attributes).map(([key, i]) => [key, copy(i)])
      const twin = { attributes: Object.fromEntries(copies), indices: copy(indices), material: 0 }
      json.meshes.push({ primitives: [twin] })
      addAccessor(json, ramp(3), 3)
    })
    const { json } = await bake(twice, '--prune')
    expect([json.accessors, json.buffers]).toEqual([one.json.accessors, one.json.buffers])
  })
})

describe('--quantize', () => {
  it('leaves no floats, but for a format that the layout names', async () => {
    const { json } = await bake(rich(), '--quantize')
    const { attributes, targets } = first(json)
    const types = (group: object) => Object.values(group).map((i) => typeOf(json, i))
    expect([...types(attributes), ...types(targets[0])]).not.toContain(5126)
    const named = await bake(sheet(), '--optimize', '--layout', 'position,normal:float32x3,uv')
    expect(typeOf(named.json, first(named.json).attributes.NORMAL)).toBe(5126)
  })

  it('rounds weights to add up to one, across sets', async () => {
    const model = roof((json, primitive) => {
      addSkin(json, primitive)
      json.skins = [{ joints: Array.from({ length: 7 }, () => json.nodes.push({}) - 1) }]
      json.nodes[2].children = json.skins[0].joints
      Object.assign(primitive.attributes, {
        JOINTS_0: addAccessor(json, Uint16Array.from(each(0, 1, 2, 3)), 4),
        JOINTS_1: addAccessor(json, Uint16Array.from(each(4, 5, 6, 0)), 4),
        WEIGHTS_0: addAccessor(json, each(1 / 6, 1 / 6, 1 / 6, 1 / 6), 4),
        WEIGHTS_1: addAccessor(json, each(1 / 6, 1 / 6 - 1e-4, 1e-4, 0), 4),
      })
    })
    const { primitive } = await bake(model, '--quantize')
    const start = (semantic: string) => [
      ...primitive.getAttribute(semantic)!.getArray()!.slice(0, 4),
    ]
    expect([...start('WEIGHTS_0'), ...start('WEIGHTS_1')]).toEqual([43, 43, 43, 42, 42, 42, 0, 0])
    expect(start('JOINTS_1')).toEqual([4, 5, 0, 0])
  })

  it('clamps neither a bright colour nor a morph that turns a normal round', async () => {
    const model = sheet((json, primitive) => {
      primitive.attributes.COLOR_0 = addAccessor(
        json,
        perVertex(() => [4, 0, 0]),
        3,
      )
      primitive.targets = [
        {
          NORMAL: addAccessor(
            json,
            perVertex(() => [0, 0, -1.5]),
            3,
          ),
        },
      ]
    })
    const { bytes, notes } = await bakeUnchecked(fileOf(model), '--optimize')
    const [primitive] = primitivesOf(await readGeometry(bytes))
    expect(corners(primitive, 'COLOR_0')[0]).toEqual([4, 0, 0])
    expect(corners(primitive, 'NORMAL', 0)[0]).toEqual([0, 0, -1.5])
    expect(notes).toContain('did not quantise COLOR_0')
  })

  it('shortens the numbers of nodes, but not of a model on a globe', async () => {
    const rotation = [Math.SQRT1_2, 0, 0, Math.SQRT1_2]
    const at = async (translation: number[]) => {
      const model = roof((json) =>
        Object.assign(json.nodes[0], { name: 'a', rotation, translation }),
      )
      return (await bake(model, '--optimize')).json.nodes[0]
    }
    expect((await at([0.1, 3e-9, 2].map(Math.fround))).translation).toEqual([0.1, 0, 2])
    expect(await at([6378137, 0.2, 0])).toMatchObject({ rotation, translation: [6378137, 0.2, 0] })
  })
})

describe('--reorder', () => {
  it.each<[string, (json: Json, primitive: Json) => unknown]>([
    ['a blended material', (json) => (json.materials[0].alphaMode = 'BLEND')],
    [
      'a blended variant',
      (json, primitive) => {
        extend(json, json, 'KHR_materials_variants', { variants: [{ name: 'glass' }] })
        const mappings = [
          { material: json.materials.push({ alphaMode: 'BLEND' }) - 1, variants: [0] },
        ]
        extend(json, primitive, 'KHR_materials_variants', { mappings })
      },
    ],
  ])('keeps the triangle order of %s', async (_, edit) => {
    const { primitive } = await bake(sheet(edit), '--reorder')
    expectSameCorners((await original(sheet(edit)))[0], primitive)
  })

  it('orders each of the primitives that share vertices on its own', async () => {
    const model = sheet((json, primitive) => {
      const indices = json.accessors.push({ ...json.accessors[primitive.indices] }) - 1
      const material = json.materials.push({ alphaMode: 'BLEND' }) - 1
      json.meshes[0].primitives.push({ ...primitive, indices, material })
    })
    const { json, document, report, bytes } = await bake(model, '--reorder')
    expect(json.meshes[0].primitives[1].attributes).toEqual(first(json).attributes)
    expectSameCorners((await original(model))[1], primitivesOf(document)[1])
    await expectSameDrawing(fileOf(model), bytes, { position: 1e-6, uv: 1e-6 })
    expect(report.cacheMisses.after).toBeLessThan(0.7 * report.cacheMisses.before)
  })

  it.each([
    ['VENDOR_faces', { selected: [2.5] }],
    ['EXT_mesh_features', { featureIds: [{ featureCount: COUNT }] }],
  ])('leaves the numbers that %s counts on, where --weld refuses', async (name, payload) => {
    const model = sheet((json, primitive) => {
      const loose = perVertex((x, y) => [x >> 1, y, 0])
      primitive.attributes = {
        POSITION: addAccessor(json, loose, 3),
        NORMAL: addAccessor(
          json,
          perVertex(() => [0, 0, 1]),
          3,
        ),
      }
      delete primitive.material
      extend(json, primitive, name, payload)
    })
    expect(await refusal(fileOf(model), '--weld')).toContain(name)
    const { primitive, notes } = await bake(model, '--optimize')
    const [before] = await original(model)
    expect([...primitive.getIndices()!.getArray()!]).toEqual([...before.getIndices()!.getArray()!])
    expect(notes).toContain(`did not weld or reorder mesh 'roof': ${name}`)
  })

  it('sorts a cloud of points with their colours', async () => {
    const model = sheet((json, primitive) => {
      const color = addAccessor(
        json,
        perVertex((x, y) => [x / 32, y / 32, 0]),
        3,
      )
      const attributes = { POSITION: primitive.attributes.POSITION, COLOR_0: color }
      json.meshes[0].primitives = [{ attributes, mode: 0 }]
    })
    const { primitive } = await bake(model, '--reorder')
    const points = corners(primitive, 'POSITION')
    expect(points).not.toEqual(corners((await original(model))[0], 'POSITION'))
    expect(corners(primitive, 'COLOR_0')).toEqual(points.map(([x, y]) => [x / 32, y / 32, 0]))
  })
})

describe('the writer', () => {
  it.each([[[]], [['--optimize']]])(
    'lets faces, lines and points share, with %j',
    async (flags) => {
      const model = sheet((json, primitive) => {
        const points = { attributes: { POSITION: primitive.attributes.POSITION }, mode: 0 }
        json.meshes[0].primitives.unshift(points, { ...primitive, mode: 1 })
      })
      const { json, bytes } = await bake(model, ...flags)
      const places = json.meshes[0].primitives.map(({ attributes }: Json) => {
        const { bufferView, byteOffset } = json.accessors[attributes.POSITION]
        return `${bufferView} ${byteOffset}`
      })
      expect(new Set(places).size).toBe(1)
      await expectSameDrawing(fileOf(model), bytes, { position: 1e-4, uv: 1e-3 })
    },
  )

  it('keeps a normalised sparse accessor sparse', async () => {
    const values = Int16Array.of(0, 0, 100, 0, -7, 0, 32767, 0, 0)
    const model = sheet((json, primitive) => {
      json.extensionsUsed = json.extensionsRequired = ['KHR_mesh_quantization']
      primitive.targets = [{ NORMAL: addSparse(json, values, { normalized: true }) }]
    })
    const { json, view } = await bake(model)
    const { sparse, normalized, bufferView } = json.accessors[first(json).targets[0].NORMAL]
    expect([sparse.count, normalized, bufferView]).toEqual([3, true, undefined])
    expect(view(sparse.values.bufferView)).toEqual(Buffer.from(values.buffer))
  })

  it('compresses animations without loss, and stores equal times once', async () => {
    const times = Array.from({ length: 999 }, (_, i) => i / 30)
    const moves = times.flatMap((time) => [Math.fround(1000 + time), 0, 1])
    const model = roof((json) => {
      const sampler = () => ({
        input: addAccessor(json, times, 1),
        output: addAccessor(json, moves, 3),
      })
      const paths = ['translation', 'scale']
      const channels = paths.map((path, i) => ({ sampler: i, target: { node: 0, path } }))
      json.animations = [{ name: 'slide', channels, samplers: paths.map(sampler) }]
    })
    const { json, document, bytes } = await bake(model, '--compress')
    const [{ input }, second] = json.animations[0].samplers
    expect(second.input).toBe(input)
    expect(bytes.length).toBeLessThan(4 * moves.length)
    for (const sampler of document.getRoot().listAnimations()[0].listSamplers()) {
      expect(sampler.getInput()!.getArray()).toEqual(Float32Array.from(times))
      expect(sampler.getOutput()!.getArray()).toEqual(Float32Array.from(moves))
    }
  })
})

describe('the report', () => {
  const distance = (a: number[], b: number[]) => Math.hypot(...a.map((value, i) => value - b[i]))
  const unit = (vector: number[]) => vector.map((value) => value / Math.hypot(...vector))
  const angle = (a: number[], b: number[]) =>
    (360 / Math.PI) * Math.asin(distance(unit(a), unit(b)) / 2)

  it.each([
    ['--quantize'],
    ['--quantize --compress'],
    ['--quantize --compress --normal-bits 11 --uv-bits 6 --position-bits 9'],
    ['--quantize --normal-bits 5'],
  ])('has the errors that a reader of the file finds: %s', async (flags) => {
    const { report, json, primitive } = await bake(sheet(), ...flags.split(' '))
    const [before] = await original(sheet())
    const { translation = [0, 0, 0], scale } = json.nodes.find(({ mesh }: Json) => mesh === 0)
    const uv =
      json.materials[0].pbrMetallicRoughness.baseColorTexture.extensions.KHR_texture_transform
    // Compression may start a triangle at another corner.
    const worst = (
      semantic: string,
      measure: typeof distance,
      times = [1, 1, 1],
      plus = [0, 0, 0],
    ) => {
      const [a, b] = [before, primitive].map((each) => each.getAttribute(semantic)!)
      const errors = Array.from({ length: COUNT }, (_, i) => {
        const read = b.getElement(i, [] as number[]).map((value, k) => value * times[k] + plus[k])
        return measure(a.getElement(i, [] as number[]), read)
      })
      return Math.max(...errors)
    }
    const found = {
      position: worst('POSITION', distance, scale, translation),
      normal: worst('NORMAL', angle),
      uv: worst('TEXCOORD_0', distance, uv.scale, uv.offset),
    }
    for (const [key, value] of Object.entries(found))
      expect(report.worstError[key] / value, key).toBeCloseTo(1, 2)
  })

  it('has no error for floats, and counts how far a weld moves a vertex', async () => {
    expect((await bake(sheet())).report.worstError).toEqual({ position: 0, normal: 0, uv: 0 })
    const model = roof((json) => {
      const position = [0, 0, 0, 9, 0, 0, 0, 9, 0, 9, 0.25, 0, 9, 9, 0, 0, 9, 0]
      json.meshes[0].primitives = [{ attributes: { POSITION: addAccessor(json, position, 3) } }]
    })
    expect((await bake(model, '--weld', '0.5')).report.worstError.position).toBe(0.25)
  })

  it('has the misses of a first-in cache of 16', async () => {
    const missesOf = (indices: Iterable<number>) => {
      const all: number[] = []
      for (const vertex of indices) if (!all.slice(-16).includes(vertex)) all.push(vertex)
      return all.length / (2 * (SIDE - 1) ** 2)
    }
    const { report, primitive } = await bake(sheet(), '--reorder')
    const [before, after] = [(await original(sheet()))[0], primitive].map((each) =>
      missesOf(each.getIndices()!.getArray()!),
    )
    expect(report.cacheMisses).toEqual({ before, after })
    expect(after).toBeLessThan(0.8)
  })
})
