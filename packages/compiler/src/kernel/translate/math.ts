import type * as t from '@babel/types'
import { sourceVariable } from '../../syntax/notes.js'
import type { Graph } from '../graph.js'
import { mathLibrary } from '../math-library.js'
import { absolute, atSetup, compare, divide, extreme, ring } from '../numbers/arithmetic.js'
import { bitwise, leadingZeros, withWholePower } from '../numbers/bits.js'
import { remainder, rounded } from '../numbers/division.js'
import {
  constantNumber,
  constantOf,
  floatNumber,
  INT32,
  intNumber,
  isBounded,
  isSurelyWhole,
  selectNumber,
  type Num,
} from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import { inline } from './calls.js'
import type { Frame } from './frame.js'
import { listOf } from './members.js'
import { asNumber, asTest, bool, NOTHING, type Callable, type Typed } from './values.js'

/** Up to this exponent, multiplying is nearer than the general way. */
const MOST_FACTORS = 5

/** A name in the math library that is no local variable. */
export function libraryValue(graph: Graph, node: t.Identifier): Typed {
  const declaration = sourceVariable(node)?.declaration
  if (declaration) return { kind: 'function', node: declaration as t.Function }
  if (node.name === 'Infinity' || node.name === 'NaN')
    return constantNumber(graph, Number(node.name))
  return { kind: 'constant', value: { kind: 'built-in', path: node.name } }
}

/** Calls a function of the library, which takes plain floats. */
function callLibrary(frame: Frame, name: string, args: readonly Num[]): Num {
  const { graph } = frame.run
  const node = mathLibrary().variables.get(name)!.declaration as t.Function
  const floats = args.map(({ float }) => floatNumber(graph, float))
  const result = inline(
    { ...frame, path: `${frame.path} ${name}` },
    { kind: 'function', node },
    floats,
  )
  return floatNumber(graph, asNumber(graph, result).float)
}

export function modulo(frame: Frame, a: Num, b: Num): Num {
  const bits = Math.log2(Math.abs(constantOf(b) ?? 0))
  const name =
    Number.isInteger(bits) && bits >= 0 && bits < 100 ? 'remainderByPowerOfTwo' : 'remainder'
  return remainder(frame.run.graph, a, b, () => callLibrary(frame, name, [a, b]).float)
}

export function power(frame: Frame, base: Num, exponent: Num): Num {
  const { graph } = frame.run
  const early = atSetup(graph, 'Math.pow(#0, #1)', Math.pow, [base, exponent])
  if (early) return early
  const known = constantOf(exponent) ?? NaN
  if (known === 0.5) return callLibrary(frame, 'powerOfHalf', [base])
  if (!Number.isInteger(known) || Math.abs(known) > MOST_FACTORS || known < -2) {
    const general =
      constantOf(base) === 2
        ? callLibrary(frame, 'exp2', [exponent])
        : callLibrary(frame, 'pow', [base, exponent])
    return withWholePower(graph, general, base, exponent)
  }
  const one = constantNumber(graph, 1)
  const factor = known < 0 ? divide(graph, one, base) : base
  return Array.from({ length: Math.abs(known) }).reduce<Num>(
    (each) => ring(graph, '*', each, factor),
    one,
  )
}

/** A call of a standard function, or in the math library of one of its own built-ins. */
export function callBuiltIn(frame: Frame, path: string, args: readonly Typed[]): Typed {
  const { graph } = frame.run
  if (!frame.closure) return callIntrinsic(frame, path, args)
  const [first = NOTHING] = args
  if (path === 'Boolean') return bool(asTest(graph, first))
  if (path === 'Number' && args.length > 0) return asNumber(graph, first)
  if (path.endsWith(':staticAssert') && asTest(graph, first) === graph.always) return NOTHING
  const test = /^(?:Number\.)?is(NaN|Finite|Integer)$/.exec(path)?.[1]
  if (test === 'Integer' && first.kind === 'number' && first.ratio)
    return bool(compare(graph, '===', modulo(frame, ...first.ratio), constantNumber(graph, 0)))
  if (test && first.kind === 'number') return testNumber(graph, test, first)
  if (/^Object\.(keys|values|entries)$/.test(path))
    return listOf(frame, path.slice('Object.'.length), first)
  if (!path.startsWith('Math.')) throw new Refusal(`it calls ${path.replace(/.*:/, '')}`)
  return callMath(
    frame,
    path.slice('Math.'.length),
    args.map((each) => asNumber(graph, each)),
  )
}

