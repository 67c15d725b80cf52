import { basename } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { bundle, CORE, project, specialise, type Files } from './support.js'

/** Code that every constant config below leaves dead, so that a copy is always worth making. */
const UNUSED = `log('DEAD ${'~'.repeat(2000)}')`

/** A template in `lib.ts`, whose body starts on line 3, and which `main.ts` imports. */
const app = (body: string, main: string): Files => ({
  'lib.ts': `${CORE}\nexport const make = template((c, input) => { if (c.unused) ${UNUSED}\n${body}\n})`,
  'main.ts': `import { make } from './lib'\n${main}`,
})

describe('the build machine does not answer for the target', () => {
  /** Runs a bundle in a new realm, after a script that adds to its globals or takes from them. */
  function runOn(target: string, code: string) {
    const logged: unknown[] = []
    const context = createContext({ log: (value: unknown) => logged.push(value) })
    runInContext(target, context)
    runInContext(code, context)
    return logged
  }

  // Each global is tried both ways, so one of the two differs from the machine that builds.
  const globals = [
    'structuredClone',
    'queueMicrotask',
    'TextEncoder',
    'process',
    'window',
    'WeakRef',
    'SharedArrayBuffer',
    'Float16Array',
    'WebAssembly',
    'Intl.Segmenter',
    'Object.groupBy',
    'Object.hasOwn',
    'Array.fromAsync',
    'Math.f16round',
    'Promise.withResolvers',
    'Symbol.dispose',
    'Array.prototype.findLast',
    'String.prototype.isWellFormed',
  ]
  const probes = [
    ...globals.map((path) => [`typeof ${path} !== 'undefined'`, path]),
    [`typeof structuredClone === 'function'`, 'structuredClone'],
    [`typeof Object.groupBy === 'function'`, 'Object.groupBy'],
    [`'WeakRef' in globalThis`, 'WeakRef'],
    [`globalThis.WeakRef !== undefined`, 'WeakRef'],
    [`'groupBy' in Object`, 'Object.groupBy'],
    [`Object.hasOwn`, 'Object.hasOwn'],
    [`(Object.groupBy ?? null) !== null`, 'Object.groupBy'],
    [`Math.f16round?.(1)`, 'Math.f16round'],
    [`c.list.findLast`, 'Array.prototype.findLast'],
    [`'toSorted' in c.list`, 'Array.prototype.toSorted'],
    [`typeof c.list.group === 'function'`, 'Array.prototype.group'],
    [`typeof c.text.isWellFormed === 'function'`, 'String.prototype.isWellFormed'],
    [`typeof c.text.at === 'function'`, 'String.prototype.at'],
  ]
  const forms = Object.entries<(test: string) => string>({
    'a template': (test) =>
      `const probe = template((c) => { if (c.unused) ${UNUSED}; return ${test} ? 'has' : 'lacks' })`,
    "a template's helper": (test) => `function has(c) { return ${test} }
      const probe = template((c) => { if (c.unused) ${UNUSED}; return has(c) ? 'has' : 'lacks' })`,
    'a constexpr': (test) => `const probe = constexpr((c) => (${test} ? 'has' : 'lacks'))`,
  })

  describe.each(forms)('in %s', (_form, define) => {
    it.each(probes)('%s', async (test, path) => {
      const folder = project({
        'lib.ts': `${CORE} ${define(test)}; export { probe }`,
        'main.ts': `import { probe } from './lib'; log(probe({ list: [1], text: 'a' }))`,
      })
      const code = await bundle(folder, {}, { format: 'iife' })
      // Some of these properties cannot be deleted from the real `Symbol`.
      const prepare = path.startsWith('Symbol.')
        ? 'globalThis.Symbol = { iterator: Symbol.iterator };'
        : ''
      expect(runOn(`${prepare} delete globalThis.${path}`, code)).toEqual(['lacks'])
      expect(runOn(`${prepare} globalThis.${path} ??= () => 1`, code)).toEqual(['has'])
    })
  })

  it('where the app brings its own polyfill', async () => {
    const folder = project({
      ...app(
        `log(typeof Object.groupBy); log(Object.groupBy(c.list, (n) => n % 2)[1].length)`,
        `import './polyfill'; make({ list: [1, 2, 3] })`,
      ),
      'polyfill.ts': `Object.groupBy ??= (list, key) => list.reduce((all, n) => ((all[key(n)] ??= []).push(n), all), {})`,
    })
    const code = await bundle(folder, {}, { format: 'iife' })
    expect(runOn('delete Object.groupBy', code)).toEqual(['function', 2])
    expect(code).not.toContain('DEAD')
  })

  it('where a constexpr catches the error of a missing global', async () => {
    const folder = project({
      'main.ts': `${CORE} const probe = constexpr(() => { try { new WeakRef({}); return 'has' } catch { return 'lacks' } })
        log(probe())`,
    })
    const code = await bundle(folder, {}, { format: 'iife' })
    expect([runOn('', code), runOn('delete globalThis.WeakRef', code)]).toEqual([
      ['has'],
      ['lacks'],
    ])
  })

  it.each([
    ['(1234.5).toLocaleString()', 'Number.prototype.toLocaleString'],
    [`'i'.toLocaleUpperCase()`, 'String.prototype.toLocaleUpperCase'],
    [`'a'.localeCompare('B')`, 'String.prototype.localeCompare'],
    ['new Date(0).getHours()', 'Date.prototype.getHours'],
  ])('about its locale or time zone: %s', async (source, method) => {
    const folder = project({
      'main.ts': `${CORE} const viaTemplate = template((unused) => (unused ? ${UNUSED} : ${source}))
        const viaConstexpr = constexpr(() => ${source})
        log(viaTemplate(false)); log(viaConstexpr())`,
    })
    const code = await bundle(folder, {}, { format: 'iife' })
    // A realm cannot be given a locale of its own, so the method stands in for one.
    expect(runOn(`${method} = () => 'elsewhere'`, code)).toEqual(['elsewhere', 'elsewhere'])
  })
})

