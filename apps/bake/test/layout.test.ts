import { generateTangents } from 'mikktspace'
import { describe, expect, it } from 'vitest'
import { shapes } from '../src/read/shapes.js'
import { addAccessor, addMaterial, addSkin, each, extend, ramp, roof, ROOF } from './fixtures.js'
import { bake, bakePath, corners, expectClose, fileOf, refusal, type Json } from './support.js'

/** Each attribute's offset, in order, and the stride of the one view that they all must share. */
function vertexBytes(json: Json) {
  const entries = Object.entries<number>(json.meshes[0].primitives[0].attributes)
  const views = new Set(entries.map(([, i]) => json.accessors[i].bufferView))
  expect(views.size).toBe(1)
  const offsets = entries.map(([semantic, i]) => `${semantic}@${json.accessors[i].byteOffset}`)
  return `${offsets.join(' ')} /${json.bufferViews[[...views][0]].byteStride}`
}

const withNormals = (json: Json, { attributes }: Json) =>
  (attributes.NORMAL = addAccessor(json, each(0, 0, 1), 3))
const withTangents = (json: Json, primitive: Json) => {
  withNormals(json, primitive)
  primitive.attributes.TANGENT = addAccessor(json, each(0, 1, 0, 1), 4)
}

describe.each(['native', 'wasm', 'scalar'])('on %s', (backend) => {
  it('makes flat normals and MikkTSpace tangents, splitting only the ridge', async () => {
    const { json, primitive, report } = await bake(roof(), '--backend', backend)
    expect(vertexBytes(json)).toBe('POSITION@0 NORMAL@12 TEXCOORD_0@24 TANGENT@32 /48')
    expect(report).toMatchObject({ backend, vertices: { before: 6, after: 8 }, triangles: 4 })
    const slopes = [-1, 1].flatMap((x) => each(x * Math.SQRT1_2, 0, Math.SQRT1_2))
    expectClose(corners(primitive, 'NORMAL').flat(), slopes, 1e-6)
    const [p, n, t] = ['POSITION', 'NORMAL', 'TEXCOORD_0'].map((s) =>
      Float32Array.from(corners(primitive, s).flat()),
    )
    const expected = generateTangents(p, n, t).map((v, i) => (i % 4 === 3 ? -v : v))
    expectClose(corners(primitive, 'TANGENT').flat(), expected, 1e-6)
  })

  it('stores narrow formats in the order given, under KHR_mesh_quantization', async () => {
    const layout = 'uv:unorm8x2, Position, tangent:snorm16x4, normal:snorm8x4'
    const { json, primitive } = await bake(roof(), '--layout', layout, '--backend', backend)
    expect(vertexBytes(json)).toBe('TEXCOORD_0@0 POSITION@4 TANGENT@16 NORMAL@24 /28')
    expect(json.extensionsRequired).toEqual(['KHR_mesh_quantization'])
    expectClose(corners(primitive, 'NORMAL')[0], [-Math.SQRT1_2, 0, Math.SQRT1_2], 0.5 / 127)
  })
})

it.each([...shapes.keys()])('bakes the shape %s in each ready layout', async (shape) => {
  for (const [layout, stride] of Object.entries({
    textured: 20,
    colored: 32,
    translucent: 36,
    lit: 32,
    'normal-mapped': 48,
  })) {
    const { json, notes } = await bakePath(shape, '--layout', layout)
    expect([vertexBytes(json).split('/')[1], notes]).toEqual([`${stride}`, ''])
  }
})

it('declares quantisation only while something needs it', async () => {
  expect(
    (await bake(roof(), '--layout', 'position,uv:unorm16x2')).json.extensionsUsed,
  ).toBeUndefined()
  const narrow = await bake(roof(), '--layout', 'position,normal:snorm8x4')
  expect((await bake(narrow.bytes)).json.extensionsUsed).toBeUndefined()
})

it('gives the same bytes when it bakes its own output', async () => {
  const flags = ['--layout', 'position:snorm16x4,normal:snorm8x4,uv,tangent:snorm8x4']
  const once = await bakePath('sphere', ...flags)
  expect((await bake(once.bytes, ...flags)).bytes.equals(once.bytes)).toBe(true)
})

