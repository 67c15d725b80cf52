import type { NumberType, VertexFormat } from '@diecast/core'
import { numberFormats } from '@diecast/traits'
import diecast from '@diecast/unplugin/vite'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { afterAll, describe, expect, it } from 'vitest'
import { chromiumPath } from '../../../packages/conformance/test/hosts/browser.js'
import { expectColor, pictureOf, useSite } from './support.js'

const outDir = mkdtempSync(join(tmpdir(), 'diecast-adapters-'))
afterAll(() => rmSync(outDir, { recursive: true }))

const samples = (Object.keys(numberFormats) as NumberType[]).flatMap((type) => {
  const { min, max, size, encode, decode } = numberFormats[type]
  const values = [max, min, max / 3, min / 7 + max / 5].map((value) => decode(encode(value)))
  return (size === 4 ? [1, 2, 3, 4] : [1, 2, 4]).map((width) => ({
    format: (width > 1 ? `${type}x${width}` : type) as VertexFormat,
    values: values.slice(0, width),
  }))
})

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const visit = useSite(async () => {
    const root = fileURLToPath(new URL('pages', import.meta.url))
    await build({
      root,
      configFile: false,
      plugins: [diecast()],
      build: { outDir, minify: false },
      logLevel: 'error',
    })
    return outDir
  })
  const open = async () => {
    const page = await visit()
    await page.waitForFunction(() => 'run' in globalThis)
    return page
  }

  describe.each(['webgpu', 'webgl'] as const)('%s', (api) => {
    it.each([{ storage: 'interleaved' }, { storage: 'planar', index: 'uint32' }] as const)(
      'hands a shader every format, $storage',
      async (options) => {
        const page = await open()
        for (const { format, values } of samples) {
          const found = await page.evaluate((args) => run.probe(...args), [
            api,
            format,
            values,
            options,
          ] as Parameters<typeof run.probe>)
          const wrong = values.filter(
            (value, i) => !(Math.abs(found[i] - value) <= 1e-6 * Math.max(Math.abs(value), 1)),
          )
          expect(wrong, `${format} gave ${found}`).toEqual([])
        }
      },
    )

    it('draws with indices past 16 bits', async () => {
      const [row] = await (await open()).evaluate((name) => run.probeLarge(name), api)
      expect([299, 300]).toContain(row)
    })
  })

  it('WebGL frees what it made, and leaves the bindings as they were', async () => {
    expect(await (await open()).evaluate(() => run.releaseWebGl())).toEqual({
      bindingsKept: true,
      before: [true, true, true, true],
      after: [false, false, false, false],
      draw: 'closed',
    })
  })

  it('WebGPU frees what it made', async () => {
    expect(await (await open()).evaluate(() => run.releaseWebGpu())).toEqual({
      before: [true, true, true],
      after: [false, false, false],
      draw: 'closed',
    })
  })

  it("both refuse a mesh past the GPU's limits", async () => {
    expect(await (await open()).evaluate(() => run.pastLimits())).toEqual(
      Array(4).fill('too-large'),
    )
  })

  it.each([
    { position: 'float32x3', normal: 'float32x3', color: 'float32x4' },
    { position: 'snorm16x4', normal: 'snorm8x4', color: 'unorm8x4' },
    { position: 'float16x4', normal: 'float16x4', color: 'float16x4' },
  ] as const)('three.js draws $position, $normal and $color', async (formats) => {
    const page = await open()
    const draw = async (...args: Parameters<typeof run.drawInThree>) => {
      await page.evaluate((each) => run.drawInThree(...each), args)
      return pictureOf(page)
    }
    for (const storage of ['interleaved', 'planar'] as const) {
      const normals = await draw(formats, { storage }, 'normal')
      for (const [x, y] of [
        [0, 0],
        [0.6, 0],
        [-0.5, 0.7],
      ]) {
        const normal = [x, y, Math.sqrt(1 - x * x - y * y)]
        expectColor(
          normals.at(0.5 + x / 2, 0.5 - y / 2),
          normal.map((value) => 127.5 * (value + 1)),
          3,
        )
      }
      expectColor(normals.at(0.05, 0.05), [0, 0, 0])
      expectColor((await draw(formats, { storage }, 'color')).at(0.5, 0.5), [51, 102, 255])
    }
  })
})
