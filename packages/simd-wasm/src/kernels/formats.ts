import type { Kernels, Operand, TypedArray } from '@diecast/core'
import { integerRange } from '@diecast/core/backend'
import { callDecodeIntegers } from '../generated/callers.js'
import {
  copyModule,
  decodeBytesModule,
  decodeHalvesModule,
  decodeShortsModule,
  encodeModule,
} from '../generated/modules.js'
import { openArena, reserve, routinesOf, type Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock } from '../runtime/blocks.js'
import { hasGaps, loadGaps, loadWindow, openWindow, storeWindow } from '../runtime/window.js'

export const encode: Kernels['encode'] = (target, source, total, components, type) => {
  const arena = openArena()
  const { encodeHalves, encodeIntegers } = routinesOf(arena, encodeModule)
  const size = target.array.BYTES_PER_ELEMENT
  let misfit = -1
  mapPacked(arena, target, source, total, components, (to, from, values, first) => {
    const found =
      type === 'float16'
        ? encodeHalves(to, from, values)
        : encodeIntegers(to, from, values, size, ...integerRange(type))
    if (misfit < 0 && found >= 0 && found < values) misfit = first + Math.floor(found / components)
  })
  return misfit
}

export const decode: Kernels['decode'] = (target, source, total, components, type) => {
  const arena = openArena()
  mapPacked(arena, target, source, total, components, (to, from, values) => {
    if (type === 'float16')
      return routinesOf(arena, decodeHalvesModule).decodeHalves(to, from, values)
    const [scale, lowest, highest] = integerRange(type)
    const routines = routinesOf(arena, highest < 256 ? decodeBytesModule : decodeShortsModule)
    const sign = lowest && highest + 1
    callDecodeIntegers(routines, to, from, sign, scale, lowest, values)
  })
}

/** Hands `convert` each block with its gaps closed, so that every lane does useful work. */
function mapPacked(
  arena: Arena,
  target: Operand<TypedArray>,
  source: Operand<TypedArray>,
  total: number,
  components: number,
  convert: (to: number, from: number, values: number, first: number) => void,
): void {
  const { copyElements } = routinesOf(arena, copyModule)
  const length = blockLength(target, source)
  const from = openWindow(arena, source, components, length)
  const to = openWindow(arena, target, components, length)
  const input = hasGaps(from) ? reserve(arena, length * from.size) : from.address
  const output = hasGaps(to) ? reserve(arena, length * to.size) : to.address

  forEachBlock(total, length, (first, count) => {
    loadWindow(from, first, count)
    loadGaps(to, first, count)
    if (hasGaps(from)) copyElements(input, from.size, from.address, from.stride, count, from.size)
    convert(output, input, count * components, first)
    if (hasGaps(to)) copyElements(to.address, to.stride, output, to.size, count, to.size)
    storeWindow(to, first, count)
  })
}
