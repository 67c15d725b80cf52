import { describe, expect, it } from 'vitest'
import { CORE, specialise, type Files } from './support.js'

// Each program is one that a careless specialiser would get wrong. `specialise` compares the runs.

async function expectSame(source: Files | string) {
  const { output } = await specialise(source)
  expect(output.filter((line) => !line.startsWith('"threw"'))).not.toEqual([])
}

const read = `const read = template((c) => () => log(c.n, c.inner?.n));`
const attempt = `const attempt = (f) => { try { log(f()) } catch (e) { log(e) } };`

describe('a config that changes', () => {
  it.each([
    `${read} const c = { n: 1 }; const f = read(c); c.n = 2; f()`,
    `${read} const c = { n: 1 } as const; const alias: { n: number } = c; const f = read(c); alias.n = 2; f()`,
    `${read} const c = { n: 1 } as const; (c as any).n++; read(c)()`,
    `${read} const c = { n: 1 }; Object.assign(c, { n: 2 }); read(c)()`,
    `${read} const c = { n: 1 }; delete c.n; read(c)()`,
    `${read} const c = { n: 1 }; [c.n] = [2]; read(c)()`,
    `${read} const inner = { n: 1 }; const f = read({ inner }); inner.n = 2; f()`,
    `${read} const c = { inner: { n: 1 } }; const { inner } = c; inner.n = 2; read(c)()`,
    `${read} const c = { inner: { n: 1 } }; const copy = { ...c }; copy.inner.n = 2; read(c)()`,
    `${read} const c = { inner: { n: 1 } }; for (const each of Object.values(c)) each.n = 2; read(c)()`,
    `${read} const c = Object.freeze({ inner: { n: 1 } }); c.inner.n = 2; read(c)()`,
    `${read} const c = { n: 1, bump() { this.n++ } }; c.bump(); read(c)()`,
    `${read} const c = { n: 1 }; const box = [c]; box[0].n = 2; read(c)()`,
    `${read} { function bump() { c.n++ } const c = { n: 1 }; bump(); read(c)() }`,
    `${read} let c = { n: 1 }; c = { n: 2 }; read(c)()`,
    `${read} const c = { n: 1 }; (log(0) || c).n = 2; read(c)()`,
    `const f = template((c) => { c.n++; log(c.n) }); f({ n: 1 })`,
    `const f = template((c) => { const d = c; d.list.push(2); log(c.list.length) }); f({ list: [1] })`,
    `const f = template((c) => { c.list.forEach((_, i, all) => (all[i] = 9)); log(c.list[0]) }); f({ list: [1] })`,
    `const f = template((c) => ({ c, get: () => c.n })); const r = f({ n: 1 }); r.c.n = 2; log(r.get())`,
    `const f = template((c, g) => { g(c); log(c.n) }); f({ n: 1 }, (c) => c.n++)`,
    `const f = template((c) => { c.run(); log(c.n) }); f({ n: 1, run() { this.n++ } })`,
    `const f = template((a, b) => { b.n++; log(a.n) }); const c = { n: 1 }; f(c, c)`,
    `const f = template((c) => { for (const each of c) each.n++; log(c[0].n) }); f([{ n: 1 }])`,
    `const f = template((c, k) => { c[k].n++; log(c.a.n) }); f({ a: { n: 1 } }, log('a'))`,
    `const f = template((...all) => { all[0].n++; all.pop(); log(all.length, all[0]) }); f({ n: 1 }, 2)`,
    `const f = template((n) => { n++; log(n) }); f(1)`,
    `const f = template((c = { n: 1 }) => { c.n++; log(c.n) }); f(); f()`,
    `const f = template((c) => { let d = c; d.n++; d = 0; log(c.n) }); f({ n: 1 })`,
    `const g = template((c) => c.n++); const f = template((c) => { g(c); log(c.n) }); f({ n: 1 })`,
  ])('%s', expectSame)

  const files = {
    'lib.ts': `${CORE} export ${read}`,
    'config.ts': `export const c = { n: 1 } as const; export default { n: 1 } as const`,
    'barrel.ts': `export { c as settings } from './config'`,
    'main.ts': `import { read } from './lib'; import d, { c } from './config'; import './other'; await 0; await 0; read(c)(); read(d)()`,
  }
  it.each([
    `import { c } from './config'; (c as any).n = 2`,
    `import d from './config'; (d as any).n = 2`,
    `import { settings } from './barrel'; (settings as any).n = 2`,
    `import * as all from './config'; Object.values(all).forEach((each: any) => each.n++)`,
    `import * as all from './barrel'; const { settings } = all; (settings as any).n = 2`,
    `import('./config').then(({ c }: any) => c.n++)`,
  ])('in a file that the caller never names: %s', (other) =>
    expectSame({ ...files, 'other.ts': other }),
  )
})

