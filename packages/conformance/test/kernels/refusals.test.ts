import { beforeAll, expect, it } from 'vitest'
import { runApp, tableOf } from './apps.js'

/** The second line of each body is the one to be reported. */
const REFUSED: Record<string, [body: string, reason: RegExp]> = {
  neighbour: [
    'const x = 1\nif (i > 0) a[i] = a[i - 1] + x',
    /reads a slot of a that another element may write/,
  ],
  firstItem: ['a[i] += 1\na[i] /= a[0]', /reads a slot of a that another/],
  gatherFromTarget: ['a[i] += 1\na[i] += a[n[i]]', /reads a slot of a that another/],
  overlappingWrites: [
    'a[i] = 1\na[i + 1] = 2',
    /writes a slot of a that another element may write too/,
  ],
  twoStrides: ['a[i] = 1\na[2 * i] = 2', /writes a slot of a/],
  oneSlot: ['const x = n[i]\na[0] += x', /writes a at an index that is the same for all elements/],
  scatter: ['const at = n[i]\na[at] += 1', /scatters into a/],
  wrapsAround: ['const at = (7 * i) % 4\na[at] = i', /scatters into a/],
  object: [
    'const x = 1\nconst point = { x, y: a[i] }; a[i] = point.x + point.y',
    /makes an object/,
  ],
  array: ['const x = 1\nconst pair = [x, a[i]]; a[i] = pair[0] + pair[1]', /makes an array/],
  recursion: [
    'const f = (k: number): number =>\nk > 0 ? 1 + f(k - 1) : 0; a[i] = f(n[i])',
    /f calls itself/,
  ],
  sharedVariable: ['a[i] = 1\na[i] = ++shared', /sets shared, which all elements share/],
  changingVariable: ['a[i] = 1\na[i] = shared', /shared is not constant; pass it as a parameter/],
  changingTable: [
    'a[i] = 1\na[i] = filled[n[i]]',
    /filled is not constant; make a table with constexpr/,
  ],
  changingList: ['a[i] = 1\na[i] = items[n[i]]', /items.* (could be changed|is not constant)/],
  eitherArray: [
    'const from = n[i] ? a : n\na[i] = from[i]',
    /picks an array or an object at run time/,
  ],
  scratch: ['a[i] = 1\nfilled[0] = a[i]', /changes filled, which all elements share/],
  method: ['a[i] = 1\na[i] = n.at(i) + 1', /uses \.at of the array n/],
  random: ['a[i] = 1\na[i] += Math.floor(Math.random())', /uses Math\.random/],
  string: ["a[i] = 1\na[i] += Number('1' + n[i])", /uses a string as a number/],
  throws: ["a[i] = 1\nif (n[i] > 99) throw 'large'", /has throw/],
}

const OUTSIDE = `let shared = 0; const filled = new Float32Array(4); filled[1] = 5; const items = [1, 2, 3, 4]; items[2] = 9; export const reset = () => (shared = 0)`
const kernelOf = (body: string) =>
  `kernel({ a: Float32Array, n: Uint8Array }, (i, { a, n }) => { ${body} })`
const names = Object.keys(REFUSED)

let built: Awaited<ReturnType<typeof runApp>>
beforeAll(async () => {
  const table = tableOf({
    ...Object.fromEntries(names.map((name) => [name, kernelOf(REFUSED[name][0])])),
    fine: kernelOf('a[i] = n[i]'),
  })
  const code = `${OUTSIDE}; export const kernels = Object.freeze(${table})
    export const wasm = onWasm(kernels), list = firstAvailable(wasm, onScalar(kernels))`
  built = await runApp('refusals', code)
})

