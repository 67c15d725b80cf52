/** The codes that Diecast's own packages throw. Your components may add theirs. */
export type ErrorCode =
  | 'backend-unavailable'
  | 'broken-contract'
  | 'closed'
  | 'device-unavailable'
  | 'index-out-of-range'
  | 'invalid-argument'
  | 'invalid-format'
  | 'invalid-layout'
  | 'invalid-mesh'
  | 'invalid-option'
  | 'missing-channel'
  | 'missing-implementation'
  | 'missing-kernel'
  | 'name-clash'
  | 'not-specialised'
  | 'pin-in-use'
  | 'rolled-back'
  | 'static-assert'
  | 'too-large'
  | 'unmet-concept'
  | 'value-out-of-range'
  | 'write-failed'
  | (string & {})

/** What every mistake in using Diecast throws. Branch on `code`; the message may be reworded. */
export class DiecastError extends Error {
  override readonly name = 'DiecastError'
  declare readonly code: ErrorCode

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
