import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { bundle, CORE, project, specialise } from './support.js'

const display = `${CORE}
const check = template((digits) => { staticAssert(digits <= 8, \`\${digits} digits are too many\`) })
export const size = constexpr((digits) => { staticAssert(digits <= 8, 'too wide'); return digits })
export const display = template(({ digits }, careful) => { if (careful) check(digits); log(digits) })`

const app = (main: string) => ({
  'display.ts': display,
  'main.ts': `import { display, size } from './display'\n${main}`,
})
/** A template that fails a check in a `try`, with these clauses after it. */
const guarded = (clauses: string) =>
  `import { template } from '@diecast/core'; const f = template((n) => { try { size(n) } ${clauses} }); f(9)`
/** An async template with this body, and a use of it. */
const later = (body: string, use: string) =>
  `import { template } from '@diecast/core'; const f = template(async (n) => { ${body} }); ${use}`
const failure = (files: Record<string, string>, options = {}) =>
  bundle(project(files), options).then(
    () => 'built',
    (error) => error.errors[0].text as string,
  )

describe('a constant staticAssert that fails', () => {
  it("stops the build, with a code frame at the user's call", async () => {
    expect(await failure(app('\nconst d =   display({ digits: 9 }, true)'))).toMatch(
      /^9 digits are too many\n\n.*main.ts:3:13\n[^]*> 3 \| const d = {3}display\(.*\n {4}\| {13}\^$/,
    )
  })

  it.each([
    ['size(9)', 'too wide'],
    [later('return size(n)', 'await f(9)'), 'too wide'],
    [guarded('catch (error) { log(n); throw error }'), 'too wide'],
    [guarded('finally { log(n) }'), 'too wide'],
    [
      `import { constexpr, staticAssert } from '@diecast/core'; const f = constexpr((c) => staticAssert(c.n < 1, 'object')); f({ n: 1 })`,
      'object',
    ],
    [
      `import { constexpr, staticAssert } from '@diecast/core'; const f = constexpr((c, check) => check(c)); f({ n: 1 }, (c) => staticAssert(c.n < 1, 'inline'))`,
      'inline',
    ],
    ['function make() { return size(9) } export const made = make()', 'too wide'],
    ['function main() { display({ digits: 9 }, 1) } main()', 'too many'],
    [
      `import { staticAssert } from '@diecast/core'; const N = 3; if (N > 2) staticAssert(N < 3, 'direct')`,
      'direct',
    ],
  ])('stops the build in %s', async (main, message) => {
    expect(await failure(app(main))).toContain(message)
  })

  it.each([
    'display({ digits: 9 }, log(false))',
    'display({ digits: 9 }, log(true))',
    'if (log(false)) display({ digits: 9 }, true); log(false) && size(9); log(1) ? 0 : size(9)',
    'try { display({ digits: 9 }, true) } catch (error) { log(error) }',
    guarded('catch (error) { log(error) }'),
    guarded('catch (error) { if (log(n)) return; throw error }'),
    guarded('catch (error) { throw error } finally { return log(n) }'),
    later('return size(n)', 'await f(9).catch(log)'),
    later('return size(n)', 'try { await f(9) } catch (error) { log(error) }'),
    later('if (log(true)) return; size(n)', 'await f(9)'),
    'const never = () => size(9); log(1)',
    'function main() { if (log(true)) return; size(9) } main()',
    'for (const each of log([])) size(9)',
    'const c = { digits: 9 }; c.digits = 4; display(c, true)',
    'log(null)?.(size(9))',
    'const [n = size(9)] = log([1])',
  ])('stays a run-time check in %s', async (main) => {
    expect((await specialise(app(main))).output).not.toEqual([])
  })
})

it("runs none of the application's top-level code to evaluate a constexpr", async () => {
  const folder = project({})
  const witness = join(folder, 'ran')
  const files = {
    'table.ts': `${CORE} import { writeFileSync } from 'node:fs'
      const SCALE = 2, done = writeFileSync(${JSON.stringify(witness)}, '')
      export const twice = constexpr((n) => n * SCALE), leaky = constexpr(() => done)`,
    'main.ts': `import { leaky, twice } from './table'; log(twice(21), leaky())`,
  }
  expect(await bundle(project(files), {}, { platform: 'node' })).toContain('log(42, leaky())')
  expect(existsSync(witness)).toBe(false)
})

describe('past a limit, the call is left as it was', () => {
  it.each([
    [
      'nest over 16 deep',
      `const down = template((n) => (n > 0 ? down(n - 1) + 1 : log(0))); log(down(100))`,
    ],
    [
      'nest over 16 deep',
      `const up = template((n, stop) => (n > stop ? n : up(n + 1, stop))); log(up(0, log(3)))`,
    ],
    [
      'pass 200000 nodes',
      `const tree = template((n) => (n > 0 ? tree(n - 1) + tree(n - 1) + tree(n - 1) : Number(one))); let one; one = 1; log(tree(12))`,
    ],
    ['over 100000 values', `const big = constexpr((n) => Array(n).fill(0)); log(big(2e5).length)`],
  ])('%s', async (reason, source) => {
    const { reports } = await specialise(source)
    expect(reports.at(-1)).toMatchObject({ folded: [], reason: expect.stringContaining(reason) })
  })

  it('for a constexpr that never ends', async () => {
    const { reports } = await specialise(
      `const spin = constexpr(() => { for (;;); }); log(0) && spin()`,
    )
    expect(reports[0].reason).toBe('it ran for over 1000 ms')
  })

  it('for a long loop', async () => {
    const { code } = await specialise(
      `const f = template((n) => { for (let i = 0; i < n; i++) log(i) }); f(8); f(9)`,
    )
    expect([code.includes('log(7)'), code.includes('log(8)'), code.includes('i < 9')]).toEqual([
      true,
      false,
      true,
    ])
  })
})

it('reports each call, what was folded, and why the rest was not', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  const main =
    'display({ digits: 4 }, log(1))\nconst c = { digits: 2 }\ndisplay(c, log(c))\nsize(3)'
  await bundle(project(app(main)), { report: true })
  const lines = info.mock.calls.map(([line]) => line.replace(/\S*main.ts/g, 'main.ts'))
  info.mockRestore()
  expect(lines).toEqual([
    '[diecast] main.ts:2:1 display: folded argument 1, { digits: 4 } (argument 2 is not constant)',
    '[diecast] main.ts:4:1 display: left as it was (argument 1 could be changed at main.ts:4:16; argument 2 is not constant)',
    '[diecast] main.ts:5:1 size: folded the result, 3',
  ])
})

