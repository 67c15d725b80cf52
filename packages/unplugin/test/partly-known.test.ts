import { describe, expect, it } from 'vitest'
import { specialise } from './support.js'

// `log` gives its argument back, so `log(2)` is a 2 that is only known at run time.

const FREEZER = 'getOwnPropertySymbols'

const resolve = `const resolve = constexpr(({ size, mode }) => {
  if (typeof size !== 'number') throw new TypeError('no number')
  if (mode !== 'fast') log('DEAD')
  return { size, mode, halves: [size / 2, 0.5] }
});`

describe('a constexpr whose arguments are partly known', () => {
  it('keeps only the checks of what is not, and freezes nothing that is only read', async () => {
    const { code, output } = await specialise(`${resolve}
      const make = template((config) => { const { halves } = resolve(config); log(halves[0]) })
      make({ size: log(4), mode: 'fast' }); make({ size: log('4'), mode: 'fast' })`)
    expect(output).toEqual(['4', '2', '"4"', '"threw" TypeError'])
    expect(code).not.toMatch(/DEAD|freeze/)
  })

  it('still gives a result that is frozen throughout', async () => {
    const { code, output } = await specialise(`${resolve}
      const make = template((config) => log(resolve(config)))
      make({ size: log(4), mode: 'fast' })`)
    expect(output[1]).toBe('frozen Object{size:4,mode:"fast",halves:frozen Array{0:2,1:0.5}}')
    expect(code).not.toMatch(new RegExp(`DEAD|${FREEZER}`))
  })

  it.each(
    Object.entries({
      'an argument that may be an object': `return { given }`,
      'one object twice': `const part = { n: +given.n }; return [part, part]`,
      'a cycle': `const part = { n: +given.n }; part.self = part; return part`,
      'a closure that sees the result': `const all = { n: +given.n, get: () => all }; return all`,
      'a result that is handed out first': `return log({ n: +given.n })`,
      'a getter': `return { get n() { return log(given) } }`,
      'one of two objects': `return given.n ? { a: [1] } : { b: [2] }`,
      'a frozen object with loose parts': `return Object.freeze({ list: [+given.n] })`,
      'a list of unknown length': `return { list: [...Object.keys(given)] }`,
    }),
  )('does the same with %s', async (_name, body) => {
    const { output } = await specialise(`
      const resolve = constexpr((on, given) => { if (!on) return 0; ${body} })
      const make = template((on, given) => {
        const result = resolve(on, given)
        log(result, given, result.get?.() === result)
      })
      make(true, log({ n: 1 }))`)
    expect(output.at(-1)).toMatch(/^(frozen|#\d)/)
  })
})

describe('a test of a type', () => {
  it.each(
    Object.entries({
      'a throw': `if (typeof x !== 'number') throw 0; log(typeof x === 'number' || 'DEAD')`,
      'a branch': `if (typeof x === 'number') log(x === undefined ? 'DEAD' : x ?? 'DEAD')`,
      'an assertion': `staticAssert(Number.isInteger(x), 'no'); log(Array.isArray(x) && 'DEAD')`,
      arithmetic: `log(typeof (x * 2) === 'number' || 'DEAD')`,
    }),
  )('is decided after %s', async (_name, body) => {
    const { code } = await specialise(`const make = template((on, x) => { if (on) { ${body} } })
      make(true, log(2))`)
    expect(code).not.toContain('DEAD')
  })

  it.each([
    `if (typeof x === 'number') log(1)`,
    `try { if (typeof x !== 'number') throw 0 } catch {}`,
    `done: { if (typeof x !== 'number') break done; log(1) }`,
    `for (let i = 0; i < log(0); i++) if (typeof x !== 'number') throw 0`,
    `const f = () => typeof x; if (typeof x === 'number') log(f); else log(log(f)())`,
  ])('says nothing past %s', async (body) => {
    const { output } = await specialise(`
      const make = template((on, x) => { if (!on) return log('${'unused '.repeat(20)}'); ${body}; log(typeof x) })
      make(true, log('a'))`)
    expect(output.at(-1)).toBe('"string"')
  })
})
