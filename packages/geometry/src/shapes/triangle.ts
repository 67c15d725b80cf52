import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSize } from '../check-options.js'
import { finishShape, setXy, setXyz, startShape } from '../shaping/draft.js'

/** The size of a `triangle`. */
export interface TriangleOptions {
  /** Half its width, and half its height. The default is 1. */
  readonly size?: number
}

export const Options = /* @__PURE__ */ defineConfig('triangle', { size: 1 })

/**
 * The first thing a renderer draws: red, green and blue corners at the bottom left, top and bottom
 * right. It faces +z, or −z in a left-handed layout.
 *
 * @example
 * triangle(Colored, { size: 0.5 })
 */
export const triangle = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: TriangleOptions): Mesh<L> => {
    const { size } = readConfig(Options, options)
    checkSize('size', size)
    const has = layout.channels
    const draft = startShape(layout, 3, 1)
    for (let vertex = 0; vertex < 3; vertex++) {
      const [left, top, right] = [0, 1, 2].map((corner) => Number(corner === vertex))
      if (has.position) setXyz(draft.position, vertex, (right - left) * size, top ? size : -size, 0)
      if (has.normal) setXyz(draft.normal, vertex, 0, 0, 1)
      if (has.tangent) setXyz(draft.tangent, vertex, 1, 0, 0)
      if (has.uv) setXy(draft.uv, vertex, vertex / 2, 1 - top)
      if (has.color) setXyz(draft.color, vertex, left, top, right)
    }
    draft.mesh.indices.set([0, 2, 1])
    finishShape(layout, draft)
    return draft.mesh
  },
)
