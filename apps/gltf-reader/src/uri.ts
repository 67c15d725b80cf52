import { invalidGltf } from './errors.js'

export function isDataUri(uri: string): boolean {
  return /^data:/i.test(uri)
}

export function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',')
  if (comma < 0) throw invalidGltf(`the data URI '${uri.slice(0, 40)}' has no data`)
  const data = uri.slice(comma + 1)
  if (!/;base64$/i.test(uri.slice(0, comma))) return bytesOf(data)
  const digits = unescapeBytes(data).replace(/\s+/g, '').replaceAll('-', '+').replaceAll('_', '/')
  if (/[^\w+/=]|=[^=]/.test(digits))
    throw invalidGltf(`the data URI '${uri.slice(0, 40)}…' is not base64`)
  // A browser refuses wrong padding, and a last digit that makes no byte.
  const length = digits.includes('=') ? digits.indexOf('=') : digits.length
  const whole = digits.slice(0, length % 4 === 1 ? length - 1 : length)
  const text = atob(whole)
  const bytes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
  return bytes
}

/**
 * The paths that a relative URI may mean, the likelier first. The specification wants escapes, but
 * many exporters write a file's name as it is.
 */
export function spellingsOf(uri: string): string[] {
  // Unlike `decodeURIComponent`, this leaves a stray `%` as it is.
  const decoded = uri.replace(/(%[\da-f]{2})+/gi, (run) => new TextDecoder().decode(bytesOf(run)))
  return [decoded, uri].map((name) => name.replaceAll('\\', '/'))
}

/** Windows and macOS ignore case and accents' encoding, so models from there may not match. */
export function isSameName(a: string, b: string): boolean {
  return a.normalize().toLowerCase() === b.normalize().toLowerCase()
}

function unescapeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
}

function bytesOf(escaped: string): Uint8Array {
  const text = unescapeBytes(escaped)
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i))
}
