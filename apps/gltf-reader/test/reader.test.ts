// Bake's tests cover each fault and kind of compression. These cover what a browser needs besides.
import { Document, NodeIO } from '@gltf-transform/core'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { decodeDataUri, parseGltf, readGeometry, spellingsOf, toScene } from '../src/index.js'

const unasked = () => expect.fail('the host was asked')
const host = { buffer: unasked, dracoDecoder: unasked }
const bytesOf = (json: object) => new TextEncoder().encode(JSON.stringify(json))

/** Runs `work` with no `Buffer`, as in a browser. */
function withoutBuffer<Result>(work: () => Result) {
  vi.stubGlobal('Buffer', undefined)
  try {
    return work()
  } finally {
    vi.unstubAllGlobals()
  }
}

it('decodes base64 as Node does, however it is written, with no Buffer too', () => {
  const spellings = [
    (text: string) => text,
    (text: string) => text.replace(/=/g, ''),
    (text: string) => `${text}=`,
    (text: string) => text.replaceAll('+', '-').replaceAll('/', '_'),
    (text: string) => text.replace(/.{5}/g, '$&\r\n'),
    encodeURIComponent,
  ]
  const property = fc.property(fc.uint8Array(), fc.constantFrom(...spellings), (bytes, spell) => {
    const uri = `data:;base64,${spell(Buffer.from(bytes).toString('base64'))}`
    expect([...decodeDataUri(uri)]).toEqual([...bytes])
    expect([...withoutBuffer(() => decodeDataUri(uri))]).toEqual([...bytes])
  })
  fc.assert(property, { seed: 1 })
})

it.each(['AA*A', 'AA==AAAA'])('refuses the base64 %s, which would lose bytes', (data) => {
  expect(() => decodeDataUri(`data:;base64,${data}`)).toThrow('is not base64')
})

it('reads a URI with its escapes first, and as it stands second', () => {
  expect(spellingsOf('a\\caf%C3%A9 100%.bin')).toEqual(['a/café 100%.bin', 'a/caf%C3%A9 100%.bin'])
})

it('passes over a broken material, image or animation only if it is not to be read', () => {
  for (const broken of [
    { meshes: [{ primitives: [{ attributes: {}, material: 3 }] }] },
    { images: [{ bufferView: 3 }] },
    { animations: [{ samplers: [{}] }] },
  ]) {
    const bytes = bytesOf({ asset: { version: '2.0' }, ...broken })
    expect(parseGltf(bytes, 'geometry').json).toMatchObject(broken)
    expect(() => parseGltf(bytes, 'whole')).toThrow(`${Object.keys(broken)[0]}[0]`)
  }
})

it('gives the scene that glTF-Transform wrote, with sparse values and a skin', async () => {
  const written = new Document()
  const buffer = written.createBuffer()
  const accessor = (type: 'VEC3' | 'MAT4', array: Float32Array<ArrayBuffer>) =>
    written.createAccessor('', buffer).setType(type).setArray(array)
  const positions = new Float32Array(900).fill(7, 800, 803)
  const matrix = Float32Array.from({ length: 16 }, (_, i) => i)
  const primitive = written
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', positions).setSparse(true))
    .setMaterial(written.createMaterial())
  const node = written.createNode().setTranslation([1, 2, 3]).setCamera(written.createCamera())
  node.setMesh(written.createMesh().addPrimitive(primitive))
  node.setSkin(written.createSkin().addJoint(node).setInverseBindMatrices(accessor('MAT4', matrix)))
  written.createScene().addChild(node)

  const file = parseGltf(await new NodeIO().writeBinary(written), 'geometry')
  const scene = (await toScene(await readGeometry(file, host))).getRoot().listScenes()[0]
  const [read] = scene.listChildren()
  expect(read.getTranslation()).toEqual([1, 2, 3])
  expect(read.getSkin()!.getInverseBindMatrices()!.getArray()).toEqual(matrix)
  expect(read.getMesh()!.listPrimitives()[0].getAttribute('POSITION')!.getArray()).toEqual(
    positions,
  )
})
