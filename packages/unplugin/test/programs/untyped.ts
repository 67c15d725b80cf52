import fc from 'fast-check'
import type { Files } from '../support.js'
import { BALLAST } from './ballast.js'

// Programs with no regard for types, from a few names so that shadowing, aliasing, early reads,
// conversions and exceptions are common.

const join = (make: (...parts: string[]) => string, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => make(...texts))
const list = (item: fc.Arbitrary<string>, maxLength: number, separator: string) =>
  fc.array(item, { maxLength, size: 'max' }).map((items) => items.join(separator))
const often = (weight: number, arbitrary: fc.Arbitrary<string>) => ({ weight, arbitrary })

/** esbuild refuses to build an assignment to a `const`. */
const declare = (kind: string, body: string) => (/^[xy] (\|\||\+)?= /m.test(body) ? 'let' : kind)

const primitive = fc.constantFrom(
  ...`0 1 2 3 (-1) (-0) NaN 0.5 '' 'a' 'b' '1' true false null undefined`.split(' '),
)
const key = fc.constantFrom('a', 'b', 'list')
const name = fc.constantFrom('c', 'c', 'c', 'd', 'd', 'x', 'y')
const local = fc.constantFrom('x', 'y')

const { value } = fc.letrec<{ value: string; object: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    often(3, primitive),
    often(2, tie('object')),
    often(
      1,
      list(tie('value'), 3, ',').map((items) => `[${items}]`),
    ),
  ),
  object: join(
    (a, b, items) => `({ a: ${a}, b: ${b}, list: [${items}] })`,
    tie('value'),
    tie('value'),
    list(tie('value'), 3, ','),
  ),
}))
const config = join(
  (a, b, items) => `{ a: ${a}, b: ${b}, list: [${items}] }`,
  value,
  value,
  list(value, 3, ','),
)

