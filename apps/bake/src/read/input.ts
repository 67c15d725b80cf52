import { DiecastError } from '@diecast/core'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { checkLimit } from '../limits.js'
import { shown } from '../options/check.js'

/** What a caller gave as a model. Bytes are copied, so that each side is free to change its own. */
export function pathOrBytes(input: unknown): string | Uint8Array {
  if (typeof input === 'string' && input !== '') {
    if (!/^\s*\{\s*"/.test(input)) return input
    throw refusal("a string is a path; give a .gltf's text as bytes, with Buffer.from(text)")
  }
  if (input instanceof URL) {
    if (input.protocol === 'file:') return fileURLToPath(input)
    throw refusal(`only a file: URL is read, not ${input.href}; fetch it, and give its bytes`)
  }
  const bytes = types.isAnyArrayBuffer(input) ? new Uint8Array(input) : input
  if (!types.isUint8Array(bytes)) {
    throw refusal(`the input is a path, a Uint8Array or an ArrayBuffer, not ${shown(input)}`)
  }
  checkLimit('bytes', bytes.length)
  return new Uint8Array(bytes)
}

function refusal(message: string): DiecastError {
  return new DiecastError('invalid-argument', message)
}
