import type { Kernels } from '@diecast/core'
import binaryen from 'assemblyscript/binaryen'
import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { createContext, runInContext, runInNewContext } from 'node:vm'
import { afterEach, expect, it, vi } from 'vitest'
import * as generated from './generated/modules.js'

// What the kernels compute is tested for all backends at once, in packages/conformance.

const { FIRST_FREE, ...binaries } = generated
const points = { array: Float32Array.of(1, 2, 3), offset: 0, stride: 3 }

async function freshBackend() {
  vi.resetModules()
  return (await import('./index.js')).wasm
}

const textOf = (binary: string) => binaryen.readBinary(Buffer.from(binary, 'base64')).emitText()

/** Returns the names of the modules compiled so far. */
function watchCompiling() {
  const { calls } = vi.spyOn(WebAssembly, 'Module').mock
  const names = new Map(Object.entries(binaries).map(([name, binary]) => [binary, name]))
  return () => calls.map(([bytes]) => names.get(Buffer.from(bytes as never).toString('base64')))
}

function normalsOf(kernels: Kernels, vertices: number) {
  const large = { array: new Float32Array(3 * vertices), offset: 0, stride: 3 }
  kernels.smoothNormals(large, large, vertices, new Uint32Array(3))
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

it('computes with v128 instructions, and probes with one', () => {
  const text = Object.values(binaries).map(textOf).join()
  for (const instruction of ['f32x4.mul', 'f32x4.pmin', 'f32x4.sqrt', 'i32x4.max_u']) {
    expect(text).toContain(instruction)
  }
  expect(textOf(binaries.probeModule)).toContain('v128.store')
})

// Chrome before 115 compiles no more on its main thread, and the probe would not show it.
it.each(Object.entries(binaries))('keeps %s within 4 KiB', (_, binary) => {
  expect(atob(binary).length).toBeLessThanOrEqual(4096)
})

it('compiles nothing on import, only the probe when asked, and a kernel once', async () => {
  const compiled = watchCompiling()
  const wasm = await freshBackend()
  expect(compiled()).toEqual([])
  expect([wasm.isAvailable(), wasm.explain!()]).toEqual([true, 'WebAssembly SIMD128'])
  expect(compiled()).toEqual(['probeModule'])
  wasm.kernels.bounds(points, 1)
  wasm.kernels.sum(points, 1)
  wasm.kernels.bounds(points, 1)
  expect(compiled()).toEqual(['probeModule', 'boundsModule', 'sumModule'])
})

it('has one memory, in which no static data overlaps', () => {
  const { probeModule, ...others } = binaries
  const { memory } = new WebAssembly.Instance(
    new WebAssembly.Module(Buffer.from(probeModule, 'base64')),
  ).exports as { memory: WebAssembly.Memory }
  const bytes = new Uint8Array(memory.buffer)
  const written = Object.values(others).flatMap((binary) => {
    const module = new WebAssembly.Module(Buffer.from(binary, 'base64'))
    expect(WebAssembly.Module.imports(module)).toMatchObject([{ kind: 'memory' }])
    bytes.fill(0xaa)
    new WebAssembly.Instance(module, { env: { memory } })
    return [...bytes.subarray(0, 2 ** 16).keys()].filter((at) => bytes[at] !== 0xaa)
  })
  expect(written.length).toBeGreaterThan(0)
  expect(new Set(written).size).toBe(written.length)
  expect(Math.max(...written)).toBeLessThan(FIRST_FREE)
})

// Node's way to forbid compiling is the engine's hook that a Content-Security-Policy uses.
const forbidding = createContext({}, { codeGeneration: { wasm: false } })

it.each([
  ['there is no WebAssembly', undefined, /undefined/],
  ['compiling is forbidden', runInContext('WebAssembly', forbidding), /disallowed/],
])('is unavailable where %s, and says so if it is called', async (_, engine, reason) => {
  const wasm = await freshBackend()
  vi.stubGlobal('WebAssembly', engine)
  expect(wasm.isAvailable()).toBe(false)
  expect(wasm.explain!()).toMatch(reason)
  expect(() => wasm.kernels.bounds(points, 1)).toThrow(
    expect.objectContaining({ code: 'backend-unavailable' }),
  )
})

it('reports memory that cannot grow, and works on afterwards', async () => {
  const { kernels } = await freshBackend()
  vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
    throw new RangeError('out of memory')
  })
  expect(() => normalsOf(kernels, 1e6)).toThrow(expect.objectContaining({ code: 'too-large' }))
  expect(kernels.bounds(points, 1).max).toEqual([1, 2, 3])
})

it('keeps a small memory and gives back one past 256 MiB, but compiles nothing twice', async () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const compiled = watchCompiling()
  const { kernels } = await freshBackend()
  const { openArena } = await import('./runtime/arena.js')
  const mebibytesKeptAfter = async (vertices: number) => {
    normalsOf(kernels, vertices)
    // A WeakRef holds its target until the current job ends.
    await setTimeout()
    collect()
    return Math.floor(openArena().bytes.length / 2 ** 20)
  }
  expect(await mebibytesKeptAfter(2 ** 20)).toBe(32)
  const modules = compiled()
  expect(await mebibytesKeptAfter(2 ** 23)).toBe(0)
  expect(await mebibytesKeptAfter(2 ** 20)).toBe(32)
  expect(compiled()).toEqual(modules)
})
