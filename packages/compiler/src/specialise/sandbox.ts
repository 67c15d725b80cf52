import type * as t from '@babel/types'
import { constexpr } from '@diecast/core'
import { compileFunction, createContext, Script } from 'node:vm'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { print } from '../syntax/print.js'
import { isMember, isWithin, staticKey, withChildren } from '../syntax/walk.js'
import { asksTheEngine, isMissing, isNewer, isTested } from './engine.js'
import { Unsupported } from './frame.js'
import type { Closure } from './values.js'

// Functions are compiled one by one, never their modules, so no top-level statement runs. Each
// free variable is looked up as it is reached, and must be a constant. This keeps a `constexpr`
// honest; it is no defence against hostile code, which a build runs in any case.

/** What the code of one call of a `constexpr` can see. */
export interface Outside {
  /** Reads a free variable, or one `member` of an imported namespace. Throws unless it is constant. */
  read(closure: Closure, node: t.Node, member?: string): unknown
  defined(node: t.Node): { value: unknown } | undefined
}

type Callable = (...args: unknown[]) => unknown

/** The interruption is kept here too, as the function may catch what we throw. */
let current: { readonly outside: Outside; interruption?: Error } | undefined

const standIns = new WeakSet<object>()

function interrupt(error: Error): never {
  if (current) current.interruption ??= error
  throw error
}

function refuse(reason: string): never {
  return interrupt(new Unsupported(reason))
}

const repeatableMath = new Proxy(Math, {
  get: (math, key) =>
    key === 'random' ? refuse('it uses Math.random') : (Reflect.get(math, key) as unknown),
})

function readVariable(closure: Closure, node: t.Node, member?: string): unknown {
  try {
    const value = current!.outside.read(closure, node, member)
    return value === Math ? repeatableMath : value
  } catch (error) {
    return interrupt(error as Error)
  }
}

function refuseEngine(): never {
  return refuse('it depends on the locale or the engine')
}

/** A copy of a function's tree that reaches the outside only through `hook`. */
function isolate(
  closure: Closure,
  hook: (callback: Callable, ...args: t.Expression[]) => t.Expression,
): t.Node {
  const root = closure.node
  const isOutside = (block: t.Node): boolean => block.type === 'Program' || !isWithin(block, root)
  const copy = (node: t.Node): t.Node => {
    const { role, global, isField, blocked } = notes(node)
    const variable = sourceVariable(node)
    const isFree =
      global ||
      (variable &&
        (isOutside(variable.block) || (variable.kind === 'self' && variable.block === root)))
    const defined = (global || isMember(node)) && !role && current!.outside.defined(node)
    if (defined) return b.literal(defined.value)
    if (node.type === 'ThisExpression' && !variable) return b.literal(undefined)
    if (isField) refuse('it has a parameter property')
    if (asksTheEngine(node)) return hook(refuseEngine)
    if (isFree && role !== 'declare' && node.type !== 'PrivateName') {
      if (!role)
        return checked(
          node,
          hook(() => readVariable(closure, node)),
        )
      return b.member(
        hook(() => refuse(`it changes ${(node as t.Identifier).name}`)),
        'value',
      )
    }
    if (blocked || node.type === 'ImportExpression')
      return hook(() => refuse(`it has ${blocked ?? 'import()'}`))
    const key = isMember(node) && !role ? staticKey(node) : undefined
    const object = key === undefined ? undefined : (node as t.MemberExpression).object
    const imported = sourceVariable(object)
    if (imported && imported.module.imports.get(imported)?.name === '*')
      return hook(() => readVariable(closure, object!, key))

    const result = Object.assign(withChildren(node, copy), { shorthand: false })
    if (
      object &&
      object.type !== 'Super' &&
      (isTested(node) || notes(object).global) &&
      !object.type.startsWith('Optional')
    ) {
      const member = result as t.MemberExpression
      const [isAsked, isGlobal] = [isTested(node), isOnGlobal(object)]
      const check: Callable = (owner) =>
        isStandIn(owner) || !isMissing(owner, key!, isAsked, isGlobal) ? owner : refuseEngine()
      member.object = hook(check, member.object)
    }
    if (
      result.type === 'BinaryExpression' &&
      result.operator === 'in' &&
      result.left.type !== 'PrivateName'
    ) {
      const has: Callable = (name, owner) =>
        !isStandIn(owner) &&
        typeof name === 'string' &&
        isMissing(owner, name, true, isOnGlobal((node as t.BinaryExpression).right))
          ? refuseEngine()
          : (name as string) in (owner as object)
      return hook(has, result.left, result.right)
    }
    return result
  }
  const checked = (node: t.Node, code: t.Expression): t.Expression =>
    isTested(node)
      ? hook((value) => (!isStandIn(value) && isNewer(value) ? refuseEngine() : value), code)
      : code
  return copy(root)
}