describe('normals and tangents that are there', () => {
  it('stay', async () => {
    const { primitive } = await bake(roof(withTangents))
    expect([corners(primitive, 'NORMAL')[0], corners(primitive, 'TANGENT')[0]]).toEqual([
      [0, 0, 1],
      [0, 1, 0, 1],
    ])
  })

  it('are recomputed when asked', async () => {
    const tangents = await bake(roof(withTangents), '--recompute', 'tangent')
    expectClose(corners(tangents.primitive, 'TANGENT')[0], [1, 0, 0, 1], 1e-6)
    expect(corners(tangents.primitive, 'NORMAL')[0]).toEqual([0, 0, 1])

    const normals = await bake(roof(withTangents), '--recompute', 'normal')
    expectClose(corners(normals.primitive, 'NORMAL')[0], [-Math.SQRT1_2, 0, Math.SQRT1_2], 1e-6)
    expect([normals.report.vertices.after, normals.notes]).toEqual([
      6,
      expect.stringContaining('kept the old tangents'),
    ])
  })

  it('are remade if tangents came without normals, as glTF ignores those', async () => {
    const model = roof(
      (json, primitive) => (withTangents(json, primitive), delete primitive.attributes.NORMAL),
    )
    expectClose(
      corners((await bake(model)).primitive, 'TANGENT')[0],
      [Math.SQRT1_2, 0, Math.SQRT1_2, 1],
      1e-6,
    )
  })
})

it("makes tangents from the normal map's own UV set", async () => {
  const model = roof((json, primitive) => {
    withNormals(json, primitive)
    primitive.attributes.TEXCOORD_1 = addAccessor(json, [0, 0, 0, 1, 0, 2, 1, 0, 1, 1, 1, 2], 2)
    addMaterial(json, primitive, { normalTexture: { index: 0, texCoord: 1 } })
  })
  const { primitive } = await bake(model)
  expectClose(corners(primitive, 'TANGENT')[0], [0, 1, 0, 1], 1e-6)
  expect(corners(primitive, 'TEXCOORD_0')[1]).toEqual([1, 1])
})

it('skips what cannot be made, with a note', async () => {
  const { json, notes } = await bake(roof((_, { attributes }) => delete attributes.TEXCOORD_0))
  expect(vertexBytes(json)).toBe('POSITION@0 NORMAL@12 /24')
  expect(notes).toMatch(/skipped tangent: there are no UVs[^]*skipped uv/)
})

describe('a channel that the layout omits', () => {
  const kept = async (edit: (json: Json, primitive: Json) => void) => {
    const model = roof((json, primitive) => (withTangents(json, primitive), edit(json, primitive)))
    const { primitive, notes } = await bake(model, '--layout', 'position')
    const semantics = primitive.listSemantics().slice(1)
    for (const semantic of semantics) expect(notes).toContain(`kept ${semantic}:`)
    return semantics.join()
  }

  it('goes, with a note, if nothing needs it', async () => {
    const { json, notes } = await bake(roof(withTangents), '--layout', 'position')
    expect([vertexBytes(json), json.accessors.length]).toEqual(['POSITION@0 /12', 2])
    expect(notes).toContain('dropped NORMAL')
  })

  it('stays for a material, its extensions and its variants', async () => {
    expect(await kept((j, p) => addMaterial(j, p, { emissiveTexture: { index: 0 } }))).toBe(
      'TEXCOORD_0',
    )
    expect(await kept((j, p) => addMaterial(j, p, { normalTexture: { index: 0 } }))).toBe(
      'TEXCOORD_0,NORMAL,TANGENT',
    )
    expect(
      await kept((json, primitive) => {
        addMaterial(json, primitive, {})
        extend(json, json.materials[0], 'ACME_materials_fur', { furMap: { index: 0 } })
      }),
    ).toBe('TEXCOORD_0')
    expect(
      await kept((json, primitive) => {
        addMaterial(json, primitive, {})
        json.materials.push({ occlusionTexture: { index: 0 } })
        extend(json, json, 'KHR_materials_variants', { variants: [{ name: 'worn' }] })
        extend(json, primitive, 'KHR_materials_variants', {
          mappings: [{ material: 1, variants: [0] }],
        })
      }),
    ).toBe('TEXCOORD_0')
  })

  it('stays for a skin, a morph target, or a later set', async () => {
    expect(await kept(addSkin)).toBe('JOINTS_0,WEIGHTS_0')
    expect(await kept((j, p) => (p.targets = [{ NORMAL: addAccessor(j, ramp(3), 3) }]))).toBe(
      'NORMAL',
    )
    expect(await kept((j, p) => (p.attributes.TEXCOORD_1 = addAccessor(j, ramp(2), 2)))).toBe(
      'TEXCOORD_0,TEXCOORD_1',
    )
  })
})

