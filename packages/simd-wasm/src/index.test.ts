import binaryen from 'assemblyscript/binaryen'
import { afterEach, expect, it, vi } from 'vitest'
import { base64 } from './generated/binary.js'

// What the kernels compute is tested for all backends at once, in packages/conformance.

const points = { array: Float32Array.of(1, 2, 3), offset: 0, stride: 3 }

async function freshBackend() {
  vi.resetModules()
  return (await import('./index.js')).wasm
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

it('computes with v128 instructions', () => {
  const text = binaryen.readBinary(Buffer.from(base64, 'base64')).emitText()
  for (const instruction of ['f32x4.mul', 'f32x4.pmin', 'f32x4.sqrt', 'i32x4.max_u']) {
    expect(text).toContain(instruction)
  }
})

it('compiles on first use, not on import, and only once', async () => {
  const compile = vi.spyOn(WebAssembly, 'Module')
  const wasm = await freshBackend()
  expect(compile).not.toHaveBeenCalled()
  wasm.isAvailable()
  wasm.kernels.bounds(points, 1)
  expect(compile).toHaveBeenCalledTimes(1)
})

it('is unavailable without WebAssembly, and says so if it is called', async () => {
  const wasm = await freshBackend()
  vi.stubGlobal('WebAssembly', undefined)
  expect(wasm.isAvailable()).toBe(false)
  expect(() => wasm.kernels.bounds(points, 1)).toThrow(
    expect.objectContaining({ code: 'backend-unavailable' }),
  )
})

it('reports memory that cannot grow, and works on afterwards', async () => {
  const { kernels } = await freshBackend()
  const large = { array: new Float32Array(3e6), offset: 0, stride: 3 }
  vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
    throw new RangeError('out of memory')
  })
  expect(() => kernels.smoothNormals(large, large, 1e6, new Uint32Array(3))).toThrow(
    expect.objectContaining({ code: 'too-large' }),
  )
  expect(kernels.bounds(points, 1).max).toEqual([1, 2, 3])
})
