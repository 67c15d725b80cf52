import {
  constexpr,
  template,
  type AsyncBackend,
  type Backend,
  type Kernels,
  type Promised,
} from '@diecast/core'
import { kernelNames } from '@diecast/core/backend'
import { assertConcept, concept } from '@diecast/traits'
import {
  explanationOf,
  isReady,
  LIST_PREFIX,
  obstacleTo,
  statusesOf,
  type Member,
  type Operation,
  type Probe,
} from './probes.js'
import { acceptance, choose, missingKernel, providersOf, route } from './routes.js'

/** A backend made of others. Calling a kernel that none of them has throws `missing-kernel`. */
export interface BackendList<Operations extends object = Kernels> extends Backend<Operations> {
  /** The name of the first backend that has each kernel. It looks through nested lists. */
  readonly chosen: Readonly<Partial<Record<keyof Operations, string>>>
  /** What each member runs on, or why it cannot run. */
  explain(): string
}

/** A list with an asynchronous member. All its kernels return promises, whichever member runs them. */
export interface AsyncBackendList<Operations extends object = Kernels>
  extends
    Omit<AsyncBackend<Promised<Operations>>, 'explain'>,
    Pick<BackendList<Operations>, 'chosen' | 'explain'> {}

type AnyBackend = Backend<object> | AsyncBackend<object>

type ListOf<List extends readonly AnyBackend[]> = [
  Extract<List[number], { asynchronous: true }>,
] extends [never]
  ? BackendList<OperationsOf<List>>
  : AsyncBackendList<OperationsOf<List>>

/** Every kernel that any of the backends may have. */
type OperationsOf<List extends readonly AnyBackend[]> = (
  List[number] extends infer Each
    ? Each extends { kernels: infer K }
      ? (all: Required<K>) => void
      : never
    : never
) extends (all: infer All extends object) => void
  ? All
  : never

const BackendConcept = /* @__PURE__ */ concept('Backend', {
  name: 'string',
  isAvailable: 'function',
  kernels: 'object',
})

/**
 * Probes each backend once, and picks for each kernel the first available backend that has it.
 * A probe that throws means unavailable. A call that a backend declines, in `accepts`, goes to the
 * next, if there is one. The kernels may be any set of functions. With the plugin, only those that
 * the app calls are bundled.
 *
 * @example
 * const backend = firstAvailable(wasm, scalar)
 * backend.chosen.tangents // 'wasm'
 */
export function firstAvailable<const List extends readonly AnyBackend[]>(
  ...backends: List
): ListOf<List> {
  return listOf(...(backends as readonly unknown[] as Member[])) as unknown as ListOf<List>
}

const listOf = /* @__PURE__ */ template((...backends: Member[]): Member => {
  backends.forEach((each, i) =>
    assertConcept(BackendConcept, each, `argument ${i + 1} of firstAvailable`),
  )
  const probes = backends
    .filter((each, i, all) => all.indexOf(each) === i)
    .map((backend): Probe => ({ backend, obstacle: obstacleTo(backend) }))
  const asynchronous = probes.some(({ backend }) => backend.asynchronous)
  const names = namesIn(probes.map(({ backend }) => backend.kernels))
  const tried = probes.flatMap(statusesOf)
  const providers = names.map((name) => providersOf(name, probes))
  const forEachKernel = <Value>(make: Maker<Value>): [string, Value][] =>
    names.map((name, i) => [name, make(name, providers[i])])

  const chosen = withoutGaps(forEachKernel(choose))
  const kernels = Object.fromEntries(
    forEachKernel((name, own): Operation => {
      const run = route(name, own, missingKernel(name, tried))
      return asynchronous ? async (...args) => await run(...args) : run
    }),
  )
  // Only real kernels are listed or copied.
  for (const name of names)
    if (!Object.hasOwn(chosen, name)) Object.defineProperty(kernels, name, { enumerable: false })

  return {
    name: `${LIST_PREFIX}${backends.map(({ name }) => name).join(', ')})`,
    isAvailable: () => probes.some(isReady),
    explain: () => probes.map(explanationOf).join('; '),
    asynchronous,
    kernels,
    accepts: withoutGaps(forEachKernel(acceptance)),
    chosen,
    tried,
  }
})

type Maker<Value> = (name: string, providers: readonly Probe[]) => Value

function withoutGaps<Value>(entries: [string, Value][]): Readonly<Record<string, Value>> {
  return Object.freeze(Object.fromEntries(entries.filter(([, value]) => value !== undefined)))
}

/** The names of some objects' functions. Diecast's own are always there, if only to say that nothing has them. */
const namesIn = /* @__PURE__ */ constexpr((tables: readonly object[]): string[] => [
  ...new Set([...tables.flatMap(functionsIn), ...kernelNames]),
])

/** Those of its class are included. */
function functionsIn(kernels: object | null): string[] {
  if (!kernels || kernels === Object.prototype) return []
  const own = Object.getOwnPropertyNames(kernels).filter((name) => name !== 'constructor')
  const functions = own.filter(
    (name) => typeof Object.getOwnPropertyDescriptor(kernels, name)?.value === 'function',
  )
  return [...functions, ...functionsIn(Object.getPrototypeOf(kernels) as object | null)]
}
