import { template, type Layout } from '@diecast/core'
import { reverseWinding } from '../layout/conventions.js'
import { setXy, setXyz, type Draft } from './draft.js'
import { joinGrid, type Grid } from './grid.js'
import type { Turn } from './sweep.js'
import { cross, dot, type Vector } from '../vector.js'

/** A point on a path, and the unit axes of the circle around it. */
export interface Frame {
  readonly centre: Vector
  readonly normal: Vector
  readonly binormal: Vector
}

/** A frame, and how fast each of its vectors changes along the path. */
export interface Station extends Frame {
  readonly rate: Frame
}

/**
 * Carries a circle along a path. Each row of the grid is one circle, so u runs down the rows: the
 * grid is the mirror image of a usual one, and its triangles are turned over at the end.
 */
export const setPipe = /* @__PURE__ */ template(
  (
    layout: Layout,
    draft: Draft,
    grid: Grid,
    radius: number,
    { sines, cosines }: Turn,
    stationAt: (row: number) => Station,
  ): void => {
    const has = layout.channels
    const { columns, rows } = grid
    for (let row = 0, vertex = 0; row <= rows; row++) {
      const { centre, normal, binormal, rate } = stationAt(row)
      const axis = cross(normal, binormal)
      const speed = dot(rate.centre, axis)
      const driftNormal = dot(rate.centre, normal)
      const driftBinormal = dot(rate.centre, binormal)
      const bendNormal = radius * dot(rate.normal, axis)
      const bendBinormal = radius * dot(rate.binormal, axis)
      const twist = radius * dot(rate.normal, binormal)

      for (let column = 0; column <= columns; column++, vertex++) {
        const c = -cosines[column]
        const s = -sines[column]
        const x = c * normal[0] + s * binormal[0]
        const y = c * normal[1] + s * binormal[1]
        const z = c * normal[2] + s * binormal[2]
        if (has.position) {
          setXyz(
            draft.position,
            vertex,
            centre[0] + radius * x,
            centre[1] + radius * y,
            centre[2] + radius * z,
          )
        }
        if (has.uv) setXy(draft.uv, vertex, row / rows, column / columns)
        if (has.normal || has.tangent) {
          // How the surface moves with u: outward and around, for each unit along the axis. Where
          // the bend is tighter than the radius it folds back out of sight, and the frame will do.
          const forward = speed + c * bendNormal + s * bendBinormal
          const perUnit = forward > 1e-6 * speed ? 1 / forward : 0
          const out = (c * driftNormal + s * driftBinormal) * perUnit
          if (has.normal) {
            const k = 1 / Math.sqrt(1 + out * out)
            setXyz(
              draft.normal,
              vertex,
              k * (x - out * axis[0]),
              k * (y - out * axis[1]),
              k * (z - out * axis[2]),
            )
          }
          if (has.tangent) {
            const around = (twist + c * driftBinormal - s * driftNormal) * perUnit
            const k = 1 / Math.sqrt(1 + out * out + around * around)
            const n = c * out - s * around
            const b = s * out + c * around
            setXyz(
              draft.tangent,
              vertex,
              k * (axis[0] + n * normal[0] + b * binormal[0]),
              k * (axis[1] + n * normal[1] + b * binormal[1]),
              k * (axis[2] + n * normal[2] + b * binormal[2]),
            )
          }
        }
      }
    }
    joinGrid(draft.mesh.indices, grid)
    reverseWinding(draft.mesh.indices)
  },
)