function isOnGlobal(node: t.Node): boolean {
  return isMember(node) ? isOnGlobal(node.object) : notes(node).global === true
}

function isStandIn(thing: unknown): boolean {
  return standIns.has(thing as object)
}

function compile(closure: Closure): object {
  const hooks: Callable[] = []
  const source = isolate(closure, (callback, ...args) =>
    b.call(b.identifier('$diecast'), [b.literal(hooks.push(callback) - 1), ...args]),
  )
  // A method has no meaning outside an object.
  const key = b.identifier('compiled')
  const member = /Method$/.test(source.type)
    ? { ...source, type: 'ObjectMethod', kind: 'method', static: false, key, computed: false }
    : b.property(
        key.name,
        (source.type === 'FunctionDeclaration'
          ? { ...source, type: 'FunctionExpression', id: null }
          : source) as t.Expression,
      )
  const { code } = print(b.object([member as t.ObjectMethod]))
  const build = compileFunction(`'use strict'; return ${code}`, ['$diecast']) as Callable
  return (build((i: number, ...args: unknown[]) => hooks[i](...args)) as { compiled: object })
    .compiled
}

/** What calling and `instanceof` read of a function. */
const CALLING = new Set<PropertyKey>([
  'prototype',
  'length',
  'call',
  'apply',
  'bind',
  Symbol.hasInstance,
])

/** A stand-in for a function or class, which compiles it when it is first used. */
export function lazyFunction(closure: Closure, isBare: boolean): Callable {
  let compiled: Callable | undefined
  const real = (): Callable => {
    try {
      if (!compiled) {
        const made = compile(closure) as Callable
        // So that `this.constructor` is the same stand-in that the class's name gives.
        if (made.prototype) Object.defineProperty(made.prototype, 'constructor', { value: proxy })
        compiled = closure.marker === 'constexpr' ? constexpr(made) : made
      }
      return compiled
    } catch (error) {
      return interrupt(
        error instanceof SyntaxError ? new Unsupported(error.message) : (error as Error),
      )
    }
  }
  const proxy = standIn({
    apply: (_, self, args: unknown[]) => real().apply(self, args),
    construct: (_, args, target) => Reflect.construct(real(), args, target) as object,
    has: (_, key) => (isBare ? key in real() : refuse(`it asks a function for ${String(key)}`)),
    // Other properties may be assigned by code that we have not run.
    get: (_, key) =>
      CALLING.has(key)
        ? real()[key as keyof Callable]
        : refuse(`it reads the property ${String(key)} of a function`),
  })
  return proxy
}

/** A stand-in for a closure whose state at run time cannot be known. */
export function opaqueFunction(): Callable {
  return standIn({})
}

function standIn(traps: ProxyHandler<Callable>): Callable {
  const refusal = (): never => refuse('it uses a function that is only known at run time')
  const names = 'apply construct get set has ownKeys defineProperty getOwnPropertyDescriptor'.split(
    ' ',
  )
  const refusals = Object.fromEntries(names.map((name) => [name, refusal]))
  // A bound function can be constructed, and has no fixed `prototype` for the traps to contradict.
  const proxy = new Proxy<Callable>(function () {}.bind(null), { ...refusals, ...traps })
  standIns.add(proxy)
  return proxy
}

const timer = createContext({ work: undefined })
const callWork = new Script('work()')

export class TimedOut extends Unsupported {}

/** Calls into compiled code, within the time limit. */
export function execute<Result>(outside: Outside, work: () => Result): Result {
  const start = process.cpuUsage()
  try {
    return executeWithin(LIMITS.milliseconds, outside, work)
  } catch (error) {
    // A busy machine must not change the bundle, so the limit is on the processor's time.
    const share = process.cpuUsage(start).user / 1000 / LIMITS.milliseconds
    if (!(error instanceof TimedOut) || share > 0.75) throw error
    return executeWithin(Math.ceil(LIMITS.milliseconds / Math.max(share, 0.1)), outside, work)
  }
}

function executeWithin<Result>(timeout: number, outside: Outside, work: () => Result): Result {
  const outer = current
  const state: NonNullable<typeof current> = (current = { outside })
  timer.work = work
  try {
    const result = callWork.runInContext(timer, { timeout }) as Result
    if (state.interruption) throw state.interruption
    return result
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw state.interruption ?? error
    throw new TimedOut(`it ran for over ${LIMITS.milliseconds} ms`)
  } finally {
    current = outer
  }
}
