import { describe, expect, it } from 'vitest'
import { bundle, CORE, project, specialise, type Files } from './support.js'

// Each program runs with and without the plugin. DEAD marks what must be gone from the bundle.

describe('a copy loses', () => {
  it.each(
    Object.entries({
      if: `(c) => { if (c.on) log('live'); else log('DEAD') }`,
      'the rest after a return': `(c) => { if (c.on) return log('live'); const x = log('DEAD'); log(x, 'DEAD') }`,
      '?:': `(c) => log(c.size > 2 ? 'live' : 'DEAD')`,
      '&& and ||': `(c) => { c.off && log('DEAD'); c.on || log('DEAD'); log('live') }`,
      '??': `(c) => log(c.size ?? 'DEAD', c.missing ?? 'live')`,
      '?.': `(c) => log(c.missing?.deep.call('DEAD'), c.inner?.list?.[0], 'live')`,
      in: `(c) => log('size' in c ? 'live' : 'DEAD', 'nope' in c && 'DEAD')`,
      switch: `(c) => { switch (c.mode) { case 'a': log('DEAD'); case 'b': log('live'); case 'c': log(1); break; default: log('DEAD') } }`,
      'a switch with an early break': `(c) => { switch (c.mode) { case 'b': if (log('live')) break; log(1); break; case 'x': log('DEAD') } }`,
      destructuring: `({ on, missing = 5, inner: { list: [first, , third = 9] }, ...rest }) => log(on && missing + first + third === 15 && rest.size ? 'live' : 'DEAD')`,
      'local constants': `(c) => { const { size } = c; let twice = size * 2; log(\`\${twice}\` === '6' ? 'live' : 'DEAD') }`,
      closures: `(c) => [0].forEach(function () { log(c.on ? 'live' : 'DEAD') })`,
      'class members': `(c) => new (class { kind: string = c.on ? 'live' : 'DEAD'; private say(): void { log(this.kind) } })().say()`,
      'a counted loop': `(c) => { for (let i = 0; i < c.size; i++) log(i < 3 ? 'live' : 'DEAD') }`,
      'a loop over a list': `(c) => { for (const n of c.inner.list) log(n < 9 ? 'live' : 'DEAD') }`,
      'a loop over keys': `(c) => { for (const key of Object.keys(c.inner)) log(key === 'list' ? 'live' : 'DEAD') }`,
      'exact built-ins': `(c) => log(Math.max(c.size, 1) === 3 && c.inner.list.includes(2) && c.mode.startsWith('b') ? 'live' : 'DEAD')`,
      'a check that passes': `(c) => { staticAssert(c.size < 8, 'DEAD'); log('live') }`,
    }),
  )('the dead side of %s', async (_name, fn) => {
    const config = `{ on: true, off: false, size: 3, mode: 'b', inner: { list: [1, 2] } }`
    const { code, plain, output } = await specialise(
      `const make = template(${fn}); make(${config})`,
    )
    expect(output.join()).toContain('live')
    expect(plain).toContain('DEAD')
    expect(code).not.toContain('DEAD')
  })
})

it('a call that is marked pure, and not used, still leaves the bundle', async () => {
  const { code } = await specialise(`const make = template((by) => (x) => log(x * by, 'DEAD'))
    const unused = /* @__PURE__ */ make(2); log('live')`)
  expect(code).not.toContain('DEAD')
})

const library = `${CORE} export const make = template((c: { on: boolean }) => log(c.on ? 'live' : 'DEAD'))`

