import { DiecastError, kernelNames, type Backend, type Kernels } from '@diecast/core'

/** A backend made of others. Calling a kernel that none of them has throws `missing-kernel`. */
export interface BackendList extends Backend<Kernels> {
  /** The name of the backend that runs each kernel. It looks through nested lists. */
  readonly chosen: Readonly<Partial<Record<keyof Kernels, string>>>
}

interface Probe {
  readonly backend: Backend
  /** Why the backend cannot run here, if it cannot. */
  readonly obstacle?: string
}

/** Kept on each list so that a list around it can see through to the members. */
const PROBES = Symbol('probes')

type Member = Backend & { readonly [PROBES]?: readonly Probe[] }

/**
 * Probes each backend once, and picks for each kernel the first available backend that has it.
 * A probe that throws means unavailable.
 *
 * @example
 * const backend = firstAvailable(wasm, scalar)
 * backend.chosen.tangents // 'wasm'
 */
export function firstAvailable(...backends: readonly Backend[]): BackendList {
  backends.forEach(checkBackend)
  const probes = [...new Set<Member>(backends)].flatMap((member) => member[PROBES] ?? probe(member))
  const available = probes.filter(({ obstacle }) => obstacle === undefined)

  const kernels = {} as Kernels
  const chosen: Partial<Record<keyof Kernels, string>> = {}
  for (const name of kernelNames) {
    const backend = available.find((each) => provides(each.backend, name))?.backend
    if (backend) chosen[name] = backend.name
    Object.defineProperty(kernels, name, {
      value: backend?.kernels[name]?.bind(backend.kernels) ?? missingKernel(name, probes),
      // Only real kernels are listed or copied.
      enumerable: backend !== undefined,
    })
  }

  const list: BackendList = {
    name: `firstAvailable(${backends.map(({ name }) => name).join(', ')})`,
    isAvailable: () => available.length > 0,
    kernels,
    chosen: Object.freeze(chosen),
  }
  return Object.defineProperty(list, PROBES, { value: probes })
}

function provides(backend: Backend | BackendList, name: keyof Kernels): boolean {
  // A list's gaps hold functions that throw.
  return 'chosen' in backend ? name in backend.chosen : typeof backend.kernels[name] === 'function'
}

function checkBackend(backend: Backend, position: number): void {
  if (typeof backend?.isAvailable !== 'function' || !backend.kernels) {
    throw new DiecastError(
      'invalid-argument',
      `argument ${position + 1} of firstAvailable is not a backend: ` +
        'it needs { name, isAvailable(), kernels }',
    )
  }
}

function probe(backend: Backend): Probe {
  try {
    return backend.isAvailable() ? { backend } : { backend, obstacle: 'unavailable' }
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return { backend, obstacle: `unavailable: ${reason}` }
  }
}

function missingKernel(name: string, probes: readonly Probe[]): () => never {
  return () => {
    const tried = probes.map(
      ({ backend, obstacle }) => `${backend.name} (${obstacle ?? 'lacks it'})`,
    )
    throw new DiecastError(
      'missing-kernel',
      `no backend has the kernel '${name}'; tried ${tried.join(', ') || 'an empty list'}. ` +
        'End the list with scalar, from @diecast/simd-scalar',
    )
  }
}