describe('evaluation', () => {
  it.each([
    // Getters, prototypes and conversions.
    `const f = template((c) => log(c.n, c.n)); let n = 0; f({ get n() { return n++ } })`,
    `const f = template((c) => log(c.n, 'n' in c, typeof c.toString, 'toString' in c)); f({ __proto__: { n: 1 } }); f({})`,
    `const f = template((c) => log(c + 1, \`\${c}\`, c == 5)); f({ valueOf: () => log(5), toString: () => 'x' })`,
    `const f = template((c) => log(c.length, 1 in c, c[1])); f([1, , 3])`,
    // Identity.
    `const f = template((c) => c); const c = { n: 1 }; log(f(c) === c, f({ n: 1 }) === f({ n: 1 }))`,
    `const f = template((a, b) => log(a === b)); const c = { n: 1 }; f(c, c); f(c, { n: 1 })`,
    `const k = constexpr(() => ({ n: 1 })); const f = template((n) => k(n)); log(k() === k(), f(1) === f(1), k())`,
    `const S = Object.freeze({ n: 1 }); const k = constexpr(() => ({ S })); log(k().S === S)`,
    `const k = constexpr(() => { const part = []; return [part, part] }); log(k())`,
    `const k = constexpr((c) => c); const c = { n: 1 }; log(k(c) === c, c)`,
    `const f = template((n) => { const all = []; for (let i = 0; i < n; i++) all.push(((s) => s)\`x\`); log(all[0] === all[1]) }); f(2)`,
    `const f = template((n) => { function* g() { yield n } log(g() instanceof g) }); f(1)`,
    // Order of effects.
    `const f = template((a, c, b) => log(a, c.n, b)); f(log(1), { n: 2, m: log(2) }, log(3), log(4))`,
    `const f = template((n, m) => log(m)); f((log(1), 2), 3)`,
    `const f = template((s) => log(s[{ key: 'includes', effect: log(1) }.key]('a'))); f('abc')`,
    `const f = template((n) => { ({ freeze: Object.freeze, effect: log(1) }).freeze({ n }) }); f(2)`,
    `const f = template((c, d = log('default')) => log(c, d)); f(1); f(1, undefined); f(1, 2)`,
    `const f = template(({ a = log('a'), b = log('b') }) => log('body')); f({ a: 1 })`,
    `const f = template((c) => { staticAssert(c, log('message')); log(1) }); f(true)`,
    `${attempt} const f = template(function* ({ a: { b } }) { yield b }); attempt(() => f({}))`,
    `const f = template(async (n) => { log(n); await 0; log(n + 1) }); const p = f(1); log(0); await p`,
    `${attempt} const f = template((c) => c.a.b); attempt(() => f({})); attempt(() => f(null))`,
    `${attempt} const f = template((a) => a + 1); attempt(() => f(1n))`,
    `const f = template((...all) => log(all)); f(...[1, 2]); f(1, undefined)`,
    // Shadowing and hoisting.
    `const f = template((n) => { { const n = log(2); log(n) } [3].forEach((n) => log(n)); try { throw 4 } catch (n) { log(n) } log(n) }); f(1)`,
    `const f = template((on) => { if (on) { var x = 1 } log(x, g()); return; function g() { return y } var y = 2 }); f(false)`,
    `${attempt} const f = template((n) => { const early = g(); const x = n; function g() { return x } return early }); attempt(() => f(1))`,
    `${attempt} const f = template((on) => { const g = () => x; if (on) return g; let x = 1 }); attempt(f(true))`,
    `${attempt} const f = template((n, k) => { switch (k) { case 0: const x = n; case 1: return x } }); attempt(() => f(1, log(1)))`,
    `${attempt} const x = 5; const f = template((k) => { switch (k) { case 0: let x = 1; case 1: return x } }); attempt(() => f(1))`,
    `const f = template((n) => { var n; log(n); function g(n) { return n } log(g(2)) }); f(1)`,
    `const f = template((T, undefined, NaN) => { const Float32Array = log(1); log(T.name, new T(1), void 0, 0 / 0, undefined, NaN) }); f(Float32Array, log(1), log(2))`,
    `function helper() { return 1 } const f = template((g) => { const helper = () => 2; log(g(), helper()) }); f(helper)`,
    `const f = template((n) => { const all = []; for (let i = 0; i < n; i++) { const j = i * 2; all.push(() => j + i) } log(all.map((g) => g())) }); f(3)`,
    `const f = template((n) => { outer: for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) { if (log(j)) continue outer; log(i) } }); f(2)`,
    `const f = template((n) => { for (let i = 0; i < n; i++) { if (log(i)) break; i++ } for (const k of [1, 2]) { if (log(k)) continue; log(0) } }); f(4)`,
    `const f = template((on) => { const g = on ? () => {} : 0; log(g.name) }); f(true)`,
    `const f = template((n) => log({ n }, { [n]: 1 }, ((__proto__) => ({ __proto__ }))(n))); f(null)`,
    // this and arguments.
    `const f = template(function (n) { log(arguments.length, this) }); f(1, 2); f.call(5, 1)`,
    `const f = template((on, o) => log((on ? o.m : 0)(), (on && o.m)(), o.m())); f(true, log({ m() { return this } }))`,
    `function who() { return this?.n } const f = template((c) => log(c.who(), (0, c.who)())); f({ n: 1, who })`,
    `${attempt} const f = template((on, o) => [delete (on && o.x), o, typeof (on && missing)]); attempt(() => f(true, log({ x: 1 })))`,
    `${attempt} const f = template((c) => (c.a?.b).c); attempt(() => f({}))`,
    // Numbers and strings.
    `const f = template((a, b) => log(a, 1 / a, a * b, b === b, -a, (-2) ** a, a.toFixed(1), 1 - -a)); f(-0, NaN); f(0, Infinity); f(-1, -Infinity)`,
    `const k = constexpr(() => [-0, NaN, -Infinity, 1e21, 5e-324, -7n, undefined, null, { ['__proto__']: 1, 'a-b': 2 }]); log(k())`,
    `const f = template((s) => log(s, { [s]: 1 })); const k = constexpr((s) => ({ [s]: s })); const S = '\`\${log(1)}"\\'\\\\\\n\\u2028</script>*/\\ud800'; f(S); log(k(S))`,
    `const f = template((s) => { s; log(this === undefined) }); f('use strict')`,
    `enum Kind { A, B } const f = template((n) => log(Kind[n], Kind.B)); f(0)`,
  ])('%s', expectSame)
})

