// Seeded kernels whose every result is exact, in doubles as in a kernel's own types. So each
// backend must give the very bits of the plain function, but for the sign of a zero.

const TYPES = {
  Int8Array: 2 ** 7,
  Uint8Array: 2 ** 8,
  Uint8ClampedArray: 2 ** 8,
  Int16Array: 2 ** 15,
  Uint16Array: 2 ** 16,
  Int32Array: 2 ** 31,
  Uint32Array: 2 ** 32,
  Float32Array: 64,
}

export type TypeName = keyof typeof TYPES

/** Its value is a multiple of 2^-places, and at most `size` from 0. */
interface Expression {
  code: string
  size: number
  places: number
}

interface Variable extends Expression {
  /** Makes any value one that the variable may hold. A constant has none. */
  fit?: (value: Expression) => string
}

export interface RandomArray {
  name: string
  type: TypeName
  /** For `count` elements it has `stride * count + extra` items. */
  stride: number
  extra: number
}

export interface RandomKernel {
  source: string
  arrays: RandomArray[]
  numbers: Record<string, number>
  reduce?: 'sum' | 'min' | 'max'
}

export function seeded(seed: number) {
  let state = seed
  return (below: number) => {
    state = (state + 0x9e3779b9) | 0
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) % below
  }
}

/** Items for an array of a type, with many at the ends of its range. */
export function randomItems(type: TypeName, length: number, random: (below: number) => number) {
  const item = () =>
    type === 'Float32Array'
      ? (random(1025) - 512) / 8
      : [random(2 ** 32), random(9) - 4, random(300), TYPES[type] - 1 - random(2)][random(4)]
  return Array.from({ length }, item)
}

/** What the kernels' source needs before it. */
export const HELPERS = `
const SQUARES = [0, 1, 4, 9, 16, 25, 36, 49]
const HALVES = Float32Array.from({ length: 8 }, (_, k) => k / 2 - 1)
const PAIRS = [[1, -2], [3, 4], [-5, 6], [7, 300]]
function steps(n: number) {
  let total = 0
  for (n &= 31; n > 1; total++) {
    if (total > 20) return -1
    n = n & 1 ? 3 * n + 1 : n >> 1
  }
  return total
}
const clamp = (x: number, limit = 64) => (x < -limit ? -limit : x > limit ? limit : x)`

const SHORT = 2 ** 23

