import type { Kernels } from '@diecast/core'
import { decodeVectors, encodeVectors, numberFormats } from '@diecast/traits'

export const encode: Kernels['encode'] = (target, source, count, components, type) =>
  encodeVectors(numberFormats[type], target, source, count, components)

export const decode: Kernels['decode'] = (target, source, count, components, type) =>
  decodeVectors(numberFormats[type], target, source, count, components)
