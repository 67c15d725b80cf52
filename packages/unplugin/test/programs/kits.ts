import { BALLAST } from './ballast.js'
import { constant, numeric } from './expressions.js'
import { atMost, enter, number, type Scope } from './scope.js'
import { body, type Declaration } from './statements.js'

// A template that returns methods, and calls of them that often agree on their arguments.

function method(outer: Scope, others: string): string {
  const { random } = outer
  const scope = enter(atMost(outer, 1), 'number', number('x', true), { name: 'o', type: 'pair' })
  const [parameters, opening] = random.pick(
    ['x, given', 'const o = given ?? { a: 1, b: 2 };'],
    ['x, o = { a: 1, b: 2 }', ''],
    ['x = 4, { a = 1, ...rest } = {}', 'const o = { a, b: 2, ...rest };'],
  )
  const lines = [
    opening,
    `if (typeof x === 'string') x = x.length;`,
    `if (o.z) log(${BALLAST});`,
    random.maybe(0.2, () => others),
    body(scope, 1, 3, numeric).slice(1),
  ]
  return `(${parameters}) {\n${lines.filter(Boolean).join('\n')}`
}

export function kit(outer: Scope, prefix: string): Declaration {
  const { random } = outer
  const scope = enter(outer, undefined, { name: 'c', type: 'pair' })
  const held = `function ${method(scope, '')}`
  const lines = [
    `${prefix}const kit = template((big, c) => { if (big) log(${BALLAST});`,
    `const make = () => ${held};`,
    'const tail = make();',
    random.maybe(0.3, () => `log(${random.pick('tail', 'make()')}(${argumentsFor(scope)}));`),
    `return { head${method(scope, `log(${random.pick('this.tail', 'tail', 'make()')}(${argumentsFor(scope)}));`)},`,
    'tail }; });',
  ]
  return [lines.filter(Boolean).join('\n')]
}

function argumentsFor(scope: Scope): string {
  const { random } = scope
  const n = () => random.pick(constant(scope), constant(scope), 'tick()')
  const lead = random.pick(n(), n(), "'ab'", '`${tick()}`')
  return random.choose(
    [5, () => lead],
    [3, () => `${lead}, { a: ${n()}, b: ${n()} }`],
    [1, () => `${lead}, { a: ${n()}, b: 1, z: ${n()} }`],
    [0.5, () => `...[${lead}, { a: 3, b: 3 }]`],
  )
}

export function kitCalls(scope: Scope): Declaration {
  const { random } = scope
  const usual = argumentsFor(scope)
  const call = () => {
    const callee = `${random.pick('kitA', 'kitA', 'kitB')}.${random.pick('head', 'tail')}`
    const args = random.chance(0.7) ? usual : argumentsFor(scope)
    return random.choose(
      [12, () => `log(${callee}(${args}));`],
      [1, () => `log(${callee}.call(kitA, ${args}));`],
    )
  }
  const made = ['kitA', 'kitB'].map(
    (name) => `const ${name} = kit(0, { a: ${constant(scope)}, b: 1 });`,
  )
  return [[...made, ...random.several(1, 4, call)].join('\n')]
}
