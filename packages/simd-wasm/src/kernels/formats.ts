import { type Kernels, type Operand, type TypedArray } from '@diecast/core'
import { integerRange } from '@diecast/core/backend'
import { Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock, Window } from '../runtime/window.js'

export const encode: Kernels['encode'] = (target, source, total, components, type) => {
  const arena = new Arena()
  const { encodeHalves, encodeIntegers } = arena.routines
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
  const arena = new Arena()
  const { decodeHalves, decodeIntegers } = arena.routines
  const size = source.array.BYTES_PER_ELEMENT
  mapPacked(arena, target, source, total, components, (to, from, values) => {
    if (type === 'float16') decodeHalves(to, from, values)
    else {
      const [scale, lowest] = integerRange(type)
      decodeIntegers(to, from, values, size, scale, lowest)
    }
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
  const { copyElements } = arena.routines
  const length = blockLength(target, source)
  const from = new Window(arena, source, components, length)
  const to = new Window(arena, target, components, length)
  const input = from.hasGaps ? arena.reserve(length * from.size) : from.address
  const output = to.hasGaps ? arena.reserve(length * to.size) : to.address

  forEachBlock(total, length, (first, count) => {
    from.load(first, count)
    to.loadGaps(first, count)
    if (from.hasGaps) copyElements(input, from.size, from.address, from.stride, count, from.size)
    convert(output, input, count * components, first)
    if (to.hasGaps) copyElements(to.address, to.stride, output, to.size, count, to.size)
    to.store(first, count)
  })
}
