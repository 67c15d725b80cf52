import type * as t from '@babel/types'
import { partsByKey } from '../prune/objects.js'
import type { Passed } from '../specialise/assumptions.js'
import { isUndefined } from '../syntax/build.js'
import { notes } from '../syntax/notes.js'
import { isCall, staticKey, type Call } from '../syntax/walk.js'
import type { FinalCode } from './final-code.js'
import { callsOfMethod } from './flow.js'
import { allOf } from './resolving.js'

// What the calls in a build pass to a closure of a copy, as far as their syntax says.

const ANYTHING: Passed = { kind: 'anything' }
const NOTHING: Passed = { kind: 'constant', value: undefined }

/** From this length on, a text is not worth writing into the function too. */
const LONG_TEXT = 16

/** Every call of the function that a node gives, if nothing else is done with it. */
export function callsThrough(code: FinalCode, node: t.Node): Call[] | undefined {
  const parent = notes(node).parent!
  if (node.type === 'ObjectMethod' || node.type === 'ObjectProperty') {
    const key = staticKey(node)
    const isMethod = parent.type === 'ObjectExpression' && key !== undefined
    return isMethod ? callsOfMethod(code, parent, key) : undefined
  }
  if (parent.type === 'ObjectProperty' && parent.value === node) return callsThrough(code, parent)
  if (isCall(parent) && parent.type !== 'NewExpression' && parent.callee === node) return [parent]
  const isHeld = parent.type === 'VariableDeclarator' && parent.init === node
  const variable = isHeld ? notes(parent.id).variable : undefined
  return variable && allOf(code.referencesOf(variable), (each) => callsThrough(code, each))
}

/** What all of some calls have in common at one place among their arguments. */
export function passedAt(calls: readonly Call[], index: number): Passed {
  const each = calls.map(({ arguments: args }) => {
    if (args.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return ANYTHING
    return index < args.length ? describe(args[index]) : NOTHING
  })
  return each.length > 0 ? each.reduce(common) : ANYTHING
}

function describe(node: t.Node): Passed {
  switch (node.type) {
    case 'StringLiteral':
      if (node.value.length >= LONG_TEXT) return { kind: 'type', type: 'string' }
      return { kind: 'constant', value: node.value }
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return { kind: 'constant', value: node.value }
    case 'TemplateLiteral':
      return { kind: 'type', type: 'string' }
    case 'ObjectExpression': {
      const parts = partsByKey(node)
      const properties = parts && new Map([...parts].map(([key, part]) => [key, describe(part)]))
      return properties ? { kind: 'literal', properties } : ANYTHING
    }
    case 'Identifier':
      return notes(node).global && node.name === 'undefined' ? NOTHING : ANYTHING
    default:
      return isUndefined(node) ? NOTHING : ANYTHING
  }
}

function typeOf(passed: Passed): string | undefined {
  if (passed.kind === 'constant') return typeof passed.value
  return passed.kind === 'type' ? passed.type : undefined
}

function common(a: Passed, b: Passed): Passed {
  if (a.kind === 'constant' && b.kind === 'constant' && a.value === b.value) return a
  if (a.kind === 'literal' && b.kind === 'literal') {
    const [keys, others] = [[...a.properties.keys()], [...b.properties.keys()]]
    if (keys.length !== others.length || keys.some((key, i) => key !== others[i])) return ANYTHING
    const both = (key: string): Passed => common(a.properties.get(key)!, b.properties.get(key)!)
    return { kind: 'literal', properties: new Map(keys.map((key) => [key, both(key)])) }
  }
  const type = typeOf(a)
  const isNamed = type === 'string' || type === 'number' || type === 'boolean'
  return isNamed && type === typeOf(b) ? { kind: 'type', type } : ANYTHING
}

/** Whether all that `assumed` says is true of `passed`. */
export function bearsOut(passed: Passed, assumed: Passed): boolean {
  const text = (each: Passed): string =>
    JSON.stringify(each, (_, part: unknown) => (part instanceof Map ? [...part] : part))
  return text(common(assumed, passed)) === text(assumed)
}
