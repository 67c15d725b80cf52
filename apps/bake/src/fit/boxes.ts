import type { NumberType } from '@diecast/core'
import { WIDTHS, type Attribute } from '@diecast/gltf-reader'
import { numberFormats } from '@diecast/traits'
import { floatsOf, numberTypeOf } from '../bake/floats.js'
import { unitOf } from './grid.js'

export interface Box {
  readonly low: readonly number[]
  readonly high: readonly number[]
}

const boxes = new WeakMap<Attribute, Box>()

/** The bounds of the values themselves, as those that a file states may be wrong. NaN spreads. */
export function boxOf(attribute: Attribute): Box {
  if (boxes.has(attribute)) return boxes.get(attribute)!
  const floats = floatsOf(attribute)
  const box = { low: [] as number[], high: [] as number[] }
  for (let axis = 0, width = WIDTHS[attribute.type]; axis < width; axis++) {
    let [low, high] = [Infinity, -Infinity]
    for (let at = axis; at < floats.length; at += width) {
      const value = floats[at]
      if (value < low || value !== value) low = value
      if (value > high) high = value
    }
    box.low.push(low)
    box.high.push(high)
  }
  boxes.set(attribute, box)
  return box
}

/** The box around one or more. */
export function union(all: readonly Box[]): Box {
  return all.reduce((a, b) => ({
    low: a.low.map((value, axis) => Math.min(value, b.low[axis])),
    high: a.high.map((value, axis) => Math.max(value, b.high[axis])),
  }))
}

export function sizeOf({ low, high }: Box): number[] {
  return high.map((value, axis) => value - low[axis])
}

/** The length of the longest side. */
export function extentOf(box: Box): number {
  return Math.max(...sizeOf(box))
}

export function largest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0)
}

/** Whether a type holds all of these values, with no scaling and no more than its own rounding. */
export function holds(type: NumberType, attributes: readonly Attribute[]): boolean {
  const { min, max, normalized } = numberFormats[type]
  return attributes.every((attribute) => {
    const { low, high } = boxOf(attribute)
    const inRange = Math.min(...low) >= min && Math.max(...high) <= max
    return inRange && (normalized || floatsOf(attribute).every(Number.isInteger))
  })
}

/** Whether these are on a grid of at most `steps` already, so that another would only add error. */
export function areQuantized(attributes: readonly Attribute[], steps: number): boolean {
  return attributes.every((attribute) => {
    const type = numberTypeOf(attribute)
    return type !== 'float32' && Math.round(extentOf(boxOf(attribute)) * unitOf(type)) <= steps
  })
}
