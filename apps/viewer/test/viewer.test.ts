import { box, Lit, plane, sphere } from '@diecast/geometry'
import { toGltf } from '@diecast/geometry/gltf'
import { catalogue } from '@diecast/shape-catalogue'
import { Document, Logger, NodeIO } from '@gltf-transform/core'
import { ALL_EXTENSIONS, EXTMeshGPUInstancing } from '@gltf-transform/extensions'
import { draco, meshopt } from '@gltf-transform/functions'
import draco3d from 'draco3dgltf'
import { MeshoptEncoder } from 'meshoptimizer'
import { fileURLToPath } from 'node:url'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { shapes } from '../src/meshes/shapes.js'
import { chromiumPath } from '../../../packages/conformance/test/hosts/browser.js'
import { expectColor, pictureOf, useSite } from './support.js'

const io = new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies({
  'draco3d.encoder': await draco3d.createEncoderModule(),
  'meshopt.encoder': await MeshoptEncoder.ready.then(() => MeshoptEncoder),
})

/** A large sphere far from the origin, mirrored by its node. */
function model() {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT))
  const mesh = document
    .createMesh()
    .addPrimitive(
      toGltf(sphere(Lit, { radius: 50, widthSegments: 64, heightSegments: 32 }), document),
    )
  document
    .createScene()
    .addChild(document.createNode().setMesh(mesh).setScale([-1, 1, 1]).setTranslation([900, 0, 0]))
  return document
}

const settled = (page: Page) => page.waitForSelector('#stage[aria-busy=false]')

async function choose(page: Page, settings: Record<string, string>) {
  for (const [id, value] of Object.entries(settings)) await page.selectOption(`#${id}`, value)
  await settled(page)
}

async function openFiles(page: Page, files: Record<string, Uint8Array | string>) {
  await page.setInputFiles(
    '#files',
    Object.entries(files).map(([name, bytes]) => ({
      name,
      mimeType: '',
      buffer: Buffer.from(bytes),
    })),
  )
  await settled(page)
  return page.textContent('#message')
}

/** From the middle of the mesh to the camera, where it starts. */
const TO_EYE = [Math.cos(0.35) * Math.sin(0.5), Math.sin(0.35), Math.cos(0.35) * Math.cos(0.5)]
const asColor = (direction: number[]) => direction.map((value) => 127.5 * (value + 1))

