import { DiecastError, kernelNames, type Backend, type Kernels } from '@diecast/core'
import { assertConcept, concept } from '@diecast/traits'

/** A backend made of others. Calling a kernel that none of them has throws `missing-kernel`. */
export interface BackendList<Operations extends object = Kernels> extends Backend<Operations> {
  /** The name of the first backend that has each kernel. It looks through nested lists. */
  readonly chosen: Readonly<Partial<Record<keyof Operations, string>>>
}

/** Every kernel that any of the backends may have. */
type OperationsOf<List extends readonly Backend<object>[]> = (
  List[number] extends infer Each
    ? Each extends Backend<infer K>
      ? (all: Required<K>) => void
      : never
    : never
) extends (all: infer All extends object) => void
  ? All
  : never

type Operation = (...args: unknown[]) => unknown

/** Kept on each list so that a list around it can see through to the members. */
const PROBES = Symbol('probes')

interface Member extends Backend<Record<string, Operation | undefined>> {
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
 * A probe that throws means unavailable. A call that a backend declines, in `accepts`, goes to the next.
 * The kernels may be any set of functions.
 *
 * @example
 * const backend = firstAvailable(wasm, scalar)
 * backend.chosen.tangents // 'wasm'
 */
export function firstAvailable<const List extends readonly Backend<object>[]>(
  ...backends: List
): BackendList<OperationsOf<List>> {
  backends.forEach((each, i) =>
    assertConcept(BackendConcept, each, `argument ${i + 1} of firstAvailable`),
  )
  const members = new Set(backends as readonly unknown[] as Member[])
  const probes = [...members].flatMap((member) => member[PROBES] ?? probe(member))
  const available = probes
    .filter(({ obstacle }) => obstacle === undefined)
    .map(({ backend }) => backend)

  const kernels = {}
  const chosen = new Map<string, string>()
  // Diecast's own are always there, if only to say that nothing has them.
  for (const name of new Set([
    ...probes.flatMap(({ backend }) => namesIn(backend.kernels)),
    ...kernelNames,
  ])) {
    const providers = available.filter((backend) => provides(backend, name))
    if (providers.length > 0) chosen.set(name, providers[0].name)
    const value = providers.reduceRight(
      (next, backend) => tryFirst(backend, name, next),
      missingKernel(name, probes),
    )
    // Only real kernels are listed or copied.
    Object.defineProperty(kernels, name, { value, enumerable: providers.length > 0 })
  }

  const list = {
    name: `firstAvailable(${backends.map(({ name }) => name).join(', ')})`,
    isAvailable: () => available.length > 0,
    kernels,
    chosen: Object.freeze(Object.fromEntries(chosen)),
  }
  return Object.defineProperty(list, PROBES, { value: probes }) as BackendList<OperationsOf<List>>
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

/** The backend's kernel, passing to `next` the calls that it declines. */
function tryFirst({ kernels, accepts }: Member, name: string, next: Operation): Operation {
  const kernel = kernels[name]!.bind(kernels)
  const test = accepts?.[name] as Operation | undefined
  return test ? (...args) => (test(...args) ? kernel : next)(...args) : kernel
}

function probe(backend: Member): Probe {
  try {
    return backend.isAvailable() ? { backend } : { backend, obstacle: 'unavailable' }
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return { backend, obstacle: `unavailable: ${reason}` }
  }
}

function missingKernel(name: string, probes: readonly Probe[]): Operation {
  return () => {
    const tried = probes.map(
      ({ backend, obstacle }) =>
        `${backend.name} (${obstacle ?? (provides(backend, name) ? 'declined' : 'lacks it')})`,
    )
    throw new DiecastError(
      'missing-kernel',
      `no backend can run the kernel '${name}'; tried ${tried.join(', ') || 'an empty list'}. ` +
        'End the list with one that always can, such as scalar',
    )
  }
}
