import { DiecastError } from '@diecast/core'
import { assertConcept, type Concept } from '../concepts/concept.js'

/** An operation that any type can be given from outside: methods it must supply, and defaults. */
export interface Trait<Required, Defaults> {
  readonly required: Concept<Required>
  readonly defaults: (self: Required) => Defaults
}

/** A trait, for one type. */
export interface Implementation<Subject, Methods> {
  readonly trait: string
  readonly matches: (value: unknown) => value is Subject
  readonly methodsOf: (value: never) => Methods
}

/** A class, or a test for a type that has none. */
type Matcher<Subject> =
  (abstract new (...args: never[]) => Subject) | { is: (value: unknown) => value is Subject }

/**
 * Declares a trait. `defaults` builds further methods on the required ones.
 *
 * @example
 * const Measured = trait(concept<{ area(): number }>('Measured', { area: 'function' }), (self) => ({
 *   describe: () => `${self.area()} m²`,
 * }))
 */
export function trait<Required, Defaults = unknown>(
  required: Concept<Required>,
  defaults: (self: Required) => Defaults = () => ({}) as Defaults,
): Trait<Required, Defaults> {
  return { required, defaults }
}

/**
 * Gives a type a trait, touching neither. It may also replace defaults.
 *
 * @example
 * const measuredRect = implement(Measured, DOMRect, (rect) => ({ area: () => rect.width * rect.height }))
 */
export function implement<Required, Defaults, Subject>(
  trait: Trait<Required, Defaults>,
  type: Matcher<Subject>,
  methodsOf: (value: Subject) => NoInfer<Required & Partial<Defaults>>,
): Implementation<Subject, Required & Defaults> {
  const { required, defaults } = trait
  return {
    trait: required.name,
    matches:
      typeof type === 'function' ? (value): value is Subject => value instanceof type : type.is,
    methodsOf(value: Subject) {
      const own = methodsOf(value)
      assertConcept(required, own, `the implementation for ${typeName(value)}`)
      return withDefaults(own, required, defaults as (self: unknown) => Members) as Required &
        Defaults
    },
  }
}

type Members = Record<string, unknown>

/** A view of `own`, which may be frozen, shared or have private fields, with its gaps filled. */
function withDefaults(
  own: Members,
  required: Concept,
  defaults: (self: unknown) => Members,
): unknown {
  const self: unknown = Object.create(own)
  const forward = (name: string): void => {
    const member = own[name]
    const descriptor =
      typeof member === 'function'
        ? { value: member.bind(own) as unknown }
        : { get: () => own[name] }
    Object.defineProperty(self, name, { ...descriptor, configurable: true, enumerable: true })
  }
  Object.keys(required.members).forEach(forward)
  for (const [name, value] of Object.entries(defaults(self))) {
    const replaced = own[name] !== undefined && own[name] !== ({} as Members)[name]
    if (replaced) forward(name)
    else Object.defineProperty(self, name, { value, enumerable: true })
  }
  return self
}

type SubjectOf<I> = I extends Implementation<infer Subject, unknown> ? Subject : never
type MethodsOf<I> = I extends Implementation<unknown, infer Methods> ? Methods : never

/** `Value` if it is one of `Subject`, or is `unknown` and so has to be checked at run time. */
type Accepted<Value, Subject> = unknown extends Value
  ? Value
  : Value extends Subject
    ? Value
    : Subject

/**
 * Joins implementations into one function from a value to its methods. The first that matches is
 * used. Each app lists its own, so there is no registry and nothing unused is bundled.
 *
 * @example
 * const measure = dispatch(measuredRect, measuredCircle)
 * measure(rect).describe()
 */
export function dispatch<const List extends readonly Implementation<unknown, unknown>[]>(
  ...implementations: List
): <Value>(value: Accepted<Value, SubjectOf<List[number]>>) => MethodsOf<List[number]> {
  return (value) => {
    const found = implementations.find(({ matches }) => matches(value))
    if (found) return found.methodsOf(value as never) as MethodsOf<List[number]>
    throw new DiecastError(
      'missing-implementation',
      `${implementations[0]?.trait ?? 'the trait'} is not implemented for ${typeName(value)}; ` +
        'make an implementation with implement, and pass it to dispatch',
    )
  }
}

function typeName(value: unknown): string {
  if (typeof value !== 'object' || value === null) return value === null ? 'null' : typeof value
  return (value.constructor as { name?: string } | undefined)?.name || 'this object'
}
