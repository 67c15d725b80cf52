import * as lossless from 'lossless-json'
import { invalidGltf, messageOf } from './errors.js'

/** A whole number with more digits than a double keeps, such as a 64-bit id in `extras`. */
const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,\]}]/

/** Parses JSON in UTF-8, or in UTF-16 with a byte-order mark. Long integers become bigints. */
export function parseJson(bytes: Uint8Array): unknown {
  const mark = (bytes[0] << 8) | bytes[1]
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  if (!/^\s*(\{|$)/.test(new TextDecoder(encoding).decode(bytes.subarray(0, 256)))) {
    throw invalidGltf('it is not glTF: it starts with neither a GLB header nor a JSON object')
  }
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause
    throw invalidGltf('its JSON is not UTF-8, as glTF requires; save it again as UTF-8', cause)
  }
  // Some exporters pad a GLB's JSON with zeros instead of spaces.
  let end = text.length
  while (text[end - 1] === '\0') end--
  text = text.slice(0, end)

  try {
    if (!LONG_INTEGER.test(text)) return JSON.parse(text)
    return lossless.parse(text, null, {
      parseNumber: (digits) =>
        lossless.isInteger(digits) && !Number.isSafeInteger(Number(digits))
          ? BigInt(digits)
          : Number(digits),
      onDuplicateKey: ({ newValue }) => newValue,
    })
  } catch (cause) {
    throw invalidGltf(`its JSON is cut short or damaged (${messageOf(cause)})`, cause)
  }
}
