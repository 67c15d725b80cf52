import { className } from '../backend/check-arguments.js'
import { staticAssert } from '../primitives/static-assert.js'

/** Throws unless it is a 7-bit I²C address. */
export function checkAddress(address: number): void {
  if (address === (address & 0x7f)) return
  const shifted =
    address === (address & 0xfe)
      ? `; if it is an 8-bit one, use 0x${(address >> 1).toString(16)}`
      : ''
  staticAssert(false, `${address} is not a 7-bit I²C address${shifted}`, 'invalid-argument')
}

/** Throws unless it is a `Uint8Array` of 1 to `most` bytes. */
export function checkBytes(bytes: Uint8Array, most: number): void {
  staticAssert(
    className(bytes) === 'Uint8Array' && bytes.length > 0,
    'a message is a Uint8Array of one or more bytes',
    'invalid-argument',
  )
  staticAssert(
    bytes.length <= most,
    `this port sends at most ${most} bytes at once, not ${bytes.length}`,
    'too-large',
  )
}
