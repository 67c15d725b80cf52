import { openArena } from './arena.js'

const READY = 'WebAssembly SIMD128'

export function isAvailable(): boolean {
  return explain() === READY
}

/** Opening compiles the probe. Merely validating it would miss a Content-Security-Policy. */
export function explain(): string {
  try {
    openArena()
    return READY
  } catch (error) {
    return `WebAssembly SIMD does not compile here (${String((error as Error).cause)})`
  }
}
