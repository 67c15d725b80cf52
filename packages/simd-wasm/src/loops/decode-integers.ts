import { kernel, template } from '@diecast/core'

/**
 * On packed numbers. It may change up to seven floats past the target's end. `sign` is the sign's
 * bit, or 0 if there is none, so that signed codes add no modules to a bundle.
 */
const decoderOf = template((Codes: Uint8ArrayConstructor | Uint16ArrayConstructor) =>
  kernel(
    { target: Float32Array, source: Codes, sign: Number, scale: Number, lowest: Number },
    (i, { target, source, sign, scale, lowest }) => {
      const code = ((source[i] ^ sign) - (sign | 0)) | 0
      // An snorm has two codes for −1.
      target[i] = Math.max(code, lowest | 0) / scale
    },
  ),
)

export const decodeBytes = decoderOf(Uint8Array)
export const decodeShorts = decoderOf(Uint16Array)
