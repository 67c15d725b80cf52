import { DiecastError } from '@diecast/core'
import type { Binary } from './binary.js'

/** These outlast an arena, so that giving memory back does not cost their optimised code. */
const compiled = new Map<string, WebAssembly.Module>()

/** A new instance's exports. Its module is compiled on first use. */
export function instantiate<Exports>(
  binary: Binary<Exports>,
  memory?: WebAssembly.Memory,
): Exports {
  try {
    const module =
      compiled.get(binary) ??
      new WebAssembly.Module(Uint8Array.from(atob(binary), (c) => c.charCodeAt(0)))
    compiled.set(binary, module)
    return new WebAssembly.Instance(module, { env: { memory: memory! } }).exports as Exports
  } catch (cause) {
    throw new DiecastError(
      'backend-unavailable',
      `WebAssembly SIMD cannot run here (${String(cause)}); use firstAvailable(wasm, scalar)`,
      { cause },
    )
  }
}
