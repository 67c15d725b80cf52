import { DiecastError, template } from '@diecast/core'
import { assertConcept, type Concept } from '../concepts/concept.js'
import { withDefaults, type Members } from './with-defaults.js'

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
  defaults?: (self: Required) => Defaults,
): Trait<Required, Defaults> {
  return traitOf(required, defaults)
}

const traitOf = /* @__PURE__ */ template(
  <Required, Defaults>(
    required: Concept<Required>,
    defaults: (self: Required) => Defaults = () => ({}) as Defaults,
  ): Trait<Required, Defaults> => ({ required, defaults }),
)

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
  return implementationOf(trait, type, methodsOf) as Implementation<Subject, Required & Defaults>
}

const implementationOf = /* @__PURE__ */ template(
  <Required, Subject>(
    { required, defaults }: Trait<Required, unknown>,
    type: Matcher<Subject>,
    methodsOf: (value: Subject) => unknown,
  ): Implementation<Subject, unknown> => ({
    trait: required.name,
    matches:
      typeof type === 'function' ? (value): value is Subject => value instanceof type : type.is,
    methodsOf(value: Subject) {
      const own = methodsOf(value)
      assertConcept(required, own, `the implementation for ${typeName(value)}`)
      return withDefaults(own as Members, required, defaults as (self: unknown) => Members)
    },
  }),
)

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
  return dispatcherOf(...implementations) as (value: unknown) => MethodsOf<List[number]>
}

const dispatcherOf = /* @__PURE__ */ template(
  (...implementations: readonly Implementation<unknown, unknown>[]) =>
    (value: unknown): unknown => {
      for (const each of implementations)
        if (each.matches(value)) return each.methodsOf(value as never)
      throw new DiecastError(
        'missing-implementation',
        `${implementations[0]?.trait ?? 'the trait'} is not implemented for ${typeName(value)}; ` +
          'pass an implementation to dispatch',
      )
    },
)

function typeName(value: unknown): string {
  if (typeof value !== 'object' || value === null) return value === null ? 'null' : typeof value
  return (value.constructor as { name?: string } | undefined)?.name || 'this object'
}
