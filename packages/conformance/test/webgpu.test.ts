import { firstAvailable } from '@diecast/policies'
import { scalar } from '@diecast/simd-scalar'
import { webgpu } from '@diecast/simd-webgpu'
import { describe, expect, it } from 'vitest'
import { chromiumPath } from './hosts/browser.js'
import { openPage } from './hosts/gpu.js'
import { packed } from './support.js'

it('is passed over where there is no WebGPU, and the list still returns promises', async () => {
  const list = firstAvailable(webgpu, scalar)
  expect(list.chosen.matrixMatrix).toBe('scalar')
  expect(list.explain()).toContain('webgpu: unavailable: there is no navigator.gpu here')
  await expect(list.kernels.sum(packed(Float32Array.of(1, 2), 1), 2)).resolves.toBe(3)
})

/** Runs a script in a new page. Its `product(gpu)` says who multiplied two matrices, and the result. */
async function inPage(script: string) {
  const page = await openPage()
  return page.evaluate(`(async () => {
    const { createWebGpu, firstAvailable, native, scalar, wasm, webgpu } = diecast
    const operand = (array, stride) => ({ array, offset: 0, stride })
    const newDevice = async () => (await navigator.gpu.requestAdapter()).requestDevice()
    async function product(gpu) {
      let by = 'webgpu'
      const matrixMatrix = (...args) => ((by = 'scalar'), scalar.kernels.matrixMatrix(...args))
      const [c, a] = [new Float32Array(4), Float32Array.of(1, 2, 3, 4)]
      await firstAvailable(gpu, { ...scalar, kernels: { matrixMatrix } })
        .kernels.matrixMatrix(operand(c, 2), operand(a, 2), operand(a, 2), 2, 2, 2)
      return by + ' ' + c
    }
    ${script}
  })()`)
}

const [ON_GPU, FALLEN_BACK] = ['webgpu 7,10,15,22', 'scalar 7,10,15,22']

describe.runIf(chromiumPath)('in a list, in Chromium', () => {
  it('takes a call that is large enough, and declines a small one', async () => {
    const script = `return [await product(createWebGpu({ leastWork: 8 })), await product(webgpu)]`
    expect(await inPage(script)).toEqual([ON_GPU, FALLEN_BACK])
  })

  it('falls back when there is no adapter', async () => {
    const script = `
      navigator.gpu.requestAdapter = async () => null
      const gpu = createWebGpu({ leastWork: 0 })
      return [await product(gpu), gpu.isAvailable(), gpu.explain()]`
    expect(await inPage(script)).toEqual([FALLEN_BACK, false, 'there is no adapter'])
  })

  it('falls back when the device is lost, before a call or during one', async () => {
    const script = `
      const device = await newDevice()
      const gpu = createWebGpu({ device, leastWork: 0 })
      const before = await product(gpu)
      const submit = device.queue.submit.bind(device.queue)
      device.queue.submit = (work) => (submit(work), device.destroy())
      return [before, await product(gpu), await product(gpu), gpu.explain()]`
    const lost = 'its device was lost (destroyed)'
    expect(await inPage(script)).toEqual([ON_GPU, FALLEN_BACK, FALLEN_BACK, lost])
  })

  it('falls back past a buffer limit, and serves the next call', async () => {
    const script = `
      const device = await newDevice()
      const gpu = createWebGpu({ device, leastWork: 0 })
      const n = device.limits.maxStorageBufferBindingSize / 4 + 1
      const ones = new Float32Array(n).fill(1)
      const args = [operand(new Float32Array(1), 1), operand(ones, n), operand(ones, 1), 1, n]
      const refusal = await gpu.kernels.matrixVector(...args).catch((error) => error.message)
      await firstAvailable(gpu, wasm).kernels.matrixVector(...args)
      return [refusal, args[0].array[0] === Math.fround(n), await product(gpu)]`
    expect(await inPage(script)).toEqual([
      expect.stringContaining('a buffer at most'),
      true,
      ON_GPU,
    ])
  })

  it("leaves the caller's device open when it is closed", async () => {
    const script = `
      const device = await newDevice()
      const gpu = createWebGpu({ device, leastWork: 0 })
      await product(gpu)
      gpu.close()
      return [await product(gpu), await product(createWebGpu({ device, leastWork: 0 }))]`
    expect(await inPage(script)).toEqual([FALLEN_BACK, ON_GPU])
  })

  it('passes over the native backend, which bundles for a browser with no Node module', async () => {
    const script = `return [firstAvailable(native, wasm).chosen.bounds, native.explain()]`
    expect(await inPage(script)).toEqual(['wasm', 'it needs Node 20.16 or later'])
  })
})