describe('a constexpr that is not pure is left to run time', () => {
  it.each([
    `let n = 0; const k = constexpr(() => n++); log(k(), k())`,
    `let n = 1; const k = constexpr(() => n); n = 2; log(k())`,
    `const list = [1]; list.push(2); const k = constexpr(() => list.length); log(k())`,
    `const list = []; const k = constexpr(() => list.push(1)); log(k(), k(), list)`,
    `const cache = new Map(); cache.set(1, 2); const k = constexpr(() => cache.get(1)); log(k())`,
    `const k = constexpr(() => log('effect')); k()`,
    `const k = constexpr(() => { try { return log(1) } catch { return 2 } }); log(k())`,
    `const k = constexpr(() => typeof log); log(k())`,
    `const k = constexpr((f) => f()); let n = 0; log(k(() => n++), k(() => log('effect')), n)`,
    `const k = constexpr((f) => { try { return f() } catch { return 0 } }); function main() { const n = log(1); k(() => log(n)) } main()`,
    `const k = constexpr((f) => { try { return f() } catch { return 0 } }); { const n = log(1); log(k(() => n)) }`,
    `const k = constexpr((f) => f()); for (const n of log([1, 2])) log(k(() => n))`,
    `const k = constexpr((c) => c.f()); log(k({ f: () => LATE })); const LATE = log(1)`,
    `const k = constexpr((c) => c.f()); const list = []; k({ f: () => list.push(1) }); log(list)`,
    `const k = constexpr((c) => c.f()); const list = []; k({ list, f() { this.list.push(1) } }); const g = template((l) => log(l.length)); g(list)`,
    `function g() {} g.n = 1; const k = constexpr(() => g.n); log(k())`,
    `class A { static n = 1; n() { return this.constructor.n } } A.n = 2; const k = constexpr(() => new A().n()); log(k())`,
    `class A { kind() { return this.constructor === A } } const k = constexpr(() => new A().kind()); log(k())`,
    `const all = { gzip() {} }; const k = constexpr((f) => f.name); log(k(all.gzip))`,
    `class A { n() { return 1 } } Object.assign(A.prototype, { n: () => 2 }); const k = constexpr(() => new A().n()); log(k())`,
    `function P() {} P.prototype = { n: 2 }; const k = constexpr(() => new P().n); log(k())`,
    `const A = 7; const k = constexpr((x) => 2 * x); enum E { A = 1, B = k(A) } log(E.B)`,
    `class A { n() { return 1 } } A.prototype.n = () => 2; const k = constexpr(() => new A().n()); log(k())`,
    `const counter = constexpr(() => { let n = 0; return { next: () => n++ } })(); counter.next(); const k = constexpr(() => counter.next()); log(k())`,
    `const table = constexpr(() => ({ bytes: new Uint8Array(1) }))(); table.bytes[0] = 7; const f = template((t) => log(t.bytes[0])); f(table)`,
    `const k = constexpr((c) => { c.n++; return 0 }); const c = { n: 1 }; k(c); const f = template((c) => log(c.n)); f(c)`,
    `const k = constexpr(() => ({ get n() { return 1 }, map: new Map([[1, 2]]), bare: Object.create(null) })); log(k().n, k().map.size, k().bare)`,
  ])('%s', expectSame)

  it.each(['Math.random()', 'Date.now()'])('%s', async (source) => {
    const { code } = await specialise(`const k = constexpr(() => ${source}); log(typeof k())`)
    expect(code).toContain(source)
  })
})

