import { DiecastError } from '@diecast/core'
import type { Primitive } from '@gltf-transform/core'

const TRIANGLES = 4
const TRIANGLE_STRIP = 5
const TRIANGLE_FAN = 6

/**
 * A primitive's triangles as a list, in the order that they are drawn, whether it is a list, a
 * strip or a fan, and indexed or not. Points and lines are refused.
 */
export function triangleIndices(primitive: Primitive): Uint32Array<ArrayBuffer> {
  if (typeof primitive?.getMode !== 'function') {
    throw new DiecastError(
      'invalid-argument',
      "this is not a glTF-Transform primitive; a mesh's listPrimitives() gives those",
    )
  }
  const mode = primitive.getMode()
  if (mode !== TRIANGLES && mode !== TRIANGLE_STRIP && mode !== TRIANGLE_FAN) {
    throw new DiecastError(
      'invalid-argument',
      `the primitive draws ${mode === 0 ? 'points' : 'lines'}, and a mesh holds only triangles`,
    )
  }
  const order = drawOrder(primitive)
  // A renderer ignores what is left over after the last whole triangle.
  if (mode === TRIANGLES) return order.subarray(0, order.length - (order.length % 3))

  const indices = new Uint32Array(3 * Math.max(order.length - 2, 0))
  for (let i = 0; 3 * i < indices.length; i++) {
    const odd = i % 2
    indices[3 * i] = mode === TRIANGLE_FAN ? order[i + 1] : order[i]
    indices[3 * i + 1] = mode === TRIANGLE_FAN ? order[i + 2] : order[i + 1 + odd]
    indices[3 * i + 2] = mode === TRIANGLE_FAN ? order[0] : order[i + 2 - odd]
  }
  return indices
}

function drawOrder(primitive: Primitive): Uint32Array<ArrayBuffer> {
  const indices = primitive.getIndices()?.getArray() as ArrayLike<number> | undefined
  if (indices) return new Uint32Array(indices)
  const order = new Uint32Array(primitive.listAttributes()[0]?.getCount() ?? 0)
  for (let i = 0; i < order.length; i++) order[i] = i
  return order
}