describe('a template is found', () => {
  it.each(
    Object.entries<Files>({
      'under another name': {
        'main.ts': `import { make as other } from './lib'; other({ on: true })`,
      },
      'through a namespace': { 'main.ts': `import * as lib from './lib'; lib.make({ on: true })` },
      'through an alias': {
        'main.ts': `import { make } from './lib'; const alias = make; alias({ on: true })`,
      },
      'through barrels': {
        'main.ts': `import { parts } from './outer'; parts.renamed({ on: true })`,
        'outer.ts': `export * as parts from './inner'`,
        'inner.ts': `export * from './named'`,
        'named.ts': `export { make as renamed } from './lib'`,
      },
      'as a default export, with a renamed marker from a barrel': {
        'main.ts': `import make from './other'; make({ on: true })`,
        'other.ts': `import { mark } from './kit'; function body(c) { log(c.on ? 'live' : 'DEAD') } export default mark(body)`,
        'kit.ts': `export { template as mark } from '@diecast/core'`,
      },
      'in a published package that a bundler has built': {
        'main.ts': `import { make } from 'widget'; make({ on: true })`,
        'node_modules/widget/package.json': '{"type":"module","exports":"./index.js"}',
        'node_modules/widget/index.js': `import { make } from './chunk.js'; export { make }`,
        'node_modules/widget/chunk.js': `import * as core from '@diecast/core'; var LIVE = 'live'; var make = core.template((c) => log(c.on ? LIVE : 'DEAD')); export { make }`,
      },
    }),
  )('%s', async (_name, files) => {
    const { code, output } = await specialise({ 'lib.ts': library, ...files })
    expect([output, code.includes('DEAD')]).toEqual([['"live"'], false])
  })

  it('by binding, not by name', async () => {
    const { reports } = await specialise({
      'main.ts': `import '@diecast/core'; import { make } from './lib'
        const template = (fn) => (x) => fn(x + 1)
        template((x) => log(x))(1);
        ((make) => make({ on: true }))(log)`,
      'lib.ts': library,
    })
    expect(reports).toEqual([])
  })
})

describe('a function written in a top-level call of a constexpr is a constant', () => {
  const kit = `${CORE}
    export const define = constexpr((fields, check) => ({ fields, check }))
    export const resolve = constexpr(({ fields, check }, given) => {
      const on = fields.on.from ? fields.on.from(given) : given
      check?.(on)
      return { on }
    })`
  const forms = Object.entries({
    'as an argument': `define({ on: false }, (on) => staticAssert(on, 'DEAD'))`,
    'in a literal': `define({ on: { from: (given) => given === true } })`,
    'as a method': `define({ on: { from(given) { return given === true } } })`,
  })
  const component = (definition: string) => `${CORE} import { define, resolve } from './kit'
    const Definition = ${definition}
    const make = template((given) => { const c = resolve(Definition, given); log(c.on ? 'live' : 'DEAD') })`

  it.each(forms)("%s, in the caller's file", async (_name, definition) => {
    const main = `${component(definition)}; make(true)`
    const { code, output } = await specialise({ 'kit.ts': kit, 'main.ts': main })
    expect([output, code.includes('DEAD')]).toEqual([['"live"'], false])
  })

  it.each(forms)('%s, in another file', async (_name, definition) => {
    const { code } = await specialise({
      'kit.ts': kit,
      'lib.ts': `${component(definition)}; export { make }`,
      'main.ts': `import { make } from './lib'; make(true)`,
    })
    expect(code).toMatch(/function make\$\w+\(\) \{\s+log\("live"\);\s+\}/)
  })

  it('which the constexpr may call', async () => {
    const { code } = await specialise(`const BY = 3
      const table = constexpr((n, entry) => Array.from({ length: n }, (_, i) => entry(i)))
      log(table(3, (i) => i * BY + 'DEAD'.length))`)
    expect([/\[4, 7, 10\]/.test(code), code.includes('DEAD')]).toEqual([true, false])
  })
})

