import {
  call,
  condition,
  constant,
  expression,
  functionForm,
  iterate,
  numeric,
  operand,
  part,
  place,
} from './expressions.js'
import { spreadPair, table } from './literals.js'
import {
  atMost,
  declare,
  deeper,
  enter,
  find,
  number,
  withoutThis,
  type Scope,
  type Type,
  type Variable,
} from './scope.js'

// One statement a line, and whatever ends a loop on the line of its head: shrinking removes lines.

/** Code, and the variables that it declares. */
export type Declaration = readonly [code: string, ...declared: Variable[]]

/** Logs what the variables hold, mostly without letting an object escape. */
export function observe({ random }: Scope, variables: readonly Variable[]) {
  const views = variables.flatMap(({ name, type }) => {
    if (type === 'class') return `new ${name}(1).step(2)`
    if (type === 'function') return `${name}(1)`
    // Never an instance itself, as the log would show the name of its class.
    if (type === 'policy') return [`${name}.step(1)`, `${name}.n`, `${name}.twice`]
    if (type === 'number') return name
    if (random.chance(0.25)) return `JSON.stringify(${name})`
    if (type === 'config')
      return [`${name}.a`, `${name}.on`, `${name}.inner.a`, `${name}.list.join()`]
    if (random.chance(0.15)) return name
    return type === 'list' ? `${name}.join()` : [`${name}.a`, `${name}.b`]
  })
  return views.length > 0 ? `log(${views.join(', ')});` : ''
}

/** Statements in braces. With `result`, they end by returning it. */
export function body(scope: Scope, least: number, most: number, result?: (scope: Scope) => string) {
  const { random } = scope
  const declared: Variable[] = []
  const lines = random.several(least, most, (index) => {
    if (!random.chance(index < most - 2 ? 0.6 : 0.15)) return statement(scope)
    const [code, ...variables] = declaration(scope)
    declared.push(...variables)
    scope = declare(scope, ...variables)
    return code
  })
  lines.push(
    observe(
      scope,
      declared.filter(() => random.chance(0.8)),
    ),
  )
  if (result) lines.push(`return ${result(atMost(scope, 2))};`)
  return `{\n${lines.filter(Boolean).join('\n')}\n}`
}

export function declaration(outer: Scope): Declaration {
  const scope = atMost(outer, 2)
  const { random } = scope
  const name = scope.fresh()
  const simple = (type: Type, assignable: boolean): Declaration => [
    `${assignable ? 'let' : 'const'} ${name} = ${expression(scope, type)};`,
    { name, type, assignable, local: true },
  ]
  const other = `${name}b`
  return random.choose<Declaration>(
    [4, () => [`let ${name} = ${constant(scope)};`, number(name, true)]],
    [3, () => simple('number', random.chance(0.6))],
    [6, () => simple(random.pick('pair', 'pair', 'list', 'list', 'config'), random.chance(0.3))],
    [1, () => simple('policy', false)],
    [3, () => [`const ${name} = ${functionForm(scope)};`, { name, type: 'function' }]],
    [
      0.7,
      () => [
        `function ${name}(x) ${body(enter(withoutThis(deeper(scope)), 'number', number('x', true)), 1, 2, numeric)}`,
        { name, type: 'function' },
      ],
    ],
    [
      1,
      () => [
        `const { a: ${name} = 6, inner: ${other} } = ${expression(scope, 'config')};`,
        number(name),
        { name: other, type: 'pair' },
      ],
    ],
    [
      0.7,
      () => [
        `let [${name} = 6, ...${other}] = ${expression(scope, 'list')};`,
        number(name, true),
        { name: other, type: 'list', local: true },
      ],
    ],
    [0.6, () => table(scope, name)],
    [1, () => spreadPair(scope, name)],
    // A closure that escapes before, or after, the variable that it shares is assigned.
    [
      1.5,
      () => {
        const lines = [
          `keep(${random.pick(`() => ${name}`, `() => ++${name}`, `(x) => (${name} = x + 4)`)});`,
          `${name} = ${numeric(deeper(scope))};`,
        ]
        if (random.chance(0.5)) lines.reverse()
        return [
          `let ${name} = ${constant(scope)};\n${lines.join('\n')}\nfire();`,
          number(name, true),
        ]
      },
    ],
    // A variable that holds one of two closures.
    [
      0.7,
      () => [
        `let ${name} = ${functionForm(deeper(scope))};\nif (${condition(deeper(scope))}) ${name} = ${functionForm(deeper(scope))};`,
        { name, type: 'function' },
      ],
    ],
    // A list, or an object, that is built up.
    [
      1,
      () => {
        const inside = enter(deeper(scope), undefined, number('x'))
        const [empty, add, type] = random.chance(0.6)
          ? (['[]', `${name}.push(${numeric(inside)})`, 'list'] as const)
          : (['{ b: 1 }', `${name}[x > 1 ? 'a' : 'z'] = ${numeric(inside)}`, 'pair'] as const)
        return [
          `const ${name} = ${empty};\n${part(scope, 'list')}.forEach((x) => { if (${condition(inside)}) ${add} });`,
          { name, type, local: true },
        ]
      },
    ],
  )
}

