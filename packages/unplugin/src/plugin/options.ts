/** One call of a `template` or a `constexpr`, and what became of it. */
export interface CallReport {
  readonly file: string
  /** Both count from 1. */
  readonly line: number
  readonly column: number
  readonly kind: 'template' | 'constexpr'
  readonly name: string
  /** The constants that were folded in. Empty if the call was left as it was. */
  readonly folded: readonly string[]
  /** Why the rest was not. */
  readonly reason?: string
  /** Whether it is inside a template or constexpr, each copy of which folds it afresh. */
  readonly nested: boolean
}

export interface Options {
  /** Lists each call, what was folded, and why anything was not. A function gets each entry. */
  readonly report?: boolean | ((call: CallReport) => void)
  /** Fails the build where a template call in your own code has nothing to fold. */
  readonly strict?: boolean
}
