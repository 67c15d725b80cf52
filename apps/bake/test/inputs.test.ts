import { EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { addAccessor, addMaterial, addView, PNG, roof, ROOF } from './fixtures.js'
import {
  bake,
  bakePath,
  corners,
  expectSameCorners,
  fileOf,
  folderWith,
  io,
  primitivesOf,
  readGeometry,
  refusal,
  type Json,
} from './support.js'

const plain = await bake(roof())
const text = JSON.stringify(roof(), null, 2).replaceAll('\n', '\r\n')
const positions = new Uint8Array(Float32Array.from(ROOF.position).buffer)

it.each([
  ['a UTF-8 mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['zeros after it', Buffer.from(`${text}\0\0`)],
])('reads JSON with %s', async (_name, bytes) => {
  const path = join(folderWith({ 'MY MODEL.GLTF': bytes }), 'MY MODEL.GLTF')
  expect((await bakePath(path)).bytes).toEqual(plain.bytes)
})

it.each([
  ['my data.bin', 'my data.bin'],
  ['my%20data.bin', 'my data.bin'],
  ['my%20data.bin', 'my%20data.bin'],
  ['100%.bin', '100%.bin'],
  ['caf%C3%A9%23.bin', 'café#.bin'],
  ['caf\u00e9.bin', 'cafe\u0301.bin'],
  ['parts\\data.bin', 'parts/data.bin'],
  ['./Parts/data.bin', 'parts/DATA.BIN'],
  ['../shared/data.bin', '../shared/data.bin'],
])('finds the buffer %s at %s', async (uri, name) => {
  const model = roof((json) => (json.buffers[0].uri = uri))
  const folder = folderWith({ 'in/model.gltf': model, [join('in', name)]: positions })
  expect((await bakePath(join(folder, 'in/model.gltf'))).bytes).toEqual(plain.bytes)
})

it('embeds an image once, with the type that its bytes show', async () => {
  const model = roof((json, primitive) => {
    addMaterial(json, primitive, {})
    json.images = [{ uri: 'a%20b.JPG', name: 'first' }, { uri: 'a b.JPG' }]
  })
  const { json, view } = await bakePath(
    join(folderWith({ 'm.gltf': model, 'a b.JPG': PNG }), 'm.gltf'),
  )
  const { bufferView } = json.images[0]
  expect(json.images).toEqual([
    { name: 'first', mimeType: 'image/png', bufferView },
    { mimeType: 'image/png', bufferView },
  ])
  expect(view(bufferView)).toEqual(PNG)
})

it.each<[string, (json: Json, primitive: Json) => unknown]>([
  ['unindexed', (_, primitive) => delete primitive.indices],
  [
    'a strip',
    (json, p) =>
      Object.assign(p, {
        mode: 5,
        indices: addAccessor(json, Uint16Array.of(3, 0, 4, 1, 5, 2), 1),
      }),
  ],
  [
    'a fan',
    (json, p) =>
      Object.assign(p, {
        mode: 6,
        indices: addAccessor(json, Uint32Array.of(1, 2, 5, 4, 3, 0), 1),
      }),
  ],
  ['points', (_, primitive) => Object.assign(primitive, { mode: 0, indices: undefined })],
  ['a line loop', (_, primitive) => (primitive.mode = 2)],
  [
    'quantised and interleaved',
    (json, { attributes }) => {
      const bytes = ROOF.uv.flatMap((v, i) =>
        i % 2
          ? []
          : [...ROOF.position.slice(1.5 * i, 1.5 * i + 3), 0, 127 * v, 127 * ROOF.uv[i + 1], 0, 0],
      )
      const common = {
        bufferView: addView(json, Int8Array.from(bytes), { byteStride: 8 }),
        componentType: 5120,
        count: 6,
      }
      attributes.POSITION =
        json.accessors.push({ ...common, type: 'VEC3', min: [-1, 0, 0], max: [1, 1, 1] }) - 1
      attributes.TEXCOORD_0 =
        json.accessors.push({ ...common, type: 'VEC2', byteOffset: 4, normalized: true }) - 1
      json.extensionsUsed = json.extensionsRequired = ['KHR_mesh_quantization']
    },
  ],
])('draws the same when the input is %s', async (_name, edit) => {
  const model = roof(edit)
  const [before] = primitivesOf(await readGeometry(fileOf(model)))
  const { primitive } = await bake(model)
  expectSameCorners(before, primitive)
  expect(primitive.getMode()).toBe(Math.min(before.getMode(), 4))
})

it('applies sparse values to an accessor that has an offset', async () => {
  const model = roof((json) => {
    const indices = { bufferView: addView(json, Uint16Array.of(1)), componentType: 5123 }
    const values = { bufferView: addView(json, Float32Array.of(0, 0, 5)) }
    const bufferView = addView(json, Float32Array.of(9, 9, 9, ...ROOF.position))
    Object.assign(json.accessors[0], {
      bufferView,
      byteOffset: 12,
      sparse: { count: 1, indices, values },
    })
  })
  expect(corners((await bake(model)).primitive, 'POSITION').slice(0, 2)).toEqual([
    [-1, 0, 0],
    [0, 0, 5],
  ])
})

async function compressed(
  extension: typeof KHRDracoMeshCompression | typeof EXTMeshoptCompression,
) {
  const { document } = await bakePath('sphere', '--layout', 'lit')
  const buffer = document.getRoot().listBuffers()[0]
  const keys = (...values: number[]) =>
    document.createAccessor('', buffer).setArray(Float32Array.from(values))
  const sampler = document
    .createAnimationSampler()
    .setInput(keys(0, 1))
    .setOutput(keys(1, 2, 3, 4, 5, 6).setType('VEC3'))
  const channel = document.createAnimationChannel().setSampler(sampler).setTargetPath('scale')
  document
    .createAnimation()
    .addSampler(sampler)
    .addChannel(channel.setTargetNode(document.getRoot().listNodes()[0]))
  document
    .createExtension<KHRDracoMeshCompression | EXTMeshoptCompression>(extension)
    .setRequired(true)
  return Buffer.from(await io.writeBinary(document))
}

it.each([
  ['KHR_draco_mesh_compression', KHRDracoMeshCompression],
  ['EXT_meshopt_compression', EXTMeshoptCompression],
  ['KHR_meshopt_compression', EXTMeshoptCompression],
])('decodes %s', async (name, extension) => {
  const glb = await compressed(extension)
  const renamed = Buffer.from(
    glb.toString('latin1').replaceAll(extension.EXTENSION_NAME, name),
    'latin1',
  )
  const { json, document, primitive, notes } = await bake(renamed)
  expectSameCorners(primitivesOf(await readGeometry(glb))[0], primitive)
  expect([
    ...document.getRoot().listAnimations()[0].listSamplers()[0].getOutput()!.getArray()!,
  ]).toEqual([1, 2, 3, 4, 5, 6])
  expect([json.extensionsUsed, json.bufferViews.length, notes]).toEqual([
    undefined,
    new Set(json.accessors.map((accessor: Json) => accessor.bufferView)).size,
    expect.stringContaining(name),
  ])
})

it.each([
  ['Draco', KHRDracoMeshCompression],
  ['meshopt', EXTMeshoptCompression],
])('refuses damaged %s data', async (name, extension) => {
  const glb = await compressed(extension)
  expect(await refusal(fileOf(glb.fill(0x55, 28 + glb.readUInt32LE(12))))).toMatch(
    new RegExp(`${name} data.* is damaged`),
  )
})