/** A change to an object or a variable. */
export function mutation(outer: Scope): string {
  const scope = atMost(outer, 1)
  const { random } = scope
  const n = () => numeric(scope)
  const type = random.pick('pair', 'list', 'config')
  const variable = find(scope, type, (each) => each.assignable)
  const local = find(scope, 'list', (each) => each.local)
  const config = find(scope, 'config')
  const policy = find(scope, 'policy')
  const list = part(scope, 'list')
  const pair = part(scope, 'pair')
  return random.choose(
    [
      12,
      () =>
        `${place(scope)} ${random.pick('=', '=', '+=', '+=', '*=', '||=', '&&=', '??=')} ${n()};`,
    ],
    [2, () => `${place(scope)}++;`],
    [1, () => `[${place(scope)}, ${place(scope)}] = [${n()}, ${n()}];`],
    !!variable && [3, () => `${variable} = ${expression(scope, type)};`],
    // Only a function's own list grows freely, as a callback could double any other without end.
    !!local && [3, () => `${local}.push(${n()});`],
    [1.5, () => `if (${list}.length < 5) ${list}.${random.pick('push', 'unshift')}(${n()});`],
    [
      1,
      () =>
        `${list}.${random.pick('pop()', 'shift()', 'reverse()', 'sort()', 'splice(1, 1)', 'fill(2)', 'length = 1')};`,
    ],
    [1, () => `delete ${pair}.${random.pick('b', 'b', 'z')};`],
    [1, () => `${pair}.z = ${n()};`],
    [1, () => `Object.assign(${config && random.chance(0.3) ? config : pair}, { a: ${n()} });`],
    !!config && [0.7, () => `${config}.on = !${config}.on;`],
    !!config && [0.7, () => `${config}.inner = ${expression(scope, 'pair')};`],
    !!policy && [0.3, () => `${policy}.step = (x) => x + 8;`],
    [
      0.2,
      () => `Object.defineProperty(${pair}, 'b', { get: tick, set() {}, configurable: true });`,
    ],
  )
}

function loop(scope: Scope): string {
  const { random } = scope
  const i = scope.fresh()
  const label = random.maybe(0.35, () => `${i}Loop`)
  const head = label && `${label}: `
  const labelled = label ? [`break ${label}`, `continue ${label}`] : []
  const jumps = [...new Set(['break', 'continue', ...(scope.jumps ?? []), ...labelled])]
  const turn = (variable: Variable) => {
    const inside = declare({ ...deeper(scope), jumps }, variable)
    const value = variable.type === 'number' ? variable.name : `${variable.name}.a`
    const test = () =>
      random.chance(0.6)
        ? `${random.pick(value, value, `log(${value})`)} ${random.pick('===', '<', '>')} ${random.between(0, 2)}`
        : condition(atMost(inside, 0))
    // Favours the labels of outer loops, as only there does a label change where a jump goes.
    const jump = () =>
      random.pick(...jumps, ...(scope.jumps ?? []).filter((each) => each.includes(' ')))
    const carried = find(scope, 'number', (each) => each.assignable)
    const lines = [
      body(inside, 0, 2).slice(1, -1).trim(),
      random.maybe(label && inside.depth > 0 ? 0.7 : 0, () => loop(inside)),
      random.maybe(0.55, () => `if (${test()}) ${jump()};`),
      random.maybe(carried ? 0.5 : 0, () => `${carried} = ${carried} * 2 + ${value};`),
      random.maybe(0.7, () => `log(${value});`),
    ]
    return `{\n${lines.filter(Boolean).join('\n')}\n}`
  }
  const bound = () => {
    const limit = numeric(atMost(scope, 0))
    return random.chance(0.4) ? `${i} < ${random.between(2, 3)}` : `${i} < ${limit} && ${i} < 3`
  }
  const pair = part(scope, 'pair')
  return random.choose(
    [3, () => `${head}for (let ${i} = 0; ${bound()}; ${i}++) ${turn(number(i))}`],
    [1.5, () => `{ let ${i} = -1; ${head}while ((${i}++, ${bound()})) ${turn(number(i))} }`],
    [1, () => `{ let ${i} = 0; ${head}do ${turn(number(i))} while ((++${i}, ${bound()})); }`],
    [
      4,
      () => {
        const list = expression(atMost(scope, 1), 'list')
        const code = turn(number(i))
        return code.includes('.push(')
          ? `{ let ${i}Turns = 0; ${head}for (const ${i} of ${list}) if (${i}Turns++ > 4) break; else ${code} }`
          : `${head}for (const ${i} of ${list}) ${code}`
      },
    ],
    [
      1,
      () =>
        `${head}for (const ${i} of [${pair}, ${part(scope, 'pair')}]) ${turn({ name: i, type: 'pair' })}`,
    ],
    [
      1.5,
      () =>
        `${head}for (const [${i}Key, ${i}] of Object.entries(${pair})) if (${i}Key !== '${random.pick('a', 'b', 'z')}') ${turn(number(i))}`,
    ],
    [1.5, () => `${head}for (const ${i} in ${pair}) ${turn(number(`${pair}[${i}]`, true))}`],
  )
}

