import { shapes } from './generated/shapes.js'
import type { Shape } from './shape.js'

export { finer, isSegmentCount, type PlainOptions, type Shape } from './shape.js'

/** Every shape by name, in the order of geometry's exports. */
export const catalogue: ReadonlyMap<string, Shape> = new Map(
  shapes.map((shape) => [shape.name, shape]),
)
