import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { bundle, CORE, project, run, specialise, type Files } from './support.js'

// Each method has a text of its own, so that a bundle shows which are in it.
const KIT = `${CORE}
  export const kit = template((config) => {
    let total = config.start
    return {
      add(x) { total += x; return 'ADD' + total },
      scale: (x) => 'SCALE' + x * total,
      both(x) { return 'BOTH' + this.add(x) },
      get size() { return 'SIZE' + total },
      inner: { left: () => 'LEFT', right: () => 'RIGHT' },
      [Symbol.dispose]() { log('DISPOSE') },
    }
  })`

const MARKS = ['ADD', 'SCALE', 'BOTH', 'SIZE', 'LEFT', 'RIGHT', 'DISPOSE']
const marksIn = (code: string) => MARKS.filter((mark) => code.includes(mark))

async function shipped(main: string, others: Files = {}) {
  const { code } = await specialise(
    {
      'kit.ts': KIT,
      'made.ts': `import { kit } from './kit'; export const made = kit({ start: 1 })`,
      'main.ts': `import { kit } from './kit'; import { made } from './made'; ${main}`,
      ...others,
    },
    { target: 'es2022', supported: { using: false } },
  )
  return marksIn(code)
}

describe('a property that the build never reads', () => {
  it.each([
    ['log(made.add(1))', ['ADD']],
    ['log(kit({ start: 2 }).scale(3))', ['SCALE']],
    ['log(made.both(1))', ['ADD', 'BOTH']],
    ['log(made.size, made?.inner?.left())', ['SIZE', 'LEFT']],
    ['const { scale, inner: { right } } = made; log(scale(1), right())', ['SCALE', 'RIGHT']],
    ['const use = (it, name) => it[name](1); log(use(made, "add"))', ['ADD']],
    ['log(made[log(true) ? "add" : "scale"](1))', ['ADD', 'SCALE']],
    ['const same = (it) => it; log(same(made).add(1)); log(same({}))', ['ADD']],
    ['function get() { return made } log(get().inner.left())', ['LEFT']],
    ['let it; it ??= made; if (it && it !== null) log(it.add(1))', ['ADD']],
    ['const f = (it = made) => it.scale(1); log(f())', ['SCALE']],
    ['const all = { a: made, b: made }; log(all[log("b")].add(1))', ['ADD']],
    ['const f = ({ it }) => it.add(1); log(f({ it: made }))', ['ADD']],
    [
      'class A { #it; constructor(it) { this.#it = it } go() { return this.#it.add(1) } } log(new A(made).go())',
      ['ADD'],
    ],
    ['const all = [made]; for (const it of all) log(it.add(1), all[0].size)', ['ADD', 'SIZE']],
    ['log(Object.defineProperty(made, log("size"), { enumerable: false }).add(1))', ['ADD']],
    ['{ using it = kit({ start: 2 }); log(it.add(1)) }', ['ADD', 'DISPOSE']],
    ['log("scale" in made, made.add(1))', ['ADD', 'SCALE']],
    [
      '[made].forEach((it) => log(it.add(1))); log([made].map(({ size }) => size))',
      ['ADD', 'SIZE'],
    ],
    ['const [one, it] = [1, made]; log(it.add(one))', ['ADD']],
    ['import * as all from "./made"; const { made: it } = all; log(it.add(1))', ['ADD']],
    ['log((await import(/* a name */ "./made")).made.add(1))', ['ADD']],
    ['const { made: it } = await import("./made"); log((() => it.add(1))())', ['ADD']],
    ['await import("./made").then((all) => log(all.made.add(1)))', ['ADD']],
    ['function unused() { return made.scale(1) } log(made.add(1))', ['ADD']],
  ])('is dropped: %s', async (main, marks) => {
    expect(await shipped(main)).toEqual(marks)
  })

  it('is dropped when other files read the rest', async () => {
    const marks = await shipped(`import './a'; import * as all from './barrel'; log(all.it.size)`, {
      'a.ts': `import { made as it } from './made'; import { use } from './use'; log(use(it))`,
      'use.ts': 'export function use(it) { return it.add(1) }',
      'barrel.ts': `export { made as it } from './made'`,
    })
    expect(marks).toEqual(['ADD', 'SIZE'])
  })

  it('is dropped from equal copies alike, so that they stay one', async () => {
    const { code } = await specialise({
      'kit.ts': KIT,
      'main.ts': `import { kit } from './kit'; log(kit({ start: 1 }).add(1), kit({ start: 1 }).scale(2))`,
    })
    expect(code.match(/ADD|SCALE|BOTH/g)).toEqual(['ADD', 'SCALE'])
  })

  it('keeps the effects of its key', async () => {
    const { output } = await specialise(`
      const key = () => (log('key'), 'a')
      log(template((n) => ({ [key()]() {}, b: n }))(1).b)
      const make = template((n) => ({ [key()]() {}, b: n }))
      log(make(2).b)`)
    expect(output).toEqual(['"key"', '1', '"key"', '2'])
  })

  it('keeps the effects of its value', async () => {
    const { output } = await specialise(`
      const make = template((n) => ({ a: log('first'), b: () => n, c: log('last') }))
      log(make(1).b())`)
    expect(output).toEqual(['"first"', '"last"', '1'])
  })
})

