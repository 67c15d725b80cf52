import { template, type Layout, type Mesh } from '@diecast/core'
import { finishShape, setXy, setXyz, startShape } from '../shaping/draft.js'

/**
 * One triangle that covers clip space, with UVs from 0 to 1 across the screen. Beyond the screen
 * they reach −1 and 2, so they need a float or `sint` format, and so do the positions.
 *
 * @example
 * fullscreenTriangle(Textured)
 */
export const fullscreenTriangle = /* @__PURE__ */ template(
  <L extends Layout>(layout: L): Mesh<L> => {
    const has = layout.channels
    const draft = startShape(layout, 3, 1)
    for (let vertex = 0; vertex < 3; vertex++) {
      const x = vertex === 1 ? 3 : -1
      const y = vertex === 2 ? 3 : -1
      if (has.position) setXyz(draft.position, vertex, x, y, 0)
      if (has.normal) setXyz(draft.normal, vertex, 0, 0, 1)
      if (has.tangent) setXyz(draft.tangent, vertex, 1, 0, 0)
      if (has.uv) setXy(draft.uv, vertex, (1 + x) / 2, (1 - y) / 2)
    }
    draft.mesh.indices.set([0, 1, 2])
    finishShape(layout, draft)
    return draft.mesh
  },
)
