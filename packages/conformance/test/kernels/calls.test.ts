import { kernel } from '@diecast/core'
import { onScalar } from '@diecast/simd-scalar'
import { wasmArrays } from '@diecast/simd-wasm'
import { runInNewContext } from 'node:vm'
import { beforeAll, describe, expect, it } from 'vitest'
import { runApp } from './apps.js'

const APP = `const kernels = {
  shift: kernel({ from: Float32Array, to: Float32Array, by: Number }, (i, { from, to, by }) => { to[2 * i + 1] = from[i] + by }),
  mark: kernel({ from: Float32Array, to: Uint8Array }, (i, { from, to }) => { if (from[i] > 0) to[i] = 1 }),
  ahead: kernel({ from: Float32Array, to: Float32Array, last: Number }, (i, { from, to, last }) => { to[i] = i < last ? from[i + 1] : 0 }),
  gather: kernel({ table: Float32Array, at: Int32Array, to: Float32Array }, (i, { table, at, to }) => { to[i] = table[4 * at[i]] + table[4 * at[i] + 1] }),
  byFloat: kernel({ table: Float32Array, at: Float32Array, to: Float32Array }, (i, { table, at, to }) => { to[i] = i & 1 ? table[at[i]] : table[Math.floor(at[i])] }),
  slide: kernel({ a: Float32Array, stride: Number, by: Number }, (i, { a, stride, by }) => { a[i * stride + by] = a[i * stride] + 1 }),
  modulo: kernel({ a: Uint32Array, by: Number }, (i, { a, by }) => { a[i] %= by }),
}
export const wasm = onWasm(kernels), scalar = onScalar(kernels), list = firstAvailable(wasm, scalar)
export { wasmArrays }`

let app: Awaited<ReturnType<typeof runApp>>['app']
beforeAll(async () => ({ app } = await runApp('calls', APP, { strict: true })))

const counting = (length: number) => Float32Array.from({ length }, (_, k) => k + 1)

/** The call throws that, and changes none of its arrays. */
function expectRefusal(
  run: (args: object, count: number) => void,
  args: object,
  count: number,
  code: string,
  message: RegExp,
) {
  const before = structuredClone(args)
  expect(() => run(args, count)).toThrow(
    expect.objectContaining({
      name: 'DiecastError',
      code,
      message: expect.stringMatching(message),
    }),
  )
  expect(structuredClone(args)).toEqual(before)
}

describe.each(['wasm', 'scalar', 'list'])('%s', (backend) => {
  const good = () => ({ from: counting(5), to: counting(10), by: 1 })
  it.each([
    [{ to: counting(9) }, 5, /shift: to has 9 elements, but a count of 5 uses 1 to 9/],
    [{ from: counting(4) }, 5, /from has 4 elements/],
    [{ to: new Float64Array(10) }, 5, /to must be a Float32Array, not Float64Array/],
    [{ to: [1, 2] }, 1, /to must be a Float32Array, not object/],
    [{ by: '1' }, 5, /by must be a number, not string/],
    [{ by: undefined }, 5, /by must be a number, not undefined/],
    [{}, -1, /the count is -1/],
    [{}, 1.5, /the count is 1.5/],
    [{}, undefined as never, /the count is undefined/],
  ])('refuses %o with a count of %s before it writes', (change, count, message) => {
    expectRefusal(
      app[backend].kernels.shift,
      { ...good(), ...change },
      count,
      'invalid-argument',
      message,
    )
  })

  it('refuses a target that is too short, whatever the data would have it write', () => {
    const args = { from: Float32Array.of(1, 0, 0), to: new Uint8Array(2) }
    expectRefusal(app[backend].kernels.mark, args, 3, 'invalid-argument', /to has 2 elements/)
  })

  it('refuses an array whose buffer has been transferred', () => {
    const args = good()
    structuredClone(args.to.buffer, { transfer: [args.to.buffer] })
    expect(() => app[backend].kernels.shift(args, 5)).toThrow(/to has 0 elements/)
  })

  it('takes a Buffer, an array of another realm, and one over shared memory', () => {
    const args = { from: runInNewContext('Float32Array.of(1, 0, 2)'), to: Buffer.alloc(3) }
    const shared = new Float32Array(new SharedArrayBuffer(24))
    app[backend].kernels.mark(args, 3)
    app[backend].kernels.shift({ from: args.from, to: shared, by: 1 }, 3)
    expect([...args.to, ...shared]).toEqual([1, 0, 1, 0, 2, 0, 1, 0, 3])
  })
})

