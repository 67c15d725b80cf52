/** One call of a `template` or a `constexpr`, and what became of it. */
export interface CallReport {
  /** The absolute path of the file that has the call. */
  readonly file: string
  /** The line on which the call starts, counted from 1. */
  readonly line: number
  /** The column at which the call starts, counted from 1. */
  readonly column: number
  /** The marker with which the called function was defined. */
  readonly kind: 'template' | 'constexpr'
  /** The called function's name where it is defined, or else the callee as written. */
  readonly name: string
  /**
   * A description of each constant that was folded in, such as `argument 1, { digits: 4 }`. Empty
   * if the call was left as it was.
   */
  readonly folded: readonly string[]
  /** Why the call, or a part of it, was left for run time, such as `argument 2 is not constant`. */
  readonly reason?: string
  /** Whether the call is inside a template or constexpr, each copy of which folds it afresh. */
  readonly nested: boolean
}

/** The specialiser's options, which are the same in every bundler. None changes its output. */
export interface DiecastOptions {
  /**
   * `true` prints each call, what was folded, and why the rest was not. A function gets the entries
   * instead, and also those that are not printed: the calls in installed packages, and those left
   * as they were inside a template or a constexpr.
   *
   * @default false
   * @example
   * diecast({ report: ({ name, reason }) => reason && console.warn(`${name}: ${reason}`) })
   */
  readonly report?: boolean | ((call: CallReport) => void)
  /**
   * Fails the build where a template call in your own package has nothing to fold. Calls in
   * libraries, and those inside a template or constexpr, are not checked.
   *
   * @default false
   */
  readonly strict?: boolean
}
