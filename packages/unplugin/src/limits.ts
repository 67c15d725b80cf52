/** Past any of these, the call or the loop is left as it was. */
export const LIMITS = {
  /** Templates that call templates, each with new constants. */
  depth: 16,
  /** Syntax nodes folded for one call, in all its copies. */
  nodes: 200_000,
  /** Turns of one unrolled loop. */
  turns: 8,
  /** Turns times the syntax nodes of the body, through all the loops around it too. */
  unrolledNodes: 1000,
  /** One run of a `constexpr`. */
  milliseconds: 1000,
  /** Numbers, strings and objects in one `constexpr` result. */
  values: 100_000,
  /** Source files searched for other users of an exported config. */
  files: 20_000,
} as const
