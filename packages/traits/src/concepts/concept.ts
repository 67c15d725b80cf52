import { constexpr, staticAssert, template } from '@diecast/core'

interface Kinds {
  boolean: boolean
  function: (...args: never[]) => unknown
  number: number
  object: object
  string: string
}

/** What `typeof` must say of a member. */
type Kind = keyof Kinds

type KindOf<Value> = Value extends Kinds['function']
  ? 'function'
  : { [K in Kind]: Value extends Kinds[K] ? K : never }[Kind]

/** A kind for each member that a type requires: `KindsOf<{ id: number }>` is `{ id: 'number' }`. */
type KindsOf<Shape> = {
  readonly [Name in keyof Shape as undefined extends Shape[Name] ? never : Name]: KindOf<
    Shape[Name]
  >
}

declare const shape: unique symbol

/** A named set of required members. */
export interface Concept<Shape = unknown> {
  readonly name: string
  /** Its own and those of the concepts that it refines. */
  readonly members: Readonly<Record<string, Kind>>
  readonly [shape]?: Shape
}

/** The type of what meets a concept, as in `value satisfies ModelOf<typeof Named>`. */
export type ModelOf<C extends Concept> = C extends Concept<infer Shape> ? Shape : never

type ModelOfAll<List> = List extends readonly [Concept<infer Shape>, ...infer Rest]
  ? Shape & ModelOfAll<Rest>
  : unknown

interface DefineConcept {
  <const Members extends Record<string, Kind>, const Refined extends readonly Concept[] = []>(
    name: string,
    members: Members,
    ...refines: Refined
  ): Concept<{ -readonly [Name in keyof Members]: Kinds[Members[Name]] } & ModelOfAll<Refined>>
  <Shape = never>(name: string, members: NoInfer<KindsOf<Shape>>): Concept<Shape>
  <Shape = never>(
    name: string,
    members: NoInfer<Partial<KindsOf<Shape>>>,
    ...refines: readonly [Concept<NoInfer<Partial<Shape>>>, ...Concept<NoInfer<Partial<Shape>>>[]]
  ): Concept<Shape>
}

const KINDS = /* @__PURE__ */ Object.freeze(['boolean', 'function', 'number', 'object', 'string'])

/**
 * Names a set of required members, with those of any concepts that it refines. Give it an interface
 * to keep exact signatures.
 *
 * @example
 * const Named = concept('Named', { name: 'string' })
 * const Port = concept('Port', { write: 'function' }, Named)
 * const Bus = concept<I2c>('I2c', { write: 'function' })
 */
export const concept = /* @__PURE__ */ constexpr(
  (name: string, own: Record<string, Kind>, ...refines: Concept[]): Concept => {
    const members = new Map<string, Kind>()
    for (const [member, kind] of [...refines.map((each) => each.members), own].flatMap(
      Object.entries<Kind>,
    )) {
      const earlier = members.get(member) ?? kind
      staticAssert(
        KINDS.includes(kind),
        `${name}.${member} is '${kind}'; use ${KINDS.join(', ')}`,
        'invalid-argument',
      )
      staticAssert(
        earlier === kind,
        `${name}.${member} cannot be both ${earlier} and ${kind}`,
        'invalid-argument',
      )
      members.set(member, kind)
    }
    return { name, members: Object.fromEntries(members) }
  },
) as DefineConcept

/** Each member and its kind, with the start of the message for a value that lacks any. */
const demandsOf = /* @__PURE__ */ constexpr(({ name, members }: Concept, label: string) => ({
  members: Object.entries(members),
  opening: `${label} does not meet the concept ${name}: `,
}))

function isOfKind(found: unknown, kind: Kind): boolean {
  return typeof found === kind && (kind !== 'object' || found !== null)
}

/** All that a value lacks. */
function shortfall(members: readonly [string, Kind][], value: unknown): string {
  const faults = members.flatMap(([member, kind]) => {
    const found = (value as Members)?.[member]
    if (found === undefined || found === null) return [`${member} (${kind}) is missing`]
    return typeof found === kind ? [] : [`${member} is of type ${typeof found}, not ${kind}`]
  })
  return faults.join('; ')
}

type Members = Record<string, unknown> | undefined

/**
 * Throws `unmet-concept`, with everything that is missing, unless the value meets the concept.
 *
 * @example
 * assertConcept(Bus, bus, 'the bus')
 */
export const assertConcept: <Shape>(
  required: Concept<Shape>,
  value: unknown,
  label?: string,
) => asserts value is Shape = /* @__PURE__ */ template(
  (required: Concept, value: unknown, label: string = 'the value'): void => {
    const { members, opening } = demandsOf(required, label)
    if (members.every(([member, kind]) => isOfKind((value as Members)?.[member], kind))) return
    // With one member the message is a constant, and a bundle needs no code to word it.
    const [[member, kind]] = members
    const faults = members.length === 1 ? `it needs ${member} (${kind})` : shortfall(members, value)
    staticAssert(false, opening + faults, 'unmet-concept')
  },
)
