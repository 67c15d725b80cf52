import { KHRDracoMeshCompression } from '@gltf-transform/extensions'
import { expect, it } from 'vitest'
import { addAccessor, addSkin, dataUri, ramp, roof, ROOF } from './fixtures.js'
import {
  bake,
  corners,
  expectClose,
  fileOf,
  io,
  primitivesOf,
  readGeometry,
  type Json,
} from './support.js'

/** The model as JSON with Draco data in it. */
async function compressed(model: Json): Promise<Json> {
  const document = await readGeometry(fileOf(model))
  const [first, ...others] = document.getRoot().listBuffers()
  for (const accessor of document.getRoot().listAccessors()) accessor.setBuffer(first)
  for (const buffer of others) buffer.dispose()
  document.createExtension(KHRDracoMeshCompression).setRequired(true)
  const { json, resources } = await io.writeJSON(document)
  json.buffers![0].uri = dataUri(Object.values(resources)[0])
  return json
}

it('mends the weights, colours and tangents that rounding has spoilt', async () => {
  const model = roof((json, primitive) => {
    addSkin(json, primitive)
    const weights = ramp(1).flatMap((w) => [0.3 + w / 3, 0.7 - w / 3, 0, 0])
    const turning = ramp(1).map((t) => [Math.cos(9 * t), Math.sin(9 * t), 0])
    Object.assign(primitive.attributes, {
      JOINTS_0: addAccessor(json, Uint8Array.from(ramp(1).flatMap(() => [0, 1, 0, 0])), 4),
      WEIGHTS_0: addAccessor(json, weights, 4),
      COLOR_0: addAccessor(
        json,
        ramp(1).flatMap((c) => [c ? 1 : 0.123, 6 * c, 0]),
        3,
      ),
      NORMAL: addAccessor(json, turning.flat(), 3),
      TANGENT: addAccessor(
        json,
        turning.flatMap(([x, y]) => [-y, x, 0, -1]),
        4,
      ),
    })
  })
  const { primitive } = await bake(await compressed(model))
  for (const [a, b, c, d] of corners(primitive, 'WEIGHTS_0'))
    expect(a + b + c + d).toBeCloseTo(1, 6)
  expect(Math.max(...corners(primitive, 'COLOR_0').flat())).toBeLessThanOrEqual(1)
})

it.each<[string, (primitive: Json) => unknown]>([
  ['no indices', (primitive) => delete primitive.indices],
  ['the mode of a strip', (primitive) => (primitive.mode = 5)],
  ['an attribute that only Draco lists', (primitive) => delete primitive.attributes.TEXCOORD_0],
])('draws the decoded faces of a primitive with %s', async (_name, edit) => {
  const model = await compressed(roof())
  const expected = corners((await bake(model)).primitive, 'POSITION')
  edit(model.meshes[0].primitives[0])
  expect(corners((await bake(model)).primitive, 'POSITION')).toEqual(expected)
})

it('keeps apart two meshes whose data share their accessors', async () => {
  const model = await compressed(
    roof((json, primitive) => {
      const POSITION = addAccessor(
        json,
        ROOF.position.map((v) => v + 5),
        3,
      )
      json.meshes.push({
        primitives: [{ ...primitive, attributes: { ...primitive.attributes, POSITION } }],
      })
    }),
  )
  const [first, second] = model.meshes.map((mesh: Json) => mesh.primitives[0])
  Object.assign(second, { attributes: first.attributes, indices: first.indices })
  const [low, high] = primitivesOf((await bake(model)).document).map((each) =>
    corners(each, 'POSITION').flat(),
  )
  expectClose(
    high,
    low.map((v) => v + 5),
    1e-3,
  )
})
