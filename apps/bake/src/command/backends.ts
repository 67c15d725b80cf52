import { DiecastError, type Backend, type Kernels } from '@diecast/core'
import { within } from '@diecast/gltf-reader'
import { firstAvailable, select, type BackendList } from '@diecast/policies'
import { native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'

export const backends: Record<string, Backend[]> = {
  auto: [native, wasm, scalar],
  native: [native],
  wasm: [wasm],
  scalar: [scalar],
}

export function chooseBackend(name = 'auto'): BackendList {
  const members = within('--backend', () => select(name, backends))
  const list = firstAvailable(...members)
  if (list.isAvailable()) return list
  throw new DiecastError(
    'backend-unavailable',
    `the ${name} backend cannot run here: ${members[0].explain?.()}. Use --backend auto`,
  )
}

export interface BackendReport {
  readonly backends: { name: string; available: boolean; detail: string }[]
  readonly kernels: { name: string; backend: string; reason: string }[]
}

/** What each backend can do here, and where each kernel runs with `--backend <asked>`. */
export function reportBackends(asked = 'auto'): BackendReport {
  const { chosen } = chooseBackend(asked)
  const reason = (kernel: keyof Kernels): string => {
    if (asked !== 'auto') return 'asked for by --backend'
    const place = backends.auto.findIndex(({ name }) => name === chosen[kernel])
    const passed = backends.auto
      .slice(0, place)
      .map((each) => `${each.name} ${each.isAvailable() ? 'lacks it' : 'is unavailable'}`)
    return passed.join(', ') || 'first in the list'
  }
  return {
    backends: backends.auto.map((each) => ({
      name: each.name,
      available: each.isAvailable(),
      detail: each.explain?.() ?? '',
    })),
    kernels: Object.entries(chosen).map(([name, backend]) => ({
      name,
      backend,
      reason: reason(name as keyof Kernels),
    })),
  }
}

export function describeBackends(report: BackendReport): string {
  return [
    ...report.backends.map(
      ({ name, available, detail }) =>
        `${name.padEnd(8)}${available ? 'available' : 'unavailable'}: ${detail}`,
    ),
    '',
    ...report.kernels.map(
      ({ name, backend, reason }) => `${name.padEnd(21)}${backend.padEnd(8)}${reason}`,
    ),
  ].join('\n')
}
