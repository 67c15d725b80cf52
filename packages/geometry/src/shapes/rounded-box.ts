import { constexpr, template, type Layout, type Mesh, type Operand } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkSegments, checkSize, isResolvable } from '../check-options.js'
import { finishShape, setXy, setXyz, startShape, type Draft } from '../shaping/draft.js'
import { joinGrid, planGrids, type Grid, type Placement } from '../shaping/grid.js'
import { along, boxFaces, type Facing } from '../shaping/sheet.js'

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
  readonly inner: readonly number[]
}

/** For `right`, `down` and `out`: which of x, y and z each lies along, and which way. */
interface Face extends Facing, Grid, Placement {
  readonly axes: readonly number[]
  readonly signs: readonly number[]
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

const resolve = /* @__PURE__ */ constexpr((options?: RoundedBoxOptions) => {
  const given = configure(Options, options)
  for (const name of ['width', 'height', 'depth'] as const) checkSize(name, given[name])
  checkSize('radius', given.radius, true)
  checkSegments('segments', given.segments, 0)

  const halves = [given.width / 2, given.height / 2, given.depth / 2]
  const segments = isResolvable(given.radius, Math.max(...halves)) ? given.segments : 0
  const radius = segments > 0 ? Math.min(given.radius, ...halves) : 0
  // Like a rounded part, a flat part too narrow for a float32 is left out, as its triangles would have no area.
  const inner = halves.map((half) => (isResolvable(half - radius, half) ? half - radius : 0))
  const cells = inner.map((half) => 2 * segments + (half > 0 ? 1 : 0))
  const faces = boxFaces().map((face) => ({
    ...face,
    axes: [face.right, face.down, face.out].map((each) => along(each, [0, 1, 2])),
    signs: [face.right, face.down, face.out].map((each) => along(each, each)),
    columns: along(face.right, cells),
    rows: along(face.down, cells),
  }))
  return { rounding: { radius, segments, inner }, ...planGrids(faces) }
})

/**
 * A box around the origin with rounded edges. Each face has the whole of the UV square.
 *
 * @example
 * roundedBox(Lit, { width: 2, radius: 0.2, segments: 4 })
 */
export const roundedBox = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: RoundedBoxOptions): Mesh<L> => {
    const { rounding, grids, vertexCount, triangleCount } = resolve(options)
    const draft = startShape(layout, vertexCount, triangleCount)
    grids.forEach((face) => setFace(layout, draft, face, rounding))
    finishShape(layout, draft)
    return draft.mesh
  },
)

const setFace = /* @__PURE__ */ template(
  (layout: Layout, draft: Draft, face: Face, rounding: Rounding): void => {
    const has = layout.channels
    const { radius, inner } = rounding
    const columns = linesOf(face.columns, along(face.right, inner), rounding)
    const rows = linesOf(face.rows, along(face.down, inner), rounding)
    // Along the face's own axes, the normal is (column.lean, row.lean, out) / length.
    const out = rounding.segments || 1
    const depth = along(face.out, inner)
    const scales = new Float64Array(columns.length)
    rows.forEach((row, i) => {
      const first = face.firstVertex + i * columns.length
      // Whole numbers under the root, so that two faces meet at identical numbers.
      const rest = out * out + row.lean * row.lean
      for (let j = 0; j < scales.length; j++)
        scales[j] = 1 / Math.sqrt(rest + columns[j].lean * columns[j].lean)
      if (has.position)
        setRow(draft.position!, first, face, columns, scales, row, out, radius, 1, depth)
      if (has.normal) setRow(draft.normal!, first, face, columns, scales, row, out, 1, 0, depth)
      if (has.tangent) {
        // `right`, less its part along the normal.
        columns.forEach(({ lean }, j) => {
          const k = scales[j] / Math.sqrt(rest)
          const part = (axis: number): number =>
            k *
              (rest * face.right[axis] -
                lean * (row.lean * face.down[axis] + out * face.out[axis])) +
            0
          setXyz(draft.tangent, first + j, part(0), part(1), part(2))
        })
      }
      if (has.uv)
        for (let j = 0; j < columns.length; j++)
          setXy(draft.uv, first + j, columns[j].texture, row.texture)
    })
    joinGrid(draft.mesh.indices, face)
  },
)

/** Sets a row to `radius` × the normal + `reach` × the point of the inner box that it leaves from. */
function setRow(
  { array, offset, stride }: Operand,
  first: number,
  face: Face,
  columns: Line[],
  scales: Float64Array,
  row: Line,
  out: number,
  radius: number,
  reach: number,
  depth: number,
): void {
  const [across, downward, outward] = face.axes
  const [acrossSign, downSign, outSign] = face.signs
  for (let j = 0, at = offset + first * stride; j < columns.length; j++, at += stride) {
    const { base, lean } = columns[j]
    const k = radius * scales[j]
    array[at + across] = acrossSign * (reach * base + k * lean) + 0
    array[at + downward] = downSign * (reach * row.base + k * row.lean) + 0
    array[at + outward] = outSign * (reach * depth + k * out) + 0
  }
}

function linesOf(cells: number, half: number, { radius, segments }: Rounding): Line[] {
  return Array.from({ length: cells + 1 }, (_, i) => {
    const side = i <= segments ? -1 : 1
    const lean = side < 0 ? i - segments : i - cells + segments
    const distance = side * half + radius * Math.atan2(lean, segments)
    return {
      base: side * half,
      lean,
      texture: 0.5 + distance / (2 * half + (radius * Math.PI) / 2),
    }
  })
}
