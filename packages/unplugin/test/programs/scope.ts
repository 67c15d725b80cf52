import type { Random } from './random.js'

/**
 * Types keep a program running instead of throwing. They also make it end: a function sees only
 * those declared before it, and none that makes calls is stored where it could reach itself.
 *
 * - `pair`: `{ a, b }`, both numbers
 * - `list`: an array of numbers
 * - `config`: `{ a, b, on, mode, list, inner: pair, policy?, hook? }`
 * - `function`: from a number to a number
 * - `policy`: `{ n, step(x), get twice() }`, be it a literal, an instance or a class of statics
 * - `class`: makes a policy from a number
 */
export type Type = 'number' | 'pair' | 'list' | 'config' | 'function' | 'policy' | 'class'

export interface Variable {
  /** A name, or a path such as `this.#n`. */
  readonly name: string
  readonly type: Type
  readonly assignable?: boolean
  /** Declared in the body of the innermost function. */
  readonly local?: boolean
}

export interface Callable {
  /** The call up to its first generated argument, such as `new Box(0, `. */
  readonly opening: string
  readonly parameters: readonly Type[]
  /** How many arguments a call must give. */
  readonly required: number
  readonly result: Type | 'promise' | 'iterator'
  readonly template?: boolean
  /** The name of a `template(class)`. */
  readonly className?: string
}

/** All that code may use at one point of a program. */
export interface Scope {
  readonly random: Random
  readonly variables: readonly Variable[]
  readonly callables: readonly Callable[]
  /** Constant numbers that have names, such as enum members. */
  readonly constants: readonly string[]
  /** How many more levels may nest. */
  readonly depth: number
  /** A name that is new in this top-level declaration. Others reuse it, to trip up inlining. */
  readonly fresh: () => string
  readonly returns?: Type
  /** The `break` and `continue` statements that are legal. */
  readonly jumps?: readonly string[]
  readonly pause?: 'await' | 'yield'
}

export function names(prefix: string) {
  let count = 0
  return () => `${prefix}${count++}`
}

export const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth - 1 })

export const atMost = (scope: Scope, depth: number): Scope => ({
  ...scope,
  depth: Math.min(scope.depth, depth),
})

export const declare = (scope: Scope, ...added: Variable[]): Scope => ({
  ...scope,
  variables: [
    ...scope.variables.filter(({ name }) => !added.some((each) => each.name === name)),
    ...added,
  ],
})

export const number = (name: string, assignable = false): Variable => ({
  name,
  type: 'number',
  assignable,
})

/** The scope of an arrow function's body. */
export const enter = (scope: Scope, returns: Type | undefined, ...parameters: Variable[]) =>
  declare(
    {
      ...scope,
      variables: scope.variables.map((each) => ({ ...each, local: false })),
      returns,
      jumps: [],
      pause: undefined,
    },
    ...parameters,
  )

/** The scope of code that has a `this` of its own. */
export const withoutThis = (scope: Scope): Scope => ({
  ...scope,
  variables: scope.variables.filter(({ name }) => !name.startsWith('this.')),
})

/** Favours the latest declarations, so that what is written is soon read. */
export function find(scope: Scope, type: Type, test = (each: Variable): unknown => each) {
  const found = scope.variables.filter((each) => each.type === type && test(each))
  return scope.random.pick(...(scope.random.chance(0.7) ? found.slice(-2) : found))?.name as
    string | undefined
}
