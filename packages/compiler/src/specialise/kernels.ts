import type * as t from '@babel/types'
import type { KernelTarget, Reduction } from '@diecast/core'
import { compileKernel } from '../kernel/compile.js'
import { arrayType } from '../kernel/memory/arrays.js'
import { Refusal } from '../kernel/refusal.js'
import type { KernelSource } from '../kernel/translate/kernel.js'
import { backendCalled } from '../modules/kernel-backends.js'
import { showPlace } from '../modules/places.js'
import { Memo } from '../modules/program.js'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isFunction } from '../syntax/walk.js'
import { callCode, type CallSite } from './calls.js'
import type { Frame } from './frame.js'
import { escape, escapeParts, realiseAll, repeat } from './heap.js'
import { inline } from './inlining.js'
import { constantsIn } from './kernel-constants.js'
import { define, freeze, keysOf, lookUp, newObject } from './objects.js'
import {
  primitive,
  SOME_OBJECT,
  UNDEFINED,
  UNKNOWN,
  type Folded,
  type ObjectValue,
  type Value,
  type Why,
} from './values.js'
import { constant } from './variables.js'

/** What became of one kernel on one target. */
export interface KernelVerdict {
  readonly name: string
  readonly target: KernelTarget
  /** Why it was not compiled. */
  readonly reason?: string
  /** The syntax that the reason is about, or else the kernel's body. With none, it is the user's call. */
  readonly at?: t.Node
}

const WRONG_TYPES =
  'each parameter must be Number or a typed array of up to 32 bits, and reduce a constant'

const sources = new WeakMap<Value, KernelSource>()

/** Folds a call of `kernel` whose parameters and body are known. The call itself stays. */
export function foldKernel(frame: Frame, site: CallSite): Folded {
  const { run } = frame
  const { node, args } = site
  const [table, body, options = UNDEFINED] = args.known.map(({ value }) => value)
  const names = table && args.rest.length === 0 ? keysOf(run, table, node) : undefined
  if (!names) {
    const lost = table?.kind === 'object' ? table.keys.lost : undefined
    const text = lost
      ? 'its parameters could be changed; freeze them'
      : 'its parameters are not constant'
    return leaveKernel(frame, site, { text, at: lost ?? node })
  }
  if (body?.kind !== 'closure' || !isFunction(body.node))
    return leaveKernel(frame, site, { text: 'its body is not constant', at: node })
  const types = names.map((name) => lookUp(run, table as ObjectValue, name, node).value)
  const paths = types.map((each) => (each.kind === 'built-in' ? each.path : ''))
  const given = options.kind === 'object' ? lookUp(run, options, 'reduce', node).value : options
  const reduce = given.kind === 'primitive' ? given.value : null
  const isReduction =
    options.kind === 'object' ? /^(sum|min|max)$/.test(String(reduce)) : reduce === undefined
  if (!isReduction || !paths.every((path) => path === 'Number' || arrayType(path)))
    return leaveKernel(frame, site, { text: WRONG_TYPES, at: node })

  const frozen = (at: t.Node, entries: [string, Value][]): ObjectValue => {
    const object = Object.assign(newObject(frame, at, 'plain'), { given: true })
    for (const [key, value] of entries) define(run, object, key, value, node)
    freeze(object)
    return object
  }
  const parameters = frozen(
    node.callee,
    names.map((name, i) => [name, types[i]]),
  )
  const value = frozen(node, [
    ['parameters', parameters],
    ['body', body],
    ['reduce', primitive(reduce)],
  ])
  sources.set(value, {
    parameters: new Map(names.map((name, i) => [name, paths[i]])),
    body,
    reduce: reduce as Reduction | undefined,
  })
  notes(body.node).isKernel = true
  realiseAll(run, body)
  return { value, code: b.noted(callCode(frame, site), { pure: true, annotated: true }) }
}

/** Why each call of `kernel` that is left for run time is. */
const doubts = new WeakSet<Why>()

/** `kernel` copies its parameters and options, so only what they hold is let loose. */
function leaveKernel(frame: Frame, site: CallSite, why: Why): Folded {
  for (const { value } of site.args.known) escapeParts(frame.run, value, site.node)
  doubts.add(why)
  return { value: { ...SOME_OBJECT, why }, code: callCode(frame, site) }
}

function refusalOf(value: Value): Refusal {
  const why = value.kind === 'unknown' ? value.why : undefined
  return why && doubts.has(why) ? new Refusal(why.text, why.at) : new Refusal(NOT_CONSTANT)
}

