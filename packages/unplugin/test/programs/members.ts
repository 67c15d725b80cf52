import type { Files } from '../support.js'
import { BALLAST } from './ballast.js'
import { Random } from './random.js'

// Objects from a template, which travel through a program that reads only some of their members.

const CORE = `import { template } from '@diecast/core'`

/** Numbers, getters, methods, arrows and tables of the same, by name. */
interface Shape {
  readonly values: string[]
  readonly methods: string[]
  readonly tables: [key: string, shape: Shape][]
}

/** An expression that gives an object of some shape. */
interface Held {
  readonly code: string
  readonly shape: Shape
}

class Writer {
  /** The top-level declarations of `helpers.ts`. */
  readonly helpers: string[] = []
  #count = 0

  /** Whether it also uses objects in ways that keep them whole. One such use would hide all others. */
  readonly leaks: boolean
  /** Not in a member: a getter that copies its object calls itself. */
  canCopy = false

  constructor(readonly random: Random) {
    this.leaks = random.chance(0.3)
  }

  name(prefix: string) {
    return `${prefix}${this.#count++}`
  }

  /** Declares something in another file, and gives its name. */
  helper(declare: (name: string) => string) {
    const name = this.name('Helper')
    this.helpers.push(`export ${declare(name)}`)
    return name
  }

  /** A member uses only earlier ones, so that every call ends. */
  literal(depth: number): Held {
    const { random } = this
    const shape: Shape = { values: [], methods: [], tables: [] }
    const sibling = () =>
      shape.values.length > 0 && random.chance(0.5) ? this.use({ code: 'this', shape }, 1) : 'total'
    const body = (inner: string) =>
      `{ if (typeof x === 'string') log('${'.'.repeat(160)}'); if (o?.twice) total *= 2; log(x, ${inner}); return total += c.step }`
    const member = (key: string, text: string, list: string[]) => (list.push(key), text)
    const members = random.several(3, 7, (i) => {
      const key = this.name('k')
      return random.choose(
        [i === 0 ? 1000 : 1, () => member(key, `${key}: c.step + ${i}`, shape.values)],
        [0.3, () => member(key, `${key}: log(${i})`, shape.values)],
        [2, () => member(key, `get ${key}() { return log(${sibling()}) }`, shape.values)],
        [
          0.5,
          () =>
            member(
              key,
              `get ${key}() { return total }, set ${key}(x) { log(${sibling()}); total = x }`,
              shape.values,
            ),
        ],
        [3, () => member(key, `${key}(x, o) ${body(sibling())}`, shape.methods)],
        [1, () => member(key, `${key}: function (x, o = {}) ${body(sibling())}`, shape.methods)],
        [2, () => member(key, `${key}: (x, o) => ${body('total')}`, shape.methods)],
        depth > 0 && [
          2,
          () => {
            const table = this.literal(depth - 1)
            shape.tables.push([key, table.shape])
            return `${key}: ${table.code}`
          },
        ],
      )
    })
    return { code: `{\n${members.join(',\n')},\n}`, shape }
  }

  /** The same object, after it has been through something. */
  passed(it: string) {
    const { random } = this
    const through = (declare: (name: string) => string) => `${this.helper(declare)}(${it})`
    const made = (members: string) =>
      `new ${this.helper((name) => `class ${name} { ${members} }`)}(${it})`
    const shelf = () =>
      this.helper((name) => `let ${name}; export const set${name} = (it) => { ${name} = it }`)
    return random.choose(
      [2, () => through((name) => `function ${name}(it) { return it }`)],
      [1, () => through((name) => `const ${name} = (given, it = given) => it`)],
      [1, () => `${through((name) => `const ${name} = (it) => () => it`)}()`],
      [1, () => `${through((name) => `const ${name} = (it) => ({ it, n: 1 })`)}.it`],
      [1, () => `${this.helper((name) => `const ${name} = ({ it }) => it`)}({ it: ${it} })`],
      [
        1,
        () =>
          `${this.helper((name) => `const ${name} = template((c, it) => { if (c) log(${BALLAST}); return it })`)}(0, ${it})`,
      ],
      [1, () => ((name) => `(set${name}(${it}), ${name})`)(shelf())],
      [1, () => `({ a: ${it} })[${random.pick("'a'", "log('a')")}]`],
      [1, () => `[0, ${it}][1]`],
      [1, () => `(([, it]) => it)([0, ${it}])`],
      [1, () => `(log(1) ? ${it} : null)`],
      [1, () => `(log(null) ?? (${it} as any))`],
      this.leaks && [0.5, () => `[${it}].map((each) => each)[0]`],
      this.leaks && [
        0.5,
        () => `${made('#it; constructor(it) { this.#it = it } get it() { return this.#it }')}.it`,
      ],
      this.leaks && [0.5, () => `${made('constructor(public it) {}')}.it`],
      this.canCopy && [0.3, () => `({ ...${it} })`],
      this.leaks && [0.3, () => `Object.create(${it})`],
      this.leaks && [0.3, () => through((name) => `function ${name}() { return arguments[0] }`)],
    )
  }

