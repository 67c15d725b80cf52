import type { Routine } from '../own-kernels/linking.js'

declare const routines: unique symbol

/**
 * A module in base64, typed by its exports. They check no length, and in `assembly/modules` their
 * pointers and strides are in bytes. Each region has 64 spare bytes after it, so that they may load a
 * whole vector at its last element.
 */
export type Binary<Routines> = string & { readonly [routines]?: Routines }

/**
 * The exports of a kernel of `src/loops`. Its caller in `generated/callers.ts` takes an address for
 * each array that the loop streams, and strides in items. The count must be 1 or more.
 */
export interface LoopRoutines {
  readonly run: Routine
}
