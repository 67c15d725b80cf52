import { DiecastError, type Backend, type NarrowType, type VertexFormat } from '@diecast/core'
import { countOf, toUnitLength, type Attribute } from '@diecast/gltf-reader'
import { numberFormats, vertexFormat } from '@diecast/traits'
import { floatsOf, packed } from './floats.js'
import { floatFormat, type Channel } from './target.js'

export function isStoredAs(channel: Channel, attribute: Attribute, format: VertexFormat): boolean {
  const { type, components } = vertexFormat(format)
  const { ArrayType, normalized } = numberFormats[type]
  const sameWidth = channel !== 'color' || attribute.type === `VEC${components}`
  return sameWidth && attribute.array instanceof ArrayType && attribute.normalized === normalized
}

/** Whether a format holds whole numbers, and not fractions of 1 or floats. */
export function isWhole(format: VertexFormat): boolean {
  return format.includes('int')
}

/** The attribute in a format. A value that it would clamp, or round to a whole number, is an error. */
export function reformat(
  channel: Channel,
  attribute: Attribute,
  format: VertexFormat,
  backend: Backend,
): Attribute {
  if (isStoredAs(channel, attribute, format)) return attribute
  const { components: width } = vertexFormat(floatFormat(channel, format !== 'float32x3'))
  const shape = { type: `VEC${width}` as Attribute['type'], origin: attribute.origin }
  let floats = floatsOf(attribute, width)
  const { type } = vertexFormat(format)
  if (type === 'float32') return { ...shape, array: floats, normalized: false }
  if (/^(normal|tangent)$/.test(channel)) {
    // glTF allows a direction some slack, which rounding would add to.
    floats = atUnitLength(floats, width)
  }
  const fraction = isWhole(format) && floats.find((value) => !Number.isInteger(value))
  if (fraction) {
    throw new DiecastError(
      'value-out-of-range',
      `${channel} has the value ${rounded(fraction)}, but ${format} holds only whole ` +
        `numbers; use ${format.replace('int', 'norm')} or ${floatFormat(channel, true)}`,
    )
  }

  const { ArrayType, normalized, min, max } = numberFormats[type]
  const array = new ArrayType(floats.length)
  const [target, source] = [packed(array, width), packed(floats, width)]
  const misfit = backend.kernels.encode!(
    target,
    source,
    countOf(attribute),
    width,
    type as NarrowType,
  )
  if (misfit < 0) return { ...shape, array: array as Attribute['array'], normalized }
  const values = Array.from(floats.subarray(misfit * width, (misfit + 1) * width), rounded)
  throw new DiecastError(
    'value-out-of-range',
    `${channel} (${values.join(', ')}) of vertex ${misfit} does not fit ${format}, ` +
      `which holds ${min} to ${max}; scale the values or choose a wider format`,
  )
}

/** The same array if it needs no change, as other meshes may share it. */
function atUnitLength(
  directions: Float32Array<ArrayBuffer>,
  width: number,
): Float32Array<ArrayBuffer> {
  for (let at = 0; at < directions.length; at += width) {
    const square = directions[at] ** 2 + directions[at + 1] ** 2 + directions[at + 2] ** 2
    if (Math.abs(square - 1) < 1.9e-6 && (width < 4 || Math.abs(directions[at + 3]) === 1)) continue
    const copy = directions.slice()
    toUnitLength(copy, width)
    return copy
  }
  return directions
}

function rounded(value: number): number {
  return Number(value.toPrecision(7))
}
