import { DiecastError, type ErrorCode } from '../error.js'

/**
 * Throws a `DiecastError` unless `ok` holds. A build step may decide a constant check early.
 *
 * @example
 * staticAssert(config.digits <= 8, 'a MAX7219 drives at most 8 digits')
 */
export function staticAssert(
  ok: unknown,
  message: string,
  code: ErrorCode = 'static-assert',
): asserts ok {
  if (!ok) throw new DiecastError(code, message)
}
