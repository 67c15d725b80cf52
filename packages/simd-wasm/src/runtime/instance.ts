import { DiecastError } from '@diecast/core'
import { base64, type RoutineName } from '../generated/binary.js'

/** The functions that `assembly/index.ts` exports. Each one's source describes its arguments. */
export type Routines = Record<RoutineName, (...args: number[]) => number> & {
  readonly memory: WebAssembly.Memory
}

let compiled: WebAssembly.Module | undefined
let current: WeakRef<Routines> | undefined
/** Keeps `current` alive. */
const retained = new Set<Routines>()

/** The shared instance, made afresh if there is none or the collector took it. */
export function instance(): Routines {
  let routines = current?.deref()
  if (!routines) {
    routines = instantiate()
    current = new WeakRef(routines)
    retained.add(routines)
  }
  return routines
}

/** WebAssembly memory cannot shrink, so the only way to give it back is to let the instance go. */
export function allowCollection(routines: Routines): void {
  retained.delete(routines)
}

export function isAvailable(): boolean {
  try {
    instance()
    return true
  } catch {
    return false
  }
}

export function explain(): string {
  try {
    instance()
    return 'WebAssembly SIMD128'
  } catch (error) {
    return `WebAssembly SIMD does not compile here (${String((error as Error).cause)})`
  }
}

function instantiate(): Routines {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)))
    return new WebAssembly.Instance(compiled).exports as unknown as Routines
  } catch (cause) {
    throw new DiecastError(
      'backend-unavailable',
      `WebAssembly SIMD cannot run here (${String(cause)}); use firstAvailable(wasm, scalar)`,
      { cause },
    )
  }
}
