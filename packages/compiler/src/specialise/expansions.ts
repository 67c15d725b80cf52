import type * as t from '@babel/types'
import { lower } from '../lower/lower.js'
import { walk } from '../syntax/walk.js'
import { Site } from './frame.js'
import type { Closure } from './values.js'

// A standard function on a list or an object whose keys are known is written out as a function with
// a line for each key. That is then folded like any other, so it needs no rules of its own.

type Line = (item: string, i: number) => string

function lines(length: number, line: Line): string[] {
  return Array.from({ length }, (_, i) => line(`list[${i}]`, i))
}

/** `f` is the callback, and `seed` the argument after it. */
export function arrayMethod(name: string, length: number, hasSeed: boolean): string | undefined {
  const each = (line: Line): string => lines(length, line).join(';')
  const calls = lines(length, (item, i) => `f(${item}, ${i}, list)`)
  const picking = (action: string): string =>
    each(
      (item, i) =>
        `{ const item = ${item}; if (f(item, ${i}, list)) ${action.replace('#', `${i}`)} }`,
    )
  if (hasSeed && !name.startsWith('reduce')) return undefined
  const reducing = (order: number[]): string | undefined => {
    if (!hasSeed && length === 0) return undefined
    const start = hasSeed ? 'seed' : `list[${order.shift()}]`
    const steps = order.map((i, k) => `const total${k + 1} = f(total${k}, list[${i}], ${i}, list);`)
    return `const total0 = ${start}; ${steps.join('')} return total${order.length}`
  }
  const indices = Array.from({ length }, (_, i) => i)
  const bodies: Record<string, (() => string | undefined) | undefined> = {
    forEach: () => calls.join(';'),
    map: () => `return [${calls.join()}]`,
    flatMap: () =>
      `${calls.map((call, i) => `const made${i} = ${call}, items${i} = Array.isArray(made${i}) ? made${i} : [made${i}];`).join('')}
      return [${lines(length, (_, i) => `...items${i}`).join()}]`,
    filter: () => `const kept = []; ${picking('kept.push(item)')}; return kept`,
    find: () => picking('return item'),
    findIndex: () => `${picking('return #')}; return -1`,
    some: () => `return !!(${[...calls, false].join('||')})`,
    every: () => `return !!(${[...calls, true].join('&&')})`,
    reduce: () => reducing(indices),
    reduceRight: () => reducing(indices.reverse()),
  }
  const body = Object.hasOwn(bodies, name) ? bodies[name]!() : undefined
  return body === undefined ? undefined : `(list, f, seed) => { ${body} }`
}

const read = (object: string, key: string): string => `${object}[${JSON.stringify(key)}]`

/** A new array of some of a list's items, or with `pairs` of each with its index. */
export function itemsAt(indices: readonly number[], pairs = false): string {
  return `(list) => [${indices.map((i) => (pairs ? `[${i}, list[${i}]]` : `list[${i}]`)).join()}]`
}

export function pushing(length: number, count: number): string {
  const names = lines(count, (_, i) => `item${i}`)
  const stores = names.map((name, i) => `list[${length + i}] = ${name};`)
  return `(list, ${names.join()}) => { ${stores.join('')} return ${length + count} }`
}

export function listing(name: string, keys: readonly string[]): string {
  const entry = (key: string): string => {
    const [text, value] = [JSON.stringify(key), read('object', key)]
    return name === 'keys' ? text : name === 'values' ? value : `[${text}, ${value}]`
  }
  return `(object) => [${keys.map(entry).join()}]`
}

/** `Object.assign`, from sources with these keys. */
export function assigning(sources: readonly (readonly string[])[]): string {
  const stores = sources.flatMap((keys, i) =>
    keys.map((key) => `${read('target', key)} = ${read(`source${i}`, key)};`),
  )
  return `(target, ${sources.map((_, i) => `source${i}`).join()}) => { ${stores.join('')} return target }`
}

/** `Object.defineProperty`, where it does what an assignment does. */
export function defining(key: string): string {
  return `(target, key, descriptor) => { ${read('target', key)} = descriptor.value; return target }`
}

export function fromEntries(length: number): string {
  return `(list) => ({ ${lines(length, (item) => `[${item}[0]]: ${item}[1]`).join()} })`
}

/** The function that one of the texts above stands for. */
export function parseExpansion(text: string): Closure {
  const module = lower('', { code: text }, 'js')
  // It has no place that a source map or a report could show, and pruning leaves none of its syntax.
  walk(module.program, (node) => void (node.loc = undefined))
  module.modern = false
  const node = (module.program.body[0] as t.ExpressionStatement)
    .expression as t.ArrowFunctionExpression
  return { kind: 'closure', node, frame: { module, site: new Site() } }
}