it('names the variable that keeps a constexpr in a copy', async () => {
  const { reports } = await specialise(`const Sizes = [1]; Sizes.push(2)
    const pick = constexpr((sizes, i) => sizes[i]), twice = constexpr((n) => 2 * n)
    const f = template((i, n) => log(pick(Sizes, i), twice(n))); f(1, log(3))`)
  expect(reports.at(-1)?.reason).toBe(
    'argument 2 is not constant; it still calls pick, as Sizes is not constant',
  )
})

it('prints nothing of the calls in an installed package', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  const files = {
    'main.ts': `import { two } from 'widget'; log(two)`,
    'node_modules/widget/package.json':
      '{"type":"module","exports":"./index.js","dependencies":{"@diecast/core":"*"}}',
    'node_modules/widget/index.js': `${CORE} const twice = constexpr((n) => 2 * n); export const two = twice(1)`,
  }
  const code = await bundle(project(files), { report: true })
  const lines = [...info.mock.calls]
  info.mockRestore()
  expect([code.includes('two = 2'), lines]).toEqual([true, []])
})

it('is strict only where a template call has nothing to fold', async () => {
  expect(await failure(app('display({ digits: 4 }, log(1)); size(log(1))'), { strict: true })).toBe(
    'built',
  )
  expect(await failure(app('display(log({}))'), { strict: true })).toMatch(
    /this call of display has nothing to fold: argument 1 is not constant[^]*> 2 \|/,
  )
})

it('maps a copy to the lines of its template, wherever the copy is', async () => {
  const folder = project({
    'lib.ts': `${CORE}\nexport const f = template((on: boolean, g?: () => void) => {\n\n  if (on) log('shared', g)\n  else log('inlined', g)\n})`,
    'main.ts': `import { f } from './lib'\nfunction own() {}\nf(true)\nf(false, own)\n\nlog('caller')`,
  })
  const code = await bundle(folder, {}, { sourcemap: 'inline' })
  const map = new TraceMap(Buffer.from(code.split('base64,').at(-1)!, 'base64').toString())
  const origin = (text: string) => {
    const lines = code.slice(0, code.indexOf(`log("${text}"`)).split('\n')
    const { source, line } = originalPositionFor(map, {
      line: lines.length,
      column: lines.at(-1)!.length,
    })
    return `${source?.split('/').at(-1)}:${line}`
  }
  expect(['shared', 'inlined', 'caller'].map(origin)).toEqual(['lib.ts:4', 'lib.ts:5', 'main.ts:6'])
})

it('leaves a check to run time in a module that may never be loaded', async () => {
  const files = {
    ...app(`if (log(false)) await import('./lazy')`),
    'lazy.ts': `import './wide'`,
    'wide.ts': `import { size } from './display'; size(9)`,
  }
  expect(await failure(files)).toBe('built')
})

it('is not strict about a linked library', async () => {
  const files = {
    'library/package.json': '{}',
    'library/index.ts': `${CORE} const f = template((n) => log(n)); export const g = (n) => f(n)`,
    'main.ts': `import { g } from './library'; g(1)`,
  }
  expect(await failure(files, { strict: true })).toBe('built')
})
