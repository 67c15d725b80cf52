import { beforeAll, describe, expect, it } from 'vitest'
import { writeProgram } from '../apps.js'
import { runApp, tableOf } from './apps.js'

const PARAMETERS =
  '{ a: Float32Array, n: Int32Array, u: Uint32Array, out: Float32Array, ints: Int32Array, width: Number, seed: Number }'
const kernelOf = (body: string) =>
  `kernel(${PARAMETERS}, (i, { a, n, u, out, ints, width, seed }) => { ${body} })`

writeProgram(
  'kernels/helpers',
  `const WEIGHTS = [0.25, 0.5, 0.25]
  export const PERMUTATION = new Uint8Array([3, 1, 0, 2])
  export enum Mode { Add = 1, Scale }
  export function blur(values: Float32Array, at: number) {
    let sum = 0
    for (let k = 0; k < WEIGHTS.length; k++)
      sum += WEIGHTS[k] * values[Math.min(Math.max(at + k - 1, 0), values.length - 1)]
    return sum
  }
  export const lookUp = (table: Uint8Array, at: number) => table[at & 3]`,
)

const OUTSIDE = `import * as helpers from './helpers.js'
import { blur, lookUp, Mode, PERMUTATION } from './helpers.js'
const config = { mode: 'double', lights: [{ x: 1, power: 2 }, { x: -3, power: 0.5 }] }
const offsets = { x: 0, y: 2 }
const cubes = constexpr(() => Int32Array.from({ length: 16 }, (_, k) => k ** 3))()
const twice = (f: (x: number) => number, x: number) => f(f(x))`

/** Each has results that float32 holds exactly. */
const BODIES = {
  importedHelper: 'out[i] = blur(a, i) + helpers.blur(a, 0)',
  typedTables: 'ints[i] = lookUp(PERMUTATION, n[i]) + PERMUTATION[i & 3] + cubes[n[i] & 15]',
  configAndEnum:
    "out[i] = config.mode === 'double' && Mode.Scale === 2 ? 2 * a[i] : config.missing?.x",
  tableOfObjects:
    'for (const { x, power } of config.lights) out[i] += power * (a[i] - x); ints[i] = config.lights[i & 1].x',
  closures:
    'let calls = 0; const step = (x) => (calls++, x + a[i]); out[i] = twice(step, 1) + calls',
  defaults: 'function f(x, y = 2) { if (x > 0) return x * y } out[i] = f(a[i]) ?? -1',
  hoistedVar: 'for (var k = 0; k < width; k++) { var last = k * a[i] } out[i] = last + k',
  image:
    'const x = i % width, y = Math.floor(i / width); out[y * width + x] = a[i] + (y > 0 ? a[(y - 1) * width + x] : 0) + (x > 0 ? a[i - 1] : 0)',
  bytesToIndex:
    'out[(12 * i + 4) / 4] = a[(8 * i + 4) >> 2] + a[(i << 27) >>> 27]; ints[i] = Math.imul(i, 0x9e3779b4) / 4',
  swap: 'let [x, y] = [a[i], a[i + 1]]; if (x > y) [x, y] = [y, x]; [out[2 * i], out[2 * i + 1]] = [x, y]',
  missingNeighbours:
    'out[i] = (a[i - 1] ?? 100) + (a[6 * i] || 200) + (n[i - 2] === undefined ? 400 : 0)',
  indexOfBits:
    'const p = (~~(i / width) * width + (i % width)) << 2; out[p] = 1; out[p + 3] = 2; ints[i << 2] = 3; ints[(i << 2) | 3] = n[(i << 1) | 2] + n[(i << 1) ^ 1]',
  leastFromInfinity:
    'let best = Infinity; for (let k = 0; k < width; k++) best = Math.min(best, u[i + k]); ints[i] = best',
  greatestFromInfinity:
    'let best = -Infinity; for (let k = 0; k < width; k++) if (n[i + k] > best) best = n[i + k]; ints[i] = i & 1 ? best : NaN',
  powersOfIntegers:
    'ints[2 * i] = 2 ** (i % 32) + 1; ints[2 * i + 1] = Math.floor(u[i] / 10 ** (i % 9)) % 10',
  tableOfBothSigns: 'ints[i] = [0xffffffff, -1, 16777217, 3][i & 3] ^ n[i]',
  signIsAnInteger: 'ints[i] = u[i] + Math.sign(a[i])',
  longDivisor: 'ints[i] = u[i] % (u[i + 1] + 1); out[i] = +Number.isInteger(u[i] / 5)',
  keysOfConfig:
    'for (const [name, at] of Object.entries(offsets)) out[3 * i + at] = name === "y" ? 1 : a[i]; for (const key in offsets) ints[i] += offsets[key] + +(n instanceof Int32Array) + 8 * +(a instanceof Int32Array)',
  loopOverOwnSlots: 'for (let at = 4 * i; at < 4 * i + 4; at++) out[at] = a[at] + 1',
  reversed: 'out[out.length - 1 - i] = a[i]',
  planes: 'ints[i] = 1; ints[i + width * 8] = 2',
  rowOfRunTimeLength:
    'for (let k = 0; k < width; k++) out[i * width + k] = a[i * width + k] + (k > 0 ? out[i * width + k - 1] : 0)',
  sumsInPlace: 'for (let k = 0; k < (n[i] & 7); k++) out[i] += a[k]',
  floatAsIndex: 'out[i] = a[Math.abs(Math.round(a[i]))] + a[2 * Math.abs(Math.trunc(a[i])) + 1]',
  hash: 'let h = (u[i] * 31 + seed) | 0; h = Math.imul(h ^ (h >>> 16), 0x45d9f3b); ints[i] = h ^ seed',
  longRemainder: 'ints[i] = (u[i] * 16807) % 2147483647',
  longDifference: 'out[i] = (u[i] | 0) - ((u[i] | 0) - 3) + (u[i] + 1 > u[i] ? 1 : 0)',
  longIndex: 'out[i] = a[i + seed - 2000000001] + a[(u[i] + 5) % 7] + a[(i + seed) % 11]',
  longQuotient: 'ints[i] = Math.floor(u[i] / 3) + ((n[i] / width) | 0) + Math.round(n[i] / 7)',
  tests:
    'ints[i] = +Number.isInteger(a[i]) + 2 * Number(Number.isNaN(a[i] / 0 - a[i] / 0)) + (isFinite(1 / a[i]) ? 4 : 0)',
}

