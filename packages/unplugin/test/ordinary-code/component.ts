import type { Files } from '../support.js'

/** A component, one use of it, and what a person would write for that config alone. */
export interface Component {
  /**
   * The text of `lib.ts`, less its import of the markers. Whatever it imports from `./heavy` is a
   * large function, and `DEAD` marks the branch that the caller's config does not take.
   */
  readonly lib: string
  readonly files?: Files
  /** The caller's imports, and its call. */
  readonly caller: string
  /** Stands in for all of the above. */
  readonly byHand: string
  /** Follows `caller` or `byHand`. As `log` returns its argument, it also makes run-time input. */
  readonly use: string
}

export type Components = Record<string, Component>