describe('modules', () => {
  it('share their state with every copy', () =>
    expectSame({
      'lib.ts': `${CORE} let count = 0; const seen = []; export let last = 0; let run = function () { return this }
        export const bump = template((by) => { count += by; [last] = [by]; seen.push(count); run = run; return [count, run()] })
        export const peek = () => [count, seen]`,
      'main.ts': `import { bump, last, peek } from './lib'; log(bump(1), bump(2), bump(log(3)), peek(), last)`,
    }))

  it('run in the same order, with their effects, when no name of theirs is left', () =>
    expectSame({
      'lib.ts': `${CORE} log('lib'); export const f = template((n) => log(n))`,
      'config.ts': `log('config'); export const N = 1`,
      'last.ts': `log('last')`,
      'main.ts': `import { N } from './config'; import { f } from './lib'; import './last'; f(N)`,
    }))

  it('show no export that they did not have', () =>
    expectSame({
      'lib.ts': `${CORE} const secret = []; export const f = template((n) => secret.push(n))`,
      'barrel.ts': `export * from './lib'`,
      'main.ts': `import * as lib from './lib'; import * as barrel from './barrel'
        log(lib.f(1), Object.keys(lib), Object.keys(barrel), Object.keys(await import('./lib')), barrel.f === lib.f)`,
    }))

  it("keep their globals when a copy lands beside the caller's names", () =>
    expectSame({
      'lib.ts': `${CORE} const scale = log(2); export const f = template((g) => log(g(), scale, Math.abs(scale)))`,
      'main.ts': `import { f } from './lib'; const scale = log(5); const Math = { abs: () => 0 }; const g = () => [scale, Math.abs()]; f(g)`,
    }))

  it('may import each other', () =>
    expectSame({
      'lib.ts': `${CORE} import { late } from './user'; export const f = template((n) => log(n, late()))`,
      'user.ts': `import { f } from './lib'; export function late() { return 7 } f(1)`,
      'main.ts': `import './user'`,
    }))
})