function compound(scope: Scope) {
  const { random } = scope
  const inner = deeper(scope)
  const test = () => condition(atMost(scope, 1))
  const block = () => body(inner, 1, 2)
  return random.choose(
    [7, () => `if (${test()}) ${block()}${random.maybe(0.5, () => ` else ${block()}`)}`],
    [7, () => loop(scope)],
    // A callback that changes the list which it is going through.
    [
      1,
      () => {
        const list = part(scope, 'list')
        const change = random.pick(
          'all.pop()',
          'all.shift()',
          'all[i + 1] &&= x + 5',
          'all.length < 5 && all.push(9)',
          `${list}.reverse()`,
        )
        const method = random.pick('forEach', 'map', 'filter', 'find', 'some', 'every')
        return `log(${list}.${method}((x, i, all) => (${change}, x > ${constant(scope)})), ${list}.join());`
      },
    ],
    [2, () => `${iterate(inner, 'forEach', constant)};`],
    [1, () => `try ${block()} finally ${block()}`],
    [
      0.6,
      () =>
        `try ${block()} catch (error) { ${random.maybe(0.4, () => mutation(scope))} throw error }${random.maybe(0.3, () => ` finally ${block()}`)}`,
    ],
    [
      1.5,
      () =>
        `try {\n${statement(inner)}\nif (${test()}) ${random.pick('throw 3', 'fail()', 'null.a')};\n${mutation(inner)}\n} catch (error) ${block()}${random.maybe(0.3, () => ` finally ${block()}`)}`,
    ],
    [
      1,
      () => {
        const inside = { ...inner, jumps: [...(scope.jumps ?? []), 'break'] }
        const arms = [
          `case ${constant(scope)}`,
          'default',
          `case ${numeric(atMost(scope, 0))}`,
        ].map((arm) => `${arm}: ${body(inside, 1, 1)}${random.maybe(0.6, () => ' break;')}`)
        return `switch (${numeric(atMost(scope, 1))}) {\n${arms.join('\n')}\n}`
      },
    ],
    [
      0.5,
      () => {
        const label = scope.fresh()
        return `${label}: ${body({ ...inner, jumps: [...(scope.jumps ?? []), `break ${label}`] }, 2, 3)}`
      },
    ],
  )
}

export function statement(scope: Scope): string {
  const { random, jumps = [], returns, pause } = scope
  const shallow = atMost(scope, 1)
  const guard = () => `if (${condition(shallow)})`
  const callables = scope.callables.filter(({ result }) => result !== 'promise')
  const escaping = random.pick('function', 'function', 'pair', 'list', 'config', 'policy')
  const visible = scope.variables.filter(({ type }) => type !== 'class').slice(-4)
  return random.choose(
    [4, () => `log(${numeric(atMost(scope, 2))});`],
    visible.length > 0 && [2, () => observe(scope, [random.pick(...visible)])],
    [1, () => `log(${condition(shallow)});`],
    [5, () => mutation(scope)],
    [2, () => `${guard()} { ${mutation(scope)} }`],
    scope.depth > 0 && [10, () => compound(scope)],
    [
      1.2,
      () =>
        `keep(${escaping === 'function' ? expression(shallow, escaping) : operand(scope, escaping)});`,
    ],
    [1.2, () => 'fire();'],
    callables.length > 0 && [1.5, () => `${call(shallow, random.pick(...callables))};`],
    jumps.length > 0 && [4, () => `${guard()} ${random.pick(...jumps)};`],
    !!returns && [1.2, () => `${guard()} return ${expression(atMost(scope, 0), returns)};`],
    pause === 'await' && [5, () => `await ${numeric(shallow)};`],
    pause === 'yield' && [
      6,
      () =>
        random.pick(
          `yield ${numeric(shallow)};`,
          `log(yield 1);`,
          `yield* [...${part(scope, 'list')}];`,
        ),
    ],
  )
}
