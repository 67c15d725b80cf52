import { describe, expect, it } from 'vitest'
import { specialise } from './support.js'

/** The copy of a body that gets the config `c`, and run-time arguments. It does what the body does. */
async function copyOf(body: string, helpers = '') {
  const { code } = await specialise(`${helpers}
    const run = template((c, n, x) => { if (c.zero) log('${'unused '.repeat(200)}'); ${body} })
    run({ zero: 0, one: 1, count: 6 }, log(2), log(-0))`)
  return /function run\$[^]*/.exec(code)![0]
}

describe('arithmetic', () => {
  it('loses what does nothing to a number', async () => {
    const copy = await copyOf('for (let i = 0; i < n; i++) log(c.zero + (i * c.one) / c.one)')
    expect(copy).toContain('log(i)')
  })

  it('keeps what converts a value, or turns −0 into 0', async () => {
    const copy = await copyOf('log(x * c.one); log(x * 2 + c.zero)')
    expect(copy).toMatch(/x \* 1[^]*x \* 2 \+ 0/)
  })

  it('moves to its one use, but not past a change or into a loop', async () => {
    const copy = await copyOf(`for (let i = 0, j = 0; i < n; i++) {
      const moved = i * 2, before = j * 3, outside = i * 4
      log(j++); log(moved, before)
      for (let k = 0; k < n; k++) log(outside)
    }`)
    expect(copy).toMatch(/log\(i \* 2, before\)[^]*log\(outside\)/)
  })

  it('writes a part of a turn by its name', async () => {
    expect(await copyOf('log(n * (-Math.PI / c.count))')).toContain('Math.PI / 6')
  })
})

it('a counted loop is not unrolled for tests that go both ways', async () => {
  const copy = await copyOf(`for (let row = 0; row < c.count; row++) {
    const shift = row === 0 ? 0.5 : 0
    for (let i = 0; i < n; i++) log('a cell of the row', i + shift, row * n + i)
  }`)
  expect(copy.match(/a cell/g)).toHaveLength(1)
})

it('a counted loop is unrolled if that drops a call', async () => {
  const copy = await copyOf(`for (let row = 0; row < c.count; row++) {
    if (row > 8) log('DEAD')
    for (let i = 0; i < n; i++) log('a cell of the row', row * n + i)
  }`)
  expect(copy).not.toContain('DEAD')
})

it('an object that is only handed to a function is never made', async () => {
  const copy = await copyOf(
    'fill({ array: log([]), stride: c.count }, n)',
    'function fill({ array, stride }, n) { for (let i = 0; i < n; i++) log(array[i * stride] = i) }',
  )
  expect(copy).toContain('[i * 6]')
})

it('a key that overrides a spread is written once, in its first place', async () => {
  const copy = await copyOf('const base = { a: n, b: c.one }; log({ ...base, a: log(3) })')
  expect(copy).toMatch(/\{\s+a: log\(3\),\s+b: 1\s+\}/)
})
