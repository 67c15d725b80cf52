import { DiecastError, type Layout, type Mesh, type Operand, type TypedArray } from '@diecast/core'
import { copyVectors, decodeVectors, numberFormats } from '@diecast/traits'
import { channelInfo, type ChannelInfo } from '../layout/channel-info.js'
import type { FormatFor } from '../layout/known-channels.js'
import { checkMesh } from './check-mesh.js'
import { encodeChannel, packed, storedOperand } from './storage.js'

/** What a format is read as: a `Float32Array`, but for the integers that it cannot hold exactly. */
export type ChannelArray<Format> = Format extends `uint32${string}`
  ? Uint32Array<ArrayBuffer>
  : Format extends `sint32${string}`
    ? Int32Array<ArrayBuffer>
    : Float32Array<ArrayBuffer>

/**
 * A decoded, packed copy of one channel. A position or normal is 3 numbers a vertex in any format.
 *
 * @example
 * readChannel(sphere(Lit), 'normal')
 */
export function readChannel<L extends Layout, Name extends keyof L['channels'] & string>(
  mesh: Mesh<L>,
  name: Name,
): ChannelArray<L['channels'][Name]['format'] & FormatFor<Name>> {
  checkMesh(mesh)
  const channel = channelInfo(mesh.layout, name)
  const { components } = channel
  const format = numberFormats[channel.type]
  const wide = format.size === 4
  const values = new (wide ? format.ArrayType : Float32Array)(mesh.vertexCount * components)
  const target = packed(values, components)
  const source = storedOperand(mesh, channel)
  if (wide) copyVectors(target, source, mesh.vertexCount, components)
  else decodeVectors(target, source, mesh.vertexCount, components, channel.type)
  return values as ChannelArray<L['channels'][Name]['format'] & FormatFor<Name>>
}

/**
 * Encodes packed values into one channel, in place, and returns the mesh. A value that the format
 * cannot hold is an error, and so is a position that is not finite.
 *
 * @example
 * writeChannel(triangle(Textured), 'uv', [0, 0, 1, 0, 0, 1])
 */
export function writeChannel<L extends Layout>(
  mesh: Mesh<L>,
  name: keyof L['channels'] & string,
  values: ArrayLike<number>,
): Mesh<L> {
  checkMesh(mesh)
  const channel = channelInfo(mesh.layout, name)
  const { vertexCount } = mesh
  checkValues(channel, values, vertexCount)
  const target = storedOperand(mesh, channel)
  const source = encoded(channel, values, target.array, vertexCount)
  copyVectors(target, source, vertexCount, channel.components)
  return mesh
}

/** The values in stored form, apart from the mesh, so that a failure leaves it as it was. */
function encoded(
  channel: ChannelInfo,
  values: ArrayLike<number>,
  destination: TypedArray,
  count: number,
): Operand<TypedArray> {
  const ready = channel.type === 'float32' && values instanceof Float32Array
  if (ready && values.buffer !== destination.buffer) return packed(values, channel.components)
  const { ArrayType } = numberFormats[channel.type]
  const scratch = packed<TypedArray>(new ArrayType(values.length), channel.components)
  encodeChannel(channel, scratch, values, count)
  return scratch
}

function checkValues(channel: ChannelInfo, values: ArrayLike<number>, count: number): void {
  const { name, components } = channel
  if (!ArrayBuffer.isView(values)) checkFlatNumbers(name, values)
  if (values.length !== count * components) {
    throw new DiecastError(
      'invalid-argument',
      `${name} has ${values.length} numbers, but ${count} vertices need ${count * components} ` +
        `(${components} each)`,
    )
  }
  if (name !== 'position') return
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue
    throw new DiecastError(
      'value-out-of-range',
      `the position of vertex ${Math.floor(i / 3)} has ${values[i]} in it; positions must be finite`,
    )
  }
}

/** Catches nested arrays, holes and strings, which a typed array would take as NaN or parse. */
export function checkFlatNumbers(name: string, values: ArrayLike<unknown>): void {
  let flat = typeof values === 'object' && Number.isInteger(values?.length)
  for (let i = 0; flat && i < values.length; i++) flat = typeof values[i] === 'number'
  if (!flat) throw new DiecastError('invalid-argument', `${name} must be a flat array of numbers`)
}
