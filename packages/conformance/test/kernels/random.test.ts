import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { chromiumPath } from '../hosts/browser.js'
import { runApp, tableOf } from './apps.js'
import { GPU_IMPORT, openGpu } from './gpu-calls.js'
import { HELPERS, randomItems, randomKernel, seeded, type RandomKernel } from './random-kernels.js'

// For a longer search: RUNS=5000 SEED=7 npx vitest run kernels/random. One kernel: KERNEL=7000123.
const { RUNS = 120, SEED = 1, KERNEL } = process.env
const seeds = KERNEL
  ? [Number(KERNEL)]
  : Array.from({ length: Number(RUNS) }, (_, k) => 1e6 * Number(SEED) + k)

/** A software adapter is slow to compile shaders, so it takes only the first few unless RUNS is set. */
const gpuSeeds = new Set(chromiumPath ? seeds.slice(0, process.env.RUNS ? undefined : 20) : [])

const BATCH = 20
const batches = Array.from({ length: Math.ceil(seeds.length / BATCH) }, (_, k) =>
  seeds.slice(k * BATCH, (k + 1) * BATCH),
)

/** Past two vectors, and then past a block. */
const COUNTS = [0, 1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 3001]

/** Within a word, and then past a work group. */
const GPU_COUNTS = [0, 1, 3, 64, 65, 301]

/** Items before and after each array, which no backend may touch. */
const MARGIN = 5

type Items = Float32Array

/** A call's arguments, and the arrays that its own are cut from. */
function argumentsOf(
  { arrays, numbers }: RandomKernel,
  count: number,
  allocate?: (shapes: object) => Record<string, Items>,
) {
  const random = seeded(count)
  const shapes = arrays.map(
    ({ name, type, stride, extra }) =>
      [name, [globalThis[type], stride * count + extra + 2 * MARGIN]] as const,
  )
  const wholes =
    allocate?.(Object.fromEntries(shapes)) ??
    Object.fromEntries(shapes.map(([name, [Type, length]]) => [name, new Type(length) as Items]))
  for (const { name, type } of arrays)
    wholes[name].set(randomItems(type, wholes[name].length, random))
  const cut = arrays.map(({ name }) => [name, wholes[name].subarray(MARGIN, -MARGIN)])
  return { args: { ...numbers, ...Object.fromEntries(cut) }, wholes }
}

function plainLoop(
  { reduce }: RandomKernel,
  body: (i: number, args: object) => number | undefined,
) {
  return (args: object, count: number) => {
    const results = Array.from({ length: count }, (_, i) => body(i, args)).filter(
      (each) => each !== undefined,
    )
    if (reduce === 'sum') return results.reduce((sum, each) => sum + each, 0)
    return reduce && Math[reduce](...results)
  }
}

type Outcome = { result?: number; wholes: Record<string, Items> }

/** `===` takes −0 for 0, as a kernel's integers have only one zero. */
function differenceOf(actual: Outcome, expected: Outcome) {
  for (const [name, items] of Object.entries(expected.wholes)) {
    const at = items.findIndex((each, k) => each !== actual.wholes[name][k])
    if (at >= 0) return `${name}[${at - MARGIN}] is ${actual.wholes[name][at]}, not ${items[at]}`
  }
  return actual.result === expected.result
    ? undefined
    : `it gives ${actual.result}, not ${expected.result}`
}

describe.each(batches.map((batch) => ({ batch, first: batch[0] })))(
  'from seed $first',
  ({ batch, first }) => {
    const kernels = new Map(batch.map((seed) => [seed, randomKernel(seed)]))
    const table = tableOf(
      Object.fromEntries([...kernels].map(([seed, { source }]) => [`k${seed}`, source])),
    )
    let built: Awaited<ReturnType<typeof runApp>>
    let plain: typeof built
    beforeAll(async () => {
      const program = `${HELPERS}\nconst kernels = ${table}\n`
      built = await runApp(
        `random-${first}`,
        `${program}export const wasm = onWasm(kernels), scalar = onScalar(kernels); export { wasmArrays }`,
      )
      plain = await runApp(`plain-${first}`, `${program}export { kernels }`, false)
    })

    it.each(batch)('kernel %i gives what its plain function does', (seed) => {
      const [name, kernel] = [`k${seed}`, kernels.get(seed)!]
      const { wasm, scalar, wasmArrays } = built.app
      expect(wasm.obstacles[name], kernel.source).toBeUndefined()
      const ways = {
        wasm: [wasm.kernels[name]],
        resident: [wasm.kernels[name], wasmArrays],
        scalar: [scalar.kernels[name]],
      }
      for (const count of COUNTS) {
        const outcomeOf = (
          run: (args: object, count: number) => number | undefined,
          allocate?: typeof wasmArrays,
        ) => {
          const { args, wholes } = argumentsOf(kernel, count, allocate)
          return { result: run(args, count), wholes }
        }
        const expected = outcomeOf(plainLoop(kernel, plain.app.kernels[name].body))
        for (const [way, [run, allocate]] of Object.entries(ways))
          expect(
            differenceOf(outcomeOf(run, allocate), expected),
            `${way}, count ${count}:\n${kernel.source}`,
          ).toBeUndefined()
      }
    })

    if (!gpuSeeds.has(first)) return
    describe('on WebGPU', () => {
      let gpu: Awaited<ReturnType<typeof openGpu>>
      beforeAll(async () => {
        const program = `${GPU_IMPORT}${HELPERS}\nexport const gpu = onWebGpu(${table})`
        gpu = await openGpu((await runApp(`gpu-${first}`, program)).text)
      })
      afterAll(() => gpu?.close())

      it.each(batch)('kernel %i gives what its plain function does', async (seed) => {
        const [name, kernel] = [`k${seed}`, kernels.get(seed)!]
        for (const count of GPU_COUNTS) {
          const { args, wholes } = argumentsOf(kernel, count)
          const actual = await gpu.call(name, kernel.numbers, wholes, count, MARGIN)
          const result = plainLoop(kernel, plain.app.kernels[name].body)(args, count)
          expect(
            differenceOf(actual, { result, wholes }),
            `count ${count}:\n${kernel.source}`,
          ).toBeUndefined()
        }
      })
    })
  },
)