describe("the project's compiler settings hold", () => {
  it('for class fields', () =>
    expectSame({
      'tsconfig.json': '{"compilerOptions":{"useDefineForClassFields":false}}',
      'lib.ts': `${CORE} class Base { x = 5 } export const f = template((n) => class extends Base { x!: number; y = n })`,
      'main.ts': `import { f } from './lib'; log(new (f(1))().x)`,
    }))

  it('for JSX in a .js file, where an element can leak a config', async () => {
    const files = {
      'view.js': `${CORE} const h = (type) => type; const c = { a: { n: 1 } }; (<c.a />).n++; const f = template((c) => log(c.a.n)); f(c)`,
      'main.ts': `import './view.js'`,
    }
    expect((await specialise(files, { loader: { '.js': 'jsx' }, jsxFactory: 'h' })).output).toEqual(
      ['2'],
    )
  })
})

it.each(['handler = () => n', 'handler ??= class {}', '[handler = function () {}] = []'])(
  'a function keeps the name that it takes from a shared variable: %s',
  (assignment) =>
    expectSame({
      'lib.ts': `${CORE} let handler; export const set = template((n) => { ${assignment}; log(n, handler.name) })`,
      'main.ts': `import { set } from './lib'; set(1)`,
    }),
)

describe('nothing is lost', () => {
  it.each(
    Object.entries<Files>({
      'of the set-up in a module that its package says has none': {
        'package.json': '{"type":"module","sideEffects":false}',
        'table.ts': `export const table = []`,
        'lib.ts': `${CORE} import { table } from './table'; table.push(7); export const f = template((n, i) => n && table[i])`,
        'policy.ts': `log('set up'); export const policy = { n: 1 }`,
        'main.ts': `import { f } from './lib'; import { policy } from './policy'; ${CORE}
          const g = template((p) => log(p.n)); g(policy); log(f(1, log(0)))`,
      },
      'of a var that a cycle reads early': {
        'a.ts': `import './b'; export var mode = 'late'`,
        'b.ts': `${CORE} import { mode } from './a'; const f = template((m) => log(m)); f(mode)`,
        'main.ts': `import './a'`,
      },
      'of a file that is imported as text': {
        'c.json': '{}',
        'main.ts': `${CORE} import c from './c.json' with { type: 'text' }; const f = template((c) => log(typeof c)); f(c)`,
      },
      'in a folder with a # in its name': {
        'C#/lib.ts': `${CORE} export const f = template((n) => log(n))`,
        'main.ts': `import { f } from './C#/lib'; f(1)`,
      },
      'of a static member that a field with no value does not hide': {
        'tsconfig.json': '{"compilerOptions":{"useDefineForClassFields":false}}',
        'main.ts': `${CORE} class A { static n = 1 } class B extends A { static n: number } const f = template((p) => log(p.n)); f(B)`,
      },
    }),
  )('%s', (_name, files) => expectSame(files))
})
