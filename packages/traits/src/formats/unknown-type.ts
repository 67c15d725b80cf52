import { DiecastError } from '@diecast/core'

/** The names are written out, so that a caller need not ship `numberFormats`. */
export function unknownType(type: string): never {
  throw new DiecastError(
    'invalid-format',
    `type is '${type}'; use uint8, sint8, unorm8, snorm8, uint16, sint16, unorm16, snorm16, ` +
      'float16, uint32, sint32, float32',
  )
}
