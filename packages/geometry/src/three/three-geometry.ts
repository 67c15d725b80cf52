import { DiecastError } from '@diecast/core'
import { implement } from '@diecast/traits'
import type { BufferGeometry } from 'three'
import { MeshSource } from '../sources/mesh-source.js'

/** `MeshSource` for three.js's `BufferGeometry`, whose attributes have the channels' names. */
export const threeGeometry = /* @__PURE__ */ implement(
  MeshSource,
  // By its flag, as three.js itself does, so that any copy of the library passes.
  {
    is: (value): value is BufferGeometry =>
      (value as BufferGeometry | undefined)?.isBufferGeometry === true,
  },
  (geometry) => ({
    channel(name, components) {
      if (!Object.hasOwn(geometry.attributes, name)) return undefined
      const attribute = geometry.attributes[name]
      const { count, itemSize } = attribute
      if (itemSize < components && !(name === 'color' && itemSize === 3)) {
        throw new DiecastError(
          'invalid-argument',
          `the attribute ${name} has ${itemSize} components, but the channel takes ${components}`,
        )
      }
      // These four, unlike `getComponent`, also decode half floats. A missing alpha is opaque.
      const readers = (['getX', 'getY', 'getZ', 'getW'] as const).slice(
        0,
        Math.min(itemSize, components),
      )
      const values = new Float64Array(count * components).fill(1)
      readers.forEach((read, component) => {
        for (let i = 0; i < count; i++) values[i * components + component] = attribute[read](i)
      })
      return values
    },
    indices: () => geometry.index?.array,
  }),
)
