import type * as t from '@babel/types'
import type { Reduction } from '@diecast/core'
import { LIMITS } from '../../limits.js'
import type { Closure } from '../../specialise/values.js'
import { Graph } from '../graph.js'
import type { KernelArray, Result, Store } from '../ir.js'
import { argumentOf, arrayType, storedNode } from '../memory/arrays.js'
import { Memory } from '../memory/memory.js'
import { itemsOf } from '../memory/streams.js'
import { elementIndex, fits, INT32, setupNumber, UINT32, type Num } from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import { inline } from './calls.js'
import { Lessons, located, valueIn, type Constants, type Translation } from './frame.js'
import { Restart } from './loops.js'
import { asNumber, asOptional, type Typed } from './values.js'

/** A call of `kernel`, as the specialiser found it. */
export interface KernelSource {
  /** The name of each parameter's class. */
  readonly parameters: ReadonlyMap<string, string>
  readonly body: Closure
  readonly reduce?: Reduction
}

export interface Translated {
  readonly graph: Graph
  readonly memory: Memory
  readonly stores: readonly Store[]
  readonly result?: Result
}

/** Gives a kernel's body types, and masks for its branches. It goes round until its loops are understood. */
export function translateKernel(
  source: KernelSource,
  constants: Constants,
  readsAtSetup: boolean,
): Translated {
  const lessons = new Lessons()
  const arrays = new Map<string, KernelArray>()
  for (const [name, type] of source.parameters)
    if (type !== 'Number') arrays.set(name, { name, type: arrayType(type)! })

  for (let count = 0; count < LIMITS.kernelAttempts; count++) {
    const graph = new Graph()
    const run: Translation = {
      graph,
      memory: new Memory(graph, readsAtSetup, lessons.loopedArrays, () => (run.mistaken = true)),
      constants,
      lessons,
      tables: new Map(),
      known: new Map(),
      state: { mask: graph.always, values: new Map() },
      mistaken: false,
    }
    try {
      const translated = located(source.body.node, () => attempt(run, source, arrays))
      if (!run.mistaken) return translated
    } catch (error) {
      if (error instanceof RangeError) throw new Refusal('its code is nested too deeply')
      if (lessons.steps > LIMITS.kernelSteps) throw error
      if (!(error instanceof Restart) && !(run.mistaken && error instanceof Refusal)) throw error
    }
  }
  throw new Refusal(`its loops were not understood after ${LIMITS.kernelAttempts} attempts`)
}

function attempt(
  run: Translation,
  { parameters, body, reduce }: KernelSource,
  arrays: ReadonlyMap<string, KernelArray>,
): Translated {
  const { graph, memory } = run
  const members = new Map<string, Typed>()
  for (const name of parameters.keys()) {
    const array = arrays.get(name)
    members.set(
      name,
      array ? { kind: 'array', array } : setupNumber(graph, argumentOf(graph, name)),
    )
  }
  const returned = inline(
    { run, targets: [], calls: [], path: '' },
    { kind: 'function', node: body.node as t.Function, closure: body },
    [elementIndex(graph), { kind: 'arguments', members }],
  )
  const stores = [...memory.streams.all.values()]
    .flatMap(itemsOf)
    .filter(({ writtenAt }) => writtenAt)
    .map((item): Store => {
      const value = storedNode(valueIn(run.state, item) as Num)
      return { kind: 'store', place: item.row.place, offset: item.offset, value }
    })
  return { graph, memory, stores, result: reduce && resultOf(run, reduce, returned) }
}

function resultOf({ graph, memory }: Translation, reduce: Reduction, returned: Typed): Result {
  const { value = returned, isSet = graph.always } = asOptional(graph, returned) ?? {}
  const number = asNumber(graph, value)
  const isUnsigned = !fits(number, INT32) && fits(number, UINT32)
  return {
    reduce,
    value: isUnsigned || fits(number, INT32) ? number.int! : number.float,
    isUnsigned,
    mask: graph.as('mask', graph.and(isSet, memory.isElement)),
  }
}
