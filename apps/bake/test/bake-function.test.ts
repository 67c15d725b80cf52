import { DiecastError } from '@diecast/core'
import { VertexLayout } from '@gltf-transform/core'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { bake, type BakeOptions } from '../src/index.js'
import { extend, roof } from './fixtures.js'
import { bakeUnchecked, fileOf, folderWith, io, readGeometry } from './support.js'

const text = JSON.stringify(roof())

it.each<[BakeOptions | undefined, string]>([
  [undefined, ''],
  [
    { layout: 'lit', recompute: ['normal'], weld: 0.1 },
    '--layout lit --recompute normal --weld 0.1',
  ],
  [{ optimize: true, compress: false, uvBits: 9 }, '--optimize --no-compress --uv-bits 9'],
  [{ weld: true, backend: 'scalar', prune: undefined }, '--weld --backend scalar'],
])('gives with %j what the command does with "%s"', async (options, flags) => {
  const path = fileOf(text)
  const { bytes, report } = await bakeUnchecked(path, ...flags.split(' ').filter(Boolean))
  const given = new TextEncoder().encode(text)
  for (const input of [path, pathToFileURL(path), given, given.buffer, Buffer.from(text)]) {
    const baked = await bake(input, options)
    expect(Buffer.from(baked.glb.buffer)).toEqual(bytes)
    const { input: name, output, milliseconds } = report
    expect({ ...baked.report, input: name, output, milliseconds }).toEqual(report)
  }
})

it("neither changes the caller's bytes nor minds what becomes of them", async () => {
  const { glb } = await bake('sphere')
  const expected = await bake(glb.slice(), { optimize: true })
  const unaligned = Uint8Array.of(0, ...glb).subarray(1)
  expect((await bake(unaligned, { optimize: true })).glb).toEqual(expected.glb)
  expect(unaligned).toEqual(glb)
  const pending = bake(glb, { optimize: true })
  glb.fill(0)
  expect((await pending).glb).toEqual(expected.glb)
})

it('finds resources beside a path, writes nothing, and reads no file for bytes', async () => {
  const model = roof()
  const data = Buffer.from(model.buffers[0].uri.split(',')[1], 'base64')
  model.buffers[0].uri = 'package.json'
  const folder = folderWith({ 'roof.gltf': model, 'package.json': data })
  expect((await bake(join(folder, 'roof.gltf'))).report.triangles).toBe(4)
  expect(readdirSync(folder)).toHaveLength(2)
  await expect(bake(Buffer.from(JSON.stringify(model)))).rejects.toMatchObject({
    code: 'refused-uri',
    message: expect.stringContaining("give the model's path"),
  })
})

const unsafe = roof((json, primitive) => extend(json, primitive, 'ACME_edges', {}))

it.each([
  ['box', { optimise: true }, 'invalid-option', /no option 'optimise'; there are .*optimize/],
  ['box', { output: 'a.glb' }, 'invalid-option', "no option 'output'"],
  ['box', { constructor: 1 }, 'invalid-option', "no option 'constructor'"],
  ['box', { optimize: 'yes' }, 'invalid-option', "options.optimize takes true or false, not 'yes'"],
  ['box', { weld: NaN }, 'invalid-option', 'options.weld takes a distance'],
  ['box', { recompute: 'normal' }, 'invalid-option', "a list of 'normal' and 'tangent'"],
  ['box', { uvBits: 10 }, 'invalid-option', 'options.uvBits is the precision of options.quantize'],
  ['box', { layout: 'normal' }, 'invalid-option', 'options.layout needs position'],
  ['box', { backend: 'gpu' }, 'invalid-option', /options.backend.*auto, native/],
  ['box', null, 'invalid-option', 'an object, not null'],
  ['box', ['--weld'], 'invalid-option', 'an object, not'],
  [undefined, {}, 'invalid-argument', 'not undefined'],
  [{ asset: {} }, {}, 'invalid-argument', 'a path, a Uint8Array or an ArrayBuffer'],
  [text, {}, 'invalid-argument', 'Buffer.from(text)'],
  [new URL('data:,model'), {}, 'invalid-argument', 'only a file: URL'],
  ['missing.glb', {}, 'unreadable-file', 'no such file'],
  [new Uint8Array(), {}, 'invalid-gltf', 'empty'],
  [Buffer.from(JSON.stringify(unsafe)), {}, 'unsafe-extension', 'ACME_edges'],
])('rejects wrong input or options (%#)', async (input, options, code, message) => {
  const error = await bake(input as never, options as never).catch((cause) => cause)
  expect(error).toBeInstanceOf(DiecastError)
  expect(error.code).toBe(code)
  expect(error.message).toMatch(message)
})

it.each<BakeOptions>([
  { optimize: true },
  { layout: 'position:snorm16x4,normal:snorm8x4,tangent:snorm8x4,uv:unorm8x2', reorder: true },
])('leaves the bytes that it is given as they were, with %j', async (options) => {
  // Packed accessors are read in place.
  const document = await readGeometry((await bake(fileOf(text))).glb)
  const given = await io.setVertexLayout(VertexLayout.SEPARATE).writeBinary(document)
  const before = given.slice()
  await bake(given, options)
  expect(given).toEqual(before)
})
