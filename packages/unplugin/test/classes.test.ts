import { describe, expect, it } from 'vitest'
import { CORE, specialise } from './support.js'

const heavy = `const heavy = (x) => log('DEAD', '${'.'.repeat(200)}', x);`
const flag = (members: string, base = '') =>
  `template(class ${base} { #c; constructor(c) { ${base && 'super();'} this.#c = c } ${members} })`

describe('a test on the config folds', () => {
  it.each(
    Object.entries({
      'behind a private getter': `get #on() { return this.#c.n > 0 } run(x) { return this.#on ? heavy(x) : x }`,
      'behind a private method': `#has(n) { return this.#c.n === n } run(x) { return this.#has(1) ? heavy(x) : x }`,
      'in an async helper': `async run(x) { const wait = async (n) => (n ? heavy(x) : x); return wait(this.#c.n) }`,
    }),
  )('%s', async (_name, members) => {
    const { code, output } = await specialise(
      `${heavy} const K = ${flag(members)}; log(await new K({ n: 0 }).run(log(7)))`,
    )
    expect([output, code.includes('DEAD')]).toEqual([['7', '7'], false])
  })
})

describe('a class is not copied where a program could tell', () => {
  const members = `run() { return this.#c.n ? 'yes' : 'no' }`

  it.each([
    `log(new K({ n: 1 }) instanceof K)`,
    `const k = new K({ n: 1 }); log(new k.constructor({ n: 0 }).run())`,
    `log(new K({ n: 1 }).constructor === new K({ n: 0 }).constructor)`,
    `K.prototype.run = () => 'patched'; log(new K({ n: 1 }).run())`,
  ])('%s', async (use) => {
    const { reports } = await specialise(`const K = ${flag(members)}; ${use}`)
    expect(reports[0]).toMatchObject({
      folded: [],
      reason: expect.stringMatching(/other than by new|constructor/),
    })
  })

  it.each([
    `class Base { table() { return this.constructor['table'] } }
     const K = ${flag(`static table = 'users'; ${members}`, 'extends Base')}; log(new K({ n: 1 }).table())`,
    `class Base {} const K = ${flag(members, 'extends Base')}, k = new K({ n: 1 }); log(k.run())`,
  ])('%s', async (source) => {
    expect((await specialise(source)).output).toEqual([expect.stringMatching(/users|yes/)])
  })

  it('by an import cycle that calls a hoisted function', async () => {
    const { output } = await specialise({
      'lib.ts': `${CORE} export const K = ${flag(members)}`,
      'a.ts': `import { K } from './lib'; import './b'; export function make() { return new K({ n: 1 }) }`,
      'b.ts': `import { make } from './a'; log(make().run())`,
      'main.ts': `import './a'`,
    })
    expect(output).toEqual(['"yes"'])
  })

  it('by an import cycle through its base', async () => {
    const { output } = await specialise({
      'a.ts': `${CORE} import './b'; class Base {} export const K = ${flag(members, 'extends Base')}`,
      'b.ts': `import { K } from './a'; export const make = () => new K({ n: 1 })`,
      'main.ts': `import './a'; import { make } from './b'; log(make().run())`,
    })
    expect(output).toEqual(['"yes"'])
  })
})

it("a copy's method still throws for another object", async () => {
  const { output, reports } = await specialise(
    `${heavy} const K = ${flag(`run() { return this.#c.n ? heavy() : 'no' }`)}; new K({ n: 0 }).run.call({})`,
  )
  expect([output, reports[0].folded.length]).toEqual([['"threw" TypeError'], 1])
})

it('reports a test on a public field that holds the config', async () => {
  const { reports } = await specialise(
    `${heavy} const make = template((c) => class { on = c.on; run() { return this.on ? heavy() : 0 } }); log(new (make({ on: false }))().run())`,
  )
  expect(reports[0].kept).toMatchObject([{ reason: expect.stringContaining('no #private field') }])
})
