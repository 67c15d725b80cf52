import type * as t from '@babel/types'
import { DiecastError } from '@diecast/core'
import { types } from 'node:util'
import type { Analysis } from '../fold/analysis.js'
import { definedValue } from '../fold/defines.js'
import type { Frame } from '../fold/frame.js'
import { Unsupported } from '../fold/syntax.js'
import { LIMITS } from '../limits.js'
import { variables } from '../resolve/module.js'
import { Pending } from '../resolve/program.js'
import { globalValue } from './globals.js'
import { execute, opaqueFunction, TimedOut, type Run } from './sandbox.js'
import { exportedValue, topLevelValue } from './top-level.js'
import {
  Hole,
  isData,
  isPrimitive,
  keyOf,
  Namespace,
  origins,
  partsOf,
  sites,
  type Callable,
} from './values.js'

export type Outcome =
  /** `fresh` if no object in it is shared, so that a literal can stand in for the call. */
  | { readonly value: unknown; readonly fresh: boolean }
  /** `failedCheck` is the message of a `DiecastError` that it threw. */
  | { readonly reason: string; readonly failedCheck?: string }

/** Runs a `constexpr` on constant arguments. */
export function runConstexpr(frame: Frame, call: t.Node, fn: Callable, args: unknown[]): Outcome {
  const { analysis } = frame
  const slow = analysis.findings.slow.get(call)
  if (slow) return { reason: slow }
  const run = startRun(analysis, frame.now(call))
  // A literal written in the call is the call's alone, to change or to return.
  const owned = (value: unknown): boolean => {
    const site = sites.get(value as object)
    return (
      site?.module === frame.module && site.node.start! > call.start! && site.node.end! < call.end!
    )
  }
  const handOver = (value: unknown): unknown => {
    if (!isData(value) || !owned(value)) return (touch(run, value, 'an argument'), value)
    const entries = Object.entries(value).map(([key, child]) => [key, handOver(child)] as const)
    return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries)
  }

  try {
    args.forEach((arg) => analysis.relyOn(arg))
    const once = (): unknown => {
      const given = args.map(handOver)
      return execute(run, () => fn(...given))
    }
    // Twice, which shows whether it keeps state, and which objects it does not make afresh.
    const [first, second] = [once(), once()]
    const outcome = snapshot(first, second, run)
    return disturbed(run, call)
      ? { reason: 'it changes or freezes an object of the program' }
      : outcome
  } catch (error) {
    if (error instanceof Pending) throw error
    if (error instanceof TimedOut) analysis.findings.slow.set(call, error.message)
    disturbed(run, call)
    if (error instanceof Unsupported) return { reason: error.message }
    const message = error instanceof Error ? error.message : 'a value'
    return {
      reason: `it throws: ${message}`,
      failedCheck: error instanceof DiecastError ? message : undefined,
    }
  }
}

/** A run that may read the constants which have their values at `now` in the caller. */
function startRun(analysis: Analysis, now: number): Run {
  const read: Run['read'] = (module, node, member) => {
    const binding = variables.get(node)
    const whole = binding
      ? topLevelValue(analysis, module, binding, now)
      : (definedValue(analysis, node) ?? globalValue(node.name))
    const known =
      member && whole?.value instanceof Namespace
        ? exportedValue(analysis, whole.value, member)
        : whole
    if (!known || known.value instanceof Namespace)
      throw new Unsupported(`it reads ${node.name}, which is not constant`)
    touch(run, known.value, node.name)
    return known.value
  }
  const run: Run = { analysis, read, touched: new Map() }
  return run
}

/** Notes that the run can see a constant, which must be known throughout. */
function touch(run: Run, value: unknown, name: string): void {
  if (run.touched.has(value)) return
  for (const part of partsOf(value)) {
    if (part instanceof Hole) throw new Unsupported(`${name} is not constant throughout`)
  }
  run.touched.set(value, keyOf(value))
  run.analysis.relyOn(value)
}

function disturbed({ touched, analysis }: Run, call: t.Node): boolean {
  const changed = [...touched].filter(([value, key]) => keyOf(value) !== key)
  for (const [value] of changed) analysis.escape(value, call)
  return changed.length > 0
}

/** The result as a constant, checked against that of the second run. */
function snapshot(first: unknown, second: unknown, { touched }: Run): Outcome {
  const existing = new Set([...touched.keys()].flatMap((value) => [...partsOf(value)]))
  const copies = new Map<unknown, unknown>()
  let fresh = true
  let count = 0

  const visit = (value: unknown, twin: unknown): unknown => {
    if (++count > LIMITS.values)
      throw new Unsupported(`its result has over ${LIMITS.values} values`)
    if (typeof value === 'symbol') throw new Unsupported('its result has a symbol in it')
    if (isPrimitive(value) || isPrimitive(twin) || origins.has(value as object)) {
      if (!Object.is(value, twin)) throw new Unsupported('two runs gave different results')
      return value
    }
    if (existing.has(value) || copies.has(value)) {
      fresh = false
      return copies.get(value) ?? value
    }
    if (value === twin) fresh = false
    if (typeof value === 'function') return opaqueFunction()
    if (types.isTypedArray(value)) {
      const whole = value.byteLength === value.buffer.byteLength && !copies.has(value.buffer)
      const standard = Reflect.get(globalThis, value[Symbol.toStringTag]) === value.constructor
      copies.set(value.buffer, value)
      value.forEach((number, i) => visit(number, (twin as typeof value)[i]))
      return new Hole(
        false,
        whole && standard && Reflect.ownKeys(value).length === value.length ? value : undefined,
      )
    }
    if (!isPlain(value as object)) return new Hole()

    const copy: object = Array.isArray(value) ? [] : {}
    copies.set(value, copy)
    if (Object.keys(value as object).join() !== Object.keys(twin as object).join()) {
      throw new Unsupported('two runs gave different results')
    }
    for (const [key, child] of Object.entries(value as object)) {
      Object.defineProperty(copy, key, {
        value: visit(child, Reflect.get(twin as object, key)),
        enumerable: true,
      })
    }
    return Object.freeze(copy)
  }
  const value = visit(first, second)
  return { value, fresh }
}

/** Whether a literal would make just such an object: no accessors, gaps, symbols or hidden keys. */
function isPlain(value: object): boolean {
  const isArray = Array.isArray(value)
  if (types.isProxy(value) || Object.getPrototypeOf(value) !== (isArray ? Array : Object).prototype)
    return false
  const keys = Object.keys(value)
  if (isArray && (keys.length !== value.length || keys.some((key, i) => key !== `${i}`)))
    return false
  return (
    Reflect.ownKeys(value).length === keys.length + Number(isArray) &&
    keys.every((key) => 'value' in Object.getOwnPropertyDescriptor(value, key)!)
  )
}
