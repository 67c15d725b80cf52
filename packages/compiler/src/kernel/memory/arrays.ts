import type { Graph } from '../graph.js'
import type { ArrayType, KernelArray, Node } from '../ir.js'
import { toInt32 } from '../numbers/division.js'
import {
  fits,
  floatNumber,
  INT32,
  intNumber,
  isWithin,
  rangeOf,
  setupNumber,
  type Num,
  type Range,
} from '../numbers/number.js'

/** From the smallest, so that a table takes the first that holds its items. */
const TYPES: readonly ArrayType[] = [
  { name: 'Uint8Array', size: 1, holds: 'unsigned' },
  { name: 'Int8Array', size: 1, holds: 'signed' },
  { name: 'Uint8ClampedArray', size: 1, holds: 'clamped' },
  { name: 'Uint16Array', size: 2, holds: 'unsigned' },
  { name: 'Int16Array', size: 2, holds: 'signed' },
  { name: 'Int32Array', size: 4, holds: 'signed' },
  { name: 'Uint32Array', size: 4, holds: 'unsigned' },
  { name: 'Float32Array', size: 4, holds: 'float' },
]

export function arrayType(name: string): ArrayType | undefined {
  return TYPES.find((each) => each.name === name)
}

function rangeOfType({ size, holds }: ArrayType): Range {
  const count = 2 ** (8 * size)
  return holds === 'signed' ? { low: -count / 2, high: count / 2 - 1 } : { low: 0, high: count - 1 }
}

function rangeOfItems(items: readonly number[]): Range {
  return items.reduce((range, each) => rangeOf(range.low, range.high, each), rangeOf(items[0] ?? 0))
}

export function tableOf(name: string, items: readonly number[]): KernelArray {
  const range = rangeOfItems(items)
  const type = items.every(Number.isInteger)
    ? TYPES.find((each) => each.holds === 'float' || isWithin(range, rangeOfType(each)))
    : undefined
  return { name, type: type ?? TYPES.at(-1)!, items }
}

/** A parameter, in the JavaScript that is run before a call. */
export function argumentOf(graph: Graph, name: string): Node {
  const isPlain = /^[a-z_]\w*$/i.test(name)
  return graph.script(
    isPlain ? `args.${name}` : `args[${JSON.stringify(name).replaceAll('#', '\\x23')}]`,
  )
}

export function lengthOf(graph: Graph, { name, items }: KernelArray): Num {
  const length = items
    ? graph.constant('setup', items.length)
    : graph.script('#0.length', argumentOf(graph, name))
  return setupNumber(graph, length, { low: 0, high: INT32.high })
}

/** What a load gives, or a read before the call. */
export function itemOf(graph: Graph, { type, items }: KernelArray, node: Node): Num {
  const isFloat = type.holds === 'float'
  const range = items ? rangeOfItems(items) : isFloat ? undefined : rangeOfType(type)
  if (node.type === 'setup') return setupNumber(graph, node, range)
  return isFloat ? floatNumber(graph, node, range) : intNumber(graph, node, range!)
}

/** What an array holds once a number is stored in it. */
export function asStored(graph: Graph, type: ArrayType, number: Num): Num {
  if (type.holds === 'float') return floatNumber(graph, number.float)
  const range = rangeOfType(type)
  if (fits(number, range)) return intNumber(graph, number.int!, number)
  if (type.holds === 'clamped') return intNumber(graph, clamp(graph, number), range)
  const int = toInt32(graph, number).int!
  const spare = 32 - 8 * type.size
  if (type.holds === 'unsigned' && spare > 0)
    return intNumber(graph, graph.applyTo('and', int, range.high), range)
  const extended = graph.applyTo('shiftRight', graph.applyTo('shiftLeft', int, spare), spare)
  return intNumber(graph, extended, range)
}

function clamp(graph: Graph, number: Num): Node {
  if (fits(number, INT32)) return graph.applyTo('min', graph.applyTo('max', number.int!, 0), 255)
  // In this order, NaN gives 0.
  const positive =
    number.low >= 0 && number.high < Infinity
      ? number.float
      : graph.apply('greater', graph.constant('float', 0), number.float)
  return graph.apply(
    'toSmallInt',
    number.high <= 255 ? positive : graph.applyTo('lesser', positive, 255),
  )
}

/** The form of a stored number that goes into its array. */
export function storedNode({ int, float }: Num): Node {
  return int ?? float
}
