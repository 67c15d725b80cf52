import { deflateRawSync } from 'node:zlib'

/** About what the bytes cost when they are served with gzip. */
export function deflatedSize(bytes: Uint8Array): number {
  return deflateRawSync(bytes).length
}
