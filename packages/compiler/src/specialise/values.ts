import type * as t from '@babel/types'
import type { Module } from '../lower/module.js'
import type { SourceVariable, Variable } from '../syntax/notes.js'
import { eitherType, typeOfConstant, type PrimitiveType } from '../syntax/primitives.js'
import type { Frame, Site } from './frame.js'

/** What the compiler knows of a value at run time. */
export type Value = Primitive | ObjectValue | Closure | BuiltIn | Namespace | Unknown

export interface Primitive {
  readonly kind: 'primitive'
  readonly value: string | number | bigint | boolean | null | undefined
  /** Whether it comes from the config. */
  readonly given?: boolean
}

/** A plain object, an array, or a class with its static members. Any part of it may be unknown. */
export interface ObjectValue {
  readonly kind: 'object'
  readonly shape: 'plain' | 'array' | 'class'
  readonly cells: Map<string | Variable, Cell>
  /** Known for as long as `cells` has just the keys that the object has. */
  readonly keys: Cell
  /** Whether it also has symbols as keys. Their values have been let loose. */
  hasSymbols?: boolean
  /** Whether it is the config, a part of it, or a copy. */
  given?: boolean
  /** Whether a store into it may do something else than set a property. */
  guarded?: boolean
  escaped?: boolean
  /** Compilers write an enum's members in place, so handing it to other code leaves them constant. */
  isEnum?: boolean
  /** The top-level variable that holds it. */
  home?: SourceVariable
  /** For a class: its code, the class that it extends, and whether it is a template. */
  readonly code?: Closure
  readonly parent?: Value
  marker?: 'template'
}

export interface Closure {
  readonly kind: 'closure'
  readonly node: t.Function | t.ClassExpression
  /** Where it was made. It has no scope if it sees only variables that the user's own code holds. */
  readonly frame: Pick<Frame, 'scope' | 'site' | 'module' | 'calls' | 'origin'>
  /** Its empty place in the residual code, until run-time code can reach it and it gets its body. */
  slot?: t.Function
  readonly marker?: 'template' | 'constexpr'
  home?: SourceVariable
}

/** A standard global or one of its functions, by its path; or an export of Diecast's core. */
export interface BuiltIn {
  readonly kind: 'built-in'
  readonly path: string
}

/** What `import * as` gives. With no module, it is that of Diecast's core. */
export interface Namespace {
  readonly kind: 'namespace'
  readonly module?: Module
}

export interface Unknown {
  readonly kind: 'unknown'
  /** The objects and closures that it may be, beside those that the compiler does not follow. */
  readonly among?: readonly (ObjectValue | Closure)[]
  /** `object` if it is surely no primitive. */
  readonly type?: 'object' | 'function'
  /** Whether it is surely a symbol, and so as a key replaces no property that has a name. */
  readonly isSymbol?: boolean
  /** Whether it is a function that has no use for `this`. */
  readonly ignoresThis?: boolean
  /** Set if it is surely a primitive. */
  readonly primitive?: PrimitiveType
  /** Set if it comes from the config, so that the user expects it to be known. */
  readonly why?: Why
}

/** A reason for the report, and the place that it speaks of. */
export interface Why {
  readonly text: string
  readonly at: t.Node
}

/** A variable or a property. Only `heap.ts` reads or sets its value. */
export interface Cell {
  /** Absent until the variable's declaration has run. */
  value?: Value
  born: number
  readonly site: Site
  readonly key: unknown
  /** Where it was given its first value. */
  at?: t.Node
  /** Whether nothing can set it again. */
  frozen?: boolean
  /** Whether `value` is the function that gives the property's value. */
  getter?: boolean
  /** Where it got out of the compiler's sight, for good. */
  lost?: t.Node
  /** While this is open, code that may run again or later has taken the value to be final. */
  pin?: { open: boolean }
  /** Set if the user's own code made it: the variable through which all code must reach it. */
  owner?: SourceVariable
  relied?: boolean
  /** The residual variable, if it is one. */
  variable?: Variable
}

