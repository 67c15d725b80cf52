import { staticAssert } from '@diecast/core'
import { assertConcept, type Concept } from '@diecast/traits'

/** One part of a host: state, methods, and what it needs of the other parts. */
export interface Policy<
  State = unknown,
  Methods = unknown,
  Needs = unknown,
  Input = never,
  Replaced = string,
> {
  readonly name: string
  /** Members that other policies of the host must supply. */
  readonly requires?: Concept<Needs>
  /** Members of earlier policies that this one takes over. Any other clash is an error. */
  readonly replaces?: readonly Replaced[]
  /** Each instance's fields, from what the host's factory is given. */
  readonly state?: (input: Input) => State
  readonly methods?: Methods
}

/**
 * Declares a policy. In its methods, `this` has its own members and those that it requires.
 *
 * @example
 * const counting = policy({ name: 'counting', state: () => ({ count: 0 }), methods: { bump() { this.count++ } } })
 */
export function policy<
  State = unknown,
  Methods = unknown,
  Needs = unknown,
  Input = unknown,
  const Replaced extends string = never,
>(
  definition: Policy<State, Methods & ThisType<State & Methods & Needs>, Needs, Input, Replaced>,
): NoInfer<Policy<State, Methods, Needs, Input, Replaced>> {
  return definition
}

/** What `flag && policy` gives for a policy that is left out. */
type LeftOut = false | undefined
type Entry = Policy | LeftOut

type PartsOf<P> =
  P extends Policy<infer State, infer Methods, infer Needs, infer Input, infer Replaced>
    ? { members: State & Methods; needs: Needs; input: Input; replaced: Replaced }
    : never

/** An entry's members, which are optional if it may be left out. */
type MembersOf<E> = [E] extends [LeftOut]
  ? unknown
  : [E] extends [Policy]
    ? PartsOf<E>['members']
    : Partial<PartsOf<E>['members']>

type ReplacedBy<E> = Extract<PartsOf<E>['replaced'], string>

/** All the members of a list of policies, later ones replacing earlier ones. */
type Members<List, Earlier = unknown> = List extends readonly [infer E, ...infer Rest]
  ? Members<
      Rest,
      ([ReplacedBy<E>] extends [never] ? Earlier : Omit<Earlier, ReplacedBy<E>>) & MembersOf<E>
    >
  : Earlier

type Clashes<List, Earlier = never> = List extends readonly [infer E, ...infer Rest]
  ? | Exclude<keyof MembersOf<E> & Earlier, ReplacedBy<E>>
    | Clashes<Rest, Earlier | keyof MembersOf<E>>
  : never

type AllOf<List, Part extends 'needs' | 'input'> = List extends readonly [infer E, ...infer Rest]
  ? ([E] extends [LeftOut] ? unknown : PartsOf<E>[Part]) & AllOf<Rest, Part>
  : unknown

/** Adds a property that no list has, named for the fault, if the policies do not go together. */
type Sound<List> = [Clashes<List>] extends [never]
  ? Members<List> extends AllOf<List, 'needs'>
    ? unknown
    : { 'no policy supplies': Exclude<keyof AllOf<List, 'needs'>, keyof Members<List>> }
  : { 'two policies have': Clashes<List> }

type Factory<Input, Host> = unknown extends Input ? () => Host : (input: Input) => Host

/**
 * Combines policies into a factory of objects. Methods go on one prototype and state in fields, as
 * in a class, so a call costs what a class's does.
 *
 * @example
 * const createCounter = host([counting, debug && logging])
 * createCounter().bump()
 */
export function host<const List extends readonly Entry[]>(
  entries: List & Sound<List>,
): Factory<AllOf<List, 'input'>, Members<List>> {
  const policies = entries.filter((entry): entry is Policy => Boolean(entry))
  class Host {}
  for (const { methods } of policies) {
    Object.defineProperties(Host.prototype, Object.getOwnPropertyDescriptors(methods ?? {}))
  }
  checkClashes(policies, [])

  let checked = false
  const create = (input: never): unknown => {
    const states = policies.map(({ state }) => state?.(input))
    // The names of the state are only known once there is some.
    if (!checked) checkClashes(policies, states)
    const instance: unknown = Object.assign(new Host(), ...states)
    for (const { name, requires } of checked ? [] : policies) {
      if (requires) assertConcept(requires, instance, `the host of ${name}`)
    }
    checked = true
    return instance
  }
  return create as Factory<AllOf<List, 'input'>, Members<List>>
}

function checkClashes(policies: readonly Policy[], states: readonly unknown[]): void {
  const owners = new Map<PropertyKey, { owner: string; isState: boolean }>()
  policies.forEach(({ name, methods, replaces = [] }, i) => {
    for (const [isState, members] of [
      [true, states[i]],
      [false, methods],
    ] as const) {
      for (const key of Reflect.ownKeys(members ?? {})) {
        const earlier = owners.get(key)
        const member = String(key)
        // A field would hide a method that is meant to replace it.
        const allowed = !earlier || (replaces.includes(member) && earlier.isState === isState)
        const mend = `list '${member}' in the later one's replaces (a field for a field, a method for a method), or rename it`
        staticAssert(
          allowed,
          `${earlier?.owner} and ${name} both have ${member}; ${mend}`,
          'name-clash',
        )
        owners.set(key, { owner: name, isState })
      }
    }
  })
}