const NOT_CONSTANT = 'it is not constant; pass the result of a call of kernel or of a template'

/** The JavaScript of the `KernelPrograms` for a table of kernels. Each verdict is added to the run. */
export function programsFor(
  frame: Frame,
  table: Value,
  target: KernelTarget,
  where: t.Node,
): string | undefined {
  const { run } = frame
  const verdicts = (run.kernels ??= [])
  const names = keysOf(run, table, where)
  if (!names)
    return void verdicts.push({
      name: 'the table of kernels',
      target,
      reason: 'it is not constant',
    })
  if (sources.has(table))
    return void verdicts.push({
      name: 'the table of kernels',
      target,
      reason: 'it is one kernel; write { name }',
    })
  const programOf = (name: string): string => {
    const { value } = lookUp(run, table as ObjectValue, name, where)
    const source = sources.get(value)
    // The body runs later, so what it reads must hold for good.
    const program = source
      ? repeat(frame, true, (later) => tried(later, source, target))
      : refusalOf(value)
    if (typeof program === 'string')
      return (verdicts.push({ name, target, at: source!.body.node }), program)
    const { message: reason, at = source?.body.node } = program
    verdicts.push({ name, target, reason, at })
    const obstacle = at ? `${reason} (${showPlace(run.world.program, at)})` : reason
    return target === 'scalar' ? '{}' : `{ obstacle: ${JSON.stringify(obstacle)} }`
  }
  const keyOf = (name: string): string =>
    name === '__proto__' ? '["__proto__"]' : JSON.stringify(name)
  return `{ ${names.map((name) => `${keyOf(name)}: ${programOf(name)}`).join(', ')} }`
}

/** A call is folded several times, and a kernel that is made outside it is then the same. */
const compiled = new WeakMap<KernelSource, Memo<KernelTarget, string | Refusal>>()

function tried(frame: Frame, source: KernelSource, target: KernelTarget): string | Refusal {
  if (!compiled.has(source)) compiled.set(source, new Memo(frame.run.world.program))
  return compiled.get(source)!.get(target, () => {
    try {
      return compileKernel(source, target, constantsIn(frame))
    } catch (error) {
      if (error instanceof Refusal) return error
      throw error
    }
  })
}

/**
 * Only the template that the user called is sure to be replaced by its copy. A function that it calls
 * may stay as it was, with no programs, so there they are not known. Nor are those of several
 * kernels, which share the backend's code, so that nothing is gained by folding it for each.
 */
function foldPrograms(
  frame: Frame,
  table: Value,
  target: KernelTarget,
  node: t.Node,
): Folded | undefined {
  const { run } = frame
  const text = run.isCopying ? programsFor(frame, table, target, node) : undefined
  if (!text) return undefined
  const made = inline(frame, node, run.world.expansion(`() => (${text})`), { known: [], rest: [] })
  if (frame.origin?.isRoot && (table as ObjectValue).cells.size === 1) return made
  escape(run, made.value, node)
  return { value: UNKNOWN, code: made.code }
}

/** Folds a call of `compileKernels`. */
export function foldCompileKernels(frame: Frame, site: CallSite): Folded | undefined {
  const { node, callee, args } = site
  const [table, target] = args.known.map(({ value }) => value)
  if (target?.kind !== 'primitive' || !/^(scalar|wasm|webgpu)$/.test(String(target.value)))
    return undefined
  if (!frame.run.isCopying && frame.calls) frame.calls.isBackend = true
  const programs = foldPrograms(frame, table, target.value as KernelTarget, node)
  if (!programs) return { value: UNKNOWN, code: b.noted(callCode(frame, site), { pure: true }) }
  return {
    ...programs,
    code: after(
      [callee, ...args.known].map(({ code }) => code),
      programs.code,
    ),
  }
}

/** A call of a backend whose code cannot be seen, with its programs added. Any other call is as it was. */
export function withPrograms(frame: Frame, site: CallSite): CallSite {
  const { node, args } = site
  const backend = frame.run.isCopying ? backendCalled(frame.run.world.program, node) : undefined
  const programs = backend && foldPrograms(frame, args.known[0].value, backend.target, node)
  if (!programs) return site
  const known = Array.from(
    { length: backend.takes },
    (_, i) => args.known[i] ?? constant(undefined, node),
  )
  return { ...site, args: { known: [...known, programs], rest: [] } }
}