/** An expression after folding: what is known of its value, and code that gives the value. */
export interface Folded {
  readonly value: Value
  readonly code: t.Expression
  /** Within an optional chain: whether it has stopped, or may stop at run time. */
  readonly chain?: 'stopped' | 'open'
}

export const UNKNOWN: Unknown = { kind: 'unknown' }
export const SOME_OBJECT: Unknown = { kind: 'unknown', type: 'object' }
export const SOME_CLASS: Unknown = { kind: 'unknown', type: 'function' }
export const SOME_SYMBOL: Unknown = { kind: 'unknown', isSymbol: true }
export const UNDEFINED: Primitive = { kind: 'primitive', value: undefined }

export function primitive(value: unknown, given?: boolean): Primitive {
  return { kind: 'primitive', value: value as Primitive['value'], given }
}

export function isGiven(value: Value): boolean {
  return (value.kind === 'primitive' || value.kind === 'object') && value.given === true
}

/** Whether a value is a symbol. A standard one may be missing where the code runs. */
export function isSymbol(value: Value): boolean {
  if (value.kind === 'built-in') return /^Symbol\.(?!for$)/.test(value.path)
  return value.kind === 'unknown' && value.isSymbol === true
}

/** The result of an operation that is left for run time. It passes on why an operand is not known. */
export function unknownFrom(...operands: Value[]): Unknown {
  const source = operands.find((each) => each.kind === 'unknown' && each.why) as Unknown | undefined
  return source ? { kind: 'unknown', why: source.why } : UNKNOWN
}

export function primitiveTypeOf(value: Value): PrimitiveType | undefined {
  if (value.kind === 'primitive') return typeOfConstant(value.value)
  return value.kind === 'unknown' ? value.primitive : undefined
}

/** The same as `unknownFrom`, for a result whose type may be known. */
export function typedFrom(type: PrimitiveType | undefined, ...operands: Value[]): Unknown {
  const unknown = unknownFrom(...operands)
  return type ? { ...unknown, primitive: type } : unknown
}

/** The objects and closures that a value is or may be. */
export function candidatesOf(value: Value): readonly (ObjectValue | Closure)[] {
  if (value.kind === 'object' || value.kind === 'closure') return [value]
  return (value.kind === 'unknown' && value.among) || []
}

export function isSame(a: Value, b: Value): boolean {
  if (a.kind === 'primitive' && b.kind === 'primitive') return Object.is(a.value, b.value)
  return a.kind === 'built-in' && b.kind === 'built-in' ? a.path === b.path : a === b
}

/** A value that is one of these. */
export function union(values: readonly Value[]): Value {
  if (values.length > 0 && values.every((each) => isSame(each, values[0]))) return values[0]
  return anyOf(values)
}

/** The same, but never a constant. */
export function anyOf(values: readonly Value[]): Unknown {
  const among = [...new Set(values.flatMap(candidatesOf))]
  const types = values.map(primitiveTypeOf)
  const unknown = typedFrom(types.reduce(eitherType, types[0]), ...values)
  if (among.length === 0) return unknown
  const isFunction = (each: Value): boolean =>
    each.kind === 'closure' || (each.kind === 'unknown' && each.type === 'function')
  if (!values.every(isFunction)) return { ...unknown, among }
  return { ...unknown, among, type: 'function', ignoresThis: values.every(ignoresThis) }
}

/** Whether calling a closure can reach the object that it is called on. */
export function usesThis({ node }: Closure): boolean {
  return 'receiver' in node
}

export function ignoresThis(value: Value): boolean {
  if (value.kind === 'unknown') return value.ignoresThis === true
  return value.kind === 'closure' ? !usesThis(value) : value.kind === 'built-in'
}

export function markerOf(value: Value): 'template' | 'constexpr' | undefined {
  return value.kind === 'closure' || value.kind === 'object' ? value.marker : undefined
}