function grammar(calls: string[]) {
  return fc.letrec<Record<'expression' | 'statement' | 'block' | 'place', string>>((tie) => {
    const e = tie('expression')
    const block = tie('block')
    const operator = fc.constantFrom(...'+ - * % < >= == === !== && || ?? | >>'.split(' '))
    const callee = fc.constantFrom(
      'log',
      'touch',
      'pure',
      'partly',
      'Number.isInteger',
      'Math.abs',
      'Object.keys',
      'Object.freeze',
      'Array.isArray',
      'String',
      ...calls,
      ...calls,
    )
    const pattern = fc.oneof(
      local,
      local,
      join((k, n, d) => `{ ${k}: ${n} = ${d} }`, key, local, e),
      fc.constantFrom('{ a: x, ...y }', '[x, y]', '[x = 1, ...y]', '{ list: [x] }'),
    )
    return {
      place: fc.oneof(
        name,
        join((n, k) => `${n}.${k}`, name, key),
        join((n, k, j) => `${n}.${k}.${j}`, name, key, key),
        fc.constantFrom('state', 'SHARED.a'),
      ),
      expression: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'expression' },
        often(
          6,
          fc.oneof(
            primitive,
            name,
            join((n, k) => `${n}?.${k}`, name, key),
            join((k) => `c.${k}`, key),
            fc.constantFrom('state', 'SHARED', 'SHARED.b', 'LIMIT'),
          ),
        ),
        often(
          3,
          join((a, op, b) => `(${a} ${op} ${b})`, e, operator, e),
        ),
        often(
          1,
          join((op, a) => `(${op} ${a})`, fc.constantFrom('!', '-', 'typeof', 'void'), e),
        ),
        often(
          2,
          join((test, a, b) => `(${test} ? ${a} : ${b})`, e, e, e),
        ),
        often(
          1,
          join(
            (a, k) => `(${a})?.${k}`,
            e,
            fc.constantFrom('a', 'list.length', 'length', '[0]', 'list.includes(1)'),
          ),
        ),
        often(
          1,
          join((a, b) => `(${a})?.[${b}]`, e, e),
        ),
        often(
          2,
          join(
            (n, test) => `(typeof ${n} ${test})`,
            name,
            fc.constantFrom("=== 'number'", "!== 'number'", "=== 'string'", "!== 'boolean'"),
          ),
        ),
        often(
          1,
          join((k, n) => `('${k}' in ${n})`, key, name),
        ),
        often(
          2,
          join((f, a, b) => `${f}(${a}, ${b})`, callee, e, e),
        ),
        often(
          1,
          join((f, a) => `${f}(${a})`, callee, e),
        ),
        often(
          1,
          join((a, b) => `({ ...${a}, a: ${b} })`, e, e),
        ),
        often(
          1,
          join((a, b) => `[${a}, ${b}]`, e, e),
        ),
        often(
          1,
          join((a) => `\`<\${${a}}>\``, e),
        ),
        often(
          1,
          join((n, a, b) => `((${n}) => ${a})(${b})`, name, e, e),
        ),
      ),
      statement: fc.oneof(
        { maxDepth: 2, depthIdentifier: 'statement' },
        often(
          6,
          join((a) => `log(${a});`, e),
        ),
        often(
          4,
          join(
            (kind, p, a, rest) => `{ ${declare(kind, rest)} ${p} = ${a}; ${rest} }`,
            fc.constantFrom('const', 'const', 'let'),
            pattern,
            e,
            block,
          ),
        ),
        often(
          3,
          join((test, a, b) => `if (${test}) { ${a} } else { ${b} }`, e, block, block),
        ),
        often(
          1,
          join(
            (place, op, a) => `${place} ${op} ${a};`,
            tie('place'),
            fc.constantFrom('=', '||=', '+='),
            e,
          ),
        ),
        often(
          1,
          join((a) => `return ${a};`, e),
        ),
        often(
          1,
          join((a) => `{ var v = ${a} } log(v);`, e),
        ),
        often(
          1,
          join((a) => `later.push(() => ${a});`, e),
        ),
        often(
          1,
          join((a) => `staticAssert(${a}, 'no');`, e),
        ),
        often(
          1,
          join((n) => `${n}.list.push(1);`, name),
        ),
        often(
          1,
          join((a, b) => `try { ${a} } catch (error) { log(error); ${b} }`, block, block),
        ),
        often(
          1,
          join(
            (n, bound, body, exit) =>
              `for (let ${n} = 0; ${n} < ${bound} && ${n} < 3 && fuel(); ${n}++) { ${body} ${exit} }`.replace(
                ' && fuel()',
                body.includes(`${n} =`) || body.includes(`${n} +=`) ? ' && fuel()' : '',
              ),
            local,
            e,
            block,
            fc.constantFrom('', '', 'if (state) break;'),
          ),
        ),
        often(
          2,
          join(
            (p, from, body) =>
              `for (${declare('const', body)} ${p} of ${from}) { ${body.includes('push(1)') ? 'if (!fuel()) break;' : ''} ${body} }`,
            pattern,
            fc.constantFrom('c.list', 'c.list', 'Object.keys(c)', '[c, d]'),
            block,
          ),
        ),
        often(
          1,
          join(
            (on, a, b, label, exit, other) =>
              `switch (${on}) { case 1: ${a} ${exit} default: ${other} case ${label}: ${b} }`,
            e,
            block,
            block,
            primitive,
            fc.constantFrom('', 'break;', 'if (state) break;'),
            block,
          ),
        ),
        often(
          1,
          join(
            (a, b) => `{ log(early()); const x = ${a}; function early() { return ${b} } }`,
            e,
            e,
          ),
        ),
      ),
      block: list(tie('statement'), 3, '\n').map((lines) => `\n${lines}\n`),
    }
  })
}

const params = fc.constantFrom(
  'c, d',
  'c, d',
  'c, d = 2',
  'c, { a: d } = { a: 1 }',
  'c, ...d',
  'c = SHARED, d = c.a',
)
const definition = (id: string, calls: string[]) => {
  const { block, expression } = grammar(calls)
  return join(
    (p, first, second, result) =>
      `export const ${id} = template((${p}) => { ${first} ${second} return ${result} })`,
    params,
    block,
    block,
    expression,
  )
}

