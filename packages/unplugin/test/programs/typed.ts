import type { Files } from '../support.js'
import { classBody, policyLiteral, staticClassBody } from './classes.js'
import { call, configLiteral, constant } from './expressions.js'
import { helper, template, type Definition } from './functions.js'
import { kit, kitCalls } from './kits.js'
import { Random } from './random.js'
import {
  atMost,
  declare,
  names,
  number,
  type Callable,
  type Scope,
  type Variable,
} from './scope.js'
import { body, declaration, mutation, observe, statement, type Declaration } from './statements.js'

// Well-typed programs in the styles that people write, which mostly run to their end.

/** What is given to `keep` is called, or changed, by each later `fire`. */
const WORLD = `let ticks = 0, firing = false;
const kept = [];
export const tick = () => ticks++ % 5;
export const fail = () => { throw new RangeError() };
export const keep = (value) => { kept.push(value) };
export function fire() { if (firing) return; firing = true; try {
for (const each of kept.slice(-3))
if (typeof each === 'function' && !('n' in each)) log(each(1));
else Reflect.set(each, Array.isArray(each) ? 0 : 'n' in each ? 'n' : 'a', 10 + tick());
} finally { firing = false } }`

const ENUMS = `export enum Kind { A, B, C = 3 }
export enum Mode { Fast = 'fast', Slow = 'slow' }
export const enum Size { Small = 1, Large = Small * 2 }
export enum Flag { X = 1 << 0, Y = 1 << 1, Both = X | Y }`

const MEMBERS = [
  'Kind.A',
  'Kind.B',
  'Kind.C',
  'Kind[Kind[1]]',
  'Size.Small',
  'Size.Large',
  'Flag.X',
  'Flag.Both',
  '(Flag.X | Flag.Y)',
]

/** A program's files while they are written, each of which sees what the earlier ones export. */
class Project {
  readonly modules: Record<string, string[]> = { world: [WORLD] }
  scope: Scope

  constructor(random: Random) {
    const constants = random.chance(0.4) ? MEMBERS : []
    if (constants.length > 0) this.modules.kinds = [ENUMS]
    this.scope = { random, constants, variables: [], callables: [], depth: 2, fresh: names('v') }
  }

  add(file: string, make: (scope: Scope) => Declaration) {
    const [code, ...variables] = make({ ...this.scope, fresh: names('v') })
    ;(this.modules[file] ??= []).push(code)
    this.scope = declare(this.scope, ...variables)
  }

  define(file: string, prefix: string, make: (scope: Scope) => Definition) {
    this.add(file, (scope) => {
      const [code, callable] = make(scope)
      this.scope = { ...this.scope, callables: [...scope.callables, callable] }
      return [prefix + code]
    })
  }

  /** The files, each with the imports that it needs. */
  link(): Files {
    const files: Files = {}
    const exported: [file: string, names: string[]][] = [
      ['@diecast/core', ['template', 'staticAssert']],
    ]
    for (const [file, parts] of Object.entries(this.modules)) {
      const code = parts.join('\n')
      const words = new Set(code.match(/\w+/g))
      const imports = exported.flatMap(([from, all]) => {
        const used = all.filter((name) => words.has(name))
        return used.length > 0 ? `import { ${used.join(', ')} } from '${from}';` : []
      })
      if (words.has('json')) imports.push(`import json from './data.json';`)
      if (file === 'main' && this.modules.meddler) imports.push(`import './meddler';`)
      files[`${file}.ts`] = [...imports, code].join('\n')
      const declarations = code.matchAll(/^export (?:const enum|\w+) (\w+)/gm)
      exported.push([`./${file}`, [...declarations].map(([, name]) => name)])
    }
    return files
  }
}

function settings(scope: Scope): Declaration {
  const literal = configLiteral(atMost(scope, 0))
  const code = scope.random.choose(
    [3, () => `= ${literal}`],
    [2, () => `: Settings = ${literal}`],
    [2, () => `= ${literal} satisfies Settings`],
    [1, () => `= ${literal} as const`],
    [0.3, () => `= Object.freeze(${literal})`],
  )
  return [`export const settings ${code};`, { name: 'settings', type: 'config' }]
}

function policy(scope: Scope): Declaration {
  const code = scope.random.chance(0.6)
    ? `export const Policy = ${policyLiteral(scope)};`
    : `export class Policy ${staticClassBody(scope, 'Policy')}`
  return [code, { name: 'Policy', type: 'policy' }]
}

