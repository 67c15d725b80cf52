import type { Files } from '../support.js'
import { BALLAST } from './ballast.js'
import { Random } from './random.js'

// Sums over counters, constants and values of any type, where a rule that is wrong about a type, a
// sign of zero or the order of assignments shows.

const VALUES = `0 (-0) 1 (-1) 2 0.5 NaN '1' '' true null undefined [2] 3n`.split(' ')
const NOISY = `({ valueOf: () => log(4) })`

interface Scope {
  readonly random: Random
  readonly names: readonly string[]
  readonly assignable: readonly string[]
  readonly fresh: () => string
}

function sum(scope: Scope, depth: number): string {
  const { random, names } = scope
  const part = () => sum(scope, depth - 1)
  const unit = () => random.pick('0', '1', '(-1)', '(-0)', 'c.zero', 'c.one', '(Math.PI / 4)')
  const operator = () => random.pick(...'+ + - * * / % < === | && ??'.split(' '))
  return random.choose(
    [5, () => random.pick(...names.slice(random.chance(0.6) ? -3 : 0))],
    [1, unit],
    depth > 0 && [3, () => `(${part()} ${operator()} ${unit()})`],
    depth > 0 && [3, () => `(${unit()} ${operator()} ${part()})`],
    depth > 0 && [3, () => `(${part()} ${operator()} ${part()})`],
    depth > 0 && [1.5, () => `(${random.pick('-', '-', '+', '!')}${part()})`],
    depth > 0 && [1, () => `(${part()} ? ${part()} : ${part()})`],
    depth > 0 && [1, () => `Math.${random.pick('abs', 'round', 'atan')}(${part()})`],
    depth > 0 && [1, () => `blend(${part()}, ${part()})`],
    depth > 0 && [0.7, () => `(${change(scope, depth - 1)})`],
  )
}

function change(scope: Scope, depth: number): string {
  const { random } = scope
  const name = random.pick(...scope.assignable)
  return random.chance(0.4)
    ? name + random.pick('++', '--')
    : `${name} ${random.pick('=', '+=', '+=', '-=', '*=', '||=')} ${sum(scope, depth)}`
}

function statements(outer: Scope, depth: number): string {
  const { random } = outer
  let scope = outer
  const declare = (kind: string) => {
    const name = scope.fresh()
    const code = `${kind} ${name} = ${sum(scope, random.pick(0, 1, 2))};`
    const assignable = kind === 'let' ? [...scope.assignable, name] : scope.assignable
    scope = { ...scope, names: [...scope.names, name], assignable }
    return code
  }
  const loop = () => {
    const i = scope.fresh()
    const inside = statements({ ...scope, names: [...scope.names, i] }, depth - 1)
    return `for (let ${i} = ${random.pick(0, 0, -1)}; ${i} < ${random.pick('turns', 'turns', '3')}; ${i}++) {\n${inside}\n}`
  }
  const lines = random.several(2, 6, () =>
    random.choose(
      [4, () => declare('const')],
      [1.5, () => declare('let')],
      [2, () => `${change(scope, 1)};`],
      [3, () => `log(${sum(scope, 2)});`],
      [1, () => `log(c.zero + ${sum(scope, 1)} * ${random.pick('0', '(-1)', '(-0)')});`],
      [0.4, () => `keep = () => ${change(scope, 1)};`],
      [0.6, () => 'log(keep)();'],
      depth > 0 && [2, loop],
      depth > 0 && [1, () => `if (${sum(scope, 1)}) {\n${statements(scope, depth - 1)}\n}`],
    ),
  )
  return [...lines, `log(${sum(scope, 1)});`].join('\n')
}

export function arithmeticProgram(seed: number): Files {
  const random = new Random(seed)
  let count = 0
  const scope = { random, names: ['x', 'y', 'n'], assignable: ['n'], fresh: () => `v${count++}` }
  const value = () => `log(${random.chance(0.1) ? NOISY : random.pick(...VALUES)})`
  const call = () =>
    `try { run({ zero: 0, one: 1 }, log(2), ${value()}, ${value()}) } catch (error) { log(error) }`
  return {
    'main.ts': `import { template } from '@diecast/core'
      const blend = (a, b) => 0 + a * 1 - -b
      const run = template((c, turns, x, y) => {
        if (c.zero) log(${BALLAST})
        let n = 0, keep = () => 0
        ${statements(scope, 2)}
        log(n)
      })
      ${random.several(2, 3, call).join('\n')}`,
  }
}