function testNumber(graph: Graph, test: string, number: Num): Typed {
  if (test === 'NaN') return bool(graph.not(compare(graph, '===', number, number)))
  const isFinite = compare(graph, '<', absolute(graph, number), constantNumber(graph, Infinity))
  if (test === 'Finite') return bool(isFinite)
  return bool(graph.and(isFinite, compare(graph, '===', number, rounded(graph, 'trunc', number))))
}

function callMath(frame: Frame, name: string, args: readonly Num[]): Num {
  const { graph } = frame.run
  const constant = (value: number): Num => constantNumber(graph, value)
  const [a = constant(NaN), b = constant(NaN)] = args
  switch (name) {
    case 'abs':
      return absolute(graph, a)
    case 'floor':
    case 'ceil':
    case 'trunc':
    case 'round':
      return rounded(graph, name, a)
    case 'min':
    case 'max':
      if (args.length === 0) return constant(Math[name]())
      return args.reduce((x, y) => extreme(graph, name, x, y))
    case 'imul':
      return bitwise(graph, name, a, b)
    case 'clz32':
      return leadingZeros(graph, a)
    case 'pow':
      return power(frame, a, b)
  }
  const text = `Math.${name}(${args.map((_, i) => `#${i}`).join(', ')})`
  const early = atSetup(graph, text, (...values) => Math[name as 'hypot'](...values), args)
  if (early) return early
  switch (name) {
    case 'fround':
      return floatNumber(graph, a.float)
    case 'sqrt':
      return floatNumber(graph, graph.apply('sqrt', a.float))
    case 'sign':
      return sign(graph, a)
    case 'hypot':
      return hypot(frame, args)
    default:
      return callLibrary(frame, name, [a, b])
  }
}

function sign(graph: Graph, a: Num): Num {
  const [below, zero, above] = [-1, 0, 1].map((each) => constantNumber(graph, each))
  // NaN and −0 stay as they are.
  const kept = { ...floatNumber(graph, a.float), int: zero.int, whole: graph.always }
  const neither = isSurelyWhole(a) && isBounded(a) ? zero : kept
  const unlessAbove = selectNumber(graph, compare(graph, '<', a, zero), below, neither)
  return selectNumber(graph, compare(graph, '<', zero, a), above, unlessAbove)
}

function hypot(frame: Frame, args: readonly Num[]): Num {
  if (args.length === 1) return absolute(frame.run.graph, args[0])
  if (args.length <= 3) return callLibrary(frame, `hypot${args.length}`, args)
  return hypot(frame, [hypot(frame, args.slice(0, 3)), ...args.slice(3)])
}

/** The functions that the head of the math library lists. */
function callIntrinsic(frame: Frame, name: string, args: readonly Typed[]): Typed {
  const { run } = frame
  const { graph } = run
  const float = (typed: Typed): Num['float'] => asNumber(graph, typed).float
  const [a, b] = args
  switch (name) {
    case 'bits':
      return intNumber(graph, graph.reinterpret('int', float(a)), INT32)
    case 'fromBits':
      return floatNumber(graph, graph.reinterpret('float', asNumber(graph, a).int!))
    case 'smallInt':
      return intNumber(graph, graph.apply('toSmallInt', float(a)), {
        low: -(2 ** 22),
        high: 2 ** 22,
      })
    case 'foldForSin':
    case 'foldForCos':
      return floatNumber(graph, graph.foldAngle(float(a), name === 'foldForSin' ? 'sin' : 'cos'))
    case 'rarely': {
      const test = graph.and(run.state.mask, run.memory.isElement, asTest(graph, a))
      const costly = (): Num['float'] => float(inline(frame, args[2] as Callable, []))
      return floatNumber(graph, graph.rarely(test, float(b), costly))
    }
    default:
      return floatNumber(graph, graph.apply(name as 'abs', ...args.map(float)))
  }
}
