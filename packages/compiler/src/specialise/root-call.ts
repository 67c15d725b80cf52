import type * as t from '@babel/types'
import { showPlace } from '../modules/places.js'
import { notes } from '../syntax/notes.js'
import { isWithin, type Call } from '../syntax/walk.js'
import { holdsArrayType } from './built-ins.js'
import { copyClass } from './class-templates.js'
import { Unsupported, type Frame } from './frame.js'
import { escape, read } from './heap.js'
import { inline, whyFixed } from './inlining.js'
import { foldArguments, type Arguments } from './literals.js'
import { primitive, type Closure, type Folded, type ObjectValue, type Value } from './values.js'

/** The arguments of the user's own call. Their code only tells of effects, as their text stays. */
export interface RootArguments extends Arguments {
  /** For each known argument, the one in the text that it is or is spread from. */
  readonly sources: t.Node[]
  /** The arguments in the text from the first spread that is not known. */
  readonly restSources: t.Node[]
}

export function foldRootArguments(frame: Frame, call: Call): RootArguments {
  const args: RootArguments = { known: [], rest: [], sources: [], restSources: [] }
  for (const node of call.arguments) {
    foldArguments(frame, [node], args)
    while (args.sources.length < args.known.length) args.sources.push(node)
    if (args.rest.length > 0) args.restSources.push(node)
  }
  args.known.forEach(({ value, code }, i) => {
    // The report speaks of an argument that is not constant, and not of each test on it.
    const own =
      value.kind === 'primitive'
        ? primitive(value.value, true)
        : value.kind === 'unknown'
          ? { ...value, why: undefined }
          : value
    args.known[i] = { value: own, code }
  })
  frame.run.tests.length = 0
  frame.run.inlined.length = 0
  frame.run.picksArrayType = args.known.some(({ value }) => holdsArrayType(value, 2))
  return args
}

/** Why an argument has nothing that could be folded in. */
export function whyNotConstant({ run }: Frame, value: Value, where: t.Node): string | undefined {
  if (value.kind === 'unknown' || value.kind === 'namespace') return 'is not constant'
  if (value.kind !== 'object' || value.code) return undefined
  const cells = [...value.cells]
    .filter(([key]) => value.shape !== 'array' || key !== 'length')
    .map(([, cell]) => cell)
  const parts = (cells.length > 0 ? cells : [value.keys]).map((cell) => read(run, cell, where))
  if (parts.some((part) => part !== undefined)) return undefined
  return `could be changed at ${showPlace(run.world.program, (cells[0] ?? value.keys).lost!)}`
}

/** A constant as a report shows it. */
export function describe(value: Value | undefined, depth = 2): string {
  switch (value?.kind) {
    case 'primitive': {
      const text =
        typeof value.value === 'string'
          ? JSON.stringify(value.value)
          : Object.is(value.value, -0)
            ? '-0'
            : String(value.value)
      return text.length > 60
        ? `${text.slice(0, 60)}…`
        : typeof value.value === 'bigint'
          ? `${text}n`
          : text
    }
    case 'built-in':
      return value.path
    case 'closure':
      return value.home?.name ?? 'function'
    case 'object': {
      if (value.code) return value.home?.name ?? 'class'
      const isArray = value.shape === 'array'
      const cells = [...value.cells].filter(([key]) => !isArray || key !== 'length')
      const items = cells
        .slice(0, depth === 0 ? 0 : 6)
        .map(
          ([key, cell]) =>
            `${isArray ? '' : `${key as string}: `}${describe(cell.lost ? undefined : cell.value, depth - 1)}`,
        )
      if (items.length < cells.length) items.push('…')
      return isArray ? `[${items.join(', ')}]` : items.length > 0 ? `{ ${items.join(', ')} }` : '{}'
    }
    default:
      return '…'
  }
}

/** A template's code for the user's call: a function or a class, and what the function returns. */
export function specialiseCall(
  frame: Frame,
  call: Call,
  template: Closure | ObjectValue,
  args: RootArguments,
): { copy: t.ArrowFunctionExpression | t.ClassExpression; result?: Folded } {
  frame.run.isCopying = true
  const isClass = template.kind === 'object'
  if (isClass !== (call.type === 'NewExpression'))
    throw new Unsupported(
      isClass
        ? 'it is a class, and is called without new'
        : 'it is a function, and is called with new',
    )
  if (template.kind === 'object') {
    if (args.rest.length > 0) throw new Unsupported('its arguments are spread')
    return {
      copy: copyClass(
        frame,
        call,
        template,
        args.known.map(({ value }) => value),
        true,
      ),
    }
  }
  const why = whyFixed(template)
  if (why) throw new Unsupported(why)
  if (notes(template.node).receiver && call.callee.type !== 'Identifier')
    throw new Unsupported('it uses this')
  const result = inline(frame, call, template, args, undefined, true)
  escape(frame.run, result.value, template.node)
  return { copy: (result.code as t.CallExpression).callee as t.ArrowFunctionExpression, result }
}

/** Where each part of the config that the call made reaches run-time code. */
export function leaksOf({ run }: Frame, args: RootArguments, call: Call): string[] {
  return args.known.flatMap(({ value }, i) => {
    const leak = value.kind === 'object' && value.escaped ? value.keys.lost : undefined
    return leak && !isWithin(leak, call)
      ? [`argument ${i + 1} is handed to run-time code at ${showPlace(run.world.program, leak)}`]
      : []
  })
}