const argument = fc.oneof(
  config,
  config,
  value,
  fc.constantFrom('CONFIG', 'CONFIG', 'CONFIG.a', 'own', 'log(1)', 'pure(1, 2)', 'helper'),
  fc.constantFrom('made', 'made.a'),
)
/** Written in a top-level call of a constexpr, which calls it or keeps it. */
const inline = fc.constantFrom(
  '(c) => c',
  '(c) => [c.a, CONFIG.a]',
  '(c) => own',
  '(c) => own.a',
  '(c) => touch(c)',
  '(c) => touch(own)',
  '(c) => log(c)',
  '(c) => helper',
  'function () { return this }',
)
const made = fc.oneof(
  join((c, f) => `apply(${c}, ${f})`, fc.oneof(config, fc.constant('own')), inline),
  join((c, f) => `pure({ a: ${c}, b: ${f} }, 1)`, fc.oneof(value, fc.constant('own')), inline),
)
const action = fc.oneof(
  often(
    8,
    join(
      (f, a, b) => `log(${f}(${a}, ${b}))`,
      fc.constantFrom('outer', 'inner'),
      argument,
      argument,
    ),
  ),
  often(
    2,
    join((a) => `log(outer(${a}))`, argument),
  ),
  often(1, fc.constantFrom('CONFIG.a = 7', 'own.list.push(7)', 'touch(own)', 'touch(CONFIG.b)')),
)

/** Gives each template a first parameter that every call decides, with the ballast behind it. */
const withBallast = (code: string) =>
  code
    .replace(/\b(inner|outer)\(/g, '$1(0, ')
    .replace(/template\(\((.*)\) => \{/g, `template((big, $1) => { if (big) log(${BALLAST});`)

const programs = fc
  .record({
    inner: definition('inner', []),
    outer: definition('outer', ['inner']),
    shared: config,
    imported: config,
    own: config,
    made,
    actions: fc.array(action, { minLength: 1, maxLength: 4 }),
    together: fc.boolean(),
    ballast: fc.constantFrom(true, true, true, true, false),
  })
  .map(({ inner, outer, shared, imported, own, made, actions, together, ballast }): Files => {
    const weigh = ballast ? withBallast : (code: string) => code
    const library = weigh(`
      import { constexpr, staticAssert, template } from '@diecast/core'
      let state = 0, x = 5, turns = 0
      ${declare('const', inner + outer)} y = 'b'
      const LIMIT = 2, SHARED = ${shared}
      export const later = []
      const fuel = () => turns++ < 20
      export const touch = (value) => { if (typeof value === 'object' && value) Reflect.set(value, 'a', 9) }
      export const pure = constexpr((a, b) => (a === b ? { a, b: LIMIT, list: [b] } : a ?? [b]))
      const partly = constexpr((a, b) => {
        if (typeof a === 'string' || Number.isInteger(a)) return { a, b: typeof a, list: [a + 1, b] }
        if (typeof b !== 'number') return a ? { a, b: () => a, list: [] } : [b, LIMIT]
        const inner = { a: b === undefined, b: b * LIMIT }
        return b > 1 ? { a: inner, b: inner } : { a: inner, b: a, list: [() => inner] }
      })
      export const apply = constexpr((c, f) => ({ a: f(c), b: c.b }))
      ${inner}
      ${outer}`)
    const main = weigh(`
      import { CONFIG } from './config'
      const own = ${own}
      const made = ${made}
      function helper() { return this === undefined }
      ${actions.map((each) => `try { ${each} } catch (error) { log(error) }`).join('\n')}
      for (const each of later) try { log(each()) } catch (error) { log(error) }`)
    return {
      'config.ts': `export const CONFIG = ${imported} as const`,
      'lib.ts': library,
      'main.ts': together
        ? library.replaceAll('export ', '') + main
        : `import { apply, inner, later, outer, pure, touch } from './lib'${main}`,
    }
  })

export const untypedProgram = (seed: number) =>
  fc.sample(programs, { seed, numRuns: 1, unbiased: true })[0]
