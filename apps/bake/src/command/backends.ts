import type { Kernels } from '@diecast/core'
import { backends, chooseBackend } from '../options/backend.js'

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
