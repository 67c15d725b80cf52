import { constant, numeric } from './expressions.js'
import { atMost, declare, enter, number, withoutThis, type Scope, type Variable } from './scope.js'
import { body, mutation } from './statements.js'

// Everything here is a policy: it has `n`, `step(x)` and `twice`. Only `step` uses the others.

const inside = (scope: Scope, ...members: Variable[]) =>
  enter(withoutThis(scope), 'number', ...members)

function methods(scope: Scope, inherits = false) {
  const { random } = scope
  const base = (text: string) => random.maybe(inherits ? 0.7 : 0, () => `${text} + `)
  const step = declare(scope, number('this.twice'), number('x', true))
  return [
    `get twice() { return ${base('super.twice')}${random.pick('this.n * 2', 'this.n * 2', 'this.n++', numeric(atMost(scope, 0)))} }`,
    `step(x) ${body(atMost(step, 1), 0, 2, (end) => base('super.step(x)') + numeric(end))}`,
  ]
}

export function policyLiteral(scope: Scope) {
  const members = methods(inside(scope, number('this.n', true)))
  return `{\nn: ${constant(scope)},\n${members.join(',\n')},\n}`
}

export function staticClassBody(scope: Scope, name: string) {
  const { random } = scope
  const owner = random.pick('this', name)
  const self = inside(scope, number(`${name}.#k`, true), number(`${owner}.n`, true))
  const members = [
    `${random.pick('', 'readonly ')}n = ${constant(scope)};`,
    `#k = ${constant(scope)};`,
    ...methods(self),
    ...random.several(0, 1, () => `{ ${mutation(atMost(self, 0))} }`),
  ]
  return `{\n${members.map((member) => `static ${member}`).join('\n')}\n}`
}

/** What follows `class`, for one that is constructed from a number. */
export function classBody(scope: Scope, base: string | undefined, owner = 'this.constructor') {
  const { random } = scope
  let self = inside(scope, ...(base ? [number('this.n', true)] : []))
  const members: string[] = []
  const field = (head: string, path: string) => {
    members.push(`${head} = ${numeric(atMost(self, 1))};`)
    self = declare(self, number(path, true))
  }
  if (random.chance(0.4)) {
    members.push(`static made = ${numeric(atMost(inside(scope), 0))};`)
    members.push(`count() { return ${owner}.made++ }`)
    self = declare(self, number('this.count()'))
  }
  if (!base || random.chance(0.3)) field('n', 'this.n')
  if (random.chance(0.6)) field('#k', 'this.#k')
  if (random.chance(0.3)) field('private readonly m: number', 'this.m')
  if (random.chance(0.15)) members.push(random.pick('m2?: number;', 'declare m2: number;'))
  if (random.chance(0.25)) {
    members.push(`#half(x) { return ${numeric(atMost(declare(self, number('x')), 1))} }`)
    self = declare(self, number('this.#half(2)'))
  }
  if (random.chance(0.7)) {
    const modifier = random.pick('', 'public ', 'private readonly ')
    const start = base ? `super(${numeric(atMost(inside(scope, number('seed')), 1))}); ` : ''
    const rest = mutation(declare(self, number('seed', true)))
    members.push(`constructor(${modifier}seed = 1) { ${start}${rest} }`)
    if (modifier) self = declare(self, number('this.seed', true))
  }
  members.push(...methods(self, !!base).filter(() => !base || random.chance(0.75)))
  return `${base ? `extends ${base} ` : ''}{\n${members.join('\n')}\n}`
}

/** What follows `class` in a `template(class)`, which is constructed from a config and a number. */
export function configuredClassBody(
  scope: Scope,
  base: string | undefined,
  lead: { parameter: string; check: string },
) {
  const { random } = scope
  const field = random.pick('#config', '#config', '#config', '#config', 'config')
  const config = `this.${field}`
  const bare = inside(scope, number('this.n', true))
  const self = declare(bare, { name: config, type: 'config', assignable: random.chance(0.15) })
  const given = declare(self, { name: 'c', type: 'config' }, number('d', true))
  const stored = random.pick('c', 'c', 'c', '{ ...c }', '{ ...c, a: d }')
  const lines = [
    base && 'super(d);',
    lead.check,
    random.maybe(0.3, () => 'log(this.peek());'),
    random.maybe(0.1, () => 'keep(() => this.peek());\nfire();'),
    `${config} = ${stored};`,
    random.maybe(0.4, () => mutation(given)),
  ]
  const members = [
    `${random.pick('', 'readonly ')}${field};`,
    `n = ${random.chance(0.2) ? 'this.peek()' : constant(scope)};`,
    `constructor(${lead.parameter}c, d = 1) {\n${lines.filter(Boolean).join('\n')}\n}`,
    `peek() { return ${config}?.a ?? -1 }`,
    `against(other) { return ${field === 'config' ? "'config'" : field} in other ? [${config}.a - other.${field}.a, other.${field}.on, ${config} === other.${field}] : 0 }`,
    `give(other) { other.${field} = ${config} }`,
    ...methods(self, !!base),
  ]
  // `give` writes the field from outside the constructor, which must not be the rule.
  const kept = members.filter((each) => !each.startsWith('give') || random.chance(0.15))
  return `${base ? `extends ${base} ` : ''}{\n${kept.join('\n')}\n}`
}
