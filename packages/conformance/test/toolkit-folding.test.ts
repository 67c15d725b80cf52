import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'
import { bundle, writeProgram } from './apps.js'

const PRELUDE = `
  import { constexpr, staticAssert, template } from '@diecast/core'
  import { configure, counters, defineConfig, optional, parseConfig, select, transactions } from '@diecast/policies'
  import { assertConcept, bitFields, concept, numberFormats, packBits, readNumber, unpackBits } from '@diecast/traits'
  class Heavy { run() { return log('DEAD') } }
  function heavy() { return new Heavy() }
`

function output(code: string) {
  const lines: unknown[] = []
  runInNewContext(code, { log: (value: unknown) => lines.push(JSON.stringify(value)) })
  return lines
}

it.each([
  [
    'bit fields',
    `const R = bitFields(8, { on: 1, mode: 3 }); log(packBits(R, { on: true, mode: 2 })); log(unpackBits(R, 6))`,
    /^log\(5\);log\(Object\.freeze\(\{on:0,mode:3\}\)\);\n$/,
  ],
  [
    'a concept',
    `const Named = concept('Named', { name: 'string' }); assertConcept(Named, { name: 'a' }); log(1)`,
    /^log\(1\);\n$/,
  ],
  [
    'a config',
    `const D = defineConfig('d', { digits: 4, pins: [Number] }, (c) => staticAssert(c.pins.length <= c.digits, 'pins'))
     log(configure(D, { pins: [1] }).digits); const parsed = parseConfig(D, { PINS: '1,2' }); log(parsed)`,
    /^(?!.*(nearest|throw))/s,
  ],
  [
    'the unread part of a result',
    `const plan = constexpr((n) => ({ list: [n, n], unread: ['DEAD'], n }))
     const use = template((n, i) => { const { list, n: size } = plan(n); return list[i] + size })
     log(use(2, Number(log('run')) - 1))`,
    /^(?!.*DEAD)/s,
  ],
  [
    'an optional part',
    `log(optional(false, heavy, { run: () => 0 }).run()); log(optional(false, () => new Heavy(), { run: () => 1 }).run())`,
    /^(?!.*DEAD)/s,
  ],
  ['counters', `const stats = counters(false); stats.add('a'); log(stats.read())`, /^(?!.*Map)/s],
  [
    'a selection',
    `log(select('b', { a: heavy, b: () => 2 })()); log(select('b', { a: () => new Heavy(), b: () => 3 })())`,
    /^(?!.*(DEAD|nearest))/s,
  ],
  [
    'a transaction policy',
    `log(transactions('own', { begin: () => 1, commit: log, rollback: log })((n) => n + 1))`,
    /^(?!.*rolled-back)/s,
  ],
  [
    'a byte order',
    `log(readNumber(Uint8Array.of(255, 254), 0, 'sint16', 'big'))`,
    /^(?!.*get(Float32|Int8|Uint16))/s,
  ],
])('%s folds away under the plugin', async (name, code, pattern) => {
  const entry = writeProgram(`folding/${name}`, PRELUDE + code)
  const [plain, specialised] = [await bundle(entry, false), await bundle(entry, true)]
  expect(output(specialised)).toEqual(output(plain))
  expect(plain).not.toMatch(pattern)
  expect(specialised).toMatch(pattern)
})

it('fails the build on a constant config that is wrong', async () => {
  const entry = writeProgram(
    'folding/wrong',
    `${PRELUDE} const D = defineConfig('d', { digits: 4 }); configure(D, { digts: 2 })`,
  )
  await expect(bundle(entry, true)).rejects.toThrow("the nearest is 'digits'")
})

/** The test of a value, which each encoding loop has once. */
/** Each encoding loop notes its first misfit. */
const loopsIn = (code: string) => code.match(/&& ?(\w+) ?< ?0(?: ?&& ?\(|\) ?\{?\s*)\1 ?=/g)?.length

it('traits is published with a loop for each format, and a layout keeps only its own', async () => {
  const entry = writeProgram(
    'compact-sphere',
    `import { defineLayout, sphere } from '@diecast/geometry'
    console.log(sphere(defineLayout({ position: 'float32x3', normal: 'snorm8x4', uv: 'float16x2' })))`,
  )
  expect([loopsIn(await bundle(entry, false)), loopsIn(await bundle(entry, true))]).toEqual([12, 2])
})
