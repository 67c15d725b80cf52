import { classBody, policyLiteral } from './classes.js'
import type { Choice } from './random.js'
import {
  atMost,
  deeper,
  enter,
  find,
  number,
  type Callable,
  type Scope,
  type Type,
} from './scope.js'
import { body } from './statements.js'

export function expression(scope: Scope, type: Type): string {
  const { random } = scope
  const inner = deeper(scope)
  const name = find(scope, type)
  const callables = scope.callables.filter(({ result }) => result === type)
  const nested = scope.depth > 0
  const same = () => expression(inner, type)
  return random.choose(
    !!name && [type === 'number' ? 5 : 12, () => name],
    [type === 'number' ? 12 : 7, () => forms[type](scope)],
    nested && callables.length > 0 && [3, () => call(inner, random.pick(...callables))],
    nested && [1.5, () => `(${condition(inner)} ? ${same()} : ${same()})`],
    nested && [0.3, () => `[${same()}, ${same()}][${random.pick('0', '1', 'tick() % 2')}]`],
  )
}

export const numeric = (scope: Scope) => expression(scope, 'number')

/** An expression that can stand before a dot, also at the start of a statement. */
export function operand(scope: Scope, type: Type) {
  const text = find(scope, type) ?? expression(atMost(scope, 0), type)
  return /^[\w.#]+$/.test(text) ? text : `(${text})`
}

export function call(scope: Scope, { opening, parameters, required }: Callable) {
  const { random } = scope
  const given = parameters.slice(0, random.between(required, parameters.length))
  const values = given.map((type) => expression(atMost(scope, 1), type))
  if (given.length > 0 && random.chance(0.1))
    values.push(`...[${values.splice(random.between(0, values.length - 1)).join(', ')}]`)
  else if (
    parameters.at(-1) === 'number' &&
    given.length === parameters.length &&
    random.chance(0.1)
  )
    values.push(`...${expression(atMost(scope, 0), 'list')}`)
  return `${opening}${values.join(', ')})`
}

export const constant = ({ random, constants }: Scope) =>
  random.choose(
    [8, () => String(random.between(0, 3))],
    [1, () => random.pick('(-1)', '0.5', '7', '(-0)')],
    constants.length > 0 && [3, () => random.pick(...constants)],
  )

const mode = ({ random, constants }: Scope) =>
  constants.length > 0 && random.chance(0.5)
    ? random.pick('Mode.Fast', 'Mode.Slow')
    : random.pick("'fast'", "'slow'")

/** A list or pair that is part of a config as often as it is a variable. */
export function part(scope: Scope, type: 'list' | 'pair') {
  const config = find(scope, 'config')
  if (!config || (find(scope, type) && scope.random.chance(0.6))) return operand(scope, type)
  return `${config}.${type === 'list' ? 'list' : 'inner'}`
}

/** Somewhere that holds a number and can be assigned to. */
export function place(scope: Scope) {
  const { random } = scope
  const variable = find(scope, 'number', (each) => each.assignable)
  const policy = find(scope, 'policy')
  const key = random.pick('a', 'a', 'b')
  const config = find(scope, 'config')
  return random.choose(
    !!variable && [10, () => variable],
    !!config && [1, () => `${config}.${key}`],
    !!policy && [1, () => `${policy}.n`],
    [2, () => `${part(scope, 'pair')}.${key}`],
    [0.4, () => `${part(scope, 'pair')}[${condition(atMost(scope, 0))} ? 'a' : 'b']`],
    [0.7, () => `${part(scope, 'list')}[0]`],
  )
}

export function condition(scope: Scope): string {
  const { random } = scope
  const inner = deeper(scope)
  const config = find(scope, 'config')
  const nested = scope.depth > 0
  const same = (type: Type) => `${expression(inner, type)} === ${expression(inner, type)}`
  const className = random.pick(...scope.callables.flatMap((each) => each.className ?? []))
  const policy = find(scope, 'policy')
  const Class = find(scope, 'class')
  return random.choose(
    !!config && [4, () => `${random.pick('', '', '!')}${config}.on`],
    !!config && [2, () => `${config}.mode ${random.pick('===', '!==')} ${mode(scope)}`],
    [5, () => `${numeric(inner)} ${random.pick('<', '>', '>=', '===', '!==')} ${constant(scope)}`],
    [4, () => random.pick('log(true)', 'log(false)', 'tick() % 2')],
    [1, () => `(${numeric(inner)} & ${constant(scope)})`],
    [0.5, () => `'${random.pick('a', 'b', 'z')}' in ${part(scope, 'pair')}`],
    [0.5, () => `${part(scope, 'list')}.includes(${constant(scope)})`],
    nested && [1, () => same(random.pick('pair', 'list', 'config', 'function'))],
    nested && [2, () => `(${condition(inner)} ${random.pick('&&', '||')} ${condition(inner)})`],
    nested && [1.5, () => iterate(inner, random.pick('some', 'every'), condition)],
    !!policy && !!className && [1, () => `${policy} instanceof ${className}`],
    !!policy && !!Class && [1, () => `${policy} instanceof ${Class}`],
  )
}

/** A call of an array method, whose callback may change the array or what it captures. */
export function iterate(scope: Scope, method: string, result: (scope: Scope) => string) {
  const { random } = scope
  const list = random.chance(0.75) ? part(scope, 'list') : expression(scope, 'list')
  const reduces = method.startsWith('reduce')
  const parameters = [
    ...(reduces ? [number('sum', true)] : []),
    ...[number('x', true), number('i'), { name: 'all', type: 'list' } as const].slice(
      0,
      random.pick(1, 1, 2, 3),
    ),
  ]
  const inside = enter(scope, 'number', ...parameters)
  const code =
    method === 'forEach' || random.chance(0.3) ? body(inside, 1, 2, result) : result(inside)
  const initial = reduces ? `, ${constant(scope)}` : ''
  return `${list}.${method}((${parameters.map(({ name }) => name).join(', ')}) => ${code}${initial})`
}

function numberForm(scope: Scope): string {
  const { random } = scope
  const inner = deeper(scope)
  const n = () => numeric(inner)
  const config = find(scope, 'config')
  const policy = find(scope, 'policy')
  const closure = find(scope, 'function')
  const leaves: Choice<string>[] = [
    [6, () => constant(scope)],
    !!config && [6, () => `${config}.${random.pick('a', 'a', 'b', 'inner.a', 'list.length')}`],
    !!find(scope, 'pair') && [3, () => `${operand(scope, 'pair')}.${random.pick('a', 'b')}`],
    !!find(scope, 'list') && [2, () => operand(scope, 'list') + random.pick('.length', '[0]')],
    !!policy && [2, () => `${policy}.${random.pick('n', 'twice')}`],
    [1, () => random.pick('tick()', 'log(1)', 'log(2)')],
  ]
  if (scope.depth <= 0) return random.choose(...leaves)
  return random.choose(
    ...leaves,
    [8, () => `(${n()} ${random.pick('+', '+', '-', '*', '|', '&', '&&', '||', '??')} ${n()})`],
    [1, () => `log(${n()})`],
    [1, () => random.pick(`(${place(scope)}++)`, `(--${place(scope)})`)],
    [1, () => `(${place(scope)} ${random.pick('=', '+=', '||=')} ${n()})`],
    !!closure && [5, () => closure + random.pick('(', '(', '(', '?.(', '.call(null, ') + `${n()})`],
    !!policy && [5, () => `${policy}.step(${n()})`],
    !!config && [1.5, () => `(${config}.${random.pick('hook?.', 'policy?.step')}(${n()}) ?? 4)`],
    [0.7, () => `(${functionForm(inner)})(${n()})`],
    [0.7, () => `Math.max(${n()}, ...${part(scope, 'list')})`],
    [
      1.5,
      () =>
        iterate(
          inner,
          random.pick('reduce', 'reduce', 'reduceRight'),
          (s) => `sum * 2 + ${numeric(s)}`,
        ),
    ],
    [1, () => `(${iterate(inner, random.pick('find', 'findIndex'), condition)} ?? 5)`],
    [0.5, () => `JSON.stringify(${operand(scope, 'config')}).length`],
    [0.5, () => `Object.keys(${part(scope, 'pair')}).length`],
  )
}

/** A number in a literal: mostly constant, so that most configs are wholly or partly known. */
const element = (scope: Scope) =>
  scope.random.chance(0.85) ? constant(scope) : numeric(deeper(scope))

const pairLiteral = (scope: Scope) => `{ a: ${element(scope)}, b: ${element(scope)} }`

const listLiteral = (scope: Scope) =>
  `[${scope.random.several(scope.random.pick(0, 1, 2, 2), 3, () => element(scope)).join(', ')}]`

export function configLiteral(scope: Scope) {
  const { random } = scope
  const shared = (type: Type) => (random.chance(0.25) ? find(scope, type) : undefined)
  const policy = shared('policy')
  const fields = [
    `a: ${element(scope)}`,
    `b: ${element(scope)}`,
    `on: ${random.chance(0.1) ? random.pick('log(true)', 'log(false)') : random.chance(0.5)}`,
    `mode: ${mode(scope)}`,
    `list: ${shared('list') ?? listLiteral(scope)}`,
    `inner: ${shared('pair') ?? pairLiteral(scope)}`,
    policy && `policy: ${policy}`,
    random.maybe(0.15, () => `hook: ${expression(atMost(scope, 0), 'function')}`),
  ]
  return `{ ${fields.filter(Boolean).join(', ')} }`
}

export function functionForm(scope: Scope): string {
  const inside = enter(deeper(scope), 'number', number('x', true))
  return `((x) => ${scope.depth > 0 && scope.random.chance(0.6) ? body(inside, 1, 2, numeric) : numeric(inside)})`
}

const forms: Record<Type, (scope: Scope) => string> = {
  number: numberForm,
  function: functionForm,

  pair(scope) {
    const { random } = scope
    const inner = deeper(scope)
    const pair = () => expression(inner, 'pair')
    const config = find(scope, 'config')
    const nested = scope.depth > 0
    return random.choose(
      [5, () => `(${pairLiteral(scope)})`],
      !!config && [3, () => `${config}.inner`],
      nested && [1, () => `({ ...${pair()}, ${random.pick('a', 'z')}: ${numeric(inner)} })`],
      nested && [1, () => `Object.assign(${random.chance(0.5) ? '{}' : pair()}, ${pair()})`],
      nested && [
        1,
        () =>
          `Object.fromEntries(Object.entries(${pair()}).map(([k, x]) => [k, ${numeric(enter(inner, 'number', number('x')))}]))`,
      ],
    )
  },

  list(scope) {
    const { random } = scope
    const inner = deeper(scope)
    const list = () => expression(inner, 'list')
    const config = find(scope, 'config')
    const nested = scope.depth > 0
    return random.choose(
      [4, () => listLiteral(scope)],
      !!config && [3, () => `${config}.list`],
      nested && [2, () => iterate(inner, 'map', numeric)],
      nested && [2, () => iterate(inner, 'filter', condition)],
      nested && [1, () => `[${numeric(inner)}, ...${list()}].slice(0, 4)`],
      nested && [0.5, () => `[...${list()}]`],
      nested && [1, () => `Object.values(${part(scope, 'pair')})`],
    )
  },

  config(scope) {
    const { random } = scope
    const other = find(scope, 'config')
    const change = () => random.pick(`a: ${element(scope)}`, `on: ${random.chance(0.5)}`)
    return random.choose(
      [5, () => `(${configLiteral(scope)})`],
      !!other && [3, () => `({ ...${other}, ${change()} })`],
      !!other && [1, () => `Object.assign({}, ${other}, { ${change()} })`],
    )
  },

  policy(scope) {
    const Class = find(scope, 'class')
    return Class && scope.random.chance(0.7)
      ? `new ${Class}(${element(scope)})`
      : `(${policyLiteral(deeper(scope))})`
  },

  class: (scope) => find(scope, 'class') ?? `(class ${classBody(atMost(scope, 0), undefined)})`,
}
