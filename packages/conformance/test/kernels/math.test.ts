import { beforeAll, describe, expect, it } from 'vitest'
import { chromiumPath } from '../hosts/browser.js'
import { runApp, tableOf } from './apps.js'
import { GPU_IMPORT, openGpu } from './gpu-calls.js'
import { boundAt, BOUNDS, errorOf, kernelOf, referenceOf, samples } from './math-cases.js'

// For a longer search: SAMPLES=20000000 npx vitest run kernels/math
const { xs, ys } = samples(Number(process.env.SAMPLES ?? 200_000))
const expressions = Object.keys(BOUNDS)
const table = tableOf(Object.fromEntries(expressions.map((each, k) => [`k${k}`, kernelOf(each)])))

let kernels: Record<string, (args: object, count: number) => void>
beforeAll(async () => {
  ;({ kernels } = (
    await runApp('math', `export const { kernels } = onWasm(${table})`, { strict: true })
  ).app)
})

function onWasm(expression: string, xs: Float32Array, ys = xs.slice()) {
  const out = new Float32Array(xs.length)
  kernels[`k${expressions.indexOf(expression)}`]({ xs, ys, out }, xs.length)
  return out
}

/** `isLeftOut` gets a sample's arguments and its exact result. */
function expectWithinBound(
  expression: string,
  out: Float32Array,
  isLeftOut?: (x: number, y: number, exact: number) => boolean,
) {
  const reference = referenceOf(expression)
  let worst = { excess: -Infinity, k: 0 }
  out.forEach((actual, k) => {
    const exact = reference(xs[k], ys[k])
    if (isLeftOut?.(xs[k], ys[k], exact)) return
    const excess = errorOf(actual, exact) - boundAt(expression, exact)
    if (excess > worst.excess) worst = { excess, k }
  })
  const { excess, k } = worst
  if (process.env.SAMPLES) console.log(expression, BOUNDS[expression] + excess)
  expect(
    excess,
    `x = ${xs[k]}, y = ${ys[k]} gives ${out[k]}, not ${reference(xs[k], ys[k])}`,
  ).toBeLessThanOrEqual(0)
}

it.each(expressions)("%s is within its bound of JavaScript's result", (expression) => {
  expectWithinBound(expression, onWasm(expression, xs, ys))
})

describe.runIf(chromiumPath)('on WebGPU, which may flush denormals', () => {
  let gpu: Awaited<ReturnType<typeof openGpu>>
  beforeAll(async () => {
    const program = `${GPU_IMPORT}export const gpu = onWebGpu(${table})`
    gpu = await openGpu((await runApp('math-gpu', program, { strict: true })).text)
  })

  // The arrays are slow to send to a page.
  const count = process.env.SAMPLES ? xs.length : 10_000
  const isDenormal = (value: number) => value !== 0 && Math.abs(value) < 2 ** -126

  it.each(expressions)('%s is within the same bound', async (expression) => {
    const arrays = { xs: xs.slice(0, count), ys: ys.slice(0, count), out: new Float32Array(count) }
    const { wholes } = await gpu.call(`k${expressions.indexOf(expression)}`, {}, arrays, count)
    expectWithinBound(expression, wholes.out, (...numbers) => numbers.some(isDenormal))
  })
})

it('is exact where people rely on that', () => {
  const of = (expression: string, xs: number[], ys?: number[]) => [
    ...onWasm(expression, Float32Array.from(xs), ys && Float32Array.from(ys)),
  ]
  expect(of('Math.cos(x)', [0, Math.PI, 2 * Math.PI])).toEqual([1, -1, 1])
  expect(of('Math.sin(x)', [Math.PI / 2, -Math.PI / 2])).toEqual([1, -1])
  expect(of('Math.exp(x)', [0])).toEqual([1])
  expect(of('Math.log2(x)', [1, 8, 2 ** -140])).toEqual([0, 3, -140])
  expect(of('2 ** x', [0, 10, -149, 127])).toEqual([1, 1024, 2 ** -149, 2 ** 127])
  expect(of('x ** y', [10, -3, 255], [7, 15, 3])).toEqual([1e7, -14348907, 255 ** 3])
  expect(of('Math.hypot(x, y)', [3], [4])).toEqual([5])
})

it('gives no sine or cosine beyond 1', () => {
  const near = (centre: number) =>
    Float32Array.from({ length: 2 ** 17 }, (_, k) => centre + (k - 2 ** 16) * 2 ** -23)
  const largest = (values: Float32Array) => values.reduce((a, b) => Math.max(a, Math.abs(b)))
  expect([
    largest(onWasm('Math.sin(x)', near(Math.PI / 2))),
    largest(onWasm('Math.cos(x)', near(0))),
  ]).toEqual([1, 1])
})
