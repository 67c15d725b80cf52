import { template, type Layout, type Mesh, type Operand } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize, isResolvable } from '../check-options.js'
import { finishShape, setXyz, type Draft } from '../shaping/draft.js'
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

/** One row of a face: its middle on the inner box, its normal there, and that one's squared length. */
interface Row {
  readonly first: number
  readonly columns: readonly Line[]
  readonly right: Vector
  readonly base: Vector
  readonly lean: Vector
  readonly squares: number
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
  // Along the face's own axes, the normal is (column.lean, row.lean, rise) / length.
  const rise = rounding.segments || 1
  rows.forEach(({ base, lean, texture }, i) => {
    const row = {
      first: grid.firstVertex + i * columns.length,
      columns,
      right,
      base: add(scale(out, along(out, inner)), down, base),
      lean: add(scale(out, rise), down, lean),
      squares: rise * rise + lean * lean,
    }
    if (has.position) setRow(draft.position!, row, radius, 1)
    if (has.normal) setRow(draft.normal!, row, 1, 0)
    if (has.tangent) setRowTangents(draft.tangent!, row)
    if (has.uv) setRowUvs(draft.uv!, row, texture)
  })
  joinGrid(draft.mesh.indices, grid)
}

/** Sets a row to `radius` × the normal + `reach` × the point of the inner box that it leaves from. */
function setRow({ array, offset, stride }: Operand, row: Row, radius: number, reach: number): void {
  const { columns, right, base, lean, squares } = row
  for (let i = 0, at = offset + row.first * stride; i < columns.length; i++, at += stride) {
    const column = columns[i]
    // Whole numbers under the root, so that two faces meet at identical numbers.
    const k = radius / Math.sqrt(squares + column.lean * column.lean)
    const across = reach * column.base + k * column.lean
    array[at] = reach * base[0] + k * lean[0] + across * right[0] + 0
    array[at + 1] = reach * base[1] + k * lean[1] + across * right[1] + 0
    array[at + 2] = reach * base[2] + k * lean[2] + across * right[2] + 0
  }
}

/** `right`, less its part along the normal. */
function setRowTangents(channel: Operand, { first, columns, right, lean, squares }: Row): void {
  columns.forEach((column, i) => {
    const k = 1 / Math.sqrt(squares * (squares + column.lean * column.lean))
    const part = (axis: number): number =>
      k * (squares * right[axis] - column.lean * lean[axis]) + 0
    setXyz(channel, first + i, part(0), part(1), part(2))
  })
}

function setRowUvs({ array, offset, stride }: Operand, { first, columns }: Row, v: number): void {
  for (let i = 0, at = offset + first * stride; i < columns.length; i++, at += stride) {
    array[at] = columns[i].texture
    array[at + 1] = v
  }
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
