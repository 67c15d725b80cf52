import { checkEarly, hostClass, template } from '@diecast/core'
import { assertConcept, type Concept } from '@diecast/traits'
import { checkClashes } from './clashes.js'
import { beyondMethods } from './requirements.js'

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
  return declared(definition)
}

/** A template, so that the plugin lets a bundler drop a policy that is left out. */
const declared = /* @__PURE__ */ template(<Definition>(definition: Definition) => definition)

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
 * in a class. With the plugin and constant policies it is a class, and a clash fails the build.
 *
 * @example
 * const createCounter = host([counting, debug && logging])
 * createCounter().bump()
 */
export function host<const List extends readonly Entry[]>(
  entries: List & Sound<List>,
): Factory<AllOf<List, 'input'>, Members<List>> {
  return factoryOf(entries) as Factory<AllOf<List, 'input'>, Members<List>>
}

const factoryOf = /* @__PURE__ */ template((entries: readonly Entry[]) => {
  const policies = entries.filter((entry): entry is Policy => Boolean(entry))
  const tables = policies.map(({ methods }) => methods ?? {})
  const Host = hostClass(...tables)
  const statesFor = (input: never): object[] => policies.map(({ state }) => state?.(input) ?? {})
  const assemble = (states: readonly object[]): object =>
    Object.assign(new Host(), ...states) as object

  const checkNames = (states: readonly object[]): void =>
    checkClashes(
      policies.map(({ name, replaces = [] }, i) => ({
        name,
        fields: Reflect.ownKeys(states[i]),
        methods: tables[i],
        replaces,
      })),
    )
  const check = (states: readonly object[]): void => {
    checkNames(states)
    for (const { name, requires } of policies) {
      if (!requires) continue
      const { rest, isOnPrototype } = beyondMethods(requires, tables)
      // The plugin can look into the states, but not into an instance.
      const holder: unknown = isOnPrototype ? assemble(states) : Object.assign({}, ...states)
      assertConcept(rest, holder, `the host of ${name}`)
    }
  }

  // The names of the fields are only known once there is some state.
  checkNames(policies.map(() => ({})))
  checkEarly((input) => check(statesFor(input)))
  let checked = false
  return (input: never): object => {
    const states = statesFor(input)
    if (!checked) check(states)
    checked = true
    return assemble(states)
  }
})
