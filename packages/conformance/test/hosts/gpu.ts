import { DiecastError, type Operand } from '@diecast/core'
import type { WebGpuKernels } from '@diecast/simd-webgpu'
import { build } from 'esbuild'
import type { Browser } from 'playwright-core'
import { afterAll } from 'vitest'
import { chromiumPath, launch } from './browser.js'

let browser: Promise<Browser> | undefined
afterAll(async () => (await browser)?.close())

/** A new page whose global `diecast` has the backends and `firstAvailable`. */
export async function openPage() {
  const packages = ['policies', 'simd-native', 'simd-scalar', 'simd-wasm', 'simd-webgpu']
  const contents = packages.map((name) => `export * from '@diecast/${name}'`).join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    globalName: 'diecast',
    logLevel: 'error',
  })
  return pageWith(outputFiles[0].text)
}

/** A new page that has run a script. */
export async function pageWith(script: string) {
  const page = await (await (browser ??= launch())).newPage()
  // WebGPU needs a secure origin. Nothing listens there: the route answers.
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: script })
  return page
}

let shared: ReturnType<typeof openPage> | undefined

/** Runs a kernel in the page on copies of the operands' whole buffers, and copies them back. */
async function callInPage(name: string, args: unknown[]) {
  const operands = args.filter(
    (each): each is Operand => Object(each).array instanceof Float32Array,
  )
  const buffers = [...new Set(operands.map(({ array }) => array.buffer))]
  const described = args.map((arg) => {
    const each = operands.find((operand) => operand === arg)
    if (!each) return arg
    const { buffer, byteOffset, length } = each.array
    return { ...each, array: undefined, view: [buffers.indexOf(buffer), byteOffset, length] }
  })
  const page = await (shared ??= openPage())
  const { bytes, error } = await page.evaluate(
    async ([name, args, bytes]) => {
      for (const each of args.map((arg) => Object(arg)).filter(({ view }) => view))
        each.array = new Float32Array(bytes[each.view[0]].buffer, each.view[1], each.view[2])
      const error = await Object(globalThis)
        .diecast.webgpu.kernels[name](...args)
        .catch(({ code, message }: DiecastError) => ({ code, message }))
      return { bytes, error }
    },
    [
      name,
      described,
      buffers.map((b) => (b.byteLength ? new Uint8Array(b) : Uint8Array.of())),
    ] as const,
  )
  if (error) throw new DiecastError(error.code, error.message)
  buffers.forEach((buffer, i) => new Uint8Array(buffer).set(bytes[i]))
}

const kernels: WebGpuKernels = {
  transformPoints: (...args) => callInPage('transformPoints', args),
  matrixVector: (...args) => callInPage('matrixVector', args),
  matrixMatrix: (...args) => callInPage('matrixMatrix', args),
}

/** The WebGPU backend in Chromium, if there is one. */
export const gpuBackends = chromiumPath ? [{ name: 'webgpu', kernels }] : []
