import {
  DiecastError,
  type AsyncBackend,
  type Backend,
  type Kernels,
  type Promised,
} from '@diecast/core'
import { kernelNames } from '@diecast/core/backend'
import { assertConcept, concept } from '@diecast/traits'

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

type Operation = (...args: unknown[]) => unknown

/** Kept on each list so that a list around it can see through to the members. */
const PROBES = Symbol('probes')

interface Member extends Omit<Backend<Record<string, Operation | undefined>>, 'asynchronous'> {
  readonly asynchronous?: boolean
  readonly chosen?: object
  readonly [PROBES]?: readonly Probe[]
}

interface Probe {
  readonly backend: Member
  /** Why the backend cannot run here, if it cannot. */
  readonly obstacle?: string
}

const BackendConcept = /* @__PURE__ */ concept('Backend', {
  name: 'string',
  isAvailable: 'function',
  kernels: 'object',
})

/**
 * Probes each backend once, and picks for each kernel the first available backend that has it.
 * A probe that throws means unavailable. A call that a backend declines, in `accepts`, goes to the
 * next, if there is one. The kernels may be any set of functions.
 *
 * @example
 * const backend = firstAvailable(wasm, scalar)
 * backend.chosen.tangents // 'wasm'
 */
export function firstAvailable<const List extends readonly AnyBackend[]>(
  ...backends: List
): ListOf<List> {
  backends.forEach((each, i) =>
    assertConcept(BackendConcept, each, `argument ${i + 1} of firstAvailable`),
  )
  const members = new Set(backends as readonly unknown[] as Member[])
  const probes = [...members].flatMap((member) => member[PROBES] ?? probe(member))
  const available = probes
    .filter(({ obstacle }) => obstacle === undefined)
    .map(({ backend }) => backend)

  const asynchronous = probes.some(({ backend }) => backend.asynchronous)
  const kernels = {}
  const chosen = new Map<string, string>()
  // Diecast's own are always there, if only to say that nothing has them.
  for (const name of new Set([
    ...probes.flatMap(({ backend }) => namesIn(backend.kernels)),
    ...kernelNames,
  ])) {
    const providers = available.filter((backend) => provides(backend, name))
    if (providers.length > 0) chosen.set(name, providers[0].name)
    const run =
      providers.reduceRight<Operation | undefined>(
        (next, backend) => tryFirst(backend, name, next),
        undefined,
      ) ?? missingKernel(name, probes)
    const value = asynchronous ? async (...args: unknown[]) => await run(...args) : run
    // Only real kernels are listed or copied.
    Object.defineProperty(kernels, name, { value, enumerable: providers.length > 0 })
  }

  const list = {
    name: `firstAvailable(${backends.map(({ name }) => name).join(', ')})`,
    isAvailable: () => available.length > 0,
    explain: () =>
      probes
        .map(
          ({ backend, obstacle }) =>
            `${backend.name}: ${obstacle ?? backend.explain?.() ?? 'available'}`,
        )
        .join('; '),
    asynchronous,
    kernels,
    chosen: Object.freeze(Object.fromEntries(chosen)),
  }
  return Object.defineProperty(list, PROBES, { value: probes }) as ListOf<List>
}

/** The names of an object's functions, those of its class included. */
function namesIn(kernels: object | null): string[] {
  if (!kernels || kernels === Object.prototype) return []
  const own = Object.getOwnPropertyNames(kernels).filter((name) => name !== 'constructor')
  const functions = own.filter(
    (name) => typeof Object.getOwnPropertyDescriptor(kernels, name)?.value === 'function',
  )
  return [...functions, ...namesIn(Object.getPrototypeOf(kernels) as object | null)]
}

function provides({ chosen, kernels }: Member, name: string): boolean {
  // A list's gaps hold functions that throw.
  return chosen ? Object.hasOwn(chosen, name) : typeof kernels[name] === 'function'
}

/** The backend's kernel, passing to `next` the calls that it declines or turns out unable to run. */
function tryFirst(
  { kernels, accepts, asynchronous }: Member,
  name: string,
  next: Operation | undefined,
): Operation {
  const own = kernels[name]!.bind(kernels)
  if (!next) return own
  const orNext: Operation = async (...args) => {
    try {
      return await own(...args)
    } catch (error) {
      if ((error as DiecastError | undefined)?.code !== 'backend-unavailable') throw error
      return next(...args)
    }
  }
  const kernel = asynchronous ? orNext : own
  const test = accepts?.[name] as Operation | undefined
  return test ? (...args) => (test(...args) ? kernel : next)(...args) : kernel
}

function probe(backend: Member): Probe {
  try {
    if (backend.isAvailable()) return { backend }
    return {
      backend,
      obstacle: backend.explain ? `unavailable: ${backend.explain()}` : 'unavailable',
    }
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return { backend, obstacle: `unavailable: ${reason}` }
  }
}

function missingKernel(name: string, probes: readonly Probe[]): Operation {
  return () => {
    const tried = probes.map(
      ({ backend, obstacle }) => `${backend.name} (${obstacle ?? 'lacks it'})`,
    )
    throw new DiecastError(
      'missing-kernel',
      `no backend can run the kernel '${name}'; tried ${tried.join(', ') || 'an empty list'}. ` +
        'End the list with one that always can, such as scalar',
    )
  }
}
