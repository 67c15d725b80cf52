import { describe, expect, it } from 'vitest'
import { CORE, specialise } from './support.js'

// Each branch has a text of its own, so that a bundle shows which are in it.
const MARKS = ['NUMBER', 'HEX', 'WIDE']
const [NUMBER, HEX, WIDE] = MARKS.map((mark) => `log('${mark}${'.'.repeat(60)}')`)

const BODY = `{
  if (typeof value !== 'string') ${NUMBER}
  if (options?.hex) ${HEX}
  if (options?.width > 1) ${WIDE}
  return log(config.name, value)
}`

async function shipped(main: string, made = `return { print(value, options) ${BODY} }`) {
  const { code, output } = await specialise({
    'kit.ts': `${CORE} export const kit = template((config) => { ${made} })`,
    'made.ts': `import { kit } from './kit'; export const made = kit({ name: 'a' })`,
    'main.ts': `import { kit } from './kit'; import { made } from './made'; ${main}`,
  })
  expect(output.join()).not.toContain('threw')
  return MARKS.filter((mark) => code.includes(mark))
}

describe('a method loses the code for arguments that the build never passes', () => {
  it.each([
    ['made.print(log(1))', ['NUMBER']],
    ['made.print(log(1), undefined); made?.print?.(2)', ['NUMBER']],
    ["made.print('a'); made.print(`${log(1)}`)", []],
    ["made.print('a', { hex: true })", ['HEX']],
    ["made.print('a', { width: log(2) }); made.print('b', { width: 0 })", ['WIDE']],
    ["made.print('a', { width: 1, hex: false })", []],
    ["made.print('a'); kit({ name: 'a' }).print(1)", ['NUMBER']],
    ["const show = (to, text) => to.print(text); show(made, 'a')", ['NUMBER']],
  ])('%s', async (main, marks) => expect(await shipped(main)).toEqual(marks))

  it.each([
    `const print = (value, options) => ${BODY}; return { print }`,
    `function print(value, options = {}) ${BODY}; return { print, other: print }`,
    `return { async print(value, { ...options } = {}) ${BODY} }`,
  ])('written as %s', async (made) => expect(await shipped("made.print('a')", made)).toEqual([]))
})

describe('a method keeps the code for every argument', () => {
  const all = '1, { hex: true, width: 2 }'

  it.each([
    `made.print(${all})`,
    `made.print(...log([${all}]))`,
    `made.print.call(made, ${all})`,
    `const { print } = made; print(${all})`,
    `made[log('print')](${all})`,
    `Reflect.apply(log(made).print, made, [${all}])`,
    `const options = {}; options.hex = true; made.print(1, options)`,
    `made.print(1, { ...log({ hex: true }) })`,
    `made.print(1, { __proto__: { hex: true } })`,
    `made.print(1, { get hex() { return true } })`,
    'made.print`a${{ hex: true }}`',
  ])('after %s', async (main) => expect(await shipped(`made.print('a'); ${main}`)).toEqual(MARKS))

  it.each([
    `return { print(value, options) ${BODY}, again() { this.print(${all}) } }`,
    `const print = (value, options) => ${BODY}; return { print, again: () => [0].map(() => log(print)(${all})) }`,
    `const print = (value, options) => ${BODY}; return { print, again: () => { for (const each of log([1])) print(${all}) } }`,
    `const make = () => (value, options) => ${BODY}; return { print: make(), again() { const once = make(); once(...log([${all}])) } }`,
  ])('that it is given within %s', async (made) => {
    expect(await shipped("made.print('a'); made.again()", made)).toEqual(MARKS)
  })

  it('that it is given where only pruning finds the call, and inlines it', async () => {
    const made = `const make = (isFull) => (value, options) => { if (isFull) ${BODY} log(options) }
      return { print: make(true), again() {
        let once
        for (const each of log([])) if (config.never) once = each
        once = make(false)
        once(${all})
      } }`
    expect(await shipped("made.print('a'); made.again()", made)).toEqual(MARKS)
  })

  it('that it changes', async () => {
    const made = `return { print(value, options) { if (log(1)) options.hex = value = 1; ${BODY} } }`
    expect(await shipped("made.print('a', { hex: false })", made)).toContain('HEX')
  })
})