/** A call of a template, and a use of its result. */
function use(scope: Scope, callable: Callable): Declaration {
  const { random } = scope
  const { result, className } = callable
  const name = scope.fresh()
  const start = `const ${name} = ${call(scope, callable)};`
  const meanwhile = () => random.maybe(0.5, () => random.pick(mutation(scope), 'fire();'))
  if (result === 'promise') return [`${start}\n${meanwhile()}\nlog(await ${name});`]
  if (result === 'iterator') {
    const rest = random.pick(`log([...${name}]);`, `log(${name}.next(2), ${name}.return(3));`)
    return [`${start}\n${meanwhile()}\nlog(${name}.next());\n${meanwhile()}\n${rest}`]
  }
  const variable: Variable = { name, type: result }
  const lines = [start, meanwhile()]
  if (className && random.chance(0.6)) {
    const other = `${name}b`
    lines.push(
      random.chance(0.8)
        ? `const ${other} = ${call(scope, callable)};`
        : `const ${other} = new (class extends ${className} { peek() { return 9 } })(${call(scope, callable).slice(`new ${className}(`.length)};`,
      random.maybe(0.5, () => `${other}.give?.(${name});`),
      random.maybe(0.6, () => `log(${name}.against(${other}), ${other}.against(${name}));`),
      random.maybe(
        0.4,
        () => `log(${name} instanceof ${className}, ${other} instanceof ${className});`,
      ),
      observe(scope, [{ name: other, type: 'policy' }]),
    )
  }
  lines.push(observe(scope, [variable]))
  return [lines.filter(Boolean).join('\n'), variable]
}

function main(scope: Scope) {
  const { random } = scope
  const templates = scope.callables.filter((each) => each.template)
  const lines: string[] = []
  const add = ([code, ...variables]: Declaration) => {
    lines.push(code)
    scope = declare(scope, ...variables)
  }
  if (random.chance(0.5))
    add([`const own = ${configLiteral(scope)};`, { name: 'own', type: 'config' }])
  if (random.chance(0.3)) add(declaration(scope))
  const again = random.several(0, 2, () => random.pick(...templates))
  for (const callable of [...templates, ...again]) {
    const used = use(scope, callable)
    random.choose(
      [6, () => add(used)],
      [3, () => add([`try {\n${used[0]}\n} catch (error) { log(error) }`])],
      // The second turn sees what the first has changed.
      [1, () => add([`for (let turn = 0; turn < 2; turn++) {\n${used[0]}\n}`])],
    )
    if (random.chance(0.2)) lines.push(statement(scope))
  }
  lines.push(
    'fire();',
    observe(
      scope,
      scope.variables.filter(() => random.chance(0.3)),
    ),
  )
  const code = lines.join('\n')
  return random.choose(
    [6, () => code],
    [3, () => `async function start() {\n${code}\n}\nawait start();`],
    [1, () => `const start = async () => {\n${code}\n};\nawait start();\nawait start();`],
  )
}

export function typedProgram(seed: number): Files {
  const random = new Random(seed)
  const project = new Project(random)
  const extra: Files = {}
  const simple = (make: (scope: Scope) => Declaration) => (scope: Scope) => make(atMost(scope, 1))

  if (random.chance(0.4)) project.define('helpers', 'export ', (scope) => helper(scope, 'shared'))
  if (random.chance(0.3)) project.add('config', simple(policy))
  if (random.chance(0.4)) project.add('config', settings)
  if (random.chance(0.15)) {
    const n = () => random.between(0, 3)
    const data = {
      a: n(),
      b: n(),
      on: n() > 1,
      mode: 'fast',
      list: [n(), n()],
      inner: { a: n(), b: n() },
    }
    extra['data.json'] = JSON.stringify(data)
    project.scope = declare(project.scope, { name: 'json', type: 'config' })
  }
  if (project.scope.variables.length > 0 && random.chance(0.3))
    project.add('meddler', (scope) => [
      random.pick(mutation(scope), `keep(() => ${body(atMost(scope, 0), 1, 2, constant)});`),
    ])

  // With one file, the templates and their calls share all their names.
  const lib = random.pick('lib', 'lib', 'lib', 'main')
  const before = project.scope
  if (random.chance(0.25))
    project.add(lib, (scope) => [`let state = ${constant(scope)};`, number('state', true)])
  // It names itself, as a `template(class)` may extend it, and then `constructor` is the copy.
  if (random.chance(0.2))
    project.add(
      lib,
      simple((scope) => [
        `class Base ${classBody(scope, undefined, 'Base')}`,
        { name: 'Base', type: 'class' },
      ]),
    )
  if (random.chance(0.5)) project.define(lib, '', (scope) => helper(scope, 'hidden'))
  const prefix = lib === 'main' ? '' : 'export '
  for (const name of ['first', 'second'].slice(0, random.between(1, 2)))
    project.define(lib, prefix, (scope) => template(scope, name))
  const hasKit = random.chance(0.3)
  if (hasKit) project.add(lib, (scope) => kit(scope, prefix))
  if (lib !== 'main') {
    const templates = project.scope.callables.filter((each) => each.template)
    project.scope = { ...before, callables: [...before.callables, ...templates] }
  }

  if (hasKit) project.add('main', kitCalls)
  project.add('main', (scope) => [main({ ...scope, depth: 1, fresh: names('r') })])
  if (random.chance(0.1))
    extra['tsconfig.json'] = '{"compilerOptions":{"useDefineForClassFields":false}}'
  return { ...project.link(), ...extra }
}