const COUNT = 37

function fresh() {
  const length = 5 * COUNT
  const spread = (k: number) => Math.imul(k + 1, 0x9e3779b1)
  return {
    a: Float32Array.from({ length }, (_, k) => (spread(k) >> 25) / 4),
    n: Int32Array.from({ length }, (_, k) => spread(k)),
    u: Uint32Array.from({ length }, (_, k) => spread(k)),
    ...{ out: new Float32Array(length), ints: new Int32Array(length), width: 5, seed: 2000000001 },
  }
}

describe('on wasm, as on scalar', () => {
  let app: Awaited<ReturnType<typeof runApp>>['app']
  beforeAll(async () => {
    const table = tableOf(
      Object.fromEntries(Object.entries(BODIES).map(([name, body]) => [name, kernelOf(body)])),
    )
    const code = `${OUTSIDE}\nconst kernels = ${table}\nexport const wasm = onWasm(kernels), bodies = Object.values(kernels).map((each) => each.body)`
    ;({ app } = await runApp('language', code, { strict: true }))
  })

  it.each(Object.keys(BODIES))('%s', (name) => {
    const [actual, expected] = [fresh(), fresh()]
    app.wasm.kernels[name](actual, COUNT)
    for (let i = 0; i < COUNT; i++) app.bodies[Object.keys(BODIES).indexOf(name)](i, expected)
    expect(actual).toEqual(expected)
    expect(actual).not.toEqual(fresh())
  })
})

it('keeps an index past 2²⁴ exact', async () => {
  const { app } = await runApp(
    'long',
    `const pick = kernel({ source: Uint8Array, at: Uint32Array, out: Uint8Array }, (i, { source, at, out }) => { out[i] = source[at[i]] })
    const fill = kernel({ out: Uint8Array }, (i, { out }) => { out[i] = (i % 251) + (Math.floor(i / 3) & 1) })
    export const { kernels } = onWasm({ pick, fill })`,
  )
  const source = new Uint8Array(2 ** 24 + 10)
  app.kernels.fill({ out: source }, source.length)
  const at = Uint32Array.from({ length: 10 }, (_, k) => 2 ** 24 + k)
  const out = new Uint8Array(10)
  app.kernels.pick({ source, at, out }, 10)
  expect([...out]).toEqual(Array.from(at, (i) => (i % 251) + (Math.floor(i / 3) & 1)))
})