describe('a constant is', () => {
  it.each(
    Object.entries({
      'a const primitive': `const ON = 1 < 2; make({ on: ON })`,
      'a local const': `function main() { const config = { on: true }; make(config) } main()`,
      'an as const value': `const config = { nested: { on: true } } as const; make(config.nested)`,
      'an imported as const value': `import { config } from './config'; make(config)`,
      'a spread of one': `import { config } from './config'; make({ on: false, ...config })`,
      'a frozen object': `import { frozen } from './config'; make(frozen)`,
      'a constexpr result': `const pick = constexpr((n: number) => ({ on: n % 2 === 1 })); const config = pick(3); make(config)`,
      'a value with a type of the same name': `const config = { on: true } as const; type config = typeof config; make(config)`,
      'a namespace that a constexpr reads': `import * as all from './config'; const on = constexpr(() => all.frozen.on); make({ on: on() })`,
      'in a file with an accessor': `class A { accessor x = 1 } make({ on: true })`,
      'a define': `declare const __ON__: boolean; make({ on: __ON__ && process.env.MODE === 'fast' })`,
      'the known part of a literal': `make({ on: true, when: Date.now() > 0, then: () => 1 })`,
    }),
  )('%s', async (_name, main) => {
    const { code, output } = await specialise(
      {
        'main.ts': `${CORE} import { make } from './lib'; ${main}`,
        'lib.ts': library,
        'config.ts': `export const config = { on: true } as const; export const frozen = Object.freeze({ on: 1 })`,
      },
      { define: { __ON__: 'true', 'process.env.MODE': '"fast"' }, target: 'es2022' },
    )
    expect([output, code.includes('DEAD')]).toEqual([['"live"'], false])
  })

  it("a function, class or global, so that a policy's function is called directly", async () => {
    const { code } = await specialise({
      'lib.ts': `${CORE} export const make = template((p, x) => log(p.round(x), p.clip(x), new p.Box(), new p.Type(p.Type.BYTES_PER_ELEMENT)))`,
      'policies.ts': `export const halve = (x) => x / 2; export class Crate {} export function DEAD() {}`,
      'main.ts': `import { make } from './lib'; import { Crate, halve } from './policies'
        function clip(x) { return Math.min(x, 1) }
        make({ round: halve, clip, Box: Crate, Type: Int16Array }, Number(log('4')))`,
    })
    expect(code).toContain('log(halve(x), clip(x), new Crate(), new Int16Array(2))')
  })
})

