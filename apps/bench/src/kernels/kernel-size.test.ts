import { expect, it, vi } from 'vitest'
import { assertAgree } from '../comparison.js'
import { minified } from '../specialiser/apps.js'
import { KERNEL_BUDGET, smallKernels, writeKernelApp, type SmallKernel } from './kernel-size.js'

function pointsFrom(code: string, engine: object | undefined) {
  const points = Float32Array.from({ length: 63 }, (_, i) => i / 20)
  new Function('input', 'WebAssembly', code)({ points, time: 1.5, count: 21 }, engine)
  return points
}

it.each(Object.keys(smallKernels) as SmallKernel[])(
  'an app with a %s is small, runs it on WebAssembly, and also runs without that',
  async (name) => {
    const entry = writeKernelApp(name)
    const [plain, compiled] = [await minified(entry, false), await minified(entry, true)]
    const expected = pointsFrom(plain, undefined)
    const Instance = vi.fn(function (module: WebAssembly.Module, imports: WebAssembly.Imports) {
      return new WebAssembly.Instance(module, imports)
    })
    const watched = Object.create(WebAssembly, { Instance: { value: Instance } })

    assertAgree(name, pointsFrom(compiled, watched), expected, 1e-5)
    expect(Instance).toHaveBeenCalledOnce()
    expect(pointsFrom(compiled, undefined)).toEqual(expected)
    expect(Buffer.byteLength(compiled)).toBeLessThanOrEqual(KERNEL_BUDGET)
  },
)
