import { describe, expect, it } from 'vitest'
import { specialise } from './support.js'

// Each program runs with and without the plugin, and `specialise` compares the runs.

/** A template whose copy is surely smaller than it is. */
const make = (body: string) =>
  `const make = template((c) => { if (c.off) log('${'DEAD'.repeat(40)}'); ${body} });`

describe('a constant table', () => {
  const bytes = Array.from({ length: 256 }, (_, i) => 255 - i)
  const record = Object.fromEntries(
    bytes.slice(130, 220).map((byte) => [String.fromCharCode(byte), byte]),
  )
  const lookUp = (table: unknown, more = '') =>
    specialise(`const tableOf = constexpr(() => (${JSON.stringify(table)}));
      ${make(`const table = tableOf(); ${more}; return (key) => table[key]`)}
      const at = make({}); for (let i = -1; i < 300; i++) log(at(i), at(String.fromCharCode(i)))`)

  it.each([[[...bytes, ...Array(99).fill(101)]], [record]])(
    'of bytes is packed, and not frozen',
    async (table) => {
      const { code } = await lookUp(table)
      expect(code).toContain('charCodeAt')
      expect(code).not.toContain('freeze')
    },
  )

  it.each([
    ['is short', [100, 101, 102]],
    ['has a number that is no byte', { ...record, a: 256 }],
    ['has a fraction', { ...record, a: 0.5 }],
    ['has a long key', { ...record, ab: 1 }],
  ])('is written out if it %s', async (_name, table) => {
    expect((await lookUp(table)).code).not.toContain('charCodeAt')
  })

  it.each([
    'log(table)',
    'log(Object.isFrozen(table))',
    'try { table[log(0)] = 9 } catch (error) { log(error) }',
    'try { table.reverse() } catch (error) { log(error) }',
    'log(table.valueOf())',
    'table.forEach((item, i, all) => log(all, c.x))',
    'table.flatMap((...all) => log(all))',
  ])('stays frozen after %s', async (use) => {
    expect((await lookUp([1, 2, 3], use)).code).toContain('freeze')
  })
})

describe('the rows of a table', () => {
  const isFrozenIn = async (use: string) => {
    const { code } = await specialise(`const rowsOf = constexpr(() => [[1, 2], [3, 4]]);
      ${make(`const rows = rowsOf(); return () => ${use}`)} log(make({})())`)
    return code.includes('freeze')
  }

  it('are not frozen if they are only taken apart', async () => {
    expect(await isFrozenIn('rows.flatMap(([a, b]) => log(a + b))')).toBe(false)
  })

  it.each(['rows.flatMap((row) => [row])', 'rows.findLast(([a]) => log(a))', 'rows[log(0)]'])(
    'stay frozen in %s',
    async (use) => expect(await isFrozenIn(use)).toBe(true),
  )
})

it('a check of a flag goes with the last method that could clear it', async () => {
  const kit = make(`let open = true
    return { use() { staticAssert(open, 'CLOSED'); log(1) }, close() { open = false } }`)
  expect((await specialise(`${kit} make({}).use()`)).code).not.toContain('CLOSED')
  const { output } = await specialise(`${kit} const made = make({}); made.close(); made.use()`)
  expect(output.join()).toContain('CLOSED')
})

describe('a spread', () => {
  it('of what a function makes becomes plain properties', async () => {
    const { code, output } = await specialise(`import { resource } from '@diecast/core';
      ${make(`return { a: 1, ...c.nothing, ...resource(() => log('closed')) }`)}
      const made = make({}); log(made); made.close(); made.close()`)
    expect(output).toEqual(['Object{a:1,close:function}', '"closed"'])
    expect(code).not.toContain('...')
  })

  it.each([
    `{ ...{ get a() { return log(1) } } }`,
    `{ ...{ __proto__: { a: 1 } } }`,
    `{ __proto__: { b: 2 }, ...{ get() { return super.b } }, get a() { return this.get() } }`,
    `{ a: 1, ...{ [Symbol.nope ?? 'a']: 2 } }`,
  ])('keeps its meaning in %s', async (object) => {
    const { output } = await specialise(
      `${make(`return ${object}`)} const o = make({}); log(o.a, o.a)`,
    )
    expect(output.join()).not.toContain('threw')
  })
})

it('an operation that changes nothing goes, and one that converts stays', async () => {
  const { code } = await specialise(
    `${make(`return (x) => {
      const list = [x], before = list.length - 1, unused = list.length - 7
      list.push(x)
      return log(before, (x & 127) | c.none, (x >>> 0) | c.none)
    }`)} log(make({ none: 0 }))(-1)`,
  )
  expect([code.includes('- 7'), code.match(/\| 0/g)?.length]).toEqual([false, 1])
})

it('a catch that only throws its error again goes', async () => {
  const { code } = await specialise(
    `${make('try { log(1) } catch (error) { c.close?.(); throw error }')} make({})`,
  )
  expect(code).not.toContain('catch')
})

it('a constexpr that is called where it is made is run', async () => {
  const { code } = await specialise(
    `const table = constexpr(() => [1, 2].map((n) => n * 21))(); log(table)`,
  )
  expect(code).toContain('[21, 42]')
})

it('a helper is still folded when one of its closures is too much work to follow at each call', async () => {
  const { code } = await specialise(`
    function start(config) {
      const a = (n) => { log(n); log(n + 1) }
      ${[...'bcdefg'].map((name, i) => `const ${name} = (n) => { ${`${'abcdef'[i]}(n);`.repeat(5)} }`).join('\n')}
      g(1); log(config.off ? 'GONE' : 'live')
    }
    ${make('start(c)')} make({})`)
  expect(code).not.toContain('GONE')
})