it('gives each set of constants one copy, across files, and keeps the other parameters', async () => {
  const { code } = await specialise({
    'lib.ts': `${CORE} export const make = template((c, x) => log('BODY', c.n, x))`,
    'a.ts': `import { make } from './lib'; make({ n: 1 }, log(5)); make({ n: 2 }, log(6))`,
    'main.ts': `import './a'; import { make } from './lib'; const n = 1; make({ n }, log(7)); make({ n: -0 }, log(8)); make({ n: 0 }, log(9))`,
  })
  expect(code.match(/\(x\) \{\s+return log\("BODY", -?\d, x\)/g)).toHaveLength(4)
  expect(code.match(/BODY/g)).toHaveLength(4)
})

it('makes a copy for each constant even when the code comes out the same', async () => {
  const { code } = await specialise(
    `const loop = template((Type) => (v) => log('BODY', v[0])); loop(Int8Array)([1]); loop(Uint8Array)([2])`,
  )
  expect(code.match(/BODY/g)).toHaveLength(2)
})

it('drops the imports that only dead code used', async () => {
  const { code, plain } = await specialise({
    'lib.ts': `${CORE} import { a } from './a'; import { b } from './b'; import { c } from './c'
      export const make = template(({ kind }) => (kind === 'a' ? a() : kind === 'b' ? b() : c()))`,
    'a.ts': `export const a = () => log('A')`,
    'b.ts': `export const b = () => log('B')`,
    'c.ts': `export const c = () => log('DEAD')`,
    'main.ts': `import { make } from './lib'; make({ kind: 'a' }); make({ kind: 'b' })`,
  })
  expect([plain.includes('DEAD'), code.includes('DEAD')]).toEqual([true, false])
})

it('goes on through the templates and constexprs that folding makes constant', async () => {
  const { code, output } = await specialise(`
    const square = constexpr((n) => (n < 0 ? 'DEAD' : n * n))
    const power = template((n, x) => (n === 0 ? 1 : n < 0 ? 'DEAD' : x * power(n - 1, x)))
    const outer = template((c, x) => power(square(c.n), x))
    log(outer({ n: 2 }, log(3)))`)
  expect([output[1], code.includes('DEAD')]).toEqual(['81', false])
})

it('keeps a template that calls itself with the same constants in its copy', async () => {
  const { code } = await specialise(`
    const count = template((c, n) => (c.off ? 'DEAD' : n > 0 ? c.step + count(c, n - 1) : 0))
    log(count({ step: 2 }, log(50)))`)
  expect(code).not.toContain('DEAD')
})

it('writes a constexpr result out, typed arrays too, and leaves the function behind', async () => {
  const { code } = await specialise(`
    const BASE = [1, 2]
    function cube(n) { return n < 0 ? 'DEAD' : n ** 3 }
    const table = constexpr((size) => ({ cubes: Uint16Array.from({ length: size }, (_, i) => cube(i)), base: BASE.map((n) => n + 1), Type: Float32Array }))
    log(table(4))`)
  expect(code).toContain('new Uint16Array([0, 1, 8, 27])')
  expect(code).not.toContain('DEAD')
})

it("specialises only a file's own templates, and adds no import, in a build that does not bundle", async () => {
  const folder = project({
    'lib.ts': `${library}; export const twice = (n) => 2 * n`,
    'main.ts': `${CORE} import { make, twice } from './lib.js'
      export const own = template((c) => c.op(c.n)); make({ on: true }); own({ op: twice, n: 21 })`,
  })
  const code = await bundle(folder, {}, { bundle: false })
  expect(code).toContain('c.op(21)')
  expect(code.match(/from "[^"]*"/g)).toEqual(['from "@diecast/core"', 'from "./lib.js"'])
  expect(code).not.toContain('$diecast')
})

describe('a test on the config folds', () => {
  it.each(
    Object.entries({
      'after a default is written into it': `c ??= {}; c.level ||= 'low'; log(c.level === 'low' ? 'live' : 'DEAD')`,
      'after a try that cannot throw': `let mode; try { mode = c.mode.toUpperCase() } catch { mode = '' } log(mode ? 'live' : 'DEAD')`,
      'after a console call': `console.assert(true, c); log(c.mode ? 'live' : 'DEAD')`,
      'by a regular expression': `log(/^fa/.test(c.mode) ? 'live' : 'DEAD')`,
      'by hasOwnProperty': `log(Object.prototype.hasOwnProperty.call(c, 'mode') ? 'live' : 'DEAD')`,
      'on a config that is merged key by key': `const all = { ${'abcdefghijkl'.replace(/./g, "$&LongOptionName: 'DEAD', ")} mode: 0 }, merged = {}
        for (const key in all) merged[key] = c[key] ?? all[key]
        log(merged.mode ? 'live' : 'DEAD')`,
      'on a reversed list': `log([...c.list].reverse()[0] === 2 ? 'live' : 'DEAD')`,
      'on an enum that is handed on': `log(Mode); log(c.mode === Mode.Fast ? 'live' : 'DEAD')`,
    }),
  )('%s', async (_name, body) => {
    const { code, output } = await specialise(
      `enum Mode { Fast = 'fast' } const make = template((c) => { ${body} }); make({ mode: 'fast', list: [1, 2] })`,
    )
    expect([output.at(-1), code.includes('DEAD')]).toEqual(['"live"', false])
  })
})

it("leaves a label to esbuild's dropLabels", async () => {
  const { output } = await specialise(
    `const f = template((n) => { DEV: { log('checked'); n = 0 } log(n) }); f(1)`,
    { dropLabels: ['DEV'] },
  )
  expect(output).toEqual(['1'])
})

it('compiles a library that the app uses only through a function of it', async () => {
  const { code } = await specialise({
    'main.ts': `import { start } from 'widget'; start()`,
    'node_modules/widget/package.json':
      '{"type":"module","sideEffects":false,"exports":"./index.js","dependencies":{"@diecast/core":"*"}}',
    'node_modules/widget/index.js': `export * from './start.js'; export * from './unused.js'`,
    'node_modules/widget/start.js': `import { make } from './make.js'; export function start() { make({ on: true }) }`,
    'node_modules/widget/unused.js': `import { make } from './make.js'; export function stop() { make({ on: false }) }`,
    'node_modules/widget/make.js': `${CORE} const seen = []; export const make = template((c) => log(seen.push(1), c.on ? 'live' : 'DEAD'))`,
  })
  expect(code).not.toContain('DEAD')
})
