import { DiecastError, template, type Mesh, type Operand, type TypedArray } from '@diecast/core'
import { encodeVectors, numberFormats } from '@diecast/traits'
import type { ChannelInfo } from '../layout/channel-info.js'

export function packed<Values>(array: Values, width: number): Operand<Values> {
  return { array, offset: 0, stride: width }
}

/** A view of a channel's stored numbers. */
export function storedOperand(mesh: Mesh, channel: ChannelInfo): Operand<TypedArray> {
  const { ArrayType } = numberFormats[channel.type]
  const { buffer, offset, stride } = channel
  return { array: new ArrayType(mesh.buffers[buffer] as never), offset, stride }
}

/** Sets components `from` up to `to` of every vector in the array. */
export function fillComponents(
  { array, offset, stride }: Operand<TypedArray>,
  from: number,
  to: number,
  value: number,
): void {
  for (let i = from; i < to; i++) {
    for (let at = offset + i; at < array.length; at += stride) array[at] = value
  }
}

/** Sets the fourth component of every vertex to 1. */
export function fillUnitW(mesh: Mesh, channel: ChannelInfo): void {
  fillComponents(storedOperand(mesh, channel), 3, 4, numberFormats[channel.type].encode(1))
}

/** Encodes a whole channel into `target`. Throws, part way, if a value does not fit. */
export const encodeChannel = /* @__PURE__ */ template(
  (
    channel: ChannelInfo,
    target: Operand<TypedArray>,
    values: ArrayLike<number>,
    count: number,
  ): void => {
    const source = packed(values, channel.components)
    const misfit = encodeVectors(target, source, count, channel.components, channel.type)
    if (misfit >= 0) throw outOfRange(channel, source, misfit)
  },
)

export function outOfRange(
  channel: ChannelInfo,
  { array, offset, stride }: Operand<ArrayLike<number>>,
  vertex: number,
): DiecastError {
  const { min, max } = numberFormats[channel.type]
  const values = Array.from({ length: channel.components }, (_, i) =>
    Number(Number(array[offset + vertex * stride + i]).toPrecision(7)),
  )
  return new DiecastError(
    'value-out-of-range',
    `${channel.name} (${values.join(', ')}) of vertex ${vertex} does not fit ${channel.format}, ` +
      `which holds ${min} to ${max}; scale the values or choose a wider format`,
  )
}