describe('an index out of range on wasm', () => {
  // Past a block, so that earlier elements have been worked out by then.
  const count = 50_000
  it.each([-1, 2, 2 ** 30, 2 ** 30 + 1, -(2 ** 31)])('is an error for a gather at %i', (index) => {
    const at = new Int32Array(count)
    at[count - 1] = index
    for (const to of [new Float32Array(count), app.wasmArrays({ to: [Float32Array, count] }).to]) {
      expect(() => app.wasm.kernels.gather({ table: counting(9), at, to }, count)).toThrow(
        expect.objectContaining({
          code: 'index-out-of-range',
          message: expect.stringMatching(/gather: an index into table/),
        }),
      )
      expect(to.some(Boolean)).toBe(false)
    }
  })

  it.each([[[0, 0.5]], [[NaN, 0]], [[0, NaN]], [[2 ** 32, 0]], [[-0.5, 0]], [[Infinity, 0]]])(
    'is an error for the floats %o',
    (at) => {
      const args = { table: counting(4), at: Float32Array.from(at), to: new Float32Array(2) }
      expectRefusal(app.wasm.kernels.byFloat, args, 2, 'index-out-of-range', /into table/)
    },
  )

  it('is an error for an empty table', () => {
    const args = { table: counting(0), at: new Int32Array(1), to: counting(1) }
    expectRefusal(app.wasm.kernels.gather, args, 1, 'index-out-of-range', /into table/)
  })

  it('is none where a test keeps the index in range', () => {
    const args = { from: counting(3), to: counting(3), last: 2 }
    app.wasm.kernels.ahead(args, 3)
    expect([...args.to]).toEqual([2, 3, 0])
    expectRefusal(
      app.wasm.kernels.ahead,
      { ...args, last: 3 },
      3,
      'index-out-of-range',
      /into from/,
    )
  })
})

describe('a call that is not the same in parallel', () => {
  const overlapping = (all = counting(40)) => ({ from: all.subarray(0, 20), to: all, by: 1 })
  it.each([
    ['shift', overlapping, /to and from overlap/],
    ['slide', () => ({ a: counting(40), stride: 1, by: 1 }), /share a slot/],
    ['slide', () => ({ a: counting(40), stride: 0, by: 0 }), /share a slot/],
    ['slide', () => ({ a: counting(40), stride: 1.5, by: 1 }), /fractional/],
    ['modulo', () => ({ a: new Uint32Array(20).fill(4123456789), by: 4000000007 }), /divisor/],
    ['modulo', () => ({ a: new Uint32Array(20).fill(4123456789), by: -3 }), /divisor/],
  ])('of %s is an error on wasm, and a list runs it as a loop', (name, make, message) => {
    expectRefusal(app.wasm.kernels[name], make(), 20, 'invalid-argument', message)
    const [actual, expected] = [make(), make()]
    app.list.kernels[name](actual, 20)
    app.scalar.kernels[name](expected, 20)
    expect(actual).toEqual(expected)
  })

  it.each([
    [2, 1],
    [1, 20],
  ])('is none with a stride of %i and a distance of %i', (stride, by) => {
    const [actual, expected] = [counting(40), counting(40)]
    app.wasm.kernels.slide({ a: actual, stride, by }, 20)
    app.scalar.kernels.slide({ a: expected, stride, by }, 20)
    expect(actual).toEqual(expected)
  })

  it('is none for two parts of one buffer', () => {
    const all = counting(6)
    app.wasm.kernels.shift({ from: all.subarray(0, 2), to: all.subarray(2), by: 10 }, 2)
    expect([...all]).toEqual([1, 2, 3, 11, 5, 12])
  })
})

describe('wasmArrays', () => {
  it('stay attached whatever other calls need, and mix with any other arrays', () => {
    const { to } = app.wasmArrays({ to: [Float32Array, 2e6] })
    const { from } = app.wasmArrays({ from: [Float32Array, 1e6] })
    from.set(counting(1e6))
    app.wasm.kernels.shift({ from, to, by: 1 }, 1e6)
    expect([to.length, to[0], to[1], to.at(-1)]).toEqual([2e6, 0, 2, 1e6 + 1])
    app.wasm.kernels.gather({ table: counting(4e6), at: Int32Array.of(999_999), to }, 1)
    expect([to.length, to[0]]).toEqual([2e6, 2 * 3_999_997 + 1])
  })

  it('refuses a shape that is none, and a size that there is no room for', () => {
    expect(() => wasmArrays({ a: [Float64Array as never, 1] })).toThrow(/a must be a class/)
    expect(() => wasmArrays(undefined as never)).toThrow(/takes shapes/)
    expect(() => wasmArrays({ a: [Float32Array, -1] })).toThrow(/a must be a class/)
    expect(() => wasmArrays({ a: [Float32Array, 2 ** 31] })).toThrow(
      expect.objectContaining({ code: 'too-large' }),
    )
  })
})

it.each([
  [() => kernel({ a: Float64Array as never }, () => {}), /a must be Number, or a class/],
  [() => kernel({ a: 'float32' as never }, () => {}), /a must be Number/],
  [() => kernel({}, undefined as never), /kernel takes parameters, a function/],
  [() => kernel({}, () => 1, { reduce: 'mean' as never }), /'sum', 'min' or 'max'/],
  [() => onScalar({ f: (() => {}) as never }), /f is not a kernel/],
])('refuses a wrong definition, case %#', (define, message) => {
  expect(define).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.stringMatching(message) }),
  )
})
