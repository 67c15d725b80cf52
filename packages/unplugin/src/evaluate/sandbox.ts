import * as t from '@babel/types'
import { constexpr, DiecastError, staticAssert, template } from '@diecast/core'
import { compileFunction, createContext, Script } from 'node:vm'
import { generate } from '../babel.js'
import type { Analysis } from '../fold/analysis.js'
import { definedValue } from '../fold/defines.js'
import { rebuild, Unsupported } from '../fold/syntax.js'
import { LIMITS } from '../limits.js'
import { isTopLevel, targets, variables, type Module } from '../resolve/module.js'
import { origins, type Callable, type SourceFunction } from './values.js'

// Functions are compiled one by one, never their modules, so no top-level statement runs. Each
// free variable is looked up as it is reached, and must be a constant. This keeps a `constexpr`
// honest; it is no defence against hostile code, which a build runs in any case.

/** One call of a `constexpr`. */
export interface Run {
  readonly analysis: Analysis
  /** Reads a free variable, or one `member` of an imported namespace. Throws unless it is constant. */
  readonly read: (module: Module, node: t.Identifier, member?: string) => unknown
  /** Each constant that it was given or has read, and how it was then. */
  readonly touched: Map<unknown, string>
  /** Kept here too, as the function may catch what we throw. */
  interruption?: Error
}

let current: Run | undefined

export const markers = { template, constexpr, staticAssert }
for (const [name, marker] of Object.entries(markers)) {
  origins.set(marker, { kind: 'marker', name: name as keyof typeof markers })
}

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

function readVariable(module: Module, node: t.Identifier, member?: string): unknown {
  try {
    const value = current!.read(module, node, member)
    return value === Math ? repeatableMath : value
  } catch (error) {
    return interrupt(error as Error)
  }
}

function compile({ module, node }: SourceFunction): object {
  const name = 'compiled'
  const readers: (() => unknown)[] = []
  const read = (reader: () => unknown): t.Node =>
    t.callExpression(t.identifier('$diecast'), [t.numericLiteral(readers.push(reader) - 1)])

  const isolate = (each: t.Node): t.Node => {
    const binding = variables.get(each)
    const free =
      binding === null
        ? !t.isIdentifier(each, { name: 'arguments' })
        : binding && isTopLevel(binding)
    if (free && each !== (node as t.Class).id) {
      if (!targets.has(each)) return read(() => readVariable(module, each as t.Identifier))
      const write = read(() => refuse(`it changes ${(each as t.Identifier).name}`))
      return t.memberExpression(write as t.Expression, t.identifier('value'))
    }
    if (t.isMemberExpression(each) && !targets.has(each)) {
      const { object, property, computed } = each
      if (!computed && variables.get(object)?.path.isImportNamespaceSpecifier()) {
        return read(() =>
          readVariable(module, object as t.Identifier, (property as t.Identifier).name),
        )
      }
      const defined = definedValue(current!.analysis, each)
      if (defined) return read(() => defined.value)
      if (/^(toLocale|localeCompare|stack$)/.test((each.property as t.Identifier).name)) {
        return read(() => refuse('it depends on the locale or the engine'))
      }
    }
    return rebuild(each, isolate, true)
  }

  const source = isolate(node)
  // A method has no meaning outside an object.
  const member = t.isObjectMethod(source)
    ? { ...source, key: t.stringLiteral(name), computed: false }
    : t.objectProperty(t.stringLiteral(name), t.toExpression(source as t.Function))
  const { code } = generate(t.objectExpression([member]), { comments: false })
  const build = compileFunction(`'use strict'; return ${code}`, ['$diecast']) as Callable
  return (build((i: number) => readers[i]()) as Record<string, object>)[name]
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

/** A stand-in for a top-level function or class, which compiles it when it is first used. */
export function lazyFunction(origin: SourceFunction): Callable {
  let compiled: object | undefined
  const real = (): Callable => {
    try {
      if (!compiled) {
        compiled = compile(origin)
        // So that `this.constructor` is the same stand-in that the class's name gives.
        const { prototype } = compiled as { prototype?: object }
        if (prototype) Object.defineProperty(prototype, 'constructor', { value: proxy })
      }
    } catch (error) {
      interrupt(error instanceof SyntaxError ? new Unsupported(error.message) : (error as Error))
    }
    return origin.kind === 'constexpr' ? constexpr(compiled as Callable) : (compiled as Callable)
  }
  const proxy = standIn(origin, {
    apply: (_, self, args: unknown[]) => real().apply(self, args),
    construct: (_, args, target) => Reflect.construct(real(), args, target) as object,
    has: (_, key) =>
      isBare(origin) ? key in real() : refuse(`it asks a function for ${String(key)}`),
    // Other properties may be assigned by code that we have not run.
    get: (_, key) =>
      CALLING.has(key)
        ? real()[key as keyof Callable]
        : refuse(`it reads the property ${String(key)} of a function`),
  })
  return proxy
}

/** Whether no variable holds the function, through which code could have given it properties. */
function isBare({ home }: SourceFunction): boolean {
  return !home || home.binding.referencePaths.every(({ key }) => key !== 'object')
}

/** A stand-in for a closure, whose state at run time cannot be known. */
export function opaqueFunction(): Callable {
  return standIn({ kind: 'opaque' }, {})
}

function standIn(
  origin: SourceFunction | { kind: 'opaque' },
  traps: ProxyHandler<Callable>,
): Callable {
  const refusal = (): never => refuse('it uses a function that is only known at run time')
  const names = [
    'apply',
    'construct',
    'get',
    'set',
    'has',
    'ownKeys',
    'defineProperty',
    'getOwnPropertyDescriptor',
  ]
  const refusals = Object.fromEntries(names.map((name) => [name, refusal]))
  // A bound function can be constructed, and has no fixed `prototype` for the traps to contradict.
  const proxy = new Proxy<Callable>(function () {}.bind(null), { ...refusals, ...traps })
  origins.set(proxy, origin)
  return proxy
}

/** Our own `DiecastError` stands in for the user's, so that a failed check is recognised. */
export const coreExports: Record<string, unknown> = { ...markers, DiecastError }
origins.set(DiecastError, { kind: 'opaque' })

const timer = createContext({ work: undefined })
const callWork = new Script('work()')

export class TimedOut extends Unsupported {}

/** Calls into compiled code, within the time limit. */
export function execute(run: Run, work: () => unknown): unknown {
  const outer = current
  current = run
  timer.work = work
  try {
    const result: unknown = callWork.runInContext(timer, { timeout: LIMITS.milliseconds })
    if (run.interruption) throw run.interruption
    return result
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw run.interruption ?? error
    throw new TimedOut(`it ran for over ${LIMITS.milliseconds} ms`)
  } finally {
    current = outer
  }
}