export function randomKernel(seed: number): RandomKernel {
  const random = seeded(seed)
  const pick = <Item>(items: readonly Item[]) => items[random(items.length)]
  const one = <Result>(...makers: (() => Result)[]) => pick(makers)()
  const numbers: Record<string, number> = { whole: 1 + random(9), part: random(33) / 4 - 4 }

  const arrayOf = (name: string, extra: number) => {
    const type = pick([...Object.keys(TYPES), 'Float32Array', 'Float32Array']) as TypeName
    const stride = pick([1, 1, 2, 3, 3, 4, 4, 5, 8, 19])
    const isGiven = random(4) === 0
    const offset = random(3) === 0 ? random(extra + 1) : 0
    if (isGiven) Object.assign(numbers, { [`${name}Stride`]: stride, [`${name}Offset`]: offset })
    const start = isGiven ? `${name}Offset + i * ${name}Stride` : `${stride} * i + ${offset}`
    return { name, type, stride, extra, start, isGiven }
  }
  const [a, b, out, both] = [
    arrayOf('a', 3),
    arrayOf('b', 3),
    arrayOf('out', 2),
    arrayOf('both', 2),
  ]
  const lookup = { ...arrayOf('lookup', 0), stride: 0, extra: 40 }
  const arrays = [a, b, out, both, lookup]
  const slotOf = (array: typeof a) => `${array.name}[${array.start} + ${random(array.stride)}]`
  const item = ({ type }: typeof a, code: string): Expression => ({
    code,
    size: TYPES[type],
    places: type === 'Float32Array' ? 3 : 0,
  })

  let variables: Variable[] = [
    { code: 'i', size: 2 ** 15, places: 0 },
    { code: 'whole', size: 9, places: 0 },
    { code: 'part', size: 4, places: 2 },
  ]
  let names = 0

  const int = (code: string, size = 2 ** 31): Expression => ({ code: `(${code})`, size, places: 0 })
  const isShort = ({ size, places }: Expression) => size * 2 ** places < SHORT
  const short = (x: Expression): Expression =>
    isShort(x) && x.size < 2 ** 10 && x.places < 5
      ? x
      : x.places > 0
        ? { code: `(Math.round(clamp(${x.code}) * 8) / 8)`, size: 64, places: 3 }
        : one(
            () => int(`${x.code} % 509`, 509),
            () => int(`${x.code} & 255`, 255),
            () => int(`clamp(${x.code})`, 64),
          )
  const whole = (x: Expression): Expression =>
    x.places === 0
      ? x
      : int(`Math.${pick(['floor', 'ceil', 'trunc', 'round'])}(${x.code})`, x.size + 1)
  const within = (x: Expression, size: number) => (x.size <= size ? x : short(x))

  const leaf = (): Expression =>
    one<Expression>(
      () => pick(variables),
      () => pick(variables),
      () => ((array) => item(array, slotOf(array)))(pick([a, a, b, both])),
      () => ((array) => item(array, slotOf(array)))(pick([a, b])),
      () => int(`${random(41) - 20}`, 20),
      () => ({ code: `(${(random(33) - 16) / 4})`, size: 4, places: 2 }),
      () => item(lookup, `lookup[${random(40)}]`),
    )

  const ring = (operator: string, x: Expression, y: Expression): Expression => {
    const size = operator === '*' ? x.size * y.size : x.size + y.size
    const places = operator === '*' ? x.places + y.places : Math.max(x.places, y.places)
    const result = { code: `(${x.code} ${operator} ${y.code})`, size, places }
    return isShort(result) || (places === 0 && size < 2 ** 48)
      ? result
      : ring(operator, short(x), short(y))
  }

  /** Two numbers of which float32 arithmetic would round neither. */
  const comparable = (depth: number) => {
    const pair = [number(depth), number(depth)]
    return pair.every(({ places }) => places === 0) ? pair : pair.map(short)
  }
  const either = (code: string, pair: Expression[]): Expression => ({
    code,
    size: Math.max(...pair.map(({ size }) => size)),
    places: Math.max(...pair.map(({ places }) => places)),
  })

  function number(depth: number): Expression {
    if (depth <= 0) return leaf()
    const next = () => number(depth - 1 - random(2))
    const divisor = () =>
      pick([
        '3',
        '7',
        '16',
        '-5',
        '1000003',
        'whole',
        `((${next().code} & 15) + 1)`,
        // It varies, as a call with one negative divisor for all elements is left to a loop.
        `(((${next().code} ^ i) >> 9) | 1)`,
      ])
    return one<Expression>(
      () => ring(pick(['+', '-', '*']), next(), next()),
      () => ring(pick(['+', '-', '*']), next(), next()),
      () =>
        int(`${next().code} ${pick(['&', '|', '^', '<<', '>>', '>>>'])} ${next().code}`, 2 ** 32),
      () =>
        one(
          () => int(`Math.imul(${next().code}, ${next().code})`),
          () => int(`~${next().code}`),
          () => int(`Math.clz32(${next().code})`, 32),
        ),
      () => int(`${whole(next()).code} % ${divisor()}`, 2 ** 23),
      () =>
        ((x) =>
          int(
            `${pick(['Math.floor', 'Math.ceil', 'Math.trunc'])}(${x.code} / ${divisor()})`,
            x.size + 1,
          ))(int(`${next().code} | 0`)),
      () =>
        ((x) => int(`Math.floor(${x.code} / ${pick([3, 4, 1000])})`, x.size))(
          ring('*', int(`${next().code} >>> 0`, 2 ** 32), int(`${next().code} & 1023`, 1023)),
        ),
      () =>
        ((x) => ({
          ...x,
          code: `(${x.code} % ${pick([1, 0.75, 2.5])})`,
          places: Math.max(x.places, 2),
        }))(short(next())),
      () => whole(next()),
      () =>
        ((x) => ({
          ...x,
          code: pick([`(-${x.code})`, `Math.abs(${x.code})`, `Math.sign(${x.code})`]),
        }))(next()),
      () => ((x) => ({ ...x, code: `(${x.code} / 4)`, places: x.places + 2 }))(short(next())),
      () =>
        ((x) => ({ code: `(${x.code} ** 2)`, size: x.size ** 2, places: 2 * x.places }))(
          ((x) => (x.places > 1 ? whole(x) : x))(short(next())),
        ),
      () =>
        ((pair) => either(`Math.${pick(['min', 'max'])}(${pair[0].code}, ${pair[1].code})`, pair))(
          comparable(depth - 1),
        ),
      () =>
        ((pair) => either(`(${test(depth - 1)} ? ${pair[0].code} : ${pair[1].code})`, pair))(
          comparable(depth - 1),
        ),
      () =>
        ((pair) => either(`(${pair[0].code} ${pick(['||', '&&'])} ${pair[1].code})`, pair))(
          comparable(depth - 1),
        ),
      () => item(lookup, `lookup[${pick([1, 2])} * (${next().code} & 15) + ${random(4)}]`),
      () =>
        one(
          () => int(`SQUARES[${next().code} & 7]`, 49),
          () => int(`PAIRS[${next().code} & 3][${pick(['0', '1', 'i & 1'])}]`, 300),
          () => ({ code: `HALVES[${next().code} & 7]`, size: 3, places: 1 }),
        ),
      () =>
        item(
          b,
          one(
            () => `(i > 0 ? b[${b.start} - ${b.stride}] : 1)`,
            () => `(${b.start} + ${2 * b.stride} < b.length ? b[${b.start} + ${2 * b.stride}] : 2)`,
          ),
        ),
      () =>
        one(
          () => int(`steps(${next().code})`, 22),
          () => int(`+${test(depth - 1)}`, 1),
        ),
    )
  }

  function test(depth: number): string {
    const [x, y] = comparable(depth)
    const simple = `(${x.code} ${pick(['<', '<=', '>', '>=', '===', '!=='])} ${y.code})`
    if (depth <= 0 || random(3) > 0) return simple
    return one(
      () => `(${simple} ${pick(['&&', '||'])} ${test(depth - 1)})`,
      () => `(!${x.code})`,
    )
  }

  const stored = ({ type }: typeof a, x: Expression) =>
    type === 'Float32Array' ? toEighths(x) : x.code
  const toEighths = (x: Expression) => `Math.round(clamp(${short(x).code}) * 8) / 8`
  const reduce = random(3) === 0 ? pick(['sum', 'min', 'max'] as const) : undefined
  const result = () =>
    reduce && random(5) > 0 ? `return ${within(number(2), 2 ** 10).code}` : 'return'

  function block(depth: number, loops: string[], extra: Variable[] = []): string {
    const outer = variables
    variables = [...variables, ...extra]
    const lines = Array.from({ length: 1 + random(3) }, () => statement(depth, loops))
    variables = outer
    return `{\n${lines.join('\n')}\n}`
  }

  function declaration(): string {
    const [code, value] = [`v${names++}`, number(2)]
    const variable = one<Variable>(
      () => ({ ...value, code }),
      () => ({ code, size: 2 ** 31, places: 0, fit: (x) => `${x.code} | 0` }),
      () => ({ code, size: 2 ** 32, places: 0, fit: (x) => `${x.code} >>> 0` }),
      () => ({ code, size: 2 ** 40, places: 0, fit: (x) => within(whole(x), 2 ** 40).code }),
      () => ({ code, size: 64, places: 3, fit: toEighths }),
    )
    variables = [...variables, variable]
    return variable.fit ? `let ${code} = ${variable.fit(value)};` : `const ${code} = ${value.code};`
  }

  function loop(depth: number, loops: string[]): string {
    const [name, label] = [`k${names}`, `loop${names++}`]
    const counter = [{ code: name, size: 50, places: 0 }]
    const bound = pick(['3', '40', 'whole', `(${leaf().code} & 7)`])
    const body = block(depth - 1, [...loops, label], counter)
    return one(
      () => `${label}: for (let ${name} = 0; ${name} < ${bound}; ${name}++) ${body}`,
      () => `{ let ${name} = ${bound}; ${label}: while (${name}-- > 0) ${body} }`,
      () => `{ let ${name} = 0; ${label}: do ${body} while (++${name} < ${bound} && ${test(0)}) }`,
      () => `${label}: for (const ${name} of [2, 7, -1]) ${body}`,
    )
  }

  function statement(depth: number, loops: string[]): string {
    const store = () =>
      ((array) => `${slotOf(array)} = ${stored(array, number(2))};`)(pick([out, both]))
    const assign = () => {
      const target = pick([...variables.filter(({ fit }) => fit), undefined])
      return target ? `${target.code} = ${target.fit!(ring('+', target, number(2)))};` : store()
    }
    const jump = () =>
      `if ${test(1)} ${loops.length > 0 && random(4) > 0 ? `${pick(['break', 'continue'])} ${pick(loops)}` : result()};`
    const makers = [declaration, store, assign, assign, jump]
    if (depth > 0)
      makers.push(
        () => `if ${test(1)} ${block(depth - 1, loops)}`,
        () => `if ${test(1)} ${block(depth - 1, loops)} else ${block(depth - 1, loops)}`,
        () => loop(depth, loops),
        () => loop(depth, loops),
        () =>
          `switch (${leaf().code} & 3) { case 1: ${block(0, loops)} default: ${block(0, loops)} break; case 2: ${block(0, loops)} }`,
      )
    return one(...makers)
  }

  const lines = [
    declaration(),
    declaration(),
    ...Array.from({ length: 1 + random(3) }, () => statement(2, [])),
  ]
  if (both.isGiven && both.stride > 1 && random(2) === 0)
    lines.push(
      `for (let k = 0; k < bothStride; k++) both[${both.start} + k] = ${stored(both, ring('+', int('k', 19), leaf()))};`,
    )
  else if (both.stride > 3 && both.start.endsWith(' 0') && random(2) === 0)
    lines.push(`both[${both.start} + (${slotOf(a)} & 3)] = 1;`)
  for (const each of variables.slice(-2)) lines.push(`${slotOf(out)} = ${stored(out, each)};`)

  const parameters = [
    ...arrays.map(({ name, type }) => [name, type]),
    ...Object.keys(numbers).map((name) => [name, 'Number']),
  ]
  const source = `kernel({ ${parameters.map((each) => each.join(': ')).join(', ')} }, (i, { ${parameters.map(([name]) => name).join(', ')} }) => {
${lines.join('\n')}
${result()}
}${reduce ? `, { reduce: '${reduce}' }` : ''})`
  return { source, arrays, numbers, reduce }
}