describe('a name means what it does in the source', () => {
  it.each([
    [
      `switch (input.some((x) => x === want)) { case true: const want = 1; return 'found ' + want }`,
      '"found 1"',
    ],
    [`switch (want) { case 2: let want = 5; return want }`, '5'],
    [`switch (2) { case want: let want = 5; return want }`, '"threw" ReferenceError'],
    [`for (const want of [want]) {} return 'ran'`, '"threw" ReferenceError'],
    [`for (const want in { [want]: 1 }) {} return 'ran'`, '"threw" ReferenceError'],
    [`for (let want = want; false; ) {} return 'ran'`, '"threw" ReferenceError'],
    [`{ const [want = want] = [] } return 'ran'`, '"threw" ReferenceError'],
    [`{ class want extends want {} } return 'ran'`, '"threw" ReferenceError'],
    [`{ const seen = typeof want; let want; return seen }`, '"threw" ReferenceError'],
    [`return ((a = want, want = 1) => a)()`, '"threw" ReferenceError'],
    [`return ((get = () => want) => { var want = 9; return get() })()`, '2'],
    [`return (function want() { return typeof want })()`, '"function"'],
    [`try { throw { want: 7 } } catch ({ want }) { return want }`, '7'],
  ])('%s', async (body, expected) => {
    const { output } = await specialise({
      'lib.ts': `${CORE} export const make = template((want, input) => { if (want > 9) ${UNUSED}; ${body} })`,
      'main.ts': `import { make } from './lib'; log(make(2, log([1, 2])))`,
    })
    expect(output.at(-1)).toBe(expected)
  })
})

