import type { NumberType, Operand, TypedArray } from '@diecast/core'
import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import { decodeVectors, numberFormats } from '@diecast/traits'

export function packed<Values>(array: Values, stride: number): Operand<Values> {
  return { array, offset: 0, stride }
}

/** The type that an attribute's numbers are stored as. */
export function numberTypeOf({ array, normalized }: Attribute): NumberType {
  const ofClass = Object.values(numberFormats).filter(({ ArrayType }) => array instanceof ArrayType)
  return (ofClass.find((each) => each.normalized === normalized) ?? ofClass[0]).name
}

/** An attribute as float32, cut or filled with ones to `width`. It may be the attribute's own array. */
export function floatsOf(
  attribute: Attribute,
  width: number = WIDTHS[attribute.type],
): Float32Array<ArrayBuffer> {
  const stride = WIDTHS[attribute.type]
  const array = attribute.array as TypedArray
  if (array instanceof Float32Array && stride === width) return array as Float32Array<ArrayBuffer>
  const count = countOf(attribute)
  const floats = new Float32Array(count * width)
  if (width > stride) floats.fill(1)
  const [target, source] = [packed(floats, width), packed(array, stride)]
  decodeVectors(target, source, count, Math.min(width, stride), numberTypeOf(attribute))
  return floats
}