it('keeps vertex colours by default, and an alpha that is not opaque', async () => {
  const colored = (alpha: number) =>
    roof((json, { attributes }) => {
      attributes.COLOR_0 = addAccessor(json, Uint8Array.from(each(255, 0, 0, alpha)), 4, {
        normalized: true,
      })
    })
  const first = async (...args: Parameters<typeof bake>) =>
    corners((await bake(...args)).primitive, 'COLOR_0')[0]
  expect(await first(colored(0))).toEqual([1, 0, 0, 0])
  expect(await first(colored(0), '--layout', 'colored')).toEqual([1, 0, 0, 0])
  expect(await first(colored(255), '--layout', 'colored')).toEqual([1, 0, 0])
})

describe('narrow positions', () => {
  const placed = (scale: number, shift: number, edit?: (json: Json, primitive: Json) => void) =>
    roof((json, primitive) => {
      primitive.attributes.POSITION = addAccessor(
        json,
        ROOF.position.map((v) => v * scale + shift),
        3,
      )
      json.nodes[0].rotation = [0, 1, 0, 0]
      edit?.(json, primitive)
    })

  it.each([
    ['snorm16x4', 50, 1000, 65534],
    ['unorm8x4', 1, 0, 255],
    ['snorm8x4', 0.001, 0, 254],
    ['sint16x4', 0.3, 0, 65534],
    ['uint8x4', 1e6, -3e6, 255],
  ])(
    'in %s, scaled by %d and moved by %d, are put back by a child node',
    async (format, scale, shift, steps) => {
      const { json, primitive, notes } = await bake(
        placed(scale, shift),
        '--layout',
        `position:${format}`,
      )
      expect(json.nodes[0]).toEqual({ rotation: [0, 1, 0, 0], children: [1] })
      const child = json.nodes[1]
      const restored = corners(primitive, 'POSITION').flatMap((p) =>
        p.map((v, i) => v * child.scale[i] + child.translation[i]),
      )
      const expected = ROOF.indices
        .flatMap((v) => ROOF.position.slice(3 * v, 3 * v + 3))
        .map((v) => v * scale + shift)
      expectClose(restored, expected, (1.01 * scale) / steps)
      expect(notes).toContain('scaled positions')
    },
  )

  it('that suit the format are left where they are', async () => {
    const { json, primitive } = await bake(roof(), '--layout', 'position:snorm16x4')
    expect([json.nodes, corners(primitive, 'POSITION')[0]]).toEqual([[{ mesh: 0 }], [-1, 0, 0]])
  })
})

it.each(['unorm16x2', 'uint8x2'])(
  'keeps UVs that %s would clamp or round, if no texture reads them',
  async (format) => {
    const tiled = roof(
      (json, { attributes }) => (attributes.TEXCOORD_0 = addAccessor(json, each(2.5, 0), 2)),
    )
    const { primitive, notes } = await bake(tiled, '--layout', `position,uv:${format}`)
    expect(corners(primitive, 'TEXCOORD_0')[0]).toEqual([2.5, 0])
    expect(notes).toMatch(/kept TEXCOORD_0 in its wider format.*no texture reads them/)
  },
)

it.each([
  ['snorm8x4', [0.58, 0.58, 0.58]],
  ['snorm16x4', [0, 0, 1.0001]],
])('narrows a normal that is nearly of unit length to a valid %s', async (format, normal) => {
  const model = roof(
    (json, { attributes }) => (attributes.NORMAL = addAccessor(json, each(...normal), 3)),
  )
  const { primitive } = await bake(model, '--layout', `position,normal:${format}`)
  expectClose(corners(primitive, 'NORMAL')[0], normal, 0.01)
})

it('does not bring tangents that glTF ignored to life beside new normals', async () => {
  const model = roof((json, primitive) => {
    primitive.attributes.TANGENT = addAccessor(json, each(0, 0, 1, 1), 4)
    addMaterial(json, primitive, { normalTexture: { index: 0 } })
  })
  const { primitive, notes } = await bake(model, '--layout', 'lit')
  expect([primitive.getAttribute('TANGENT'), notes]).toEqual([
    null,
    expect.stringContaining('dropped TANGENT'),
  ])
})

it('says when morph targets may not suit what it recomputed', async () => {
  const model = roof((json, primitive) => {
    withTangents(json, primitive)
    primitive.targets = [{ TANGENT: addAccessor(json, ramp(3), 3) }]
  })
  expect((await bake(model, '--recompute', 'tangent')).notes).toContain('morph targets keep')
})

it('does not rescale a mesh that a collider uses', async () => {
  const model = roof((json) => {
    json.meshes[0].primitives[0].attributes.POSITION = addAccessor(
      json,
      ROOF.position.map((v) => 10 * v),
      3,
    )
    extend(json, json, 'OMI_physics_shape', { shapes: [{ trimesh: { mesh: 0 } }] })
  })
  expect(await refusal(fileOf(model), '--layout', 'position:snorm16x4')).toContain(
    'OMI_physics_shape uses it',
  )
})