describe.skipIf(!chromiumPath)('the viewer, in Chromium', () => {
  const visit = useSite(() => fileURLToPath(new URL('../dist', import.meta.url)))
  const open = async (...args: Parameters<typeof visit>) => {
    const page = await visit(...args)
    await settled(page)
    return page
  }

  describe.each([
    ['webgpu', 'WebGPU'],
    ['webgl', 'WebGL 2'],
  ])('on %s', (api, name) => {
    it("shows a sphere's normal, tangent and UV as colour", async () => {
      const page = await open(`api=${api}&shape=sphere`)
      expect(await page.textContent('#renderer')).toBe(name)
      for (const [label, color] of Object.entries({
        Normals: asColor(TO_EYE),
        Tangents: asColor([Math.cos(0.5), 0, -Math.sin(0.5)]),
        UVs: [255 * (0.25 + 0.5 / (2 * Math.PI)), 255 * (0.5 - 0.35 / Math.PI), 0],
      })) {
        await page.getByText(label, { exact: true }).click()
        await settled(page)
        expectColor((await pictureOf(page)).at(0.5, 0.5), color)
      }
    })

    it('draws every shape, and frees the buffers of the one before', async () => {
      const before = () => {
        const live = new Set()
        Object.assign(globalThis, { live })
        const spy = (
          owner: object,
          method: string,
          note: (self: unknown, result: unknown, argument: unknown) => void,
        ) => {
          const original = Reflect.get(owner, method)
          Reflect.set(owner, method, function (this: unknown, ...args: unknown[]) {
            const result = original.apply(this, args)
            note(this, result, args[0])
            return result
          })
        }
        for (const { prototype } of [GPUDevice, WebGL2RenderingContext])
          spy(prototype, 'createBuffer', (_, made) => live.add(made))
        spy(GPUBuffer.prototype, 'destroy', (self) => live.delete(self))
        spy(WebGL2RenderingContext.prototype, 'deleteBuffer', (_, __, buffer) =>
          live.delete(buffer),
        )
      }
      const page = await open(`api=${api}&detail=2&shape=ring`, { before })
      let last = await pictureOf(page)
      for (const shape of Object.keys(shapes)) {
        await choose(page, { shape })
        const picture = await pictureOf(page)
        expect(picture.differsFrom(last), shape).toBeGreaterThan(0.02)
        last = picture
      }
      // The uniforms, the vertices and the indices.
      expect(await page.evaluate('live.size')).toBe(3)
    })
  })

  it('lights and normal-maps alike on both APIs, in any formats', async () => {
    const page = await open('shape=roundedBox')
    const mapped = await pictureOf(page)
    await choose(page, { api: 'webgl' })
    expect((await pictureOf(page)).differsFrom(mapped)).toBeLessThan(0.005)
    await choose(page, {
      position: 'snorm16x4',
      normal: 'float16x4',
      uv: 'unorm16x2',
      backend: 'scalar',
    })
    await page.getByText('Planar').click()
    await settled(page)
    expect((await pictureOf(page)).differsFrom(mapped)).toBeLessThan(0.005)
    await choose(page, { tangent: 'none' })
    expect((await pictureOf(page)).differsFrom(mapped)).toBeGreaterThan(0.03)
    await choose(page, { normal: 'none', uv: 'none', color: 'unorm8x4', api: 'webgpu' })
    expect(Math.max(...(await pictureOf(page)).at(0.5, 0.5))).toBeGreaterThan(100)
  })

  it('falls back to WebGL 2 without WebGPU', async () => {
    const page = await open('shape=sphere&view=normal', {
      before: () => void Reflect.deleteProperty(Navigator.prototype, 'gpu'),
    })
    expect(await page.textContent('#renderer')).toBe('WebGL 2')
    expect(await page.textContent('#code')).toContain('geometry/webgl')
    expectColor((await pictureOf(page)).at(0.5, 0.5), asColor(TO_EYE))
  })

  it('goes on with WebGL 2 when the device is lost', async () => {
    const before = () => {
      const { requestDevice } = GPUAdapter.prototype
      GPUAdapter.prototype.requestDevice = async function (...args) {
        return Object.assign(globalThis, { device: await requestDevice.apply(this, args) }).device
      }
    }
    const page = await open('shape=sphere&view=normal', { before })
    await page.evaluate('device.destroy()')
    await page.waitForSelector('#renderer:text("WebGL 2")')
    await settled(page)
    expectColor((await pictureOf(page)).at(0.5, 0.5), asColor(TO_EYE))
  })

  it('orbits with the pointer and the keys', async () => {
    const page = await open('shape=sphere&view=normal')
    await page.mouse.move(500, 300)
    await page.mouse.down()
    await page.mouse.move(562, 276)
    await page.mouse.up()
    await page.keyboard.press('ArrowUp')
    expectColor((await pictureOf(page)).at(0.5, 0.5), asColor([0, 0, 1]), 3)
  })

  it('states the bytes of a vertex, the sizes and the backend', async () => {
    const page = await open('shape=sphere&detail=1&tangent=none&position=snorm16x4&uv=unorm8x2')
    const titles = await page
      .locator('.row span')
      .evaluateAll((spans) => spans.map((span) => span.getAttribute('title')))
    expect(titles.slice(3)).toEqual([
      ...[
        'position.1: 2 B at 6',
        'normal.x: 1 B at 8',
        'normal.y: 1 B at 9',
        'normal.z: 1 B at 10',
        'padding: 1 B at 11',
      ],
      ...['uv.u: 1 B at 12', 'uv.v: 1 B at 13', 'padding: 2 B at 14'],
    ])
    expect(await page.locator('#sizes span').allTextContents()).toEqual([
      'This layout',
      '',
      '2.4 kB',
      'All float32',
      '',
      '4.9 kB',
    ])
    expect(await page.textContent('#timing')).toMatch(/^wasm, in .* ms$/)
  })

  it('says why a format cannot hold a mesh, and keeps the one before', async () => {
    const page = await open('shape=fullscreenTriangle')
    await choose(page, { position: 'snorm8x4' })
    expect(await page.textContent('#message')).toContain('does not fit snorm8x4')
    expect(await page.inputValue('#position')).toBe('float32x3')
  })

  it('offers every shape, with a control for each number and boolean among its options', async () => {
    const page = await open('detail=1')
    const offered = await page.locator('#shape option').allTextContents()
    expect(offered.sort()).toEqual([...catalogue.keys()].sort())
    for (const { name, defaults } of catalogue.values()) {
      await choose(page, { shape: name })
      expect(await page.locator('#options label').allTextContents()).toEqual(Object.keys(defaults))
    }
  })

  it("sets a shape's options, and keeps the last good one if the shape refuses it", async () => {
    const page = await open('shape=cylinder&shape.radialSegments=5')
    const enter = async (name: string, value: string) => {
      await page.getByLabel(name, { exact: true }).fill(value)
      await page.keyboard.press('Enter')
      await settled(page)
    }
    expect(await page.textContent('#counts')).toContain('20 triangles')
    await page.getByLabel('openEnded').check()
    await enter('heightSegments', '3')
    expect(await page.textContent('#counts')).toContain('30 triangles')
    expect(await page.textContent('#code')).toContain('openEnded: true')
    expect(page.url()).toContain('shape.heightSegments=3')

    await enter('height', '-1')
    expect(await page.textContent('#message')).toContain('height is -1')
    expect(await page.getByLabel('height', { exact: true }).inputValue()).toBe('1.6')

    await page.fill('#detail', '1')
    await settled(page)
    expect(await page.textContent('#counts')).toContain('32 triangles')
    await choose(page, { shape: 'cone' })
    expect(page.url()).not.toContain('shape.')
  })

  it('starts from the defaults if the address is wrong', async () => {
    const page = await open('shape=teapot')
    expect(await page.textContent('#message')).toContain("shape is 'teapot'")
    expect(await page.textContent('#title')).toBe('torusKnot')
  })

  it('opens a GLB, plain or compressed, and a .gltf with its buffer', async () => {
    const page = await open('shape=box&view=normal&position=snorm16x4')
    const { json, resources } = await io.writeJSON(model())
    json.buffers![0].uri = 'data/my%20model.bin'
    json.images = [{ uri: 'missing.png' }]
    json.meshes![0].primitives[0].material = 5
    const [bin] = Object.values(resources)
    const uri = `data:application/gltf-buffer;base64,${Buffer.from(bin).toString('base64url')}`
    for (const files of [
      { 'plain.glb': await io.writeBinary(model()) },
      { 'draco.glb': await io.writeBinary(await model().transform(draco())) },
      {
        'meshopt.glb': await io.writeBinary(
          await model().transform(meshopt({ encoder: MeshoptEncoder })),
        ),
      },
      {
        'My Model.BIN': bin,
        'model.gltf': `\ufeff${JSON.stringify(json)}`,
      },
      { 'inline.gltf': JSON.stringify({ ...json, buffers: [{ uri, byteLength: bin.length }] }) },
    ] as Record<string, Uint8Array | string>[]) {
      expect(await openFiles(page, files)).toBe('')
      expect(await page.textContent('#title')).toBe(Object.keys(files).at(-1))
      expect(await page.textContent('#counts')).toContain('3,968 triangles')
      expectColor((await pictureOf(page)).at(0.5, 0.5), asColor(TO_EYE), 3)
    }
  })

  it('places a skinned mesh by its joint, not by its own node', async () => {
    const document = new Document()
    const joint = document.createNode().setRotation([Math.SQRT1_2, 0, 0, Math.SQRT1_2])
    const mesh = document.createMesh().addPrimitive(toGltf(plane(Lit), document))
    const node = document.createNode().setMesh(mesh).setSkin(document.createSkin().addJoint(joint))
    document
      .createScene()
      .addChild(node.setRotation([0, 1, 0, 0]))
      .addChild(joint)
    const page = await open('view=normal')
    await openFiles(page, { 'skinned.glb': await io.writeBinary(document) })
    expectColor((await pictureOf(page)).at(0.5, 0.5), asColor([0, -1, 0]))
  })

  it('opens a dropped file, with each instance of a mesh', async () => {
    const document = new Document()
    const node = document
      .createNode()
      .setMesh(document.createMesh().addPrimitive(toGltf(box(Lit), document)))
    const places = document
      .createAccessor()
      .setType('VEC3')
      .setArray(Float32Array.of(0, 0, 0, 2, 0, 0, 4, 0, 0))
    node.setExtension(
      'EXT_mesh_gpu_instancing',
      document
        .createExtension(EXTMeshGPUInstancing)
        .createInstancedMesh()
        .setAttribute('TRANSLATION', places),
    )
    document.createScene().addChild(node)
    const page = await open()
    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer()
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'boxes.glb'))
        dispatchEvent(new DragEvent('drop', { dataTransfer }))
      },
      [...(await io.writeBinary(document))],
    )
    await settled(page)
    expect(await page.textContent('#counts')).toContain('36 triangles')
  })

  it('gives a message for a bad file, and goes on', async () => {
    const page = await open('shape=cone')
    const { json, resources } = await io.writeJSON(model())
    const [[binName, bin]] = Object.entries(resources)
    const edited = (changes: object) => ({
      'a.gltf': JSON.stringify({ ...json, ...changes }),
      [binName]: bin,
    })
    for (const [files, text] of [
      [{ 'empty.glb': '' }, 'it is empty'],
      [{ 'a.gltf': 'null' }, 'neither a GLB'],
      [edited({ asset: { version: '1.0' } }), 'only glTF 2 is read'],
      [{ 'cut.glb': (await io.writeBinary(model())).subarray(0, 5000) }, 'cut short'],
      [{ 'a.gltf': JSON.stringify(json) }, `needs the file ${binName}`],
      [{ ...edited({}), [binName]: bin.subarray(0, 99) }, 'is cut short: it has 99 bytes'],
      [
        edited({ buffers: [{ uri: 'https://example.invalid/b.bin', byteLength: 1 }] }),
        'needs the file b.bin',
      ],
      [
        edited({
          accessors: [...json.accessors!, { count: 4e9, type: 'VEC3', componentType: 5126 }],
        }),
        'million elements',
      ],
      [edited({ meshes: [{ primitives: [] }] }), 'no triangles'],
      [edited({ accessors: [] }), 'there are 0 accessors'],
      [edited({ meshes: [7] }), 'meshes[0]: Invalid type'],
      [edited({ scenes: [{ nodes: [9] }] }), 'damaged'],
      [edited({ extensionsRequired: ['ACME_x'] }), 'ACME_x'],
    ] as [Record<string, Uint8Array | string>, string][]) {
      expect(await openFiles(page, files)).toContain(text)
      expect(await page.isVisible('#message')).toBe(true)
      expect(await page.textContent('#title')).toBe('cone')
    }
    await choose(page, { shape: 'torus' })
    expect(await page.isVisible('#message')).toBe(false)
  })

  it('keeps names from a file as text', async () => {
    const page = await open()
    const markup = '<img src=x onerror=alert(1)>'
    await openFiles(page, { [`${markup}".glb`]: await io.writeBinary(model()) })
    expect(await page.textContent('#title')).toBe(`${markup}".glb`)
    const inside = JSON.stringify({
      asset: { version: '2.0' },
      buffers: [{ uri: markup, byteLength: 1 }],
      bufferViews: [{ buffer: 0, byteLength: 1 }],
    })
    expect(await openFiles(page, { 'a.gltf': inside })).toContain(markup)
    expect(await page.locator('img').count()).toBe(0)
  })

  it.each([320, 768])('fits a screen %d pixels wide', async (width) => {
    const page = await open('shape=lathe&color=float32x4', { width })
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width)
    expect((await page.locator('canvas').boundingBox())!.width).toBe(width)
  })
})
