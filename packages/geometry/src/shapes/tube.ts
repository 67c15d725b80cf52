import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkOption, checkSegments, checkSize } from '../check-options.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { samplePath, type Path } from '../shaping/path.js'
import { setPipe } from '../shaping/pipe.js'
import { stationsOf } from '../shaping/stations.js'
import { sweepOf, turnOf } from '../shaping/sweep.js'

/** As in three.js's `TubeGeometry`. */
export interface TubeOptions {
  /** `(t) => [x, y, z]` for t from 0 to 1, or a three.js curve. The default is a quarter bend. */
  readonly path?: Path
  /** Along the path, all of one length. The default is 64. */
  readonly tubularSegments?: number
  /** The default is 1. */
  readonly radius?: number
  /** Around the tube. The default is 8. */
  readonly radialSegments?: number
  /** Whether the last circle is the first one again. The default is false. */
  readonly closed?: boolean
}

function bend(t: number): number[] {
  return [2 * t ** 2 - 1, 1 - 2 * (1 - t) ** 2, 0]
}

/** In a closure, since a resolved option is frozen and the user's curve must not be. */
function keepPath(path: Path = bend): () => Path {
  const { getPointAt, getTangentAt } = Object(path) as Record<string, unknown>
  const ok =
    typeof path === 'function' ||
    [getPointAt, getTangentAt].every((each) => typeof each === 'function')
  checkOption(
    'path',
    `of type ${typeof path}`,
    ok,
    'a function, or a curve with getPointAt and getTangentAt',
  )
  return () => path
}

export const Options = /* @__PURE__ */ defineConfig('tube', {
  path: { from: keepPath },
  tubularSegments: 64,
  radius: 1,
  radialSegments: 8,
  closed: false,
})

/**
 * A tube with open ends along a path. It twists no more than it must to close.
 *
 * @example
 * tube(Lit, { path: (t) => [Math.cos(12 * t), 2 * t, Math.sin(12 * t)], radius: 0.1 })
 */
export const tube = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: TubeOptions): Mesh<L> => {
    const { path, tubularSegments, radius, radialSegments, closed } = readConfig(Options, options)
    checkSize('radius', radius)
    checkSegments('tubularSegments', tubularSegments, closed ? 3 : 1)
    const sweep = sweepOf(['radialSegments', radialSegments])

    const grid = { columns: radialSegments, rows: tubularSegments }
    const draft = startGrid(layout, grid)
    const stationAt = stationsOf(samplePath(path(), grid.rows), closed)
    setPipe(layout, draft, grid, radius, turnOf(sweep), stationAt)
    finishShape(layout, draft)
    return draft.mesh
  },
)
