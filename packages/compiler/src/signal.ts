/** Unwinds the compiler to a place that expects it. It has no stack, as taking one is slow. */
export class Signal extends Error {
  constructor(message?: string) {
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = 0
    super(message)
    Error.stackTraceLimit = stackTraceLimit
  }
}
