import { indexOutOfRange } from '@diecast/core/backend'

/**
 * Runs the elements from `first` to just below `end`. Then come the addresses that index 0 of each
 * span's array would have, and the inputs. It works on whole vectors, so it may read and write up
 * to `SLACK` bytes past a span.
 */
export type Routine = (first: number, end: number, ...rest: (number | boolean)[]) => number

/** A kernel's routine for a memory. `nameOf` names a span, for the error if an index is outside it. */
export type Link = (memory: WebAssembly.Memory, nameOf: (span: number) => string) => Routine

export const SLACK = 640

/** Compiles a kernel's module now, as only that shows whether SIMD and the page's policy allow it. */
export function load(name: string, code: string): { link?: Link; obstacle?: string } {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(atob(code), (c) => c.charCodeAt(0)))
    const routines = new WeakMap<WebAssembly.Memory, Routine>()
    const link: Link = (memory, nameOf) => {
      if (!routines.has(memory)) {
        const fail = (span: number): never => {
          throw indexOutOfRange(name, nameOf(span))
        }
        const imports = { env: { memory, fail }, Math } as unknown as WebAssembly.Imports
        routines.set(memory, new WebAssembly.Instance(module, imports).exports.run as Routine)
      }
      return routines.get(memory)!
    }
    return { link }
  } catch (error) {
    return { obstacle: String(error) }
  }
}
