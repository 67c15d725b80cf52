import type { Mesh } from '@diecast/core'
import { Document, NodeIO } from '@gltf-transform/core'
import { KHRMeshQuantization } from '@gltf-transform/extensions'
import { validateBytes } from 'gltf-validator'
import { BufferAttribute, BufferGeometry, TriangleFanDrawMode, TriangleStripDrawMode } from 'three'
import { toTrianglesDrawMode } from 'three/addons/utils/BufferGeometryUtils.js'
import { describe, expect, it } from 'vitest'
import { backends, failure, read, snapshot } from '../../test/support.js'
import * as geometry from '../index.js'
import { fromGltf, gltfSemantic, needsQuantization, toGltf, triangleIndices } from './index.js'

const { box, defineLayout, Lit, NormalMapped, sphere, triangle } = geometry
const io = new NodeIO().registerExtensions([KHRMeshQuantization])

/** Writes the mesh as a file that the Khronos validator accepts, and reads it back. */
async function throughFile(mesh: Mesh) {
  const document = new Document()
  if (needsQuantization(mesh.layout))
    document.createExtension(KHRMeshQuantization).setRequired(true)
  document.createMesh().addPrimitive(toGltf(mesh, document))
  const bytes = await io.writeBinary(document)
  const { issues } = await validateBytes(bytes)
  expect(issues.messages.filter(({ severity }) => severity === 0)).toEqual([])
  return (await io.readBinary(bytes)).getRoot().listMeshes()[0].listPrimitives()[0]
}

it.each([
  NormalMapped,
  defineLayout(
    { position: 'float32x3', uv: 'unorm8x2', color: 'unorm16x4', heat: 'sint8' },
    { storage: 'planar' },
  ),
  defineLayout({
    position: 'snorm16x4',
    normal: 'snorm8x4',
    tangent: 'snorm16x4',
    uv: 'snorm16x2',
    uv1: 'uint8x2',
  }),
])('a mesh of stride $stride comes back from a valid file unchanged', async (layout) => {
  const mesh = sphere(layout)
  expect(snapshot(fromGltf(layout, await throughFile(mesh)))).toEqual(snapshot(mesh))
})

describe.each(backends)('on $name', (backend) => {
  it('the validator accepts normals and tangents beside three points on a line', async () => {
    const mesh = geometry.createMesh(NormalMapped, {
      position: [0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0, 0],
      indices: [0, 1, 2, 1, 0, 3],
    })
    const lit = geometry.creaseNormals(mesh, { angle: 0 }, backend)
    const primitive = await throughFile(geometry.computeTangents(lit, backend))
    expect(primitive.getAttribute('TANGENT')?.getCount()).toBe(4)
  })
})

it('decodes into another layout, with zeros for what is missing and an opaque alpha', async () => {
  const primitive = await throughFile(
    triangle(defineLayout({ position: 'snorm8x4', color: 'float32x3' })),
  )
  const mesh = fromGltf(geometry.Translucent, primitive)
  for (const name of ['position', 'color']) {
    expect(read(mesh, name)).toEqual(read(triangle(geometry.Translucent), name))
  }
  expect(read(mesh, 'uv')).toEqual(Array(6).fill(0))
})

it.each([
  [5, TriangleStripDrawMode],
  [6, TriangleFanDrawMode],
] as const)('lists the triangles of mode %d as three.js does', (mode, drawMode) => {
  const order = Uint16Array.of(4, 2, 7, 1, 0, 5, 3)
  const primitive = toGltf(box(Lit), new Document()).setMode(mode)
  primitive.getIndices()!.setArray(order)
  const theirs = toTrianglesDrawMode(
    new BufferGeometry().setIndex(new BufferAttribute(order, 1)),
    drawMode,
  )
  // The same triangle may start at any corner.
  const rotated = (list: ArrayLike<number>) =>
    Array.from({ length: list.length / 3 }, (_, i) =>
      [0, 1, 2].map((k) => `${list[3 * i + k]}>${list[3 * i + ((k + 1) % 3)]}`).sort(),
    )
  expect(rotated(triangleIndices(primitive))).toEqual(rotated(theirs.getIndex()!.array))
})

it('numbers the vertices of an unindexed primitive, and refuses lines', () => {
  const primitive = toGltf(triangle(Lit), new Document()).setIndices(null)
  expect([...triangleIndices(primitive)]).toEqual([0, 1, 2])
  expect(() => fromGltf(Lit, primitive.setMode(1))).toThrow(failure('invalid-argument', 'lines'))
})

it('names attributes', () => {
  expect(
    ['uv', 'uv10', 'joints', 'weights1', 'heat', '_mine', 'COLOR_1'].map(gltfSemantic),
  ).toEqual(['TEXCOORD_0', 'TEXCOORD_10', 'JOINTS_0', 'WEIGHTS_1', '_HEAT', '_mine', 'COLOR_1'])
})

it.each([
  [defineLayout({ uv: 'float16x2' }), 'invalid-format', 'use float32x2, unorm16x2'],
  [defineLayout({ id: 'uint32' }), 'invalid-format', 'use float32'],
  [defineLayout({ normal: 'snorm8x4' }), 'invalid-argument', 'KHR_mesh_quantization'],
  [defineLayout({ heat: 'uint8', HEAT: 'uint8' }), 'invalid-layout', '_HEAT'],
  [defineLayout({ position: 'float32x3' }, { handedness: 'left' }), 'invalid-layout', 'convert'],
])('refuses layout %#, and adds nothing to the document', (layout, code, text) => {
  const document = new Document()
  expect(() => toGltf(box(layout), document)).toThrow(failure(code, text))
  expect(document.getRoot().listAccessors()).toEqual([])
})

it('names an argument of the wrong kind', () => {
  const mesh = new Document().createMesh()
  expect(() => fromGltf(Lit, mesh as never)).toThrow(failure('invalid-argument', 'listPrimitives'))
  expect(() => toGltf(box(Lit), undefined as never)).toThrow(
    failure('invalid-argument', 'Document'),
  )
  expect(() => needsQuantization(undefined as never)).toThrow(failure('invalid-layout'))
})
