import { BALLAST } from './ballast.js'
import { classBody, configuredClassBody } from './classes.js'
import { condition, configLiteral, expression, numeric } from './expressions.js'
import {
  atMost,
  declare,
  enter,
  find,
  number,
  type Callable,
  type Scope,
  type Type,
  type Variable,
} from './scope.js'
import { body, mutation } from './statements.js'

export type Definition = readonly [code: string, callable: Callable]

function parameter(scope: Scope, type: Type, name: string, last: boolean) {
  const { random } = scope
  const plain = {
    name,
    type,
    assignable:
      ['number', 'config', 'pair', 'list'].includes(type) &&
      random.chance(type === 'number' ? 0.8 : 0.2),
  }
  const list: Variable = { name: `${name}List`, type: 'list' }
  const a = number(`${name}A`, true)
  return random.choose<{ code: string; variables: Variable[]; optional?: boolean }>(
    [6, () => ({ code: name, variables: [plain] })],
    last &&
      type !== 'class' &&
      type !== 'policy' && [
        2,
        () => ({
          code: `${name} = ${expression(atMost(scope, 0), type)}`,
          variables: [plain],
          optional: true,
        }),
      ],
    last &&
      type === 'number' && [
        1.5,
        () => ({ code: `...${list.name}`, variables: [list], optional: true }),
      ],
    type === 'pair' && [
      2,
      () => ({ code: `{ a: ${a.name} = 6, ...${name} }`, variables: [a, plain] }),
    ],
    type === 'list' && [2, () => ({ code: `[${a.name} = 6, ...${name}]`, variables: [a, plain] })],
    type === 'config' && [
      1,
      () => ({
        code: `{ a: ${a.name}, list: ${list.name}, inner: ${name} }`,
        variables: [a, list, { name, type: 'pair' }],
      }),
    ],
  )
}

function signature(outer: Scope, parameters: Type[], returns: Type | undefined) {
  let scope = enter(outer, returns)
  let required = parameters.length
  const texts = parameters.map((type, index) => {
    const { code, variables, optional } = parameter(
      scope,
      type,
      'cde'[index],
      index === parameters.length - 1,
    )
    if (optional) required--
    scope = declare(scope, ...variables)
    return code
  })
  return { scope, required, text: texts.join(', ') }
}

/** A function with no marker. */
export function helper(outer: Scope, name: string): Definition {
  const { random } = outer
  if (random.chance(0.2)) return recursive(outer, name)
  const parameters = random.several(1, 2, () =>
    random.pick<Type>('number', 'number', 'config', 'config', 'pair', 'list', 'function'),
  )
  const result = random.pick('number', 'number', 'number', 'pair', 'list', 'config', 'function')
  const { scope, required, text } = signature(atMost(outer, 1), parameters, result)
  const code = body(scope, 0, 3, (end) => expression(end, result))
  return [
    random.pick(`function ${name}(${text}) ${code}`, `const ${name} = (${text}) => ${code};`),
    { opening: `${name}(`, parameters, required, result },
  ]
}

function recursive(outer: Scope, name: string): Definition {
  const { random } = outer
  const scope = enter(atMost(outer, 0), 'number', number('n'), { name: 'c', type: 'pair' })
  const next = `${name}(n - 1, ${random.pick('c', 'c', '{ ...c, a: n }')})`
  const sum = random.pick(`${next} + ${numeric(scope)}`, `${numeric(scope)} + ${next}`)
  return [
    `function ${name}(n, c) { if (!(n > 0 && n < 4)) return ${numeric(scope)};\n${random.maybe(0.5, () => mutation(scope))}\nreturn ${sum};\n}`,
    { opening: `${name}(`, parameters: ['number', 'pair'], required: 2, result: 'number' },
  ]
}

/** Where the ballast is: behind an argument of its own, behind a key that no config has, or nowhere. */
function ballast({ random }: Scope, config: string | undefined) {
  return random.choose(
    [8, () => ({ parameter: 'big, ', argument: '0, ', check: `if (big) log(${BALLAST});` })],
    !!config && [
      1,
      () => ({ parameter: '', argument: '', check: `if (${config}.big) log(${BALLAST});` }),
    ],
    [0.5, () => ({ parameter: '', argument: '', check: '' })],
  )
}

function classTemplate(scope: Scope, name: string): Definition {
  const lead = ballast(scope, 'c')
  const base = scope.random.chance(0.3) ? find(scope, 'class') : undefined
  return [
    `const ${name} = template(class ${configuredClassBody(atMost(scope, 2), base, lead)});`,
    {
      opening: `new ${name}(${lead.argument}`,
      parameters: ['config', 'number'],
      required: 1,
      result: 'policy',
      template: true,
      className: name,
    },
  ]
}

export function template(outer: Scope, name: string): Definition {
  const { random } = outer
  if (random.chance(0.15)) return classTemplate(outer, name)
  const result = random.pick(
    'number',
    'number',
    'number',
    'number',
    'config',
    'config',
    'pair',
    'list',
    'function',
    'policy',
    'class',
    'class',
    'class',
    'promise',
    'iterator',
  )
  const mixin = result === 'class' && random.chance(0.4)
  const parameters: Type[] = [
    'config',
    ...(mixin ? ['class' as const] : []),
    ...random.several(0, 1, () =>
      random.pick<Type>(
        'number',
        'number',
        'policy',
        'policy',
        'config',
        'pair',
        'list',
        'function',
      ),
    ),
  ]
  const type = result === 'promise' || result === 'iterator' ? 'number' : result
  const { scope, required, text } = signature(outer, parameters, type)
  const pause = result === 'promise' ? 'await' : result === 'iterator' ? 'yield' : undefined
  const lead = ballast(scope, text.startsWith('c') ? 'c' : undefined)
  const returned = (end: Scope) => {
    if (type === 'config' && random.chance(0.5)) return configLiteral(end)
    if (type !== 'class') return expression(end, type)
    return `class ${classBody(end, mixin ? 'd' : random.chance(0.5) ? find(end, 'class') : undefined)}`
  }
  const statements =
    type === 'class'
      ? body(atMost(scope, 1), 0, 2, returned)
      : body({ ...scope, pause }, 3, 6, returned)
  // Never known to fail, or it would fail the build.
  const assertion = random.maybe(
    0.1,
    () => ` staticAssert(${condition(atMost(scope, 0))} || log(${random.chance(0.8)}), 'no');`,
  )
  const code = `{ ${lead.check}${assertion}${statements.slice(1)}`
  const head = `(${lead.parameter}${text})`
  const fn =
    pause === 'yield'
      ? `function* ${head} ${code}`
      : `${pause ? 'async ' : ''}${random.pick(`${head} =>`, `${head} =>`, `function ${head}`)} ${code}`
  return [
    `const ${name} = template(${fn});`,
    { opening: `${name}(${lead.argument}`, parameters, required, result, template: true },
  ]
}
