import { numeric } from './expressions.js'
import { atMost, type Scope } from './scope.js'
import type { Declaration } from './statements.js'

const KEYS = [...'0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-°"\\']

/** A long table of numbers that a closure reads, and that other code may change or look at. */
export function table({ random }: Scope, name: string): Declaration {
  const most = random.pick(127, 127, 255, 300)
  const numbers = KEYS.map(() => random.between(random.pick(0, 100, 100, 100), most))
  const isList = random.chance(0.5)
  const literal = isList
    ? `[${numbers.join()}]`
    : `{ ${KEYS.map((key, i) => `${JSON.stringify(key)}: ${numbers[i]}`).join()} }`
  const holder = `${name}Table`
  const key = isList ? 'tick() * 17' : `${JSON.stringify(KEYS.join('').slice(-5))}[tick()]`
  const use = random.pick(
    `log(${holder});`,
    `log(Object.isFrozen(${holder}));`,
    `try { ${holder}[0] = 1 } catch (error) { log(error) }`,
    `try { log(${holder}.${random.pick('reverse', 'join', 'valueOf')}()) } catch (error) { log(error) }`,
  )
  const lines = [
    `const ${holder} = ${random.chance(0.7) ? `Object.freeze(${literal})` : literal};`,
    `const ${name} = (x) => ${holder}[${key}] ?? x;`,
    `keep(${name});`,
    random.maybe(0.4, () => use),
  ]
  return [lines.join('\n'), { name, type: 'function' }]
}

/** A pair that is spread together from literals. */
export function spreadPair(scope: Scope, name: string): Declaration {
  const { random } = scope
  const n = () => numeric(atMost(scope, 0))
  const property = () =>
    random.choose(
      [5, () => `${random.pick('a', 'b', 'z')}: ${n()}`],
      [1, () => `get b() { return tick() }`],
      [
        1,
        () =>
          `[${random.pick("Symbol.for('a')", "Symbol.nope ?? Symbol.for('a')", "Symbol.nope ?? 'a'", "tick() ? 'a' : 'b'")}]: ${n()}`,
      ],
    )
  const literal = () =>
    `{ ${random.maybe(0.1, () => '__proto__: { z: 1 }, ')}${random.several(1, 2, property).join(', ')} }`
  const spread = () =>
    random.choose(
      [3, () => `...${literal()}`],
      [2, () => `...(() => { log(${n()}); return ${literal()} })()`],
      [1, () => `...${random.pick('null', 'false', "'xy'")}`],
    )
  return [
    `const ${name} = { a: ${n()}, b: ${n()}, ${random.several(1, 2, spread).join(', ')} };`,
    { name, type: 'pair', local: true },
  ]
}