describe('a template is specialised, or the true reason is given, if it has', () => {
  it.each<[string, string, RegExp]>([
    ['a tagged template', 'log(String.raw`size ${c.size}`)', /tagged template/i],
    ['JSX', 'log(<b size={c.size} />)', /JSX/],
    ['require', `log(require('./other.cjs').twice(c.size))`, /require/],
    ['import()', `import('./other.cjs'); log(c.size)`, /import\(/],
    ['arguments', `log(arguments.length, c.size)`, /arguments/],
  ])('%s', async (_name, body, cause) => {
    const { code, reports } = await specialise(
      {
        'lib.tsx': `${CORE} const h = (type, props) => [type, props]
          export const make = template(function (c) { if (c.unused) ${UNUSED}; ${body} })`,
        'other.cjs': 'exports.twice = (n) => 2 * n',
        'main.ts': `import { make } from './lib'; make({ size: 2 })`,
      },
      { jsxFactory: 'h' },
    )
    expect(reports).toHaveLength(1)
    const [{ folded, reason = '' }] = reports
    expect(reason).not.toContain('could be changed')
    if (code.includes('DEAD')) expect(reason).toMatch(cause)
    else expect(folded).not.toEqual([])
  })
})

describe('the report', () => {
  const test = `if (c.fast) log('fast')\nelse log('slow')`

  async function keptIn(files: Files) {
    const { code, reports } = await specialise(files)
    const calls = reports.filter(({ nested }) => !nested)
    expect(calls).toHaveLength(1)
    const kept = calls[0].kept ?? []
    const places = kept.map(({ file, line }) => `${basename(file)}:${line}`)
    return { code, call: calls[0], kept, places }
  }

  it('lists no test for a call that folds fully', async () => {
    const { code, call, kept } = await keptIn(app(test, 'make({ fast: true })'))
    expect(code).not.toContain('slow')
    expect(call.folded).not.toEqual([])
    expect(kept).toEqual([])
  })

  it('lists no test that is on run-time input alone', async () => {
    const body = `if (input > 1) log('many')\nif (input > c.limit) log('over')`
    const { code, places } = await keptIn(app(body, 'make({ limit: 2 }, log(3))'))
    expect(code).not.toContain('DEAD')
    expect(places).not.toContain('lib.ts:3')
  })

  it.each([
    ['an if', test],
    ['a ?:', `log(c.fast ? 'fast' : 'slow')`],
    ['an &&', `c.fast && log('fast')`],
    ['a switch', `switch (c.fast) { case true: log('fast'); break; default: log('slow') }`],
    ['a test in a closure', `log([input].map(() => (c.fast ? 'fast' : 'slow')))`],
  ])('lists %s on a part that is not constant', async (_name, body) => {
    const { kept, places } = await keptIn(app(body, 'make({ fast: log(true) })'))
    expect(places).toEqual(['lib.ts:3'])
    expect(kept[0].reason).toMatch(/not (a )?constant|run.time/)
    expect(kept[0].reason).not.toContain('could be changed')
  })

  it('lists the tests that stay, and not those that went', async () => {
    const body = `if (c.a) log(1)\nif (c.b) log(2)\nif (c.c) log(3)`
    const { places } = await keptIn(app(body, 'make({ a: log(true), b: true, c: log(false) })'))
    expect(places).toEqual(['lib.ts:3', 'lib.ts:5'])
  })

  it("gives the helper's place for a test in a helper", async () => {
    const { places } = await keptIn({
      'pick.ts': `export function pick(c) {\nif (c.unused) ${UNUSED}\n${test}\n}`,
      'lib.ts': `${CORE} import { pick } from './pick'\nexport const make = template((c) => pick(c))`,
      'main.ts': `import { make } from './lib'; make({ fast: log(true) })`,
    })
    expect(places).toEqual(['pick.ts:3'])
  })

  // The flag is an argument of its own, so a copy is made whatever becomes of the config.
  const flagged = (body: string) =>
    `${CORE}\nexport const make = template((unused, c) => { if (unused) ${UNUSED}\n${body}\n})`

  it.each<[string, Files, string, RegExp]>([
    [
      'the caller changes the config',
      {
        'lib.ts': flagged(`return () => { ${test} }`),
        'main.ts': `import { make } from './lib'\nconst config = { fast: true }\nconst go = make(false, config)\nconfig.fast = log(false)\ngo()`,
      },
      'lib.ts:3',
      /changed.*main\.ts:4/,
    ],
    [
      'another file changes it',
      {
        'lib.ts': flagged(test),
        'config.ts': 'export const config = { fast: true }',
        'other.ts': `import { config } from './config'\nconfig.fast = log(false)`,
        'main.ts': `import { make } from './lib'; import { config } from './config'; import './other'; make(false, config)`,
      },
      'lib.ts:3',
      /changed.*other\.ts:2/,
    ],
    [
      'the template hands it to unknown code',
      {
        'lib.ts': flagged(`log(c)\n${test}`),
        'main.ts': `import { make } from './lib'; make(false, { fast: true })`,
      },
      'lib.ts:4',
      /lib\.ts:3/,
    ],
  ])('names the place where %s', async (_name, files, place, cause) => {
    const { code, kept, places } = await keptIn(files)
    expect(code).toContain('slow')
    expect(places).toEqual([place])
    expect(kept[0].reason).toMatch(cause)
  })
})

describe('a call in a file that uses eval', () => {
  const files = app(
    `log(c.size)`,
    `const config = { size: 1 }\neval('config.size = 2')\nmake(config)\nmake({ size: 3 })`,
  )

  it('is reported with that reason', async () => {
    const { output, reports } = await specialise(files)
    expect(output).toEqual(['2', '3'])
    expect(reports.map(({ file, line, folded }) => [basename(file), line, folded])).toEqual([
      ['main.ts', 4, []],
      ['main.ts', 5, []],
    ])
    for (const { reason } of reports) expect(reason).toMatch(/\beval\b/)
  })

  it('fails a strict build', async () => {
    await expect(bundle(project(files), { strict: true })).rejects.toThrow(
      /nothing to fold.*\beval\b/,
    )
  })
})

describe('a bundle grows by 2% at most', () => {
  const times = (count: number, make: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => make(index)).join('\n')
  const common = times(
    40,
    (i) => `if (input > ${i}) log('step ${i} of the common body', input * ${i + 2});`,
  )
  const lib = `${CORE} export const make = template((c, input) => { log(c.loud ? c.id + '!' : c.id); ${common} })`
  const call = (id: number) => `make({ id: ${id}, loud: ${id % 2 === 0} }, log(1));`
  const head = `import { make } from './lib';`
  const spread = (count: number, each: (index: number) => string): Files => ({
    ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`user${i}.ts`, head + each(i)])),
    'main.ts': times(count, (i) => `import './user${i}';`),
  })

  it.each(
    Object.entries<Files>({
      'with two configs': { 'main.ts': head + times(2, call) },
      'with dozens of configs in one file': { 'main.ts': head + times(36, call) },
      "with dozens of configs in the template's file": {
        'main.ts': `${lib.replace('export ', '')}\n${times(36, call)}`,
      },
      'with a config in each of dozens of files': spread(36, call),
      'with one config in dozens of files': spread(36, () => call(1)),
      "with a function of each caller's own in the config": spread(
        12,
        (i) => `const id = () => ${i}; make({ id: id(), loud: true, own: id }, log(1))`,
      ),
      'with a generic call beside a constant one': {
        'main.ts': `${head} ${call(1)} make(log({ id: 2 }), log(1))`,
      },
      'with a generic call in another file': spread(2, (i) =>
        i ? 'make(log({ id: 2 }), log(1))' : call(1),
      ),
      'with a template that is also passed as a value': {
        'main.ts': `${head} ${call(1)} log(make)`,
      },
      'with a large helper that each config reaches': {
        'lib.ts': `${CORE} function work(c, input) { log(c.id); ${common} }
          export const make = template((c, input) => work(c, input))`,
        'main.ts': head + times(24, call),
      },
      'with dozens of configs of a class': {
        'lib.ts': `${CORE} export const make = template(class { #c; constructor(c) { this.#c = c } go(input) { log(this.#c.id); ${common} } })`,
        'main.ts': head + times(24, (id) => `new make({ id: ${id} }).go(log(1));`),
      },
      'with a large body in a loop that could be unrolled': {
        'lib.ts': `${CORE} export const make = template((c, input) => { for (const id of c.ids) { log(id); ${common} } })`,
        'main.ts': `${head} make({ ids: [1, 2, 3, 4] }, log(1))`,
      },
      'with a long string that is used many times': {
        'lib.ts': `${CORE} export const make = template((c) => { ${times(20, (i) => `log(${i}, c.text);`)} })`,
        'main.ts': `${head} make({ text: '${'long '.repeat(100)}' })`,
      },
    }),
  )('%s', async (_name, files) => {
    const { code, plain } = await specialise({ 'lib.ts': lib, ...files }, { minify: true })
    expect(code.length).toBeLessThanOrEqual(1.02 * plain.length)
  })

  it('but for copies that keep a numeric loop on one class of array', async () => {
    const types = ['Float32Array', 'Float64Array', 'Int16Array', 'Uint8Array']
    const { code } = await specialise({
      'lib.ts': `${CORE} export const scaler = template((Type) => (values, by) => {
          const result = new Type(values.length)
          for (let i = 0; i < values.length; i++) result[i] = values[i] * by + 12345
          return result
        })`,
      'main.ts': `import { scaler } from './lib'
        ${types.map((Type) => `log(scaler(${Type})(log(${Type}.of(1, 2)), log(3)));`).join('\n')}`,
    })
    expect(code.match(/12345/g)).toHaveLength(types.length)
  })
})
