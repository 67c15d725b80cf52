import type { Attribute } from '@diecast/gltf-reader'
import { TRIANGLES } from './vertex-sets.js'

const TRIANGLE_FAN = 6

/** The corners of each triangle that a list, strip or fan draws. It may be the indices' own array. */
export function triangleList(
  mode: number = TRIANGLES,
  vertexCount: number,
  indices: Attribute | undefined,
): Uint32Array<ArrayBuffer> {
  const order = drawOrder(vertexCount, indices)
  // A renderer ignores what is left over after the last whole triangle.
  if (mode === TRIANGLES) return order.subarray(0, order.length - (order.length % 3))
  const list = new Uint32Array(3 * (order.length - 2))
  for (let i = 0, at = 0; at < list.length; i++) {
    const second = mode === TRIANGLE_FAN ? i + 2 : i + 1 + (i % 2)
    list[at++] = order[mode === TRIANGLE_FAN ? i + 1 : i]
    list[at++] = order[second]
    list[at++] = order[mode === TRIANGLE_FAN ? 0 : 2 * i + 3 - second]
  }
  return list
}

function drawOrder(vertexCount: number, indices?: Attribute): Uint32Array<ArrayBuffer> {
  if (indices?.array instanceof Uint32Array) return indices.array
  if (indices) return new Uint32Array(indices.array)
  const order = new Uint32Array(vertexCount)
  for (let i = 0; i < vertexCount; i++) order[i] = i
  return order
}
