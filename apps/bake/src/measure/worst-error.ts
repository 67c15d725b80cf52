import { countOf, WIDTHS, type Attribute } from '@diecast/gltf-reader'
import { floatsOf, numberTypeOf } from '../bake/floats.js'
import { isGrid, unitOf, type Fit, type Fits } from '../fit/grid.js'
import type { Meshopt } from '../meshopt.js'
import { isOctahedral, type Attributes } from '../model.js'
import { fromOctahedral } from '../optimize/directions.js'
import type { WorstError } from '../result.js'

export type { WorstError }

/** For each corner of each triangle, its vertex before and after. */
export interface Corners {
  readonly before: ArrayLike<number>
  readonly after: ArrayLike<number>
}

export function worstOf(errors: readonly WorstError[]): WorstError {
  const worst = (key: keyof WorstError): number =>
    errors.reduce((most, error) => Math.max(most, error[key]), 0)
  return { position: worst('position'), normal: worst('normal'), uv: worst('uv') }
}

/** Compares what is stored with what it stands for: vertex by vertex, or else at the `corners`. */
export function measureError(
  exact: Attributes,
  stored: Attributes,
  fits: Fits,
  meshopt?: Meshopt,
  corners?: Corners,
): WorstError {
  const error = { position: 0, normal: 0, uv: 0 }
  for (const [semantic, after] of stored) {
    const before = exact.get(semantic)
    if (!before || (before.array === after.array && !corners)) continue
    const distance = (): number => worstDistance(before, after, fits.get(semantic), corners)
    if (semantic === 'POSITION') error.position = distance()
    else if (semantic.startsWith('TEXCOORD_')) error.uv = Math.max(error.uv, distance())
    else if (semantic === 'NORMAL') {
      const decoded = isOctahedral(after) ? fromOctahedral(after, meshopt!) : after
      error.normal = worstAngle(before, decoded, corners)
    }
  }
  return error
}

function worstDistance(before: Attribute, after: Attribute, fit?: Fit, corners?: Corners): number {
  const width = WIDTHS[before.type]
  const [exact, stored] = [floatsOf(before), after.array]
  const unit = 1 / unitOf(numberTypeOf(after))
  const [x0, y0, z0 = 0] = isGrid(fit) ? fit.origin : [0, 0]
  const [dx, dy, dz = 0] = isGrid(fit) ? fit.step : [unit, unit, unit]
  const count = corners ? corners.after.length : countOf(after)
  let worst = 0
  for (let i = 0; i < count; i++) {
    const from = width * (corners ? corners.before[i] : i)
    const to = width * (corners ? corners.after[i] : i)
    const x = x0 + dx * stored[to] - exact[from]
    const y = y0 + dy * stored[to + 1] - exact[from + 1]
    const z = width > 2 ? z0 + dz * stored[to + 2] - exact[from + 2] : 0
    const square = x * x + y * y + z * z
    if (square > worst) worst = square
  }
  return Math.sqrt(worst)
}

/** Normals of no length have no angle, and do not count. */
function worstAngle(before: Attribute, after: Attribute, corners?: Corners): number {
  const [exact, stored] = [floatsOf(before), after.array]
  const [exactWidth, storedWidth] = [WIDTHS[before.type], WIDTHS[after.type]]
  const count = corners ? corners.after.length : countOf(after)
  // The cosine's square, with its sign, which spares a root for each vertex.
  let least = 1
  for (let i = 0; i < count; i++) {
    const from = exactWidth * (corners ? corners.before[i] : i)
    const to = storedWidth * (corners ? corners.after[i] : i)
    let dot = 0
    let exactSquare = 0
    let storedSquare = 0
    for (let axis = 0; axis < 3; axis++) {
      dot += exact[from + axis] * stored[to + axis]
      exactSquare += exact[from + axis] * exact[from + axis]
      storedSquare += stored[to + axis] * stored[to + axis]
    }
    const signed = (dot * Math.abs(dot)) / (exactSquare * storedSquare)
    if (signed < least) least = signed
  }
  const cosine = Math.sign(least) * Math.sqrt(Math.min(Math.abs(least), 1))
  return (Math.acos(cosine) * 180) / Math.PI
}
