import type { Browser, Page } from 'playwright-core'
import { PNG } from 'pngjs'
import { preview, type PreviewServer } from 'vite'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launch } from '../../../packages/conformance/test/hosts/browser.js'

/** Serves a built folder for the tests of a suite. Any warning or error in a page fails its test. */
export function useSite(outDir: () => string | Promise<string>) {
  let browser: Browser
  let server: PreviewServer
  let complaints: string[] = []
  beforeAll(async () => {
    server = await preview({
      configFile: false,
      build: { outDir: await outDir() },
      preview: { port: 0 },
      logLevel: 'silent',
    })
    browser = await launch()
  })
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close()
    const found = complaints
    complaints = []
    expect(found).toEqual([])
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return async (
    query = '',
    {
      width = 1200,
      height = 600,
      before = () => {},
      reducedMotion = 'no-preference' as 'no-preference' | 'reduce',
    } = {},
  ) => {
    const page = await browser.newPage({ viewport: { width, height }, reducedMotion })
    const [address] = server.resolvedUrls!.local
    // Chromium reports WebGPU's validation errors and WebGL's as warnings.
    page.on('console', (message) => {
      // The software driver says this of any reading back of pixels.
      const advice = message.text().includes('GPU stall due to ReadPixels')
      if (/warning|error/.test(message.type()) && !advice) complaints.push(message.text())
    })
    page.on('pageerror', (error) => complaints.push(String(error)))
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(address) || complaints.push(`fetched ${request.url()}`),
    )
    await page.addInitScript(before)
    await page.goto(`${address}?${query}`)
    return page
  }
}

export async function pictureOf(page: Page, selector = 'canvas') {
  const png = PNG.sync.read(await page.locator(selector).screenshot())
  const at = (x: number, y: number) => {
    const start = 4 * (Math.floor(y * png.height) * png.width + Math.floor(x * png.width))
    return [...png.data.subarray(start, start + 3)]
  }
  /** The share of its bytes that are clearly not those of another picture. */
  const differsFrom = ({ data }: { data: Buffer }) =>
    png.data.filter((value, i) => Math.abs(value - data[i]) > 8).length / data.length
  return { data: png.data, at, differsFrom }
}

export function expectColor(actual: number[], expected: number[], within = 2) {
  const near = actual.every((value, i) => Math.abs(value - expected[i]) <= within)
  expect(near, `${actual} should be ${expected.map(Math.round)}`).toBe(true)
}
