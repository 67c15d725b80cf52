import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkOption, checkSegments } from '../check-options.js'
import { packed } from '../mesh/storage.js'
import { finishShape, setXy, setXyz, startGrid } from '../shaping/draft.js'
import { joinGrid } from '../shaping/grid.js'
import { withoutSlivers } from '../shaping/slivers.js'
import { Surface, type SurfaceFunction } from '../shaping/surface.js'
import type { Point3 } from '../vector.js'

/** As in three.js's `ParametricGeometry`. */
export interface ParametricOptions {
  /**
   * The point for u and v, each from 0 to 1: return it, or `set` the third argument, which has only
   * that and x, y and z. The surface faces the side from which u runs to the right and v up.
   */
  readonly func?: SurfaceFunction
  /** Along u. The default is 8. */
  readonly slices?: number
  /** Along v. The default is 8. */
  readonly stacks?: number
}

function wave(u: number, v: number): Point3 {
  return [u, v, Math.cos(u) * Math.sin(v)]
}

function keepFunction(func: SurfaceFunction = wave): SurfaceFunction {
  checkOption('func', `of type ${typeof func}`, typeof func === 'function', '(u, v) => [x, y, z]')
  return func
}

export const Options = /* @__PURE__ */ defineConfig('parametric', {
  func: { from: keepFunction },
  slices: 8,
  stacks: 8,
})

/**
 * Any surface over the unit square. Normals and tangents come from its slopes, also at a pole, and
 * triangles with no area are left out.
 *
 * @example
 * parametric(Lit, { func: (u, v) => [u, v, 0.1 * Math.sin(20 * u)], slices: 64, stacks: 1 })
 */
export const parametric = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: ParametricOptions): Mesh<L> => {
    const { func, slices, stacks } = readConfig(Options, options)
    checkSegments('slices', slices, 1)
    checkSegments('stacks', stacks, 1)

    const grid = { columns: slices, rows: stacks }
    const has = layout.channels
    const draft = startGrid(layout, grid)
    const { vertexCount } = draft.mesh
    const surface = new Surface(func)
    const points = has.position ? draft.position! : packed(new Float32Array(3 * vertexCount), 3)
    const { point, normal, tangent } = surface
    for (let row = 0, vertex = 0; row <= stacks; row++) {
      for (let column = 0; column <= slices; column++, vertex++) {
        const u = column / slices
        const v = (stacks - row) / stacks
        surface.moveTo(u, v)
        setXyz(points, vertex, point[0], point[1], point[2])
        if (has.normal || has.tangent) surface.findAxes(u, v)
        if (has.normal) setXyz(draft.normal, vertex, normal[0], normal[1], normal[2])
        if (has.tangent) setXyz(draft.tangent, vertex, tangent[0], tangent[1], tangent[2])
        if (has.uv) setXy(draft.uv, vertex, u, row / stacks)
      }
    }
    joinGrid(draft.mesh.indices, grid)
    const mesh = { ...draft.mesh, indices: withoutSlivers(draft.mesh.indices, points) }
    finishShape(layout, { ...draft, mesh })
    return mesh
  },
)
