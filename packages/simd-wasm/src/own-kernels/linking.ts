import { indexOutOfRange } from '@diecast/core/backend'

/**
 * Runs the elements from `first` to just below `end`. Then come the addresses that index 0 of each
 * span's array would have, and the inputs. It works on whole vectors, so it may read and write up
 * to `SLACK` bytes past a span. It also writes to the first 64 bytes of its memory.
 */
export type Routine = (first: number, end: number, ...rest: (number | boolean)[]) => number

export const SLACK = 640

/** Compiles at once, as only that shows whether SIMD and the page's policy allow it. Or says why not. */
export function compile(code: string): WebAssembly.Module | string {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(code), (c) => c.charCodeAt(0)))
  } catch (error) {
    return String(error)
  }
}

/** Each module's routines, by the memory that they work on. */
const linked = /* @__PURE__ */ new WeakMap<
  WebAssembly.Memory,
  WeakMap<WebAssembly.Module, Routine>
>()

/** `names` are those of the spans, for the error if an index is outside one. */
export function routineOf(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  kernel: string,
  names: readonly string[],
): Routine {
  if (!linked.has(memory)) linked.set(memory, new WeakMap())
  const routines = linked.get(memory)!
  if (!routines.has(module)) {
    const fail = (span: number): never => {
      throw indexOutOfRange(kernel, names[span])
    }
    const imports = { env: { memory, fail }, Math } as unknown as WebAssembly.Imports
    routines.set(module, new WebAssembly.Instance(module, imports).exports.run as Routine)
  }
  return routines.get(module)!
}
