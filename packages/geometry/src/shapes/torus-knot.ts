import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkOption, checkSegments, checkSize, isResolvable } from '../check-options.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { setPipe, type Frame } from '../shaping/pipe.js'
import { sweepOf, turnOf } from '../shaping/sweep.js'
import { add, cross, scale, unit, type Vector } from '../vector.js'

/** As in three.js's `TorusKnotGeometry`. */
export interface TorusKnotOptions {
  /** The default is 1. */
  readonly radius?: number
  /** The tube's radius. The default is 0.4. */
  readonly tube?: number
  /** Along the knot. The default is 64. */
  readonly tubularSegments?: number
  /** Around the tube. The default is 8. */
  readonly radialSegments?: number
  /** Turns about the z axis. The default is 2. */
  readonly p?: number
  /** Turns through the hole; a negative number gives the mirror image. The default is 3. */
  readonly q?: number
}

/** three.js sets each circle across a chord of this many radians, and so do we, to match it. */
const CHORD = 0.01

export const Options = /* @__PURE__ */ defineConfig('torusKnot', {
  radius: 1,
  tube: 0.4,
  tubularSegments: 64,
  radialSegments: 8,
  p: 2,
  q: 3,
})

/**
 * A tube that winds around a torus about the z axis.
 *
 * @example
 * torusKnot(Lit, { tube: 0.2, tubularSegments: 256, radialSegments: 24, p: 3, q: 4 })
 */
export const torusKnot = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: TorusKnotOptions): Mesh<L> => {
    const { radius, tube, tubularSegments, radialSegments, p, q } = readConfig(Options, options)
    checkSize('radius', radius)
    checkSize('tube', tube)
    checkOption('tube', tube, isResolvable(tube, radius), 'over a millionth of radius')
    checkSegments('p', p, 1)
    checkOption('q', q, Number.isInteger(q), 'a whole number')
    checkSegments('tubularSegments', tubularSegments, 2 * Math.max(p, Math.abs(q)) + 1)
    const sweep = sweepOf(['radialSegments', radialSegments])

    const grid = { columns: radialSegments, rows: tubularSegments }
    const draft = startGrid(layout, grid)
    setPipe(layout, draft, grid, tube, turnOf(sweep), (row) => {
      const angle = (2 * Math.PI * p * (row % grid.rows)) / grid.rows
      const step = 1e-6
      const before = frameAt(angle - step, radius, q / p)
      const after = frameAt(angle + step, radius, q / p)
      const rate = (name: keyof Frame): Vector =>
        scale(add(after[name], before[name], -1), 0.5 / step)
      const { centre, normal, binormal } = frameAt(angle, radius, q / p)
      return {
        centre,
        normal,
        binormal,
        rate: { centre: rate('centre'), normal: rate('normal'), binormal: rate('binormal') },
      }
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)

function frameAt(angle: number, radius: number, ratio: number): Frame {
  const here = pointAt(angle, ratio)
  const ahead = pointAt(angle + CHORD, ratio)
  const chord = add(ahead, here, -1)
  const binormal = unit(cross(chord, here))
  return { centre: scale(here, radius), normal: unit(cross(binormal, chord)), binormal }
}

function pointAt(angle: number, ratio: number): Vector {
  const distance = 1 + Math.cos(ratio * angle) / 2
  return [distance * Math.cos(angle), distance * Math.sin(angle), Math.sin(ratio * angle) / 2]
}
