import { Lit, sphere } from '@diecast/geometry'
import { toGltf } from '@diecast/geometry/gltf'
import { Document, NodeIO } from '@gltf-transform/core'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import { chromiumPath } from '../../../packages/conformance/test/hosts/browser.js'
import { pictureOf, useSite } from './support.js'

async function measured(page: Page) {
  await page.waitForSelector('#stage[aria-busy=false]')
  await page.waitForSelector('#times[aria-busy=false]')
}

const timesIn = (page: Page) => page.locator('.time').allTextContents()
const TIME = expect.stringMatching(/^[\d.]+ ms$/)

/** How many frames the page asks for while the browser paints ten. */
const framesAskedFor = (page: Page) =>
  page.evaluate(async () => {
    const request = requestAnimationFrame
    const paint = async (frames: number) => {
      while (frames--) await new Promise((resolve) => request(resolve))
    }
    let asked = 0
    await paint(3)
    window.requestAnimationFrame = (callback) => (asked++, request(callback))
    await paint(10)
    window.requestAnimationFrame = request
    return asked
  })

describe.skipIf(!chromiumPath)('deforming, in Chromium', () => {
  const visit = useSite(() => fileURLToPath(new URL('../dist', import.meta.url)))
  /** Paused at the first frame, as it is for someone who asks for less motion. */
  const open = async (query: string, options?: Parameters<typeof visit>[1]) => {
    const page = await visit(query, { reducedMotion: 'reduce', ...options })
    await measured(page)
    return page
  }

  it.each(['ripple', 'twist', 'wave'])(
    'shows the file of %s and its times, and draws the same from every backend',
    async (name) => {
      const page = await open(`deform=${name}&detail=2&view=normal`)
      const file = new URL(`../src/deform/kernels/${name}.ts`, import.meta.url)
      expect(await page.textContent('#kernel-source')).toBe(readFileSync(file, 'utf8'))
      expect(await timesIn(page)).toEqual([TIME, TIME, TIME])
      const onWasm = await pictureOf(page)
      for (const backend of ['scalar', 'webgpu']) {
        await page.check(`#times [value=${backend}]`)
        await measured(page)
        expect(page.url()).toContain(`kernel=${backend}`)
        expect((await pictureOf(page)).differsFrom(onWasm)).toBeLessThan(0.001)
      }
    },
  )

  it.each(['webgpu', 'webgl'])('moves on %s, and asks for no frame when it is off', async (api) => {
    const query = `api=${api}&shape=plane&position=snorm16x4&storage=planar&view=normal`
    const page = await visit(query)
    await page.waitForSelector('#stage[aria-busy=false]')
    const still = await pictureOf(page)
    await page.getByText('Wave', { exact: true }).click()
    await measured(page)
    const first = await pictureOf(page)
    expect(first.differsFrom(still)).toBeGreaterThan(0.02)
    await expect
      .poll(async () => (await pictureOf(page)).differsFrom(first), { timeout: 30_000 })
      .toBeGreaterThan(0.02)

    await page.getByText('Off', { exact: true }).click()
    await page.waitForSelector('#kernel', { state: 'hidden' })
    expect(await framesAskedFor(page)).toBe(0)
    expect((await pictureOf(page)).differsFrom(still)).toBe(0)
  })

  it('waits for Play if less motion is asked for, and can be paused', async () => {
    const page = await open('deform=twist&shape=triangle')
    expect(await framesAskedFor(page)).toBe(0)
    await page.getByRole('button', { name: 'Play' }).click()
    expect(await framesAskedFor(page)).toBeGreaterThan(0)
    await page.getByRole('button', { name: 'Pause' }).click()
    expect(await framesAskedFor(page)).toBe(0)
  })

  it('deforms an opened model as it does the same shape', async () => {
    const page = await open('deform=ripple&shape=sphere&view=normal&color=float32x3')
    await page.addStyleTag({ content: '.caption { display: none }' })
    const shape = await pictureOf(page)
    const document = new Document()
    const ball = sphere(Lit, { radius: 50, widthSegments: 64, heightSegments: 32 })
    document.createMesh().addPrimitive(toGltf(ball, document))
    const buffer = Buffer.from(await new NodeIO().writeBinary(document))
    await page.setInputFiles('#files', { name: 'ball.glb', mimeType: '', buffer })
    await measured(page)
    expect(await page.textContent('#title')).toBe('ball.glb')
    expect((await pictureOf(page)).differsFrom(shape)).toBeLessThan(0.005)
  })

  it('runs on wasm where there is no WebGPU, and fits a narrow screen', async () => {
    const page = await open('deform=ripple&kernel=webgpu&shape=triangle', {
      width: 320,
      before: () => void Reflect.deleteProperty(Navigator.prototype, 'gpu'),
    })
    expect(await timesIn(page)).toEqual([TIME, TIME, 'unavailable'])
    expect(await page.inputValue('#times :checked')).toBe('wasm')
    expect(await page.isVisible('#message')).toBe(false)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320)
  })
})
