import type * as t from '@babel/types'
import type { Module } from '../lower/module.js'

/** One binding. Identifiers point to it, so no pass but the last has to care about names. */
export interface Variable {
  readonly name: string
  readonly kind:
    | 'const'
    | 'let'
    | 'var'
    | 'param'
    | 'function'
    | 'import'
    /** The inner name of a class or of a function expression. */
    | 'self'
    | 'this'
    | 'arguments'
    | 'private'
    | 'label'
  /** Whether it may be used before it has a value. */
  early?: boolean
}

/** A variable as the user wrote it. All others are made by the compiler. */
export interface SourceVariable extends Variable {
  readonly module: Module
  /** The node whose scope holds it. */
  readonly block: t.Node
  /** Its declarator, function, class, class member or import specifier. */
  readonly declaration?: t.Node
  readonly references: t.Node[]
  reassigned?: boolean
  /** Whether a function inside its own uses it. */
  captured?: boolean
  assignedInClosure?: boolean
}

/** Where a piece of residual code came from, so that it can be left out of the next attempt. */
export interface Origin {
  readonly fn: t.Node
  /** Whether it is the user's own call. */
  readonly isRoot: boolean
}

/** What the passes record on Babel's nodes. */
export interface Notes {
  /** On an identifier, `this` or a private name. */
  variable?: Variable
  /** On an identifier that names a global. */
  global?: boolean
  /** On an identifier or member that is not simply read. */
  role?: 'declare' | 'write' | 'update'
  /** On an anonymous function or class that takes its name from where it stands. */
  named?: boolean
  /** On a call that has a `@__PURE__` comment. */
  annotated?: boolean
  /** On a function or a label: why its body cannot be moved out of it. */
  fixed?: string
  /** Why the node cannot be in a copy. */
  blocked?: string

  // Only on source nodes.
  parent?: t.Node
  /** The range of the node with the parentheses and type assertions that were around it. */
  outer?: readonly [number, number]
  /** The variables of the scope that the node opens. */
  declares?: SourceVariable[]
  /** On a function or class member: its `this` and `arguments`, if it uses them. */
  receiver?: SourceVariable
  argumentList?: SourceVariable
  /** On a constructor's parameter that is also a field. */
  isField?: boolean
  /** On what stands for an enum or a namespace, whose text must stay as it is. */
  sealed?: 'enum' | 'namespace'
  asConst?: boolean
  /** On the body of a `kernel`, which is worth inlining whatever it weighs. */
  isKernel?: boolean
  /** On the declarator of an enum that exists only for the type checker. */
  ambient?: boolean

  // Only on residual nodes.
  /** Evaluating the node itself has no effect. Its operands may have. */
  pure?: boolean
  /** The same, but that it changes a variable or an object which the compiler follows. */
  tracked?: boolean
  /** On a name or path that always gives the same value. */
  stable?: boolean
  /** On a call or `typeof`: whether its operand must stay a reference, must not be one, or either. */
  reference?: boolean | 'either'
  /** On a call of `staticAssert`. */
  assertion?: boolean
  /** On a computed key that is a symbol. */
  symbol?: boolean
  /** On `Object.freeze` of a literal. */
  frozen?: boolean
  /** On a read of a private field that holds a constant. It still throws for a foreign `this`. */
  check?: boolean
  /** On a class whose meaning depends on the compiler settings of this module. */
  dialect?: Module
  origin?: Origin
  /** On a function that is the body of a specialised call. */
  copy?: {
    readonly of: t.Node
    readonly name: string
    readonly module: Module
    readonly isTemplate: boolean
    shared: boolean
  }
  /** On a closure whose arguments could be assumed: its code in the source. */
  source?: t.Function
  /** On `x === undefined ? fallback : x`. */
  fallback?: boolean
}

export function notes(node: t.Node): Notes {
  return node as Notes
}

export function isSource(variable: Variable): variable is SourceVariable {
  return 'module' in variable
}

export function isTopLevel(variable: Variable): variable is SourceVariable {
  return isSource(variable) && variable.block.type === 'Program'
}

/** The variable that a source node names, if it names one. */
export function sourceVariable(node: t.Node | null | undefined): SourceVariable | undefined {
  return node ? (notes(node).variable as SourceVariable | undefined) : undefined
}
