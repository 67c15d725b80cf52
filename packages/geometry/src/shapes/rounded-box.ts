import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize, isResolvable } from '../check-options.js'
import { finishShape, setXy, setXyz, type Draft } from '../shaping/draft.js'
import { along, draftFaces, type Facing } from '../shaping/faces.js'
import { joinGrid, type Grid, type Placement } from '../shaping/grid.js'
import { add, scale, type Vector } from '../vector.js'

/** As in three.js's `RoundedBoxGeometry`. Each size defaults to 1. */
export interface RoundedBoxOptions {
  readonly width?: number
  readonly height?: number
  readonly depth?: number
  /** For each half of a rounded edge. The default is 2. */
  readonly segments?: number
  /** The default is 0.1. It stops at half the smallest size. */
  readonly radius?: number
}

/** A ball of `radius` rolled over an inner box, whose half sizes are `inner`. */
interface Rounding {
  readonly radius: number
  readonly segments: number
  readonly inner: Vector
}

/** One line of a face's grid: its place on the inner box, its steps from flat, and its u or v. */
interface Line {
  readonly base: number
  readonly lean: number
  readonly texture: number
}

export const Options = /* @__PURE__ */ defineConfig('roundedBox', {
  width: 1,
  height: 1,
  depth: 1,
  segments: 2,
  radius: 0.1,
})

/**
 * A box around the origin with rounded edges. Each face has the whole of the UV square.
 *
 * @example
 * roundedBox(Lit, { width: 2, radius: 0.2, segments: 4 })
 */
export const roundedBox = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: RoundedBoxOptions): Mesh<L> => {
    const given = readConfig(Options, options)
    const { width, height, depth } = given
    checkSize('width', width)
    checkSize('height', height)
    checkSize('depth', depth)
    checkSize('radius', given.radius, true)
    checkSegments('segments', given.segments, 0)

    const isRound = isResolvable(given.radius, Math.max(width, height, depth) / 2)
    const segments = isRound ? given.segments : 0
    const radius = segments > 0 ? Math.min(given.radius, width / 2, height / 2, depth / 2) : 0
    // Like a rounded part, a flat part too narrow for a float32 is left out, as its triangles would have no area.
    const innerOf = (half: number): number =>
      isResolvable(half - radius, half) ? half - radius : 0
    const inner = [innerOf(width / 2), innerOf(height / 2), innerOf(depth / 2)] as const
    const cellsOf = (axis: number): number => 2 * segments + (inner[axis] > 0 ? 1 : 0)
    const draft = draftFaces(layout, [cellsOf(0), cellsOf(1), cellsOf(2)], (draft, grid, facing) =>
      setFace(layout, draft, grid, facing, { radius, segments, inner }),
    )
    finishShape(layout, draft)
    return draft.mesh
  },
)

function setFace(
  layout: Layout,
  draft: Draft,
  grid: Grid & Placement,
  { out, right, down }: Facing,
  rounding: Rounding,
): void {
  const has = layout.channels
  const { radius, inner } = rounding
  const columns = linesOf(grid.columns, along(right, inner), rounding)
  const rows = linesOf(grid.rows, along(down, inner), rounding)
  const depth = along(out, inner)
  // Along the face's own axes, the normal is (column.lean, row.lean, rise) / length.
  const rise = rounding.segments || 1
  let vertex = grid.firstVertex
  for (const row of rows) {
    const [baseX, baseY, baseZ] = add(scale(out, depth), down, row.base)
    const [leanX, leanY, leanZ] = add(scale(out, rise), down, row.lean)
    const [rightX, rightY, rightZ] = right
    // Whole numbers under the root, so that two faces meet at identical numbers.
    const rest = rise * rise + row.lean * row.lean
    for (const { base, lean, texture } of columns) {
      const perLength = 1 / Math.sqrt(rest + lean * lean)
      const x = perLength * (leanX + lean * rightX) + 0
      const y = perLength * (leanY + lean * rightY) + 0
      const z = perLength * (leanZ + lean * rightZ) + 0
      if (has.position) {
        setXyz(
          draft.position,
          vertex,
          baseX + base * rightX + radius * x + 0,
          baseY + base * rightY + radius * y + 0,
          baseZ + base * rightZ + radius * z + 0,
        )
      }
      if (has.normal) setXyz(draft.normal, vertex, x, y, z)
      if (has.tangent) {
        // `right`, less its part along the normal.
        const k = perLength / Math.sqrt(rest)
        setXyz(
          draft.tangent,
          vertex,
          k * (rest * rightX - lean * leanX) + 0,
          k * (rest * rightY - lean * leanY) + 0,
          k * (rest * rightZ - lean * leanZ) + 0,
        )
      }
      if (has.uv) setXy(draft.uv, vertex, texture, row.texture)
      vertex++
    }
  }
  joinGrid(draft.mesh.indices, grid)
}

function linesOf(cells: number, half: number, { radius, segments }: Rounding): Line[] {
  const lines: Line[] = []
  for (let i = 0; i <= cells; i++) {
    const base = i <= segments ? -half : half
    const lean = i <= segments ? i - segments : i - cells + segments
    const distance = base + radius * Math.atan2(lean, segments)
    lines.push({ base, lean, texture: 0.5 + distance / (2 * half + (radius * Math.PI) / 2) })
  }
  return lines
}