describe('an object stays whole', () => {
  it.each([
    'log(made)',
    'log(Object.keys(made))',
    'log(made[log("add")](1))',
    'log({ ...made })',
    'const { add, ...rest } = made; log(rest)',
    'for (const key in made) log(key)',
    'log(log("scale") in made)',
    'log([made].map((_it, i, all) => all[i].size))',
    'log([made].map((it) => it)[0].size)',
    'const all = [made]; all.map = function () { return this[0].size }; log(all.map(() => 1))',
    'const [, ...rest] = [0, made]; log(rest[0].size)',
    'const { kit: _, ...rest } = await import("./made"); log(rest.made.size)',
    'log(Object.values(await import("./made"))[0].size)',
    'const loading = import("./made"); log((await loading).made.size)',
    'log((await import("./made").then((all) => all)).made.size)',
    'log(made.hasOwnProperty("scale"))',
    'log([made].at(0).scale(1))',
    'Object.defineProperty(made, "x", { get() { return this.size } }); log(made.x)',
    'made.add = function () { return this.scale(1) }; log(made.add())',
    'const box = { made, go() {} }; box.go = function () { return this.made.size }; log(box.go())',
    'const box = { made, ...log({ go() { return this.made.size } }) }; log(box.go())',
    'log({ __proto__: made }.scale(1))',
    'function f() { return arguments[0].scale(1) } log(f(made))',
    'const f = (...all) => all[0].scale(1); log(f(made))',
    'const f = async () => made; log((await f()).scale(1))',
    'const f = () => made; log([1].map(f)[0].scale(1))',
    'let f = (it) => it.add(1); f = (it) => it.scale(1); log(f(made))',
    'const use = (it, name) => { name = log("scale"); return it[name](1) }; log(use(made, "add"))',
    'class A { set #it(it) { log(it.size) } constructor(it) { this.#it = it } } new A(made)',
    'log((await import(// a name\n`./made`)).made.scale(1))',
    'log((await import(log(1) ? "./made" : "./kit")).made.scale(1))',
    'log(require(/* a name */ "./made").made.scale(1))',
    'class A { constructor(private it = made) {} } log(new A().it.size)',
    'const peek = () => (it) => log(it.size); class A { @peek #it = made } new A()',
    'namespace N { export const it = made } log(N.it.size)',
    'namespace N { export function get() { return made } } log(N.get().size)',
  ])('for %s', async (main) => {
    expect(await shipped(main)).toEqual(MARKS)
  })

  it('if it is required by an alias', async () => {
    const paths = JSON.stringify({ compilerOptions: { paths: { '@/*': ['./*'] } } })
    const main = `log(made.add(1), require('@/made').made.size)`
    expect(await shipped(main, { 'tsconfig.json': paths })).toEqual(MARKS)
  })

  it.each([
    ['/** @jsx made.both */', {}],
    ['function h() { return made.size }', { jsxFactory: 'h' }],
    ['function element() { return made.size }', { jsxFactory: 'element' }],
  ])('if JSX may call it, with %s', async (start, compilerOptions) => {
    const marks = await shipped(`import './view'`, {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'view.tsx': `${start} import { made } from './made'; log(made.add(1), <b />)`,
    })
    expect(marks).toEqual(expect.arrayContaining(['ADD', 'SIZE']))
  })

  it('if an entry exports it', async () => {
    const folder = project({
      'kit.ts': KIT,
      'main.ts': `import { kit } from './kit'; export const made = kit({ start: 1 }); made.add(1)`,
    })
    expect(marksIn(await bundle(folder, {}))).toEqual(MARKS)
  })
})

describe("a library's table", () => {
  const installed = (name: string, code: string, ...needs: string[]): Files => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({
      type: 'module',
      sideEffects: false,
      main: 'index.js',
      dependencies: Object.fromEntries(needs.map((each) => [each, '*'])),
    }),
    [`node_modules/${name}/index.js`]: code,
  })
  const library = installed(
    'tools',
    `${CORE}
    const guarded = template((table) =>
      Object.fromEntries(Object.keys(table).map((name) => [name, (x) => table[name](Number(x))])))
    const add = (x) => 'ADD' + x, scale = (x) => 'SCALE' + x
    export const tools = { size: () => 'SIZE', run: /* @__PURE__ */ guarded({ add, scale }) }`,
    '@diecast/core',
  )
  const main = `import { tools } from 'tools'; log(tools.run.add(1));`

  it('loses what the app does not use', async () => {
    expect(marksIn((await specialise({ ...library, 'main.ts': main })).code)).toEqual(['ADD'])
  })

  it('keeps what a package that the plugin does not read could use', async () => {
    const { output } = await specialise({
      ...library,
      ...installed(
        'middle',
        `import { tools } from 'tools'; export const n = tools.size()`,
        'tools',
      ),
      'main.ts': `${main} import { n } from 'middle'; log(n)`,
    })
    expect(output).toEqual(['"ADD1"', '"SIZE"'])
  })

  it('keeps what require could use', async () => {
    const files = { ...library, 'main.ts': `${main} log(require('tools').tools.size())` }
    expect((await specialise(files)).output).toEqual(['"ADD1"', '"SIZE"'])
  })

  it('keeps what code with no file could use', async () => {
    const folder = project({ ...library, 'main.ts': main })
    const contents = `import './main'; import { tools } from 'tools'; log(tools.size())`
    const stdin = { contents, resolveDir: join(folder, '.') }
    expect(await run(await bundle(folder, {}, { entryPoints: [], stdin }))).toEqual([
      '"ADD1"',
      '"SIZE"',
    ])
  })
})
