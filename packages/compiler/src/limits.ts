/** Past any of these, the call or the loop is left as it was. */
export const LIMITS = {
  /** Calls of one function inside each other, each with new constants. */
  depth: 16,
  /** Calls of any functions inside each other. */
  calls: 64,
  /** Syntax nodes evaluated for one call of a template, with all that it calls. */
  nodes: 200_000,
  /** The same for one call of a plain function, or one loop. */
  trialNodes: 30_000,
  /** Fresh starts on one call, each with more known about what it may not assume. */
  attempts: 40,
  /** Turns of a counted loop that leaves code behind. */
  turns: 8,
  /** Items of a list that a loop or an array method is unrolled over. */
  items: 64,
  /** Minified bytes of one unrolled loop. */
  unrolledBytes: 3000,
  /** Characters of a string or bigint that an operator may make. */
  text: 4096,
  /** One run of a `constexpr`. */
  milliseconds: 1000,
  /** Numbers, strings and objects in one `constexpr` result. */
  values: 100_000,
  /** Operations in a kernel, with its calls inlined. Most have two forms, of which one is dropped. */
  kernelNodes: 100_000,
  /** Expressions translated for one kernel, over all attempts. */
  kernelSteps: 400_000,
  /** Turns of a kernel's loop that is unrolled, and operations in all of them. */
  kernelTurns: 32,
  kernelTurnNodes: 6000,
  /** Fresh starts on one kernel, each with more known about its loops. */
  kernelAttempts: 200,
  /** Values that a kernel's call works out before it starts, and spans of arrays that it uses. */
  kernelInputs: 900,
  /** Source files searched for other users of an export. */
  files: 20_000,
} as const