it.each(names)('%s is reported at its line, and runs on the next backend', (name) => {
  const { app, reports } = built
  const line = 3 + 2 * names.indexOf(name)
  expect(reports.filter((each) => each.name === name)).toMatchObject([
    { line, target: 'wasm', folded: [], reason: expect.stringMatching(REFUSED[name][1]) },
  ])
  expect(app.list.chosen[name]).toBe('scalar')
  expect(app.list.explain()).toMatch(new RegExp(`${name}: [^(]*\\(\\S*refusals.ts:${line}:`))

  const outcome = (run: (args: object) => void) => {
    const args = { a: Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8), n: Uint8Array.of(2, 0, 2, 1) }
    app.reset()
    run(args)
    return args
  }
  const plain = outcome((args) => [0, 1, 2, 3].forEach((i) => app.kernels[name].body(i, args)))
  expect(outcome((args) => app.list.kernels[name](args, 4))).toEqual(plain)
  expect(() => outcome((args) => app.wasm.kernels[name](args, 4))).toThrow(
    expect.objectContaining({ code: 'backend-unavailable' }),
  )
})

it('compiles the other kernels of the same table', () => {
  expect(built.app.list.chosen.fine).toBe('wasm')
  expect(built.reports.at(-1)).toMatchObject({ name: 'fine', folded: ['the kernel, for wasm'] })
})

it('fails the build under strict, and shows the line', async () => {
  const code = `const count = ${kernelOf(REFUSED.scatter[0])}\nexport const wasm = onWasm({ count })`
  await expect(runApp('strict', code, { strict: true })).rejects.toThrow(
    /count cannot be compiled for wasm: it scatters into a[^]*strict\.ts:2:1[^]*> 2 \| a\[at\] \+= 1/,
  )
})

it('lets a kernel that is only for onScalar be anything, under strict too', async () => {
  const code = `const count = ${kernelOf(REFUSED.scatter[0])}\nexport const scalar = onScalar({ count })`
  const a = new Float32Array(2)
  ;(await runApp('only-scalar', code, { strict: true })).app.scalar.kernels.count(
    { a, n: Uint8Array.of(1, 1) },
    2,
  )
  expect([...a]).toEqual([0, 2])
})

it('says why a kernel is not constant', async () => {
  const { reports } = await runApp(
    'not-constant',
    `const types = { a: Float32Array }
    globalThis.types = types
    const loose = kernel(types, (i, { a }) => { a[i] = 1 })
    export const backends = [onWasm({ loose }), (given) => onWasm({ given })]`,
  )
  expect(reports).toMatchObject([
    { name: 'loose', line: 2, reason: 'its parameters could be changed; freeze them' },
    { name: 'given', line: 4, reason: expect.stringMatching(/^it is not constant/) },
  ])
})

it('refuses a kernel whose inlining would never end, and takes a table of 65,536 items', async () => {
  const levels = Array.from(
    { length: 40 },
    (_, k) => `const f${k + 1} = (x) => f${k}(x) + f${k}(x + 1)`,
  )
  const { reports } = await runApp(
    'large',
    `const f0 = (x) => x; ${levels.join(';')}
    const SINES = Float32Array.from({ length: 65536 }, (_, k) => Math.sin(k))
    export const wasm = onWasm({
      deep: ${kernelOf('a[i] = f40(a[i])')},
      table: ${kernelOf('a[i] = SINES[257 * n[i]]')},
    })`,
  )
  expect(reports.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/too large/),
    undefined,
  ])
}, 180_000)

it('falls through to onScalar without the plugin, and says why', async () => {
  const code = `const fine = ${kernelOf('a[i] = n[i]')}
    export const wasm = onWasm({ fine }), list = firstAvailable(wasm, onScalar({ fine }))`
  const { wasm, list } = (await runApp('no-plugin', code, false)).app
  expect([wasm.isAvailable(), list.chosen.fine]).toEqual([false, 'scalar'])
  expect(list.explain()).toBe(
    'wasm: unavailable: fine: it was not compiled, which needs @diecast/unplugin; scalar: plain JavaScript',
  )
  const a = new Float32Array(1)
  list.kernels.fine({ a, n: Uint8Array.of(9) }, 1)
  expect(a[0]).toBe(9)
})
