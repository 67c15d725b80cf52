import { DiecastError } from '@diecast/core'
import { isList, isReady, type Operation, type Probe, type Status } from './probes.js'

// How a list passes on the calls of one kernel.

/** The members that have a kernel, whether or not they can run here. */
export function providersOf(name: string, probes: readonly Probe[]): Probe[] {
  // A list's gaps hold functions that throw.
  return probes
    .filter(({ backend: { chosen, kernels } }) =>
      chosen ? Object.hasOwn(chosen, name) : typeof kernels[name] === 'function',
    )
    .map((each) => {
      const { backend, obstacle } = each
      return backend.obstacles ? { backend, obstacle: obstacle ?? backend.obstacles[name] } : each
    })
}

/** The name of the first that can run. */
export function choose(name: string, providers: readonly Probe[]): string | undefined {
  return providers.reduceRight<string | undefined>((later, each) => {
    const { backend } = each
    const own = isList(backend) ? backend.chosen![name] : backend.name
    return isReady(each) ? own : later
  }, undefined)
}

/** Runs a kernel on the first provider that takes the call. The last that can run takes them all. */
export function route(name: string, providers: readonly Probe[], missing: Operation): Operation {
  return providers.reduceRight<Operation>((next, each, i) => {
    const { kernels, accepts, asynchronous } = each.backend
    const isLast = !providers.slice(i + 1).some(isReady)
    const test = isLast ? undefined : accepts?.[name]
    const own: Operation = (...args) => kernels[name](...args)
    const run = asynchronous && !isLast ? orElse(own, next) : own
    const orNext: Operation = test ? (...args) => (test(...args) ? run : next)(...args) : run
    return isReady(each) ? orNext : next
  }, missing)
}

/** An asynchronous backend may only find out during a call that it cannot run. */
export function orElse(own: Operation, next: Operation): Operation {
  return async (...args) => {
    try {
      return await own(...args)
    } catch (error) {
      if ((error as DiecastError | undefined)?.code !== 'backend-unavailable') throw error
      return next(...args)
    }
  }
}

/** For a list around this one: whether any provider wants a call. Nothing if one wants them all. */
export function acceptance(name: string, providers: readonly Probe[]): Operation | undefined {
  const takesAll = (each: Probe): boolean => !each.backend.accepts?.[name] && isReady(each)
  if (providers.length === 0 || providers.some(takesAll)) return undefined
  return (...args) =>
    providers.some((each) => isReady(each) && each.backend.accepts![name]!(...args))
}

export function missingKernel(name: string, tried: readonly Status[]): Operation {
  return () => {
    const reasons = tried.map((each) => `${each.name} (${each.obstacle ?? 'lacks it'})`)
    throw new DiecastError(
      'missing-kernel',
      `no backend can run the kernel '${name}'; tried ${reasons.join(', ') || 'an empty list'}. ` +
        'End the list with one that always can, such as scalar',
    )
  }
}