  /** A number that comes from using some member of an object. */
  use({ code, shape }: Held, depth: number): string {
    const { random } = this
    const value = random.pick(...shape.values)
    const method = random.pick(...shape.methods)
    const args = () =>
      random.pick(
        '1',
        '1',
        '1',
        '2',
        "'a'",
        '1, { twice: true }',
        '1, { twice: log(0) }',
        '...[1, { twice: 1 }]',
      )
    const on = (it: string) => this.use({ code: it, shape }, depth - 1)
    const isDeep = depth > 0
    return random.choose(
      [3, () => `${code}${random.pick('.', '?.')}${value}`],
      [1, () => `(({ ${value}: n }) => n)(${code})`],
      [
        1,
        () =>
          `${this.helper((name) => `const ${name} = (it, key) => it[key]`)}(${code}, '${value}')`,
      ],
      [1, () => `${code}[log(0) ? '${value}' : '${random.pick(...shape.values)}']`],
      [0.5, () => `+('${random.pick(...shape.values, ...shape.methods)}' in ${code})`],
      this.leaks && [0.3, () => `${code}[log('${value}')]`],
      this.leaks && [0.3, () => `Object.keys(${code}).length`],
      this.leaks && [0.3, () => `+${code}.hasOwnProperty('${value}')`],
      this.canCopy && [
        0.3,
        () => `(({ ${value}: n, ...rest }) => Object.keys(rest).length)(${code})`,
      ],
      !!method && [5, () => `${code}.${method}(${args()})`],
      this.leaks &&
        !!method && [
          0.5,
          () =>
            `((it) => it.${method}.${random.pick('call(it, ', 'bind(it)(')}${args()}))(${code})`,
        ],
      shape.tables.length > 0 && [
        3,
        () => {
          const [key, table] = random.pick(...shape.tables)
          return this.use({ code: `${code}.${key}`, shape: table }, depth)
        },
      ],
      isDeep && [5, () => on(this.passed(code))],
      isDeep && [
        2,
        () =>
          ((inner) =>
            `${this.helper((name) => `function ${name}(it) { return ${inner} }`)}(${code})`)(
            on('it'),
          ),
      ],
      isDeep && [1, () => `({ it: ${code}, go() { return ${on('this.it')} } }).go()`],
      isDeep && [1, () => `[${code}].map((each${random.pick('', ', i')}) => ${on('each')})[0]`],
      this.leaks && isDeep && [0.3, () => `[${code}].map((each, i, all) => ${on('all[i]')})[0]`],
      isDeep && [
        1,
        () =>
          `new (class { #it; constructor(it) { this.#it = it } go() { return ${on('this.#it')} } })(${code}).go()`,
      ],
    )
  }

  statement({ code, shape }: Held): string {
    const { random } = this
    const on = (it: string) => this.use({ code: it, shape }, 3)
    const key = random.pick(...shape.values, ...shape.methods)
    const method = random.pick(...shape.methods)
    const local = this.name('local')
    const attempt = (text: string) => `try { ${text} } catch (error) { log(error) }`
    return random.choose(
      [8, () => `log(${on(code)})`],
      [2, () => `const ${local} = ${this.passed(code)}; log(${on(local)})`],
      [1, () => `let ${local}; ${local} ??= ${code}; log(${on(local)})`],
      [1, () => `for (const each of [${code}, ${code}]) log(${on('each')})`],
      [1, () => `;[${code}].forEach((each) => log(${on('each')}))`],
      [
        1,
        () =>
          `function ${local}() { return ${on(code)} } ${random.maybe(0.5, () => `log(${local}())`)}`,
      ],
      this.leaks && [
        0.5,
        () => `namespace ${local} { export const it = ${code} } log(${on(`${local}.it`)})`,
      ],
      [
        1.5,
        () =>
          attempt(
            `${code}.${random.pick(...shape.values, 'extra')} ${random.pick('=', '+=', '||=')} 3`,
          ),
      ],
      this.leaks && [0.5, () => attempt(`log(delete ${code}.${key}, ${on(code)})`)],
      this.leaks &&
        !!method && [
          0.5,
          () =>
            `${code}.${method} = function () { return ${this.use({ code: 'this', shape: { values: shape.values.slice(0, 1), methods: [], tables: [] } }, 1)} }`,
        ],
      this.leaks && [0.3, () => `for (const key in ${code}) log(key)`],
      this.leaks && [0.3, () => `const ${local} = await ${code}; log(${on(local)})`],
    )
  }
}

export function membersProgram(seed: number): Files {
  const random = new Random(seed)
  const writer = new Writer(random)
  const { code, shape } = writer.literal(2)
  writer.canCopy = writer.leaks
  const call = () => `kit({ step: ${random.between(1, 2)} })`
  const statements = () =>
    random.several(1, 3, () => {
      const taken = writer.name('taken')
      const [it, opening = ''] = random.pick(
        ['made'],
        ['made'],
        ['all.made'],
        ['box.made'],
        ['get()'],
        [call()],
        [`${taken}.made`, `const ${taken} = ${random.pick('all', "await import('./made')")}; `],
        [taken, `const { made: ${taken} } = ${random.pick('all', "await import('./barrel')")}; `],
      )
      return `${opening}${writer.statement({ code: it, shape })};`
    })
  const [first, second] = [statements(), statements()]
  const made = `export const made = ${call()}\nexport const box = { made: ${random.pick('made', call())}, other: () => 1 }`
  const names = writer.helpers.flatMap((each) => each.match(/(?<=export \w+ )\w+/g)!)
  const helpers = `import { ${names.join(', ')} } from './helpers'`
  const imports = `${helpers}\nimport { kit } from './kit'\nimport { box, get, made } from './barrel'\nimport * as all from './made'`
  const loading = random.pick(`import './page'`, `await import(/* a chunk */ './page')`)
  return {
    'helpers.ts': [CORE, ...writer.helpers].join('\n'),
    'kit.ts': `${CORE}\n${helpers}\nexport const kit = template((c) => {\nif (c.big) log(${BALLAST})\nlet total = 1\nreturn ${code}\n})`,
    'made.ts': `import { kit } from './kit'\n${made}\nexport function get() { return made }`,
    'barrel.ts': `export * from './made'`,
    'page.ts': [imports, ...first].join('\n'),
    'main.ts': [imports, `${loading};`, ...second].join('\n'),
  }
}
