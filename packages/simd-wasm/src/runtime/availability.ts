import { openArena } from './arena.js'

export function isAvailable(): boolean {
  return !obstacle()
}

export function explain(): string {
  return obstacle() ?? 'WebAssembly SIMD128'
}

/** Opening compiles the probe. Merely validating it would miss a Content-Security-Policy. */
function obstacle(): string | undefined {
  try {
    openArena()
  } catch (error) {
    return `WebAssembly SIMD does not compile here (${String((error as Error).cause)})`
  }
}
