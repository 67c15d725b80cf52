import fc from 'fast-check'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, it } from 'vitest'
import { addAccessor, addMaterial, addSkin, addView, PNG, ramp, roof, ROOF } from './fixtures.js'
import { bake, command, fileOf, folderWith, refusal, type Json } from './support.js'

const glb = (await bake(roof())).bytes
const withWord = (at: number, value: number) => {
  const copy = Buffer.from(glb)
  copy.writeUInt32LE(value, at)
  return copy
}

it.each<[string | Uint8Array | object, string]>([
  ['', 'it is empty'],
  ['solid cube\nfacet normal 0 0 1', 'not glTF'],
  [PNG, 'not glTF'],
  ['[1, 2]', 'not glTF'],
  [{ name: 'a package' }, 'no asset.version'],
  [JSON.stringify(roof()).slice(0, 200), 'cut short or damaged'],
  [Buffer.from('{"asset":{"version":"2.0","copyright":"é"}}', 'latin1'), 'not UTF-8'],
  [{ asset: { version: '1.0' } }, 'it is glTF 1.0'],
  [{ meshes: { box: {} } }, 'it is glTF 1'],
  [{ asset: { version: '2.1', minVersion: '2.1' } }, 'minVersion is 2.1'],
  [withWord(4, 1), 'it is glTF 1'],
  [glb.subarray(0, 7), 'cut short'],
  [glb.subarray(0, -1), `it has ${glb.length - 1} of its ${glb.length} bytes`],
  [withWord(12, 2 ** 32 - 4), 'runs past the end'],
  [
    `{"asset":{"version":"2.0"},"extras":${'['.repeat(1e5)}${']'.repeat(1e5)}}`,
    'too deeply nested',
  ],
])('refuses file %#', async (content, message) => {
  expect(await refusal(fileOf(content))).toContain(message)
})

const spoilt = (value: number) => ROOF.position.map((v, i) => (i === 7 ? value : v))
const unbacked = (json: Json, count: number, type = 'VEC3', componentType = 5126) =>
  json.accessors.push({ type, componentType, count }) - 1

it.each<[string, (json: Json, primitive: Json) => unknown]>([
  ["cannot read 'gone.bin': no such file", (json) => (json.buffers[0].uri = 'gone.bin')],
  ["cannot read 'gone.png'", (json) => (json.images = [{ uri: 'gone.png' }])],
  ['it is a folder', (json) => (json.buffers[0].uri = '.')],
  ['buffers[1] has no uri', (json) => delete json.buffers[1].uri],
  ['is not base64', (json) => (json.buffers[0].uri = json.buffers[0].uri.replace('AA', 'A!'))],
  ['buffers[0] is cut short', (json) => (json.bufferViews[0].byteOffset = 4)],
  ['accessors[1] needs 56 bytes', (json) => (json.accessors[1].byteOffset = 8)],
  ['only 4 bytes apart', (json) => (json.bufferViews[0].byteStride = 4)],
  ['accessors[0].count', (json) => (json.accessors[0].count = -1)],
  ['accessors[0].type: it is missing', (json) => delete json.accessors[0].type],
  ['it names accessors[9], but there are 3', (_, primitive) => (primitive.indices = 9)],
  ['it names materials[0]', (_, primitive) => (primitive.material = 0)],
  ['POSITION is VEC2', (_, { attributes }) => (attributes.POSITION = 1)],
  ['TEXCOORD_0 has 5 values, for 6', (json) => (json.accessors[1].count = 5)],
  [
    "mesh 'roof': indices[2] is 6",
    (json, p) => (p.indices = addAccessor(json, Uint8Array.of(0, 1, 6), 1)),
  ],
  [
    'POSITION of vertex 2 has NaN',
    (json, p) => (p.attributes.POSITION = addAccessor(json, spoilt(NaN), 3)),
  ],
  [
    "target's POSITION of vertex 2 has Infinity",
    (json, p) => (p.targets = [{ POSITION: addAccessor(json, spoilt(Infinity), 3) }]),
  ],
  [
    'sparse index of 6',
    (json) => {
      const indices = { bufferView: addView(json, Uint8Array.of(6)), componentType: 5121 }
      json.accessors[0].sparse = { count: 1, indices, values: { bufferView: 0 } }
    },
  ],
  [
    '4,000,000,000 vertices; the limit is 36,000,000',
    (json, p) => (p.attributes = { POSITION: unbacked(json, 4e9) }),
  ],
  ['12,000,001 triangles', (json, p) => (p.indices = unbacked(json, 36_000_003, 'SCALAR', 5121))],
  [
    'bytes of geometry',
    (json, primitive) => {
      primitive.attributes = { POSITION: unbacked(json, 1e6) }
      primitive.targets = Array(200).fill(primitive.attributes)
    },
  ],
  [
    "mesh 'a\\u000ab\\u001b[2J'",
    (json) => ((json.meshes[0].name = 'a\nb\x1b[2J'), (json.accessors[1].count = 5)),
  ],
])('refuses a model: %s', async (message, edit) => {
  expect(await refusal(fileOf(roof(edit)))).toContain(message)
})

it('reads no remote or absolute URI, though the file is there', async () => {
  const path = join(folderWith({ 'data.bin': new Uint8Array(72) }), 'data.bin')
  const remote = [
    'https://models.invalid/a.bin',
    '//models.invalid/a.bin',
    '\\\\models.invalid\\a.bin',
  ]
  for (const uri of [
    path,
    encodeURIComponent(path),
    pathToFileURL(path).href,
    'C:\\a.bin',
    ...remote,
  ]) {
    expect(await refusal(fileOf(roof((json) => (json.buffers[0].uri = uri))))).toContain(
      'remote or absolute',
    )
    expect(await refusal(fileOf(roof((json) => (json.images = [{ uri }]))))).toContain(
      'remote or absolute',
    )
  }
})

it('takes only assets from outside the folder of the model', async () => {
  const folder = folderWith({
    'notes.txt': 'private'.repeat(20),
    'in/buffer.gltf': roof((json) => (json.buffers[0].uri = '../notes.txt')),
    'in/image.gltf': roof(
      (json) => (json.images = [{ uri: '../notes.txt', mimeType: 'image/png' }]),
    ),
  })
  for (const name of ['buffer', 'image']) {
    expect(await refusal(join(folder, `in/${name}.gltf`))).toContain("outside the model's folder")
  }
})

it('bakes or explains a model with any one value replaced', async () => {
  const model = roof((json, primitive) => {
    addSkin(json, primitive)
    addMaterial(json, primitive, { normalTexture: { index: 0 } })
    primitive.targets = [{ POSITION: addAccessor(json, ramp(3), 3) }]
    json.animations = [{ samplers: [{ input: 0, output: 1 }], channels: [] }]
  })
  const pathsIn = (value: Json): string[][] =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [
          [key],
          ...pathsIn(value[key]).map((path) => [key, ...path]),
        ])
      : []
  const values = fc.constantFrom(
    undefined,
    null,
    -1,
    0,
    1,
    2,
    5,
    1.5,
    5121,
    1e12,
    '',
    'x',
    'VEC4',
    [],
    [null],
    {},
    true,
  )
  const output = join(folderWith(), 'out.glb')
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...pathsIn(model)), values, async (path, value) => {
      const copy = structuredClone(model)
      path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)!] = value
      const { code, err } = await command(fileOf(copy), '-o', output)
      expect(err).toMatch(code === 0 ? /^$/ : /^diecast-bake: [^\n]+$/)
      expect(err).not.toMatch(/unexpected failure|undefined/)
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) },
  )
})
