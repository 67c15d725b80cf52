import { Document, NodeIO } from '@gltf-transform/core'
import { validateBytes } from 'gltf-validator'
import { generateTangents } from 'mikktspace'
import { describe, expect, it } from 'vitest'
import {
  backends,
  corners,
  expectClose,
  expectSoundTangents,
  failure,
  read,
  snapshot,
} from '../../test/support.js'
import { toGltf } from '../gltf/index.js'
import { box, computeTangents, createMesh, defineLayout, NormalMapped, sphere } from '../index.js'

const formats = {
  position: 'float32x3',
  normal: 'float32x3',
  uv: 'float32x2',
  tangent: 'float32x4',
} as const
const up = (count: number) => Array.from({ length: count }, () => [0, 0, 1]).flat()

describe.each(backends)('on $name', (backend) => {
  it.each([
    ['top-left', -1],
    ['bottom-left', 1],
  ] as const)("gives MikkTSpace's tangents, with UVs from %s and w times %d", (uvOrigin, sign) => {
    const mesh = sphere(defineLayout(formats, { uvOrigin }))
    const [p, n, t] = ['position', 'normal', 'uv'].map((name) =>
      Float32Array.from(corners(mesh, name).flat()),
    )
    const expected = generateTangents(p, n, t).map((v, i) => (i % 4 === 3 ? sign * v : v))
    expectClose(corners(computeTangents(mesh, backend), 'tangent').flat(), expected, 1e-4)
  })

  it('splits the edge between mirrored UVs, and leaves the input as it was', () => {
    const mesh = createMesh(defineLayout({ ...formats, id: 'uint8' }), {
      position: [-1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 1, 0, 0, 1, 0, 1, 1, 0],
      normal: up(6),
      uv: [0, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 0],
      id: [0, 1, 2, 3, 4, 5],
      indices: [0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4],
    })
    const before = snapshot(mesh)
    const result = computeTangents(mesh, backend)
    expect(read(result, 'id')).toEqual([0, 1, 2, 3, 4, 5, 1, 4])
    const sides = [...Array(6).fill([1, 0, 0, 1]), ...Array(6).fill([-1, 0, 0, -1])]
    expectClose(corners(result, 'tangent').flat(), sides.flat())
    expect(snapshot(mesh)).toEqual(before)
  })

  it('gives sound tangents to a triangle whose three UVs are equal', () => {
    const mesh = createMesh(NormalMapped, {
      position: [0, 0, 0, 0, 1, 0, 0, 0, 1],
      normal: [1, 0, 0, 0.8, 0.6, 0, 0.6, 0, 0.8],
      uv: Array(6).fill(0.5),
    })
    expectSoundTangents(computeTangents(mesh, backend))
  })

  it('gives sound tangents to a good triangle beside three points on a line', async () => {
    const mesh = createMesh(NormalMapped, {
      position: [0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0, 0],
      normal: up(4),
      uv: [0, 0, 1, 0, 0, 1, 1, 1],
      indices: [0, 1, 2, 1, 0, 3],
    })
    const result = computeTangents(mesh, backend)
    expectSoundTangents(result)
    const document = new Document()
    document.createMesh().addPrimitive(toGltf(result, document))
    const { issues } = await validateBytes(await new NodeIO().writeBinary(document))
    expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([])
  })

  it('reads and writes quantised channels', () => {
    const mesh = box(
      defineLayout({
        tangent: 'snorm8x4',
        uv: 'unorm8x2',
        normal: 'snorm8x4',
        position: 'float16x4',
      }),
    )
    expect(snapshot(computeTangents(mesh, backend))).toEqual(snapshot(mesh))
  })

  it('takes an empty mesh', () => {
    expect(computeTangents(createMesh(NormalMapped, { position: [] }), backend).vertexCount).toBe(0)
  })

  it.each(['normal', 'uv', 'tangent'])('names a missing %s', (name) => {
    const rest = Object.fromEntries(Object.entries(formats).filter(([key]) => key !== name))
    expect(() => computeTangents(box(defineLayout(rest)), backend)).toThrow(
      failure('missing-channel', `'${name}'`),
    )
  })
})