it('makes kernels from a template, for any array type, stride and offset', async () => {
  const { app, reports } = await runApp(
    'templates',
    `import { Lit } from '@diecast/geometry'
    const scaled = template((Type: typeof Int16Array | typeof Float32Array, { stride, offset } = { stride: 1, offset: 0 }) =>
      kernel({ values: Type, factor: Number }, (i, { values, factor }) => { values[stride * i + offset] *= factor }))
    const lifted = template((layout: typeof Lit) => {
      const { stride } = layout
      const at = (name: 'position' | 'normal', i: number) => (i * stride + layout.channels[name].offset) / 4
      return kernel({ vertices: Float32Array }, (i, { vertices }) => {
        for (let k = 0; k < 3; k++) vertices[at('position', i) + k] += vertices[at('normal', i) + k]
      })
    })
    const listOf = template((factor: number) => {
      const times = kernel({ values: Float32Array }, (i, { values }) => { values[i] *= factor })
      return firstAvailable(onWasm({ times }), onScalar({ times }))
    })
    const kernels = { shorts: scaled(Int16Array), ys: scaled(Float32Array, { stride: 3, offset: 1 }), lift: lifted(Lit) }
    export const list = firstAvailable(onWasm(kernels), onScalar(kernels)), triple = listOf(3)`,
    { strict: true },
  )
  expect(reports.filter(({ reason, nested }) => reason && !nested)).toEqual([])
  expect([app.list.chosen, app.triple.chosen]).toEqual([
    { shorts: 'wasm', ys: 'wasm', lift: 'wasm' },
    { times: 'wasm' },
  ])
  const [shorts, floats, vertices] = [
    Int16Array.of(3, -3, 30000),
    Float32Array.of(1, 2, 3, 4, 5, 6),
    Float32Array.from({ length: 16 }, (_, k) => k),
  ]
  app.list.kernels.shorts({ values: shorts, factor: 1.5 }, 3)
  app.list.kernels.ys({ values: floats, factor: 2 }, 2)
  app.triple.kernels.times({ values: floats }, 1)
  app.list.kernels.lift({ vertices }, 2)
  expect([...shorts, ...floats]).toEqual([4, -4, 45000 - 65536, 3, 4, 3, 4, 10, 6])
  expect([...vertices]).toEqual([3, 5, 7, 3, 4, 5, 6, 7, 19, 21, 23, 11, 12, 13, 14, 15])
})

describe('a reduction', () => {
  const reducing = (type: string, reduce: string) =>
    `kernel({ a: ${type} }, (i, { a }) => (a[i] === 7 ? undefined : a[i]), { reduce: '${reduce}' })`
  let backends: { kernels: Record<string, (args: object, count: number) => number> }[]
  beforeAll(async () => {
    const table = tableOf({
      sum: reducing('Float32Array', 'sum'),
      min: reducing('Float32Array', 'min'),
      max: reducing('Float32Array', 'max'),
      total: reducing('Uint32Array', 'sum'),
      highest: reducing('Uint32Array', 'max'),
    })
    ;({ backends } = (
      await runApp(
        'reductions',
        `const kernels = ${table}\nexport const backends = [onWasm(kernels), onScalar(kernels)]`,
      )
    ).app)
  })

  it.each([
    ['sum', Float32Array.of(), 0],
    ['min', Float32Array.of(7), Infinity],
    ['max', Float32Array.of(), -Infinity],
    ['max', Float32Array.of(-3, 7, -2), -2],
    ['min', Float32Array.of(1, 2, NaN, 0, 4, 5, 6, 8, 9), NaN],
    ['min', Float32Array.of(0, -0, 0), -0],
    ['sum', new Float32Array(1e6).fill(0.1), 1e6 * Math.fround(0.1)],
    ['total', new Uint32Array(1e5).fill(2 ** 32 - 1), 1e5 * (2 ** 32 - 1)],
    ['highest', Uint32Array.of(2 ** 32 - 2, 2 ** 32 - 1, 1), 2 ** 32 - 1],
  ])('%s, case %#', (name, a, expected) => {
    expect(backends.map(({ kernels }) => kernels[name]({ a }, a.length))).toEqual([
      expected,
      expected,
    ])
  })
})
