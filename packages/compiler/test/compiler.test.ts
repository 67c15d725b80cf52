import { transformSync } from 'esbuild'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { Compiler, type BuildSettings, type Host } from '../src/index.js'
import { lower } from '../src/lower/lower.js'
import { print } from '../src/syntax/print.js'

const host: Host = {
  resolve: async () => undefined,
  pathOf: ({ beside, name }) => `${beside}?${name}`,
}
const id = join(import.meta.dirname, 'unwritten.ts')
const compile = (code: string, settings?: BuildSettings) =>
  new Compiler({ mode: 'transpile', ...settings }).compile(
    id,
    { code: `import { template } from '@diecast/core'\n${code}` },
    host,
  )

it('shows the code after each pass', async () => {
  const passes: Record<string, string> = {}
  await compile(
    `const f = template((c: { k: number }, x: number) => (c.k > 1 ? c.k * x : x)); export const g = (x) => f({ k: 2 }, x)`,
    {
      trace: (pass, code) => (passes[pass] = code.replace(/\s+/g, ' ').replace(/\$\w+/, '')),
    },
  )
  expect(passes).toEqual({
    lower: '(c, x) => { return c.k > 1 ? c.k * x : x; }',
    specialise: '(c, x) => { let c = c; let x = x; return 2 * x; }',
    prune: '(c, x) => { return 2 * x; }',
    emit: 'function f(x) { return 2 * x; }',
  })
})

it('leaves the text around a call as it was', async () => {
  const { output } = await compile(
    `const f = template((n: number, x: number) => n * x)\r\n// why\r\nexport const y: number = f(2, /* z */ z as number)`,
  )
  expect(output!.code).toMatch(/\r\n\/\/ why\r\nexport const y: number = f\$\w+\(z as number\)/)
})

// esbuild's own parser and printer say whether two texts are one program.
it.each([
  `(a, b) ? (c = d) : (e, f); (a ? b : c) ? d : e; a = b = c; (a = b).c`,
  `(a ?? b) || c; a ?? (b && c); (a || b) && c; a - (b - c); a / (b * c); (a ** b) ** c; (-a) ** b; a ** -b`,
  `- -a; + +a; - --a; +(a++); -(a + b); typeof (() => {}); (await a)(); !(a in b); void 0 + 1`,
  `(a?.b).c; a?.b.c; (a?.b)(); a?.[b]?.(c); new (a())(); new (a().b)(); new (a?.b)(); (new a()).b; (1).a; 1.5.a`,
  `({}).a; ({ a } = b); (function () {})(); (class {}).a; (() => ({}).a)(); () => ({}); (async () => {})()`,
  `for (let a = (b in c); ; ) {} for (var d = g || (e in f); ; ) {} for ((async) of a) {} for await (const [, b, ,] of (c, d)) {}`,
  `if (a) { if (b) c() } else d(); do a(); while (b); x: for (;;) { continue x } switch (a) { case (b, c): default: }`,
  `z = class extends (b, c) { static #a = 1; static { d() } get [e]() {} static async *f(g = (h, i), ...j) { yield* (yield k) } #l() { #a in this } }`,
  'a`b${(c, d)}\\u0041`; (a?.b)`c`; `\\`$\\{`; /a\\//giu; "</script>\\u2028\\ud800"; 1e999; 0x10n; 1e21',
  `try { a() } catch { b() } finally { c() } try {} catch ({ a, b: [c] = d, ...e }) {} ({ a, 'b-c': d, [e]: f, get g() {}, ...h })`,
])('prints %s', (code) => {
  const { body } = lower(id, { code: `async function f() { ${code} }` }, 'js').program
  const canonical = (text: string) =>
    transformSync(text, { minifyWhitespace: true, minifySyntax: true }).code
  expect(canonical(print(body[0]).code)).toBe(canonical(`async function f() { ${code} }`))
})
