import { DiecastError, staticAssert, template, type Backend, type Kernels } from '@diecast/core'
import { nativeKernels } from './kernels.js'
import { addon, type NativeLevel, type Routines } from './load.js'

/** What `createNative` may use of the processor. */
export interface NativeOptions {
  /** The instructions to use. The default is the best that the processor has. */
  readonly level?: NativeLevel
  /** The most for one call, from 1 to 16. The default is one for each core, up to 8. */
  readonly threads?: number
}

/** The kernels in C. It is unavailable, and says why, where its addon does not load. */
export interface NativeBackend extends Backend<Kernels> {
  /** The instructions in use, or `undefined` if it is unavailable. */
  readonly level: NativeLevel | undefined
  explain(): string
}

/**
 * The native backend with a level or a number of threads of your choice. Results do not depend on
 * the threads.
 *
 * @example
 * const backend = firstAvailable(createNative({ threads: 1 }), scalar)
 */
export function createNative(options?: NativeOptions): NativeBackend {
  return backendWith(options)
}

const backendWith = /* @__PURE__ */ template((options?: NativeOptions): NativeBackend => {
  const { level: wanted, threads: most } = options ?? {}
  const ok = most === undefined || (Number.isInteger(most) && most >= 1 && most <= 16)
  staticAssert(ok, `threads is ${most}; it must be a whole number from 1 to 16`, 'invalid-option')
  let chosen: { level: NativeLevel; routines: Routines; threads: number } | string | undefined

  const choose = (): NonNullable<typeof chosen> => {
    const levels = addon()
    if (typeof levels === 'string') return levels
    const names = Object.keys(levels) as NativeLevel[]
    const level = wanted ?? names[0]
    if (!names.includes(level)) return `this processor has ${names.join(', ')}, and no ${level}`
    const threads = most ?? Math.min(process.getBuiltinModule('node:os').availableParallelism(), 8)
    return { level, routines: levels[level]!, threads }
  }
  const state = (): NonNullable<typeof chosen> => (chosen ??= choose())
  const ready = (): Exclude<typeof chosen, string | undefined> => {
    const found = state()
    if (typeof found !== 'string') return found
    throw new DiecastError(
      'backend-unavailable',
      `the native backend cannot run: ${found}. Use firstAvailable(native, wasm, scalar)`,
    )
  }
  const isAvailable = (): boolean => typeof state() !== 'string'

  return {
    name: 'native',
    isAvailable,
    explain() {
      const found = state()
      return typeof found === 'string'
        ? found
        : `${found.level}, up to ${found.threads} thread${found.threads > 1 ? 's' : ''}`
    },
    get level() {
      return isAvailable() ? ready().level : undefined
    },
    // Below these sizes, the call costs more than the vectors save.
    accepts: {
      bounds: (_points, count) => count >= 64,
      dot: (_a, _b, count) => count >= 128,
      sum: (_values, count) => count >= 128,
      axpy: (_target, _source, count) => count >= 128,
      matrixVector: (_target, _matrix, _vector, rows, columns) => rows * columns >= 128,
      matrixMatrix: (_target, _a, _b, rows, inner, columns) => rows * inner * columns >= 256,
    },
    kernels: nativeKernels(
      () => ready().routines,
      () => ready().threads,
    ),
  }
})

/** Every kernel in C, on your own arrays with no copy. It is loaded on first use. */
export const native: NativeBackend = /* @__PURE__ */ createNative()
